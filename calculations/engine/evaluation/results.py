"""What evaluation finds for a value and for a check."""

from dataclasses import dataclass
from enum import StrEnum

from calculations.engine.model.items import Check, Definition, Value

NOTHING: frozenset[str] = frozenset()


class Status(StrEnum):
    ENTERED = "entered"
    DEFAULT = "default"
    DERIVED = "derived"
    REPLACED = "replaced"
    """The designer's own value replaces a looked-up or calculated one."""
    ANSWERED = "answered"
    """The student's result by hand is right, or the true value was shown after too many attempts."""
    MISTAKEN = "mistaken"
    """The student's result by hand is wrong or has not been checked."""
    WITHHELD = "withheld"
    """The value is known and later ones follow from it, but showing it would give a result by hand away."""
    UNNEEDED = "unneeded"
    """No catalogue row is needed, because the designer has entered every value that would be read from it."""
    MISSING = "missing"
    REFUSED = "refused"
    WAITING = "waiting"
    IMPOSSIBLE = "impossible"
    """All operands are known, but the formula has no result for them."""


class Extent(StrEnum):
    """How far a line of working is written out for a student who has yet to work it out. Records store the values."""

    DATA = "data"
    FORMULA = "formula"
    NUMBERS = "numbers"
    """The formula with the numbers put in, but not what they give."""


@dataclass(slots=True)
class Result:
    item: Definition
    status: Status
    value: Value | None = None
    waits_for: frozenset[str] = NOTHING
    """The keys of the missing, refused or impossible values that block this one. It may hold its own key."""
    message: str = ""
    settled: bool = True
    """This is False while it is not known which of the key's variants applies."""


@dataclass(slots=True)
class Verdict:
    check: Check
    passed: bool | None = None
    left: float = 0.0
    right: float = 0.0
    waits_for: frozenset[str] = NOTHING
    message: str = ""
    has_figures: bool = True
    """This is False if the two sides would reveal a result by hand, or contradict the student's rounded ones."""
    withheld_because: str = ""

    @property
    def fails(self) -> bool:
        return self.passed is False and not self.check.waived

    @property
    def utilisation(self) -> float | None:
        if self.passed is None or not self.has_figures:
            return None
        return self.check.comparison.utilisation(self.left, self.right)
