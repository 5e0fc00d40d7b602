"""The part of a step's row that a recheck replaces: its data, its calculation, its result and a choice's guidance.

Rendering templates is the slowest part of a recheck. Most entries change only a row's numbers, so the text
around them is rendered once and cached. The pieces are HTML already, and keys are the worksheet's own, so they are
joined as plain strings.
"""

from functools import lru_cache
from html import escape
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.marking.attempts import AnswerState
from calculations.presentation.guidance import Consequence, Ground, Place
from calculations.presentation.lines import NO_HTML, Line

from .step_page import Feedback


class _Texts(NamedTuple):
    label: SafeString
    notes: SafeString
    options: SafeString
    marking: SafeString
    beside_result: SafeString


@lru_cache(maxsize=4096)
def feedback_html(feedback: Feedback, language: str) -> SafeString:
    line = feedback.line
    state = f"{line.state} asked" if line.answer else line.state
    opens_at = feedback.opens_at and f' data-opens-at="{escape(feedback.opens_at)}"'
    columns = "" if line.state == "inactive" else _columns(feedback, language)
    return SafeString(
        f'<div class="feedback {state}" id="about-{line.anchor}" data-shape="{escape(feedback.shape)}"{opens_at}'
        f' hx-swap-oob="true">{columns}</div>'
    )


def _columns(feedback: Feedback, language: str) -> str:
    line = feedback.line
    without_numbers = line._replace(data=(), working=NO_HTML, result=NO_HTML, utilisation="", bar=0)
    texts = _texts(feedback._replace(line=without_numbers, guidance=None), language)
    style = "caveat" if line.kind in ("match", "select") else "working"
    working = line.working and f'<p class="{style}">{line.working}</p>'
    if line.kind == "check":
        result = texts.beside_result + _bar_html(line.state, line.utilisation, line.bar)
    else:
        result = f"<span>{line.result or '—'}</span>{texts.beside_result}"
    return (
        f'<div class="data">{"<br>".join(line.data)}</div>'
        f'<div class="calculation">{texts.label}{working}{texts.options}{texts.notes}</div>{texts.marking}'
        f'<div class="result">{result}</div>'
    )


@lru_cache(maxsize=4096)
def _texts(feedback: Feedback, language: str) -> _Texts:
    line = feedback.line

    def render(template: str) -> SafeString:
        context = {**feedback._asdict(), "answer": line.answer, "wrong": AnswerState.WRONG}
        return render_to_string(f"{template}.html", context)

    if line.kind == "check":
        beside_result = render("calculations/verdict")
    elif feedback.completed:
        beside_result = render("projects/choices/completed")
    elif line.state == "default":
        beside_result = format_html(" <small>{}</small>", _("by default"))
    else:
        beside_result = NO_HTML
    return _Texts(
        render("projects/workspace/feedback_label"),
        render("projects/workspace/feedback_notes"),
        render("projects/by_hand/options") if feedback.ladder else NO_HTML,
        render("projects/by_hand/feedback") if line.answer else NO_HTML,
        beside_result,
    )


@lru_cache(maxsize=1024)
def _bar_html(state: str, utilisation: str, bar: int) -> str:
    line = Line("", "check", state, utilisation=utilisation, bar=bar)
    return render_to_string("calculations/bar.html", {"line": line})


def guidance_html(feedback: Feedback, language: str) -> str:
    """Return a choice's grounds and consequences. They stand around its control, apart from the rest."""
    if feedback.guidance is None:
        return ""
    key, (grounds, consequences) = feedback.line.key, feedback.guidance
    return grounds_html(key, grounds, language) + consequences_html(key, consequences, language)


def grounds_html(key: str, grounds: tuple[Ground, ...], language: str) -> SafeString:
    items = [f"<li>{_link(each.place)} <span>{each.value}</span></li>" for each in grounds]
    return _listed("grounds", key, items, language)


def consequences_html(key: str, consequences: tuple[Consequence, ...], language: str) -> SafeString:
    items = [
        f'<li class="{each.state}">{_link(each.place)} <span>{_bar_html(each.state, each.utilisation, each.bar)}'
        f"{each.demand or _sign_html(each.state, language)}</span></li>"
        for each in consequences
    ]
    return _listed("consequences", key, items, language)


def _link(place: Place) -> str:
    return f'<a href="../{place.step}/#{place.anchor}">{place.label}</a>'


def _listed(name: str, key: str, items: list[str], language: str) -> SafeString:
    listing = f"{_caption_html(name, language)}<ul>{''.join(items)}</ul>" if items else ""
    return SafeString(f'<div class="{name}" id="{name}-{key}" hx-swap-oob="true">{listing}</div>')


@lru_cache(maxsize=16)
def _caption_html(name: str, language: str) -> str:
    return render_to_string("projects/choices/caption.html", {"name": name})


@lru_cache(maxsize=16)
def _sign_html(state: str, language: str) -> str:
    return render_to_string("projects/choices/sign.html", {"line": Line("", "check", state)})
