"""A student's committed answers, and where they leave each asked result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from .marks import DEFAULT_TOLERANCE, MarkVerdict


class ByHandRules(NamedTuple):
    """Both counts are of wrong answers, on whatever design.

    So a right answer that a new choice outdates costs nothing, and a new choice buys no attempts.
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
    truth: float
    """What it was marked against. It is stale for a design that gives another value."""
    origins: dict[str, float]
    """The wrong answers that a carried one rests on. It is stale once any of them changes."""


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
    """The last one that was made for the design as it is."""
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
        """The student may know the true value."""
        return self.state in (AnswerState.CORRECT, AnswerState.SHOWN)

    @property
    def attempts_left(self) -> int | None:
        return None if self.rules.limit is None else max(self.rules.limit - self.misses, 0)

    @property
    def takes_answer(self) -> bool:
        """With no attempts left, a changed design still needs a number to go on with."""
        return not self.is_solved and (self.attempts_left != 0 or self.current is None)

    @property
    def value(self) -> float | None:
        if self.state is AnswerState.SHOWN:
            return self.truth
        return self.current["value"] if self.current else None
