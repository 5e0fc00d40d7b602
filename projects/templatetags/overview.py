from typing import Any

from django import template
from django.utils.translation import gettext as _

from calculations.engine import Worksheet
from courses.models import Membership
from projects.overview.semester import semester_of

register = template.Library()


@register.inclusion_tag("projects/overview/semester.html")
def semester(member: Membership) -> dict[str, Any]:
    return {"member": member, "course": member.course, "parts": semester_of(member)}


@register.simple_tag
def step_count(worksheet: Worksheet) -> str:
    """A project counts only the steps that apply to it, which may be fewer than the worksheet has."""
    varies = any(all(item.applies is not None for item in step.items) for step in worksheet.steps)
    text = _("Steps: up to {number}, depending on the task") if varies else _("Steps: {number}")
    return text.format(number=len(worksheet.steps))
