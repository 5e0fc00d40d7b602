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
    """The designer's own value stands in for a derived one."""
    ANSWERED = "answered"
    """Worked out by hand and right, or shown to the student after too many attempts."""
    MISTAKEN = "mistaken"
    """Worked out by hand, and not known to be right."""
    UNNEEDED = "unneeded"
    """A catalogue row that the design does without, since every figure read from it has been entered."""
    MISSING = "missing"
    REFUSED = "refused"
    WAITING = "waiting"
    IMPOSSIBLE = "impossible"
    """Everything that it needs is known, and there is no result."""


@dataclass(slots=True)
class Result:
    item: Definition
    status: Status
    value: Value | None = None
    waits_for: frozenset[str] = NOTHING
    """The missing, refused or impossible values at the root of a gap; its own key if it is one of them."""
    message: str = ""
    settled: bool = True
    """False while it is not known which of the key's definitions applies."""


@dataclass(slots=True)
class Verdict:
    check: Check
    passed: bool | None = None
    left: float = 0.0
    right: float = 0.0
    waits_for: frozenset[str] = NOTHING
    message: str = ""
    has_figures: bool = True
    """False where its sides would give away a result that is worked out by hand."""

    @property
    def utilisation(self) -> float | None:
        if self.passed is None or not self.has_figures:
            return None
        return self.check.comparison.utilisation(self.left, self.right)
