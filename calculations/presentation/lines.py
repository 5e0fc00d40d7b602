"""The rows of a step, Data | Calculations | Results, for the page and the report alike."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Factor, Match, Row, Select, Values
from calculations.engine.evaluation import Evaluation, Result, Status, Verdict
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.model.citations import Citation
from calculations.engine.model.items import Check, Computed, Definition, Input, Lookup, Quantity, Tabulated
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import (
    digits_of,
    label_of,
    prose,
    stated,
    typeset_check,
    typeset_formula,
    unit_of_check,
)
from calculations.engine.units.formatting import format_number, format_quantity
from calculations.marking.by_hand import ByHandEvaluation

from .answers import Answer, answer_of

NO_HTML = SafeString()
LineKind = Literal["input", "select", "match", "lookup", "formula", "check"]


class ValueLink(NamedTuple):
    """A link to a value on its step."""

    step: str
    key: str
    label: SafeString


class Line(NamedTuple):
    """One row of a step, ready for a template."""

    key: str
    kind: LineKind
    state: str
    """A `Status`, "passed", "failed", or "inactive" for what does not apply."""
    label: SafeString = NO_HTML
    working: SafeString = NO_HTML
    data: tuple[SafeString, ...] = ()
    result: SafeString = NO_HTML
    message: str = ""
    advice: tuple[SafeString, ...] = ()
    waits_for: tuple[ValueLink, ...] = ()
    source: Citation | None = None
    original: str = ""
    """The looked-up or calculated value that the designer's own value replaces."""
    corrected: bool = False
    """True if the course has corrected this cell, or a cell of this row."""
    utilisation: str = ""
    """The utilisation in per cent, as it is printed."""
    bar: int = 0
    remedy: SafeString = NO_HTML
    change: tuple[ValueLink, ...] = ()
    answer: Answer | None = None

    @property
    def anchor(self) -> str:
        return f"check-{self.key}" if self.kind == "check" else f"value-{self.key}"


def lines_of(evaluation: Evaluation, step: Step) -> list[Line]:
    return [line_of(evaluation, item) for item in step.slots]


def line_of(evaluation: Evaluation, item: Definition | Check) -> Line:
    if isinstance(item, Check):
        if verdict := evaluation.verdict(item.key):
            return check_line(evaluation, verdict)
    elif result := evaluation.result(item.key):
        return value_line(evaluation, result)
    elif optional := evaluation.left_empty(item.key):
        return value_line(evaluation, Result(optional, Status.UNNEEDED))
    return Line(item.key, kind_of(item), "inactive")


def kind_of(item: Definition | Check) -> LineKind:
    match item:
        case Check():
            return "check"
        case Input():
            return "input"
        case Select():
            return "select"
        case Match():
            return "match"
        case Lookup() | Factor():
            return "lookup"
    return "formula"


def value_line(evaluation: Evaluation, result: Result) -> Line:
    item = result.item
    has_formula = isinstance(item, Computed) and result.settled
    working, data = typeset_formula(evaluation, result) if has_formula else (NO_HTML, ())
    advice = advice_on(evaluation, result)
    if isinstance(item, Tabulated):
        working = prose(item.catalogue.caveat) if result.value else NO_HTML
    line = Line(
        item.key,
        kind_of(item),
        result.status.value,
        _label(item, evaluation.language),
        working,
        data,
        shown_value(result, evaluation.language),
        result.message,
        tuple(map(prose, advice)),
        links_to(evaluation, result.waits_for - {item.key}),
        _source_of(evaluation, item),
        _original(evaluation, result) if result.status is Status.REPLACED else "",
        _is_corrected(evaluation, result),
    )
    if (
        isinstance(evaluation, ByHandEvaluation)
        and isinstance(item, Quantity)
        and evaluation.asks_for(result)
    ):
        answer = answer_of(evaluation, item)
        return line._replace(answer=answer, change=links_to(evaluation, answer.origins))
    return line


def _is_corrected(evaluation: Evaluation, result: Result) -> bool:
    if isinstance(result.item, Lookup) and result.status is Status.DERIVED:
        row = Values(evaluation).row(result.item.row.key)
        return row is not None and result.item.column in row.corrected
    return isinstance(result.value, Row) and bool(result.value.corrected)


def shown_value(result: Result, language: str) -> SafeString:
    item, value = result.item, result.value
    if isinstance(value, Row):
        template = "<b>{}</b> <small>({})</small>" if value.note else "<b>{}</b>"
        return format_html(template, prose(value), prose(value.note))
    if value is None or not isinstance(item, Quantity):
        return NO_HTML
    return stated(item, format_quantity(value, item.unit, language, digits_of(result)))


def check_line(evaluation: Evaluation, verdict: Verdict) -> Line:
    check, utilisation = verdict.check, verdict.utilisation
    working, data = typeset_check(evaluation, verdict)
    line = Line(check.key, "check", "passed", _label(check, evaluation.language), working, data)
    if verdict.passed is None:
        state = "impossible" if verdict.message else "waiting"
        return line._replace(
            state=state, message=verdict.message, waits_for=links_to(evaluation, verdict.waits_for)
        )
    if utilisation is not None:
        percent = _percent(utilisation, verdict.passed, evaluation.language)
        line = line._replace(utilisation=percent, bar=round(min(utilisation, 1) * 100))
    if verdict.passed:
        return line
    return line._replace(
        state="failed",
        message=_margin(evaluation, verdict) if verdict.has_figures else "",
        remedy=prose(check.remedy),
        change=links_to(evaluation, (key.key for key in check.change if evaluation.result(key.key))),
    )


def links_to(evaluation: Evaluation, keys: Iterable[str]) -> tuple[ValueLink, ...]:
    """Return links to these keys, in the worksheet's order."""
    worksheet, wanted = evaluation.worksheet, set(keys)
    if not wanted:
        return ()
    found = []
    for key in sorted(wanted, key=worksheet.position.__getitem__):
        label = label_of(worksheet.definitions[key][0])
        found.append(ValueLink(worksheet.step_of[key].key, key, label))
    return tuple(found)


@lru_cache(maxsize=16_384)
def _label(item: Definition | Check, language: str) -> SafeString:
    return prose(item.label)


def _percent(utilisation: float, passed: bool, language: str) -> str:
    percent = utilisation * 100
    if not passed and 100 < percent < 101:
        # A failed check must not read 100 %.
        return format_number(max(round(percent, 1), 100.1), language)
    return format_number(round(percent), language)


def _margin(evaluation: Evaluation, verdict: Verdict) -> str:
    unit = unit_of_check(evaluation, verdict.check)
    margin = format_quantity(abs(verdict.left - verdict.right), unit, evaluation.language, 3)
    if verdict.left == verdict.right:
        return _("The two must not be equal.")
    text = _("Too large by {margin}.") if verdict.left > verdict.right else _("Too small by {margin}.")
    return text.format(margin=margin)


def _source_of(evaluation: Evaluation, item: Definition) -> Citation | None:
    if isinstance(item, Lookup):
        item = evaluation.worksheet.definitions[item.row.key][0]
    if isinstance(item, Tabulated):
        return item.catalogue.source
    return item.source if isinstance(item, Computed | Factor) else None


def _original(evaluation: Evaluation, result: Result) -> str:
    value = evaluation.unreplaced(result.item)
    if not isinstance(value, float) or not isinstance(result.item, Quantity):
        return ""
    digits = digits_of(Result(result.item, Status.DERIVED, value))
    return format_quantity(value, result.item.unit, evaluation.language, digits)
