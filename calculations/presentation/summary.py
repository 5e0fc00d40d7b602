"""A whole design at a glance: its checks, what was replaced, what is unfinished, and its parts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculations.engine import Part, Values
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.worksheet import Step

from .lines import Line, lines_of
from .tables import FilledTable, filled


class StepLine(NamedTuple):
    step: Step
    line: Line


@dataclass
class Summary:
    lines: list[StepLine]
    parts: Sequence[Part]
    tables: Sequence[FilledTable]

    @classmethod
    def of(cls, evaluation: Evaluation) -> "Summary":
        worksheet = evaluation.worksheet
        placed = (StepLine(step, line) for step in worksheet.steps for line in lines_of(evaluation, step))
        return cls(
            [each for each in placed if each.line.state not in ("inactive", "unneeded")],
            worksheet.parts(Values(evaluation)) if worksheet.parts else (),
            [table for each in worksheet.tables if (table := filled(evaluation, each)).headings],
        )

    def _in_state(self, *states: str) -> list[StepLine]:
        return [each for each in self.lines if each.line.state in states]

    @property
    def checks(self) -> list[StepLine]:
        return [each for each in self.lines if each.line.kind == "check"]

    @property
    def failed(self) -> list[StepLine]:
        return self._in_state("failed")

    @property
    def replaced(self) -> list[StepLine]:
        return self._in_state("replaced")

    @property
    def unfinished(self) -> list[StepLine]:
        return self._in_state("missing", "refused", "impossible")

    @property
    def mistaken(self) -> list[StepLine]:
        return self._in_state("mistaken")

    @property
    def advised(self) -> list[StepLine]:
        return [each for each in self.lines if each.line.advice]

    @property
    def is_sound(self) -> bool:
        return not self._in_state("failed", "missing", "refused", "impossible", "waiting", "mistaken")
