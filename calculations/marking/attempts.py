"""A student's checked answers, and the state of each asked result."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, NotRequired, TypedDict

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from calculations.engine import Mistake
from calculations.engine.evaluation import Evaluation
from calculations.engine.reading import Entry

from .marks import DEFAULT_TOLERANCE, Mark, Marker, MarkVerdict
from .mistakes import Cause

MOST_REFINEMENTS = 5
"""Each try tells whether a number is within the tolerance, so unlimited ones would pin the true value down."""


class ByHandRules(NamedTuple):
    """How a by-hand assignment marks.

    `limit` and `shown_after` count wrong answers on any version of the design. A right answer that a new choice
    outdates therefore costs nothing, and a new choice gives no new attempts.
    """

    asked: frozenset[str]
    tolerance: float = DEFAULT_TOLERANCE
    limit: int | None = None
    shown_after: int | None = None


class Attempt(TypedDict):
    text: str
    language: str
    value: float
    verdict: str
    """A `MarkVerdict`, or "unchecked" for a number given after the last attempt."""
    mistake: str
    causes: NotRequired[Sequence[Sequence[Any]]]
    """The members of each `Cause`. Release 0.1.0 stored only the mistake's name."""
    truth: float
    """The true value at the time. The attempt is out of date once the design gives another."""
    origins: dict[str, float]
    """For a carried answer, the earlier wrong answers that it used. It is out of date once any of them changes."""
    refinements: NotRequired[Sequence[float]]
    """For a correct answer, the numbers that were tried in its place. One that is correct too has replaced it."""


def stored_causes(attempt: Attempt) -> list[Cause]:
    named = [[attempt["mistake"]]] if attempt["mistake"] else []
    return [Cause(*each) for each in attempt.get("causes") or named]


def stored_mark(attempt: Attempt) -> Mark | None:
    if attempt["verdict"] not in MarkVerdict.values:
        return None
    mistake = Mistake(attempt["mistake"], "") if attempt["mistake"] else None
    return Mark(MarkVerdict(attempt["verdict"]), attempt["value"], mistake, tuple(attempt["origins"]))


class AnswerState(TextChoices):
    UNANSWERED = "unanswered", _("not answered")
    STALE = "stale", _("out of date")
    CORRECT = MarkVerdict.CORRECT.value, MarkVerdict.CORRECT.label
    CARRIED = MarkVerdict.CARRIED.value, MarkVerdict.CARRIED.label
    WRONG = MarkVerdict.WRONG.value, MarkVerdict.WRONG.label
    UNCHECKED = "unchecked", _("not checked")
    SHOWN = "shown", _("value shown")


@dataclass(frozen=True)
class AnswerHistory:
    rules: ByHandRules
    attempts: Sequence[Attempt]
    current: Attempt | None
    """The last attempt on the design as it is now, unless it was carried from an answer that has changed."""
    truth: float | None

    @property
    def misses(self) -> int:
        return sum(attempt["verdict"] == AnswerState.WRONG for attempt in self.attempts)

    @property
    def state(self) -> AnswerState:
        verdict = AnswerState(self.current["verdict"]) if self.current else None
        if (
            verdict is not AnswerState.CORRECT
            and self.rules.shown_after
            and self.misses >= self.rules.shown_after
        ):
            return AnswerState.SHOWN
        return verdict or (AnswerState.STALE if self.attempts else AnswerState.UNANSWERED)

    @property
    def is_solved(self) -> bool:
        """True if the student has answered rightly or has been shown the value."""
        return self.state in (AnswerState.CORRECT, AnswerState.SHOWN)

    @property
    def attempts_left(self) -> int | None:
        return None if self.rules.limit is None else max(self.rules.limit - self.misses, 0)

    @property
    def takes_answer(self) -> bool:
        """True if an answer may be entered. With no attempts left, a changed design still takes one, unmarked."""
        return not self.is_solved and (self.attempts_left != 0 or self.current is None)

    @property
    def refinements(self) -> Sequence[float]:
        return self.current.get("refinements", ()) if self.current else ()

    @property
    def takes_refinement(self) -> bool:
        return self.state is AnswerState.CORRECT and len(self.refinements) < MOST_REFINEMENTS

    def refined(self, answer: Entry, mark: Mark) -> Sequence[Attempt]:
        """Return the attempts after a try at refining. The accepted answer stands unless this one is correct too."""
        accepted, tried = self.current, list(self.refinements)
        if accepted is None or mark.value is None or math.isclose(mark.value, accepted["value"]):
            return self.attempts
        refined = accepted.copy()
        refined["refinements"] = tried if mark.value in tried else [*tried, mark.value]
        if mark.verdict is MarkVerdict.CORRECT:
            refined.update({"text": answer.text, "language": answer.language, "value": mark.value})
        return [refined if each is accepted else each for each in self.attempts]

    @property
    def value(self) -> float | None:
        if self.state is AnswerState.SHOWN:
            return self.truth
        return self.current["value"] if self.current else None


def mark_among(truth: Evaluation, histories: Mapping[str, AnswerHistory], key: str, answer: Entry) -> Mark:
    """Mark an answer beside those that stand already."""

    def is_carried_from_it(other: str) -> bool:
        current = histories[other].current
        return bool(current and any(each == key or is_carried_from_it(each) for each in current["origins"]))

    # An answer that was carried from this one cannot be its origin too.
    others = {
        other: history.current
        for other, history in histories.items()
        if other != key
        and history.current
        and history.state is not AnswerState.SHOWN
        and not is_carried_from_it(other)
    }
    given = {other: Entry(each["text"], each["language"]) for other, each in others.items()}
    standing = {other: mark for other, each in others.items() if (mark := stored_mark(each))}
    tolerance = histories[key].rules.tolerance
    mark = Marker(truth, given | {key: answer}, tolerance, standing).mark(key)
    if mark.verdict is not MarkVerdict.WRONG or mark.value is None:
        return mark
    wrong = [other for other, each in standing.items() if each.verdict is MarkVerdict.WRONG]
    return Marker(truth, given, tolerance, standing).carried_back(key, mark.value, wrong) or mark
