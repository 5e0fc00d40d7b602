"""What the page of a submission shows. `ReviewContext` is the part that only instructors get."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.marking.attempts import AnswerState
from calculations.marking.levels import Level
from calculations.presentation.pages import steps_table
from calculations.presentation.progress import StepState
from calculations.presentation.report import Report, ReportStep
from courses.models import Group
from projects.autosave.edits import Receipt
from projects.autosave.fields import Field, Fields
from projects.by_hand.marks import ShownMark, level_of, marks_by_step, marks_of, rung_labels
from projects.documents.drawings import ShownDrawing, shown_drawings
from projects.models import Decision, Grading, Record, Review, Submission
from projects.models.drawing_comments import Pin
from projects.models.review import COMMENT, NOTE, OVERALL, OWN_CHECK, SCORE
from projects.records.renditions import WrittenReport, written_report
from projects.submissions.viewer import Pinning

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
    def table(self) -> SafeString:
        return steps_table([self.step])

    @property
    def needs_a_look(self) -> bool:
        commented = self.comment or self.earlier_comment or (self.field and self.field.text)
        missed = any(mark.state is not AnswerState.CORRECT or mark.rungs for mark in self.marks)
        return bool(self.step["state"] != StepState.DONE or commented or self.is_changed or missed)


def steps_for_authors(report: Report, decision: Decision | None) -> list[ShownStep]:
    comments = decision.comments if decision else {}
    return [ShownStep(step, comments.get(step["key"], "")) for step in report["steps"]]


@dataclass
class ReviewContext:
    submission: Submission
    receipt: Receipt
    group: Group | None = None
    chosen_record: str = ""
    """The id of the record to show, if it is not the newest."""

    @cached_property
    def records(self) -> list[Record]:
        return list(self.submission.records.adopted())

    @cached_property
    def record(self) -> Record:
        return next((each for each in self.records if str(each.pk) == self.chosen_record), self.records[-1])

    @cached_property
    def written(self) -> WrittenReport:
        return written_report(self.record, get_language())

    @cached_property
    def is_open(self) -> bool:
        return self.record == self.records[-1] and is_latest(self.submission)

    @cached_property
    def fields(self) -> Fields:
        return Fields(self.submission.review, self.receipt, self._label_of)

    @cached_property
    def pinning(self) -> Pinning | None:
        return Pinning(self.fields) if self.is_open else None

    @cached_property
    def proposal(self) -> Proposal:
        return propose(self.submission, self.record)

    def proposals(self) -> list[tuple[Record, Proposal]]:
        return [(record, propose(self.submission, record)) for record in self.records]

    @cached_property
    def position(self) -> QueuePosition:
        return position_in_queue(self.submission, self.group)

    @cached_property
    def earlier(self) -> Submission | None:
        submissions = Submission.objects.filter(project=self.submission.project_id)
        return submissions.filter(number__lt=self.submission.number).prefetch_related("decisions").last()

    @cached_property
    def changes(self) -> list[Change]:
        if self.earlier is None:
            return []
        return changes_between(self.earlier.record_for(self.earlier.decision), self.record, self.written)

    def earlier_drawings(self) -> list[ShownDrawing]:
        """Return the drawings of the earlier submission that its decision commented on."""
        if self.earlier is None or self.earlier.decision is None:
            return []
        drawings = shown_drawings(self.earlier.attachments.all(), self.earlier.decision.comments)
        return [drawing for drawing in drawings if drawing.comments]

    def own_checks(self) -> list[tuple[SafeString, Field]]:
        """Return each check that passes only through own values, with the field in which it is accepted."""
        findings = (self.written["true_values"] or self.written["report"]).get("own_checks", [])
        return [(SafeString(each["html"]), self.fields.field(OWN_CHECK + each["key"])) for each in findings]

    def reasons(self) -> list[tuple[SafeString, str]]:
        reasons, own_values = self.submission.reasons, self.written["report"].get("own_values", [])
        return [(each["label"], reasons[each["key"]]) for each in own_values if each["key"] in reasons]

    def hints(self) -> list[tuple[str, SafeString, bool]]:
        """Return the step and label of each hint taken, and whether the size was chosen after it."""
        labels, hinted = self.written.get("labels", {}).get("values", {}), self.submission.hinted_keys()
        return [
            (step, SafeString(label), key in hinted)
            for key, (step, label) in labels.items()
            if key in self.submission.hints
        ]

    def level(self) -> Level | None:
        return level_of(self.submission)

    def rung_tally(self) -> list[tuple[str, int]]:
        taken = (label for mark in marks_of(self.submission).values() for label in rung_labels(mark))
        return Counter(taken).most_common()

    def true_findings(self) -> str:
        """Return the findings by the true values. They are empty unless the work was done by hand."""
        true_values = self.written["true_values"]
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
        true_values = self.written["true_values"]
        marks = marks_by_step(self.submission, true_values) if true_values else {}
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
        if name.startswith(OWN_CHECK):
            return _("Checks that pass only through own values")
        if Pin.from_key(name.removeprefix(COMMENT)):
            return _("Comment on the drawing")
        step = self.submission.project.worksheet.section(name.removeprefix(COMMENT))
        return _("Comment on “{step}”").format(step=step.heading) if step else _("Overall comment")
