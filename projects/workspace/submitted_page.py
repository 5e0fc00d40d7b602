"""What the student's page shows of submitted work. All of it comes from the record's report."""

import re
from dataclasses import dataclass
from typing import Self

from django.utils.safestring import SafeString

from calculations.engine.model.worksheet import Joining, Step, join_sections
from calculations.presentation.pages import steps_table
from calculations.presentation.progress import StepState, worst_of
from calculations.presentation.report import Report
from projects.autosave.edits import Receipt
from projects.documents.drawing_sheets import offers_sheets
from projects.models import Submission

from .navigation import ProjectPage, StepStatus

_LINK_TO_STEP = re.compile(r'href="#step-([^"]+)"')


@dataclass
class SubmittedPage(ProjectPage):
    submission: Submission
    report: Report
    steps: list[Step]

    @classmethod
    def of(cls, submission: Submission, report: Report, step_key: str, receipt: Receipt) -> Self:
        """Return a step's page, or the summary if the report has no such step."""
        steps = join_sections(
            Step(
                each["key"],
                each.get("title", each["heading"]),
                "",
                each.get("numeral", ""),
                each.get("group", ""),
                joins=Joining(*each["joins"]) if each.get("joins") else None,
            )
            for each in report["steps"]
        )
        step = next((step for step in steps if any(each.key == step_key for each in step.sections)), None)
        return cls(submission.project, receipt, step, submission, report, steps)

    @property
    def title(self) -> str:
        return self.report["title"]

    @property
    def statuses(self) -> list[StepStatus]:
        states = {each["key"]: StepState(each["state"]) for each in self.report["steps"]}
        return [
            StepStatus(step, worst_of([states[each.key] for each in step.sections])) for step in self.steps
        ]

    def tables(self) -> list[tuple[Step, SafeString]]:
        written = {each["key"]: each for each in self.report["steps"]}
        return [(section, steps_table([written[section.key]])) for section in self.sections]

    def findings(self) -> SafeString:
        return SafeString(_LINK_TO_STEP.sub(r'href="../\1/"', self.report["attention"]))

    def offers_sheets(self) -> bool:
        return offers_sheets(self.submission)
