from django import template

from operations.models import Heartbeat

register = template.Library()


@register.simple_tag
def worker_is_missing() -> bool:
    return not Heartbeat.objects.alive().exists()
