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

from calculations.presentation.guidance import Consequence, Ground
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
        '<div class="feedback {}" id="about-{}" data-shape="{}"{} hx-swap-oob="true">{}</div>',
        f"{line.state} asked" if line.answer else line.state,
        line.anchor,
        feedback.shape,
        feedback.opens_at and format_html(' data-opens-at="{}"', feedback.opens_at),
        "" if line.state == "inactive" else _columns(feedback, language),
    )


def _columns(feedback: Feedback, language: str) -> SafeString:
    line = feedback.line
    without_numbers = line._replace(data=(), working=NO_HTML, result=NO_HTML)
    texts = _texts(feedback._replace(line=without_numbers, guidance=None), language)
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
    elif feedback.completed:
        beside_result = render("choices/completed")
    elif line.state == "default":
        beside_result = format_html(" <small>{}</small>", _("by default"))
    else:
        beside_result = NO_HTML
    return _Texts(
        render("workspace/feedback_label"),
        render("workspace/feedback_notes"),
        render("by_hand/feedback") if line.answer else NO_HTML,
        beside_result,
    )


def guidance_html(feedback: Feedback, language: str) -> str:
    """Return a choice's grounds and consequences. They stand around its control, apart from the rest."""
    if feedback.guidance is None:
        return ""
    key, (grounds, consequences) = feedback.line.key, feedback.guidance
    return grounds_html(key, grounds, language) + consequences_html(key, consequences, language)


@lru_cache(maxsize=2048)
def grounds_html(key: str, grounds: tuple[Ground, ...], language: str) -> SafeString:
    return _listed("grounds", key, [_ground_html(each, language) for each in grounds], language)


@lru_cache(maxsize=2048)
def consequences_html(key: str, consequences: tuple[Consequence, ...], language: str) -> SafeString:
    return _listed(
        "consequences", key, [_consequence_html(each, language) for each in consequences], language
    )


def _listed(name: str, key: str, items: list[SafeString], language: str) -> SafeString:
    listing = items and format_html("{}<ul>{}</ul>", _caption(name, language), SafeString("".join(items)))
    return format_html('<div class="{0}" id="{0}-{1}" hx-swap-oob="true">{2}</div>', name, key, listing or "")


@lru_cache(maxsize=8)
def _caption(name: str, language: str) -> SafeString:
    return render_to_string("projects/choices/caption.html", {"name": name})


@lru_cache(maxsize=2048)
def _ground_html(ground: Ground, language: str) -> SafeString:
    return format_html('<li><a href="../{}/#{}">{}</a> <span>{}</span></li>', *ground.place, ground.value)


@lru_cache(maxsize=4096)
def _consequence_html(consequence: Consequence, language: str) -> SafeString:
    return render_to_string("projects/choices/consequence.html", {"line": consequence})
