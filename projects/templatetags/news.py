"""Gather a decision's comments on the summary, where a student's news opens."""

from django import template

from calculations.engine.model.worksheet import Step
from projects.models import Decision
from projects.models.drawing_comments import pins_in
from projects.workspace.navigation import ProjectPage

register = template.Library()


@register.filter
def comments_on(decision: Decision, page: ProjectPage) -> list[tuple[Step, str]]:
    sections = (section for status in page.statuses for section in status.step.sections)
    return [(each, decision.comments[each.key]) for each in sections if each.key in decision.comments]


@register.filter
def has_pins(decision: Decision) -> bool:
    return bool(pins_in(decision.comments))
