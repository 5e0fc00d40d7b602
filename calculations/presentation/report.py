"""Write the report as HTML. It holds no names and no remarks, which `signing` adds when it is shown."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, groupby
from typing import Any, NamedTuple, NotRequired, TypedDict, cast

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.engine import Sketch, Text
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.citations import Work
from calculations.engine.model.items import is_given
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose

from .abridgement import Abridger
from .lines import Line
from .progress import section_states
from .sketches import SketchImage, draw_sketch
from .summary import StepLine, Summary

# WeasyPrint builds a box for the white space around each cell, so removing that space saves time.
_INDENTATION = re.compile(r"\s+(?=</?(?:tr|td|th|thead|tbody|table)\b)")


@dataclass(frozen=True)
class TitlePage:
    title: str = ""
    university: str = ""
    faculty: str = ""
    course: str = ""
    academic_year: str = ""
    semester: str = ""
    authors: Sequence[str] = field(default_factory=tuple)
    assumptions: Sequence[str] = field(default_factory=tuple)
    """The instructor's own, which follow the worksheet's on the next page."""


class ReportStep(TypedDict):
    """A step or, where it has several sections, one of them."""

    key: str
    heading: str
    state: str
    opens_group: bool
    rows: SafeString
    # Release 0.1.0 did not store the parts of the heading.
    group: NotRequired[str]
    numeral: NotRequired[str]
    title: NotRequired[str]
    joins: NotRequired[list[str]]
    """For a section, the key and the title of its step."""


class Finding(TypedDict):
    key: str
    step: str
    label: SafeString
    html: SafeString


class Report(TypedDict):
    """A typeset report. Released submissions store these members, so add to them but never change them."""

    language: str
    title: str
    authors: list[str]
    title_page: SafeString
    attention: SafeString
    """The findings that a reviewer should see first, such as failed checks."""
    front: SafeString
    steps: list[ReportStep]
    back: SafeString
    own_values: NotRequired[list[Finding]]
    own_checks: NotRequired[list[Finding]]


class Block(NamedTuple):
    """One row of the table: a formula, a check, or a run of adopted and looked-up values."""

    lines: list[Line]
    is_list: bool
    citation: str


class Figure(NamedTuple):
    number: int
    image: SketchImage


def load_report(stored: Mapping[str, Any]) -> Report:
    """Restore a report that was stored as JSON. Its HTML was escaped when it was typeset."""
    html = {part: SafeString(stored[part]) for part in ("title_page", "attention", "front", "back")}
    steps = [{**step, "rows": SafeString(step["rows"])} for step in stored["steps"]]
    findings = {
        part: [
            {**each, "label": SafeString(each["label"]), "html": SafeString(each["html"])}
            for each in stored.get(part, ())
        ]
        for part in ("own_values", "own_checks")
    }
    return cast(Report, {**stored, **html, **findings, "steps": steps})


def write_report(evaluation: Evaluation, title_page: TitlePage) -> Report:
    worksheet = evaluation.worksheet
    summary, states = Summary.of(evaluation), section_states(evaluation)
    title_page = replace(title_page, title=title_page.title or str(worksheet.title))
    works = list(dict.fromkeys(line.source.work for _step, line in summary.lines if line.source))
    abridger = Abridger(evaluation)
    figure_numbers = count(1)
    drawn: set[Sketch] = set()

    def figures(sketches: Sequence[Sketch]) -> list[Figure]:
        fresh = [sketch for sketch in sketches if sketch.in_report and sketch not in drawn]
        drawn.update(fresh)
        return [Figure(next(figure_numbers), draw_sketch(evaluation, sketch)) for sketch in fresh]

    def step_rows(step: Step, lines: list[Line], before: Step | None) -> ReportStep:
        opens_group = str(step.group) != (str(before.group) if before else "")
        rows = _render(
            "step",
            step=step,
            opens_group=opens_group,
            opens_step=before is None or before.page_key != step.page_key,
            purpose=prose(abridger.purpose(step)),
            figures=figures(step.sketches),
            blocks=list(_blocks(lines, works)),
        )
        heading = step.full_heading
        return ReportStep(
            key=step.key,
            heading=heading,
            state=states[step.key].value,
            opens_group=opens_group,
            rows=rows,
            group=str(step.group),
            numeral=step.numeral,
            title=str(step.title),
            joins=list(map(str, step.joins or ())),
        )

    schematic = figures([worksheet.schematic] if worksheet.schematic else [])
    steps, before = [], None
    for step, placed in groupby(summary.lines, key=lambda each: each.step):
        lines = list(abridger.lines(each.line for each in placed))
        steps.append(step_rows(step, lines, before))
        before = step
    return Report(
        language=evaluation.language,
        title=title_page.title,
        authors=[],
        title_page=_render("title_page", page=title_page),
        attention=_render("attention", summary=summary),
        front=_render(
            "front",
            summary=summary,
            assumptions=[*worksheet.assumptions, *title_page.assumptions],
            givens=list(_givens(evaluation, summary)),
            figures=schematic,
        ),
        steps=steps,
        back=_render("back", summary=summary, references=[work.reference for work in works]),
        own_values=_findings(summary.own_values),
        own_checks=_findings(summary.own_checks),
    )


def write_findings(evaluation: Evaluation, *, may_be_sound: bool = True) -> tuple[SafeString, list[Finding]]:
    """Return a report's `attention` and `own_checks` alone."""
    summary = Summary.of_findings(evaluation)
    summary.is_sound &= may_be_sound
    return _render("attention", summary=summary), _findings(summary.own_checks)


def _givens(evaluation: Evaluation, summary: Summary) -> Iterator[tuple[Text, Line]]:
    """Yield the task's data, and then what the terms fix in later steps, each with its step's group."""
    for step, line in summary.lines:
        if line.kind == "check":
            continue
        is_first = step is evaluation.worksheet.sections[0]
        if line.key in evaluation.task_keys or (is_first and is_given(evaluation.item(line.key))):
            yield "" if is_first else step.group, line


def _render(part: str, **context: Any) -> SafeString:
    html = render_to_string(f"calculations/report/{part}.html", context)
    return SafeString(_INDENTATION.sub("", html).strip())


def _findings(placed: list[StepLine]) -> list[Finding]:
    return [
        Finding(key=line.key, step=step.key, label=line.label, html=_render("finding", step=step, line=line))
        for step, line in placed
    ]


def _blocks(lines: list[Line], works: list[Work]) -> Iterator[Block]:
    def citation(line: Line) -> str:
        if line.source is None:
            return ""
        number = works.index(line.source.work) + 1
        return f"[{number}, {line.source.place}]" if line.source.place else f"[{number}]"

    def run_of(line: Line) -> tuple[object, str]:
        return (line.key if line.kind in ("formula", "check") else None), citation(line)

    for (single, cited), run in groupby(lines, key=run_of):
        yield Block(list(run), single is None, cited)
