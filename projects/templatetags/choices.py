from django import template
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from calculations.presentation.trials import TrialMark
from projects.choices.marks import mark_html
from projects.workspace.feedback import consequences_html, grounds_html
from projects.workspace.hints import Hint
from projects.workspace.step_page import Feedback

register = template.Library()


@register.simple_tag
def grounds(shown: Feedback) -> str:
    guidance = shown.guidance
    return "" if guidance is None else grounds_html(shown.line.key, guidance.grounds, get_language())


@register.simple_tag
def consequences(shown: Feedback) -> str:
    guidance = shown.guidance
    return (
        "" if guidance is None else consequences_html(shown.line.key, guidance.consequences, get_language())
    )


@register.simple_tag
def trial_mark(mark: TrialMark) -> SafeString:
    return mark_html(mark, get_language())


@register.simple_tag
def row_mark(hint: Hint, name: str) -> str:
    return trial_mark(hint.marks[name]) if hint.marks and name in hint.marks else ""
