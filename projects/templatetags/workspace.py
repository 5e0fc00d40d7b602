from django import template
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from projects.workspace.feedback import feedback_html
from projects.workspace.navigation import StepStatus
from projects.workspace.recheck import sketches_html, state_html
from projects.workspace.step_page import Feedback

register = template.Library()
register.simple_tag(sketches_html, name="sketches")


@register.simple_tag
def feedback(shown: Feedback) -> SafeString:
    return feedback_html(shown, get_language())


@register.simple_tag
def step_state(status: StepStatus) -> SafeString:
    return state_html(status.step.key, status.state, get_language())
