"""A whole design at a glance: its checks, its own values, what is unfinished, and its parts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.html import escape

from calculations.engine import Component, Values
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.components import known_mass
from calculations.engine.model.items import Check, Definition
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import label_of
from calculations.engine.units import kg
from calculations.engine.units.formatting import format_number, rounded

from .ignored import ignored_entries
from .lines import Line, line_of, lines_of
from .notes import notes_on
from .progress import is_sound
from .tables import FilledTable, filled

_TICKED = ("passed", "own", "waived")


class StepLine(NamedTuple):
    step: Step
    """The line's section, where its step has several."""
    line: Line


class ListedPart(NamedTuple):
    name: str
    quantity: int
    designation: str
    material: str
    mass: str


@dataclass
class Summary:
    lines: list[StepLine]
    parts: Sequence[ListedPart]
    tables: Sequence[FilledTable]
    task_keys: frozenset[str]
    is_sound: bool
    ignored: Sequence[StepLine]
    total_mass: str = ""

    @classmethod
    def of(cls, evaluation: Evaluation) -> "Summary":
        worksheet = evaluation.worksheet
        placed = (StepLine(step, line) for step in worksheet.sections for line in lines_of(evaluation, step))
        parts = worksheet.components(Values(evaluation))
        return cls(
            [each for each in placed if each.line.state not in ("inactive", "unneeded")],
            [_listed(part, evaluation.language) for part in parts],
            [table for each in worksheet.tables if (table := filled(evaluation, each)).headings],
            evaluation.task_keys,
            is_sound(evaluation),
            _ignored(evaluation),
            _kilograms(known_mass(parts), evaluation.language),
        )

    @classmethod
    def of_findings(cls, evaluation: Evaluation) -> "Summary":
        """Return only the lines that need attention. This spares a gearbox a thousand formulas to typeset."""
        slots = ((step, slot) for step in evaluation.worksheet.sections for slot in step.slots)
        lines = [
            StepLine(step, line_of(evaluation, slot)) for step, slot in slots if _stands_out(evaluation, slot)
        ]
        return cls(lines, (), (), evaluation.task_keys, is_sound(evaluation), _ignored(evaluation))

    def _in_state(self, *states: str) -> list[StepLine]:
        return [each for each in self.lines if each.line.state in states]

    @property
    def checks(self) -> list[StepLine]:
        return [each for each in self.lines if each.line.kind == "check"]

    @property
    def has_gaps(self) -> bool:
        """True if a result is missing although no check says so."""
        return not self.is_sound and all(each.line.state in _TICKED for each in self.checks)

    @property
    def failed(self) -> list[StepLine]:
        return self._in_state("failed")

    @property
    def own_values(self) -> list[StepLine]:
        return [each for each in self.lines if each.line.replaces and each.line.key not in self.task_keys]

    @property
    def own_checks(self) -> list[StepLine]:
        return self._in_state("own")

    @property
    def waived(self) -> list[StepLine]:
        return self._in_state("waived")

    @property
    def unfinished(self) -> list[StepLine]:
        return self._in_state("missing", "refused", "impossible")

    @property
    def mistaken(self) -> list[StepLine]:
        return [each for each in self._in_state("mistaken") if each.line.answer]

    @property
    def advised(self) -> list[StepLine]:
        return [each for each in self.lines if each.line.advice]


def _ignored(evaluation: Evaluation) -> list[StepLine]:
    worksheet, found = evaluation.worksheet, []
    for key, message in ignored_entries(evaluation).items():
        if key not in evaluation.task_keys:
            label, typed = label_of(worksheet.definitions[key][0]), escape(evaluation.entries[key].text)
            line = Line(key, "input", "inactive", label, result=typed, message=message)
            found.append(StepLine(worksheet.section_of[key], line))
    return found


def _kilograms(mass: float | None, language: str) -> str:
    return format_number(rounded(mass / kg.factor, 3), language) if mass else ""


def _listed(part: Component, language: str) -> ListedPart:
    mass = _kilograms(part.mass, language)
    return ListedPart(str(part.name), part.quantity, part.designation, part.treated_material, mass)


def _stands_out(evaluation: Evaluation, slot: Definition | Check) -> bool:
    if isinstance(slot, Check):
        verdict = evaluation.verdict(slot.key)
        if verdict is None or verdict.passed:
            return slot.key in evaluation.own_checks or bool(verdict and slot.waived)
        return bool(verdict.fails or verdict.message or slot.waived)
    result = evaluation.result(slot.key)
    if result is None or result.status in (Status.WAITING, Status.UNNEEDED):
        return False
    return result.value is None or any(notes_on(evaluation, result))
