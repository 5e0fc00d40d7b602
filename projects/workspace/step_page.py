"""What the student's page shows of one step of an open project."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

from calculations.engine import Select, Sketch
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.consequences import first_adequate
from calculations.engine.model.items import Check, Definition, Input, Quantity, is_given
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose
from calculations.presentation.choices import size_buttons
from calculations.presentation.guidance import Guidance, guidance_on, hiding_the_row
from calculations.presentation.ignored import is_ignored, why_ignored
from calculations.presentation.introduction import Introduction
from calculations.presentation.ladder import Ladder, ladder_of
from calculations.presentation.lines import Line, ValueLink, line_of
from calculations.presentation.sketches import SketchImage, draw_sketch, sketches_of
from calculations.presentation.standing import ToMend, to_mend
from calculations.presentation.summary import Summary
from projects.autosave.fields import Field
from projects.models.project import ANSWER, QUESTION, REASON, REMARK

from .controls import Control, answer_control, entered_item, entry_control, shape_of
from .method_changes import MethodChanges, changes_to_show
from .navigation import ProjectPage, StepStatus


class Feedback(NamedTuple):
    """All of a row that a recheck replaces."""

    line: Line
    fixed: bool = False
    shape: str = ""
    """See `shape_of`. It is empty for a row without a control."""
    sizes: tuple[tuple[str, bool], ...] = ()
    completed: bool = False
    """True if “Complete it for me” made this choice."""
    guidance: Guidance | None = None
    opens_at: str = ""
    """The first adequate row of a table in which none is picked."""
    hiding: tuple[ValueLink, ...] = ()
    """The own values that stand in place of the picked row's."""
    clears: str = ""
    """Their fields with their revisions, as the button that empties them posts them."""
    ladder: Ladder | None = None


class StepRow(NamedTuple):
    slot: Definition | Check
    step: Step
    control: Control | None
    answer: Control | None
    shown: Feedback
    minor: bool


class ShownSection(NamedTuple):
    section: Step
    purpose: str
    rows: list[StepRow]
    remark: Field
    sketch_index: int | None
    """The place of its first sketch among those of the step."""


@dataclass
class StepPage(ProjectPage):
    evaluation: Evaluation
    gives_guidance: ClassVar[bool] = True

    @property
    def title(self) -> str:
        return str(self.project.effective_assignment)

    @property
    def statuses(self) -> list[StepStatus]:
        return [StepStatus(step, self.project.progress[step.key]) for step in self.project.worksheet.steps]

    @cached_property
    def asked(self) -> frozenset[str]:
        return self.project.asked_keys

    def to_mend(self) -> ToMend | None:
        return to_mend(self.evaluation, self.project.progress)

    def introduction(self) -> Introduction | None:
        return Introduction.of(self.evaluation) if self.is_first else None

    def offers_sheets(self) -> bool:
        return self.project.effective_assignment.has_sheets

    def method_changes(self) -> MethodChanges | None:
        return changes_to_show(self.project, self.evaluation)

    @cached_property
    def _sketches(self) -> dict[Sketch, Step]:
        return sketches_of(self.evaluation, self.step) if self.step else {}

    def sketches(self) -> list[SketchImage]:
        return [draw_sketch(self.evaluation, sketch, beside_fields=True) for sketch in self._sketches]

    def purpose(self) -> str:
        return prose(self.step.purpose) if self.step else ""

    @cached_property
    def summary(self) -> Summary:
        return Summary.of(self.evaluation)

    @property
    def slots(self) -> Sequence[Definition | Check]:
        return self.step.slots if self.step else ()

    def feedback(self) -> list[Feedback]:
        return list(map(self._feedback, self.slots))

    def rows(self) -> list[StepRow]:
        return list(map(self._row, self.slots))

    def has_minor_rows(self) -> bool:
        return any(map(self._is_minor, self.slots))

    def shown_sections(self) -> list[ShownSection]:
        sketched = list(self._sketches.values())
        return [
            ShownSection(
                section,
                prose(section.purpose),
                list(map(self._row, section.slots)),
                self.fields.field(REMARK + section.key),
                sketched.index(section) if section in sketched else None,
            )
            for section in self.sections
        ]

    def receipt_json(self) -> str:
        keys = [item.key for item in self.slots]
        answers = [ANSWER + key for key in self.asked.intersection(keys)]
        texts = [*(REASON + key for key in keys), *(REMARK + each.key for each in self.sections)]
        return self.fields.receipt_json([*keys, *answers, *texts, QUESTION + self.key])

    def _row(self, slot: Definition | Check) -> StepRow:
        shown, worksheet, evaluation = self._feedback(slot), self.project.worksheet, self.evaluation
        if isinstance(slot, Check):
            return StepRow(slot, worksheet.step_of_check[slot.key], None, None, shown, slot.minor)
        item = None if shown.fixed else entered_item(evaluation, slot.key)
        control = entry_control(self.project, self.fields, evaluation, item) if item else None
        answer = None
        if isinstance(slot, Quantity) and slot.key in self.asked:
            applying = evaluation.item(slot.key)
            answer = answer_control(
                self.fields, applying if isinstance(applying, Quantity) else slot, evaluation.language
            )
        return StepRow(slot, worksheet.step_of[slot.key], control, answer, shown, self._is_minor(slot))

    def _feedback(self, slot: Definition | Check) -> Feedback:
        evaluation, key = self.evaluation, slot.key
        line = line_of(evaluation, slot)
        if isinstance(slot, Check):
            return Feedback(line)
        if self.project.fixes(key):
            return Feedback(line, fixed=True)
        item = entered_item(evaluation, key)
        shown = Feedback(self._saying_if_ignored(line), shape=shape_of(evaluation, item, line.kind))
        if line.answer:
            return shown._replace(ladder=ladder_of(evaluation, key))
        if not isinstance(item, Input | Select) or line.kind not in ("input", "select"):
            return shown
        if line.state == "inactive":
            return shown._replace(guidance=Guidance() if self.gives_guidance else None)
        shown = shown._replace(
            sizes=size_buttons(evaluation, key) if isinstance(item, Input) and item.series else (),
            completed=self.project.fields.get(key, {}).get("completed", False),
            guidance=guidance_on(evaluation, item) if self.gives_guidance and not is_given(item) else None,
        )
        return self._about_the_table(shown, item) if isinstance(item, Select) else shown

    def _about_the_table(self, shown: Feedback, item: Select) -> Feedback:
        if shown.line.state == "missing":
            row = first_adequate(self.evaluation, item)
            return shown._replace(opens_at=row.name if row else "")
        hiding = hiding_the_row(self.evaluation, item)
        clears = " ".join(f"{each.key}:{self.fields.field(each.key).base}" for each in hiding)
        return shown._replace(hiding=hiding, clears=clears)

    def _saying_if_ignored(self, line: Line) -> Line:
        """A value may be typed in one variant and worked out in another, where its field stays on the page."""
        if line.kind not in ("formula", "match") or line.state == "inactive":
            return line
        if not is_ignored(self.evaluation, line.key):
            return line
        return line._replace(advice=(*line.advice, prose(why_ignored(self.evaluation, line.key))))

    def _is_minor(self, slot: Definition | Check) -> bool:
        return slot.minor and (isinstance(slot, Check) or slot.key not in self.asked)
