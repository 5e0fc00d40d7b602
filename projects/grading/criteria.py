"""The kinds of criteria that a rubric can have. A new kind is one function and one row of `CRITERION_KINDS`."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.engine import Text
from calculations.marking.attempts import AnswerState
from calculations.presentation.comparison import compare
from calculations.presentation.progress import FINISHED, StepState
from projects.by_hand.marks import FrozenMark, marks_of
from projects.models import Submission

from .model_solution import model_for, submitted_design

MOST_WITH_A_FAILED_CHECK = 0.5


class CriterionKind(NamedTuple):
    label: Text
    rule: Text
    share: Callable[[Submission], float | None] = lambda submission: None
    """Returns the share of the points earned, from 0 to 1, or None to leave the points to the instructor."""


def _checks(submission: Submission) -> float | None:
    verdicts = list(submission.record["checks"].values())
    # The record leaves out the checks that the work never reached.
    verdicts += [False for each in submitted_design(submission).verdicts() if each.passed is None]
    if not verdicts:
        return None
    share = verdicts.count(True) / len(verdicts)
    return share if all(verdicts) else share * MOST_WITH_A_FAILED_CHECK


def _completeness(submission: Submission) -> float | None:
    states = [
        step["state"] for step in submission.report("en")["steps"] if step["state"] != StepState.INACTIVE
    ]
    return sum(state in (*FINISHED, StepState.FAILED) for state in states) / len(states) if states else None


def _sizing(submission: Submission) -> float | None:
    # Searching for the model solution is slow, and is left to the request that shows it.
    model = None if submission.review.model_entries is None else model_for(submission)
    if model is None or isinstance(model, str):
        return None
    sizes = [row for row in compare(submitted_design(submission), model) if row.is_size]
    return sum(bool(row.own) and not row.excess for row in sizes) / len(sizes) if sizes else None


def _punctuality(submission: Submission) -> float:
    # Work that was returned for correction after the deadline was still handed in on time.
    first = submission.project.submissions.defer("record", "reports", "style").earliest("number")
    return 0 if first.is_late else 1


def _is_right(mark: FrozenMark) -> bool:
    """A slip costs the result in which it was made, and not those that carry it."""
    return mark["state"] in (AnswerState.CORRECT, AnswerState.CARRIED)


def _answers(submission: Submission) -> float | None:
    marks = marks_of(submission).values()
    return sum(map(_is_right, marks)) / len(marks) if marks else None


def _first_attempts(submission: Submission) -> float | None:
    marks = marks_of(submission).values()
    clean = [mark for mark in marks if all(each["verdict"] != AnswerState.WRONG for each in mark["attempts"])]
    return sum(map(_is_right, clean)) / len(marks) if marks else None


CRITERION_KINDS = {
    "checks": CriterionKind(
        _("Checks passed"), _("The share of checks that pass, halved unless all of them do."), _checks
    ),
    "completeness": CriterionKind(
        _("Completeness"), _("The share of steps worked to the end."), _completeness
    ),
    "sizing": CriterionKind(
        _("Economical sizes"), _("The share of sizes at most 15 % above the model solution's."), _sizing
    ),
    "punctuality": CriterionKind(_("On time"), _("Nothing if the first submission was late."), _punctuality),
    "answers": CriterionKind(
        _("Results worked out by hand"),
        _("The share that are right, or right for an earlier slip."),
        _answers,
    ),
    "first_attempts": CriterionKind(
        _("Right first time"),
        _("The share of results by hand that are right with no wrong attempt."),
        _first_attempts,
    ),
    "drawings": CriterionKind(_("Drawings and remarks"), _("You give the points.")),
    "own": CriterionKind(_("Your own criterion"), _("You name it and give the points.")),
}
