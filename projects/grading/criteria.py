"""The kinds of criteria that a rubric can have. A new kind is one function and one row of `CRITERION_KINDS`."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.engine import Text
from calculations.marking.attempts import AnswerState
from calculations.marking.levels import Rung
from calculations.presentation.comparison import HARMLESS_EXCESS
from projects.by_hand.marks import FrozenMark, help_in, marks_of
from projects.models import Submission
from projects.models.record import Findings

MOST_WITH_A_FAILED_CHECK = 0.5
WORTHLESS_EXCESS = 200


class Work(NamedTuple):
    """What the criteria judge. Nothing in it is evaluated again."""

    submission: Submission
    findings: Findings
    sizes: dict[str, int | None]
    excess: int
    accepted: set[str]
    """The checks whose own values an instructor has accepted."""
    is_late: bool

    @property
    def unearned_checks(self) -> set[str]:
        failed = {key for key, passed in self.findings["checks"].items() if not passed}
        return failed | (set(self.findings["own_checks"]) - self.accepted)


class CriterionKind(NamedTuple):
    label: Text
    rule: Text
    share: Callable[[Work], float | None] = lambda work: None
    """Returns the share of the points earned, from 0 to 1, or None to leave the points to the instructor."""


def _checks(work: Work) -> float | None:
    checks, remedies = work.findings["checks"], work.findings["remedies"]
    total = len(checks) + work.findings["unreached"]
    if not total:
        return None
    passed = checks.keys() - work.unearned_checks
    share = sum(_credit(work, remedies.get(check, [])) for check in passed) / total
    return share if len(passed) == total else share * MOST_WITH_A_FAILED_CHECK


def _credit(work: Work, sizes: list[str]) -> float:
    """A huge part passes its checks without any design work, so a check's points fall with its most oversized part.

    They fall with the whole design too, or one that was made for a larger task would lose only a few checks.
    """
    excess = max([work.excess, *(work.sizes.get(key) or 0 for key in sizes)])
    return min(max((WORTHLESS_EXCESS - excess) / (WORTHLESS_EXCESS - HARMLESS_EXCESS), 0), 1)


def _sizing(work: Work) -> float | None:
    # A size that is too small is no saving.
    blamed = {key for check in work.unearned_checks for key in work.findings["remedies"].get(check, ())}
    unearned = blamed | work.submission.hinted_keys()
    earned = [
        excess == 0 and key not in unearned
        for key, excess in work.sizes.items()
        if key not in work.findings["defaults"]
    ]
    return sum(earned) / len(earned) if earned else None


def _is_right(mark: FrozenMark) -> bool:
    """A slip costs the result in which it was made, and not those that carry it."""
    return mark["state"] in (AnswerState.CORRECT, AnswerState.CARRIED)


def _answers(work: Work) -> float | None:
    marks = marks_of(work.submission).values()
    return sum(map(_is_right, marks)) / len(marks) if marks else None


def _first_attempts(work: Work) -> float | None:
    marks = marks_of(work.submission).values()
    clean = [mark for mark in marks if all(each["verdict"] != AnswerState.WRONG for each in mark["attempts"])]
    return sum(map(_is_right, clean)) / len(marks) if marks else None


def _unaided(work: Work) -> float | None:
    def share(mark: FrozenMark) -> float:
        taken = help_in(mark)
        uses = len(taken["rungs"]) + sum(bool(pick["causes"]) for pick in taken["picks"])
        return max(1 - uses / len(Rung), 0) if _is_right(mark) else 0

    marks = marks_of(work.submission).values()
    return sum(map(share, marks)) / len(marks) if marks else None


CRITERION_KINDS = {
    "checks": CriterionKind(
        _("Checks passed"),
        _(
            "The share of checks that pass, halved unless all of them do. "
            "One that passes only through own values counts once you accept it. "
            "A check earns less if its part, or the whole design, is over 15 % above the model solution's, "
            "and nothing from 200 %."
        ),
        _checks,
    ),
    "completeness": CriterionKind(
        _("Completeness"),
        _(
            "The share of steps worked to the end, among those that ask for anything. "
            "A step with a failed check counts half, and a hinted size not at all."
        ),
        lambda work: work.findings["completeness"],
    ),
    "sizing": CriterionKind(
        _("Economical sizes"),
        _(
            "The share of sizes at most 15 % above the model solution's. "
            "A size that is hinted, or fails its check, does not count."
        ),
        _sizing,
    ),
    "punctuality": CriterionKind(
        _("On time"), _("Nothing if the first submission was late."), lambda work: 0 if work.is_late else 1
    ),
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
    "unaided": CriterionKind(
        _("Worked without help"),
        _(
            "The share of results by hand that are right. Each rung of help or wrongly picked formula takes a third."
        ),
        _unaided,
    ),
    "drawings": CriterionKind(_("Drawings and remarks"), _("You give the points.")),
    "own": CriterionKind(_("Your own criterion"), _("You name it and give the points.")),
}
