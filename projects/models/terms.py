"""The terms of an assignment. They use the worksheet's keys, and numbers are in the field's unit."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calculations.engine import Worksheet
from calculations.engine.model.customisation import Corrections, customise


@dataclass
class Terms:
    # These fields give each task its own data.
    ranges: dict[str, list[float]] = field(default_factory=dict)
    """The least value, the greatest value and the step. A step of 0 is chosen to suit the size of the class."""
    options: dict[str, list[str]] = field(default_factory=dict)
    table: list[dict[str, str]] = field(default_factory=list)
    """A row for each task. Its cells take the place of the ranges."""
    row_owners: list[int | None] = field(default_factory=list)
    """For each row, the id of the membership that it is meant for. Empty if the table names nobody."""

    # These fields apply to every task.
    fixed: dict[str, str] = field(default_factory=dict)
    bounds: dict[str, list[float | None]] = field(default_factory=dict)
    allowed: dict[str, list[str]] = field(default_factory=dict)
    opened: list[str] = field(default_factory=list)
    """The givens that students may enter themselves."""

    def applied_to(
        self, worksheet: Worksheet, corrections: Corrections, waived: Sequence[str] = ()
    ) -> Worksheet:
        return customise(worksheet, corrections, self.bounds, self.allowed, waived)

    def named_keys(self) -> set[str]:
        return {*self.ranges, *self.options, *self.fixed, *self.bounds, *self.allowed, *self.opened}
