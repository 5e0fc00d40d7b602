"""The reply to a live save: the parts of the page that may have changed, and never a field."""

from collections.abc import Iterable
from functools import cache, lru_cache

from django.template.loader import render_to_string
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString

from calculations.presentation.progress import StepState
from calculations.presentation.sketches import SketchImage
from calculations.presentation.standing import ToMend

from .decisions_page import DecisionsPage
from .feedback import feedback_html, guidance_html
from .navigation import ProjectPage
from .step_page import StepPage


def recheck_reply(page: StepPage) -> str:
    language = page.evaluation.language
    parts = [feedback_html(each, language) + guidance_html(each, language) for each in page.feedback()]
    parts += [state_html(key, state, language) for key, state in page.project.progress.items()]
    parts.append(sketches_html(page.sketches()))
    parts.append(_to_mend_html(page.to_mend(), language))
    if page.is_first:
        parts.append(
            render_to_string("projects/workspace/schematic.html", {"introduction": page.introduction()})
        )
    if isinstance(page, DecisionsPage):
        parts.append(render_to_string("projects/workspace/worst_checks.html", {"page": page}))
    if page.step is None:
        context = {"page": page, "project": page.project}
        parts.append(render_to_string("projects/workspace/summary.html", context))
    parts.append(receipt_html(page))
    return "".join(parts)


@lru_cache(maxsize=4096)
def state_html(step_key: str, state: StepState, language: str) -> SafeString:
    return render_to_string("projects/workspace/state.html", {"key": step_key, "state": state})


def sketches_html(images: Iterable[SketchImage]) -> SafeString:
    """This is no template, because a sketch changes with most entries and a template would slow each recheck."""
    figures = (
        f"<figure>{each.svg}<figcaption>{escape(each.caption)}</figcaption></figure>" for each in images
    )
    return SafeString(f'<div id="pictures" hx-swap-oob="true">{"".join(figures)}</div>')


@lru_cache(maxsize=256)
def _to_mend_html(to_mend: ToMend | None, language: str) -> str:
    return render_to_string("projects/workspace/to_mend.html", {"page": {"to_mend": to_mend}})


def receipt_html(page: ProjectPage) -> str:
    receipt = format_html('<div id="receipt" hx-swap-oob="true" hidden>{}</div>', page.receipt_json())
    if page.receipt.rejections:
        return render_to_string("projects/autosave/notices.html", {"fields": page.fields}) + receipt
    return _no_notices() + receipt


@cache
def _no_notices() -> SafeString:
    return render_to_string("projects/autosave/notices.html")
