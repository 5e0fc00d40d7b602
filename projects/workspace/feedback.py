"""The part of a step's row that a recheck replaces: its data, its calculation and its result.

Rendering templates is the slowest part of a recheck. Most entries change only a row's numbers, so the text
around them is rendered once and cached.
"""

from functools import lru_cache
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.presentation.lines import NO_HTML, Line

from .step_page import Feedback


class _Texts(NamedTuple):
    label: SafeString
    notes: SafeString
    marking: SafeString
    beside_result: SafeString


@lru_cache(maxsize=4096)
def feedback_html(feedback: Feedback, language: str) -> SafeString:
    line = feedback.line
    return format_html(
        '<div class="feedback {}" id="about-{}" hx-swap-oob="true">{}</div>',
        f"{line.state} asked" if line.answer else line.state,
        line.anchor,
        "" if line.state == "inactive" else _columns(feedback, language),
    )


def _columns(feedback: Feedback, language: str) -> SafeString:
    line = feedback.line
    without_numbers = line._replace(data=(), working=NO_HTML, result=NO_HTML)
    texts = _texts(feedback._replace(line=without_numbers), language)
    return format_html(
        '<div class="data">{}</div><div class="calculation">{}{}{}</div>{}<div class="result">{}{}</div>',
        SafeString("<br>".join(line.data)),
        texts.label,
        _working(line),
        texts.notes,
        texts.marking,
        "" if line.kind == "check" else format_html("<span>{}</span>", line.result or "—"),
        texts.beside_result,
    )


def _working(line: Line) -> str:
    style = "caveat" if line.kind in ("match", "select") else "working"
    return line.working and format_html('<p class="{}">{}</p>', style, line.working)


@lru_cache(maxsize=4096)
def _texts(feedback: Feedback, language: str) -> _Texts:
    line = feedback.line

    def render(template: str) -> SafeString:
        return render_to_string(f"projects/{template}.html", {**feedback._asdict(), "answer": line.answer})

    if line.kind == "check":
        beside_result = render("workspace/feedback_verdict")
    else:
        beside_result = (
            format_html(" <small>{}</small>", _("by default")) if line.state == "default" else NO_HTML
        )
    return _Texts(
        render("workspace/feedback_label"),
        render("workspace/feedback_notes"),
        render("by_hand/feedback") if line.answer else NO_HTML,
        beside_result,
    )
