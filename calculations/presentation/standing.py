"""How a design stands as a whole: its worst checks, and what needs the student next."""

from collections.abc import Mapping
from functools import partial
from heapq import nlargest
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculations.engine.evaluation import Evaluation, Verdict
from calculations.engine.evaluation.consequences import severity, weight
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose

from .guidance import Consequence, Place
from .lines import check_line, percent_of
from .progress import BROKEN, StepState, section_states

_NEEDS_THE_STUDENT = (*BROKEN, StepState.OPEN)


class ToMend(NamedTuple):
    """The worst failed check or, if none fails, the first step with an error."""

    place: Place
    utilisation: str = ""
    margin: str = ""
    """By how much the check fails, where it has no utilisation."""
    others: int = 0


def worst_checks(evaluation: Evaluation, count: int) -> list[Consequence]:
    """Return the failed checks, and then those of strength, life and heat that have the least to spare."""
    judged = (each for each in evaluation.verdicts() if each.passed is not None and not each.check.waived)
    telling = (each for each in judged if each.fails or not each.check.minor)
    return [
        Consequence(
            _place(evaluation, verdict),
            "failed" if verdict.fails else "own" if verdict.check.key in evaluation.own_checks else "passed",
            *percent_of(verdict, evaluation.language),
        )
        for verdict in nlargest(count, telling, key=partial(weight, evaluation.worksheet))
    ]


def to_mend(evaluation: Evaluation, progress: Mapping[str, str]) -> ToMend | None:
    broken = [step for step in evaluation.worksheet.steps if progress[step.key] in BROKEN]
    verdicts = (evaluation.verdict(key) for step in broken for key in step.check_keys)
    if failed := [each for each in verdicts if each and each.fails]:
        worst = max(failed, key=severity)
        utilisation, _bar = percent_of(worst, evaluation.language)
        margin = "" if utilisation else check_line(evaluation, worst).message
        return ToMend(_place(evaluation, worst), utilisation, margin, len(failed) - 1)
    if broken:
        return ToMend(Place(broken[0].key, "", prose(broken[0].full_heading)), others=len(broken) - 1)
    return None


def next_to_do(
    evaluation: Evaluation, progress: Mapping[str, str], after: str
) -> tuple[str, str | None] | None:
    """Return the next step with something to fill in or mend, and the anchor of the section that has it.

    The search goes on from the first step, and ends at the step `after` itself.
    """
    steps = list(evaluation.worksheet.steps)
    start = next((number for number, step in enumerate(steps, 1) if step.key == after), 0)
    for step in steps[start:] + steps[:start]:
        if progress[step.key] in _NEEDS_THE_STUDENT:
            states = section_states(evaluation)
            first = next(each.key for each in step.sections if states[each.key] in _NEEDS_THE_STUDENT)
            return step.key, None if first == step.key else f"section-{first}"
    return None


def _place(evaluation: Evaluation, verdict: Verdict) -> Place:
    check = verdict.check
    step = evaluation.worksheet.step_of_check[check.key]
    return Place(step.key, f"check-{check.key}", _under(step, prose(check.label)))


def _under(step: Step, label: SafeString) -> SafeString:
    """The group comes last, because a narrow foot cuts the label short."""
    if step.group:
        return format_html("{} · {}", label, step.group)
    return format_html("{}. {}", step.numeral, label) if step.numeral else label
