"""Propose a final grade from the grades for the parts of a course."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import TypeAlias

from courses.grades import find_grade, grade_value
from projects.models import Assignment
from projects.models.gradebook import GradeColumn

Part: TypeAlias = Assignment | GradeColumn


@dataclass
class FinalProposal:
    grade: str = ""
    mean: Decimal | None = None
    """It is cut to two decimals, never rounded up, so that it cannot seem to reach a grade that it misses."""
    failed: list[Part] = field(default_factory=list)
    """The failed parts that must be passed."""
    missing: list[Part] = field(default_factory=list)
    """The parts that count and have no grade of today's scale."""
    counted: list[tuple[Part, str]] = field(default_factory=list, compare=False)
    """The parts that count, with their grades as they were given."""


class Averaging:
    """The weighted mean on a scale, whose lowest grade is the failing one.

    Grades count as the numbers that they spell. If any is in words, they count as their places in the scale.
    """

    def __init__(self, labels: list[str]) -> None:
        self.labels = labels
        numbers = [Fraction(value) for value in map(grade_value, labels) if value is not None]
        self.is_numeric = len(numbers) == len(labels) and numbers in (sorted(numbers), sorted(numbers)[::-1])
        values = numbers if self.is_numeric else map(Fraction, range(len(labels)))
        self.values = dict(zip(labels, values, strict=True))
        # In some countries the best grade is the least number.
        self.direction = 1 if self.values[labels[-1]] > self.values[labels[0]] else -1

    def fails(self, grade: str) -> bool:
        return find_grade(self.labels, grade) == self.labels[0]

    def propose(self, grades: Sequence[tuple[Part, str]]) -> FinalProposal:
        given = [(part, grade) for part, grade in grades if part.weight or part.must_pass]
        counted = [(part, find_grade(self.labels, grade)) for part, grade in given]
        proposal = FinalProposal(
            counted=given,
            failed=[part for part, grade in counted if part.must_pass and grade == self.labels[0]],
            missing=[part for part, grade in counted if not grade],
        )
        total = sum(Fraction(part.weight) for part, _grade in counted)
        if proposal.failed:
            proposal.grade = self.labels[0]
        elif total and not proposal.missing:
            mean = (
                sum((Fraction(part.weight) * self.values[grade] for part, grade in counted), Fraction())
                / total
            )
            proposal.grade = self._nearest(mean)
            if self.is_numeric:
                proposal.mean = Decimal(floor(mean * 100)).scaleb(-2)
        return proposal

    def _nearest(self, mean: Fraction) -> str:
        """Round to the nearest grade, and a tie to the better one. Rounding never turns a fail into a pass."""
        failing, *passing = self.labels
        if (mean - self.values[passing[0]]) * self.direction < 0:
            return failing
        return min(reversed(passing), key=lambda label: abs(self.values[label] - mean))
