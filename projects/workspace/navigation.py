"""What every page of a project has, whether it is open or submitted: its steps, and the way between them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine.model.worksheet import Step
from calculations.presentation.progress import StepState
from projects.autosave.edits import Receipt
from projects.autosave.fields import Fields
from projects.models import Project
from projects.models.project import ANSWER, QUESTION, REASON, REMARK

SUMMARY = "summary"
DECISIONS = "decisions"


class StepStatus(NamedTuple):
    step: Step
    state: StepState


@dataclass
class ProjectPage:
    project: Project
    receipt: Receipt
    step: Step | None
    """The step is None on the summary page."""

    @property
    def statuses(self) -> list[StepStatus]:
        raise NotImplementedError

    @property
    def key(self) -> str:
        return self.step.key if self.step else SUMMARY

    @property
    def sections(self) -> tuple[Step, ...]:
        return self.step.sections if self.step else ()

    @property
    def is_first(self) -> bool:
        return self.key == self.project.worksheet.steps[0].key

    @cached_property
    def fields(self) -> Fields:
        return Fields(self.project, self.receipt, self._label_of)

    def step_groups(self) -> list[tuple[str, list[StepStatus], bool]]:
        """Return the steps by group, and whether the open step is in that group."""
        runs = [
            (group, list(statuses))
            for group, statuses in groupby(self.statuses, lambda status: str(status.step.group))
        ]
        return [
            (group, statuses, any(status.step is self.step for status in statuses))
            for group, statuses in runs
        ]

    def position(self) -> tuple[int, int] | None:
        """Return the open step's number and how many there are, among those that apply."""
        steps = [step for step, state in self.statuses if state != StepState.INACTIVE]
        return (steps.index(self.step) + 1, len(steps)) if self.step and self.step in steps else None

    def neighbours(self) -> dict[str, str]:
        keys = [
            status.step.key
            for status in self.statuses
            if status.state != StepState.INACTIVE or status.step is self.step
        ]
        keys = ["", *keys, *([DECISIONS] if self.key == DECISIONS else []), SUMMARY, ""]
        position = keys.index(self.key)
        return {"previous": keys[position - 1], "next": keys[position + 1]}

    def receipt_json(self) -> str:
        return self.fields.receipt_json([])

    def _label_of(self, name: str) -> str:
        worksheet = self.project.worksheet
        if name.startswith(QUESTION):
            return _("Question for the instructor")
        if variants := worksheet.definitions.get(name.removeprefix(ANSWER).removeprefix(REASON)):
            return str(variants[0].label)
        step = worksheet.section(name.removeprefix(REMARK))
        return _("Remark on “{step}”").format(step=step.heading) if step else name[:100]
