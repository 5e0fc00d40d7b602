"""Read a frozen evaluation back, so that the report and the sheets can be written from it as from a live one."""

import json
import zlib
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from django.utils.translation import get_language

from calculations.engine import Component, Row, Table, Worksheet
from calculations.engine.evaluation import Evaluation, Extent, Result, Status, Verdict
from calculations.engine.model.items import Check, Definition, Value
from calculations.engine.model.worksheet import Joining, Step, join_sections
from calculations.marking.attempts import AnswerState
from calculations.presentation.answers import Answer
from calculations.presentation.lines import NO_HTML
from calculations.presentation.notes import Notes, notes_on
from calculations.presentation.progress import StepState, section_states
from calculations.registry import get_worksheet

from .items import item_of, work_of
from .texts import wording


class FrozenEvaluation(Evaluation):
    """A frozen evaluation in the active language. Every value and verdict is read, and none is computed."""

    uses_fast_paths = False

    def __init__(self, frozen: bytes | memoryview) -> None:
        self.members = json.loads(zlib.decompress(frozen))
        language = (get_language() or "en")[:2]
        self.messages = self.members["messages"].get(language) or self.members["messages"]["en"]
        super().__init__(
            _worksheet(self.members, [_component(*part) for part in self.messages["parts"]], language), {}
        )
        self.hidden, self.task_keys = frozenset(self.members["hidden"]), frozenset(self.members["task_keys"])

    @property
    def own_checks(self) -> Mapping[str, Sequence[str]]:
        own_checks: Mapping[str, Sequence[str]] = self.members["own_checks"]
        return own_checks

    @cached_property
    def extents(self) -> Mapping[str, Extent]:
        """Work that was frozen before there were levels shows every working in full."""
        return {key: Extent(extent) for key, extent in self.members.get("extents", {}).items()}

    @cached_property
    def hidden_conditions(self) -> frozenset[str]:
        return frozenset(self.members.get("hidden_conditions", ()))

    def compute_result(self, key: str) -> Result | None:
        if key not in self.members["results"]:
            return None
        status, value, settled, is_usable, _exact = self.members["results"][key]
        if isinstance(value, dict):
            label, note = wording(value["label"], self.language), wording(value["note"], self.language)
            value = Row(value["name"], label=label, note=note)
        waits_for = frozenset() if is_usable else frozenset({key})
        message = self.messages["values"].get(key, {}).get("message", "")
        return Result(self.worksheet.definitions[key][0], Status(status), value, waits_for, message, settled)

    def compute_verdict(self, key: str) -> Verdict | None:
        if key not in self.members["verdicts"]:
            return None
        passed, left, right, has_figures = self.members["verdicts"][key]
        message = self.messages["checks"].get(key, "")
        return Verdict(
            self.worksheet.checks[key][0], passed, left, right, message=message, has_figures=has_figures
        )

    def variant(self, key: str) -> Definition | None:
        """A field that was left empty has no row in a report."""
        return super().variant(key) if key in self.members["results"] else None

    def unreplaced(self, item: Definition) -> Value | None:
        exact: float | None = self.members["results"][item.key][-1]
        return exact


@notes_on.register
def _recorded_notes(evaluation: FrozenEvaluation, result: Result) -> Notes:
    noted = evaluation.messages["values"].get(result.item.key)
    if noted is None:
        return Notes()
    answer = Answer(AnswerState(noted["answer"]), NO_HTML, (), "", "", "") if noted["answer"] else None
    return Notes(tuple(noted["advice"]), noted["replaces"], noted["corrected"], answer)


@section_states.register
def _recorded_states(evaluation: FrozenEvaluation) -> dict[str, StepState]:
    return {key: StepState(state) for key, state in evaluation.members["states"].items()}


def _component(
    name: str, quantity: int, designation: str, material: str, treatment: str = "", mass: float | None = None
) -> Component:
    return Component(name, quantity, designation, material, treatment, stated_mass=mass)


def _worksheet(members: dict[str, Any], parts: list[Component], language: str) -> Worksheet:
    """Rebuild the worksheet as it applied to one design. Only the code that draws its figures is today's."""
    outline = members["worksheet"]
    today = get_worksheet(outline["name"])
    works = {
        wording(name, "en"): work_of(wording(name, language), wording(reference, language))
        for name, reference in members["works"]
    }

    def item(stored: dict[str, Any]) -> Definition | Check:
        return item_of(
            stored, works[wording(stored["source"][0], "en")] if "source" in stored else None, language
        )

    items = map(item, members["items"])
    sections = [
        Step(
            each["key"],
            wording(each["title"], language),
            wording(each["purpose"], language),
            each["numeral"],
            wording(each["group"], language),
            drawn.sketches if (drawn := today.section(each["key"])) else (),
            list(islice(items, each["item_count"])),
            joins=Joining(joins[0], wording(joins[1], language)) if (joins := each.get("joins")) else None,
        )
        for each in outline["steps"]
    ]
    tables = [
        Table(
            wording(each["title"], language),
            [(wording(heading, language), prefixes) for heading, prefixes in each["columns"]],
            [(wording(label, language), symbol, key) for label, symbol, key in each["rows"]],
        )
        for each in outline["tables"]
    ]
    return Worksheet(
        outline["name"],
        wording(outline["title"], language),
        outline["version"],
        join_sections(sections),
        assumptions=[wording(each, language) for each in outline["assumptions"]],
        schematic=today.schematic,
        parts=lambda _values: parts,
        drawings=today.drawings,
        tables=tables,
        abridged=outline["abridged"],
    )
