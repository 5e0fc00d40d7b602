"""What an instructor sees of one project at a consultation."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.utils.safestring import SafeString

from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose
from calculations.presentation.lines import Line, check_line
from calculations.presentation.progress import StepState
from courses.models import Group
from projects.access.seen import SeenProject
from projects.models import Attachment, Project
from projects.models.consultations import Consultation, DraftComment, Question
from projects.models.project import REMARK
from projects.models.review import COMMENT, OVERALL
from projects.workspace.navigation import SUMMARY

from .change_rows import ChangeRow, work_done
from .changes import Changes, as_it_stands
from .consulting import Seen, seal
from .places import heading_of, page_key
from .queue import Position, position_of
from .status import StageStatus, stages_of

REPLY = "reply:"


class ConsultedStep(NamedTuple):
    step: Step
    state: StepState
    is_changed: bool
    remark: str
    comments: list[DraftComment]
    typed: str


class Failure(NamedTuple):
    step: Step
    label: SafeString
    line: Line | None
    """The check with its figures. Submitted work has none, since it is never evaluated again."""


@dataclass
class ConsultationPage:
    seen: SeenProject
    group: Group | None
    typed: Mapping[str, str]
    """The texts of a post that was refused, by field name."""

    @property
    def project(self) -> Project:
        return self.seen.project

    @cached_property
    def position(self) -> Position:
        return position_of(self.project, self.group)

    @cached_property
    def statuses(self) -> list[StageStatus]:
        return stages_of(self.project, for_authors=not self.seen.is_instructor)

    @cached_property
    def drawings(self) -> list[Attachment]:
        return list(Attachment.objects.current().filter(project=self.project))

    @cached_property
    def work(self) -> Consultation:
        return as_it_stands(self.project, self.drawings)

    @cached_property
    def last(self) -> Consultation | None:
        return self.project.consultations.select_related("held_by").last()

    def sealed(self) -> str:
        return seal(Seen(self.work, [each.sign_off.pk for each in self.statuses if each.sign_off]))

    @cached_property
    def proposed(self) -> StageStatus | None:
        """The stage to sign off: the first that is not signed off, or else the first that has changed."""
        unsigned = [each for each in self.statuses if not each.sign_off]
        return next(iter(unsigned or [each for each in self.statuses if each.is_changed]), None)

    @cached_property
    def changes(self) -> list[ChangeRow]:
        worksheet = self.project.effective_assignment.plain_worksheet
        earlier = self.last or Consultation(entries=self.project.givens, snapshot=self.work.snapshot)
        return work_done(Changes.between(earlier, self.work, worksheet), worksheet)

    @cached_property
    def failures(self) -> list[Failure]:
        worksheet, failed = self.project.worksheet, self.project.failed_checks
        draft = self.seen.evaluation() if failed and self.project.is_open else None
        return [
            Failure(
                worksheet.step_of_check[key],
                prose(checks[0].label),
                check_line(draft, verdict) if draft and (verdict := draft.verdict(key)) else None,
            )
            for key, checks in worksheet.checks.items()
            if key in failed
        ]

    def faulty_steps(self) -> list[ConsultedStep]:
        """Return the steps that need a look for another reason than a failed check."""
        return [each for each in self.steps if each.state in (StepState.ERROR, StepState.OWN)]

    @cached_property
    def questions(self) -> list[tuple[Question, str, str, str]]:
        """Each unanswered question, with the key and heading of its step, and what was typed as its answer."""
        return [
            (
                each,
                page_key(self.project, each.step_key),
                heading_of(self.project, each.step_key),
                self.typed.get(f"{REPLY}{each.pk}", ""),
            )
            for each in self.project.questions.unanswered()
        ]

    def displaced_answers(self) -> list[str]:
        """Return what was typed for questions that have since been withdrawn, or answered by a colleague."""
        shown = {f"{REPLY}{each[0].pk}" for each in self.questions}
        return [text for name, text in self.typed.items() if name.startswith(REPLY) and name not in shown]

    @cached_property
    def _comments(self) -> list[DraftComment]:
        return list(self.project.draft_comments.select_related("written_by"))

    def _comments_at(self, key: str) -> list[DraftComment]:
        return [each for each in self._comments if page_key(self.project, each.step_key) == key]

    def overall_comments(self) -> list[DraftComment]:
        return self._comments_at(SUMMARY)

    def overall_typed(self) -> str:
        return self.typed.get(COMMENT + OVERALL, "")

    @cached_property
    def steps(self) -> list[ConsultedStep]:
        changed = {row.step for row in self.changes} if self.last else set()
        steps = (
            ConsultedStep(
                step,
                StepState(self.project.progress.get(step.key, StepState.OPEN)),
                step in changed,
                "\n".join(filter(None, (self.work.remarks.get(REMARK + each.key) for each in step.sections))),
                self._comments_at(step.key),
                self.typed.get(COMMENT + step.key, ""),
            )
            for step in self.project.effective_assignment.plain_worksheet.steps
        )
        return [each for each in steps if each.state != StepState.INACTIVE or each.comments or each.typed]

    def steps_by_stage(self) -> list[tuple[StageStatus | None, list[ConsultedStep]]]:
        """A step is listed under its first stage. Those of no stage come last."""
        left = {each.step: each for each in self.steps}
        listed: list[tuple[StageStatus | None, list[ConsultedStep]]] = [
            (status, [left.pop(step) for step in status.stage.steps if step in left])
            for status in self.statuses
        ]
        return [(status, steps) for status, steps in [*listed, (None, list(left.values()))] if steps]
