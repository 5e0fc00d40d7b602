"""One page with all of a project's decisions, beside its layout and its worst checks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from django.utils.translation import gettext as _

from calculations.engine import Select, Sketch, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Definition, Input, is_given
from calculations.engine.model.worksheet import Step
from calculations.presentation.guidance import Consequence
from calculations.presentation.standing import worst_checks
from projects.autosave.edits import Receipt
from projects.models import Project

from .navigation import DECISIONS
from .step_page import StepPage

_MOST_CHECKS = 8


@dataclass
class DecisionsPage(StepPage):
    gives_guidance = False

    @classmethod
    def of(cls, project: Project, receipt: Receipt, evaluation: Evaluation) -> Self:
        purpose = _(
            "Change any decision and see at once what it does to the worst checks. Each heading leads to its "
            "step, which has the working and the minor factors."
        )
        step = Step(DECISIONS, _("All decisions"), purpose, sketches=_layout(evaluation.worksheet))
        return cls(project, receipt, step, evaluation)

    @cached_property
    def slots(self) -> Sequence[Definition]:
        """Those of every variant, since an entry on this page may switch to another."""
        definitions = self.evaluation.worksheet.definitions
        slots = (definitions[key][0] for step in self.evaluation.worksheet.steps for key in step.value_keys)
        return [slot for slot in slots if self._is_decided(slot.key) and not self.project.fixes(slot.key)]

    def worst_checks(self) -> list[Consequence]:
        return worst_checks(self.evaluation, _MOST_CHECKS)

    def _is_decided(self, key: str) -> bool:
        """A minor factor or a calculated value becomes a decision once something is entered for it."""
        variants = self.evaluation.worksheet.definitions[key]
        if any(map(is_given, variants)):
            return False
        is_choice = any(isinstance(each, Input | Select) and not each.minor for each in variants)
        return is_choice or key in self.project.fields


def _layout(worksheet: Worksheet) -> tuple[Sketch, ...]:
    in_steps = (sketch for step in worksheet.steps for sketch in step.sketches)
    sketch = worksheet.layout or next(in_steps, None)
    return (sketch,) if sketch else ()
