"""What the page of a submission shows. `ReviewContext` is the part that only instructors get."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.marking.attempts import AnswerState
from calculations.presentation.progress import FINISHED
from calculations.presentation.report import Report, ReportStep
from courses.models import Group
from projects.autosave.edits import Receipt
from projects.autosave.fields import Field, Fields
from projects.by_hand.marks import ShownMark, marks_by_step, marks_of, true_values_of
from projects.models import Decision, Grading, Review, Submission
from projects.models.submission import COMMENT, NOTE, OVERALL, SCORE

from .changes import Change, changes_between
from .queue import QueuePosition, position_in_queue
from .review import is_latest
from .rubric import Proposal, Score, propose


class ShownStep(NamedTuple):
    step: ReportStep
    comment: str
    field: Field | None = None
    earlier_comment: str = ""
    is_changed: bool = False
    marks: tuple[ShownMark, ...] = ()

    @property
    def needs_a_look(self) -> bool:
        commented = self.comment or self.earlier_comment or (self.field and self.field.text)
        missed = any(mark.state is not AnswerState.CORRECT for mark in self.marks)
        return bool(self.step["state"] not in FINISHED or commented or self.is_changed or missed)


def steps_for_authors(report: Report, decision: Decision | None) -> list[ShownStep]:
    comments = decision.comments if decision else {}
    return [ShownStep(step, comments.get(step["key"], "")) for step in report["steps"]]


@dataclass
class ReviewContext:
    submission: Submission
    receipt: Receipt
    group: Group | None = None

    @cached_property
    def is_open(self) -> bool:
        return is_latest(self.submission)

    @cached_property
    def fields(self) -> Fields:
        return Fields(self.submission.review, self.receipt, self._label_of)

    @cached_property
    def proposal(self) -> Proposal:
        return propose(self.submission)

    @cached_property
    def position(self) -> QueuePosition:
        return position_in_queue(self.submission, self.group)

    @cached_property
    def earlier(self) -> Submission | None:
        submissions = Submission.objects.filter(project=self.submission.project_id).defer("reports", "style")
        return submissions.filter(number__lt=self.submission.number).prefetch_related("decisions").last()

    @cached_property
    def changes(self) -> list[Change]:
        return changes_between(self.earlier, self.submission) if self.earlier else []

    def true_findings(self) -> str:
        """Return the findings by the true values. They are empty unless the work was done by hand."""
        true_values = true_values_of(self.submission)
        return SafeString(true_values["findings"] if true_values else "")

    def tally(self) -> list[tuple[AnswerState, int]]:
        return Counter(
            AnswerState(mark["state"]) for mark in marks_of(self.submission).values()
        ).most_common()

    def overall(self) -> Field:
        return self.fields.field(COMMENT + OVERALL)

    def note(self) -> Field:
        return self.fields.field(NOTE)

    def past_notes(self) -> list[tuple[int, str]]:
        """Return the private notes that cannot be edited on this page, each with the number of its submission."""
        reviews = Review.objects.filter(submission__project=self.submission.project_id)
        if self.is_open:
            reviews = reviews.exclude(submission=self.submission)
        stored = reviews.order_by("submission__number").values_list("submission__number", "fields")
        return [(number, text) for number, fields in stored if (text := fields.get(NOTE, {}).get("text"))]

    def scores(self) -> list[tuple[Score, Field]]:
        return [(score, self.fields.field(SCORE + score.criterion.key)) for score in self.proposal.scores]

    def releases_as_given(self) -> bool:
        return Grading.of(self.submission.project.effective_assignment).releases_as_given

    def steps(self, report: Report) -> list[ShownStep]:
        earlier = self.earlier and self.earlier.decision
        marks = marks_by_step(self.submission)
        changed = {change.step for change in self.changes}
        return [
            shown._replace(
                field=self.fields.field(COMMENT + shown.step["key"]) if self.is_open else None,
                earlier_comment=earlier.comments.get(shown.step["key"], "") if earlier else "",
                is_changed=shown.step["key"] in changed,
                marks=tuple(marks.get(shown.step["key"], ())),
            )
            for shown in steps_for_authors(report, self.submission.decision)
        ]

    def receipt_json(self) -> str:
        return self.fields.receipt_json(self.submission.review.fields)

    def _label_of(self, name: str) -> str:
        if name == NOTE:
            return _("Private note")
        if name.startswith(SCORE):
            return _("Points")
        step = self.submission.project.worksheet.step(name.removeprefix(COMMENT))
        return _("Comment on “{step}”").format(step=step.heading) if step else _("Overall comment")
