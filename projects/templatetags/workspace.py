from django import template
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from projects.views.feedback import feedback_html
from projects.views.recheck import state_html
from projects.views.step_page import Feedback, Stop

register = template.Library()


@register.simple_tag
def feedback(shown: Feedback) -> SafeString:
    return feedback_html(shown, get_language())


@register.simple_tag
def step_state(stop: Stop) -> SafeString:
    return state_html(stop.step.key, stop.state, get_language())
