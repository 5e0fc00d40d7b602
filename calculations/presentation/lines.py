"""The rows of a step, Data | Calculations | Results, for the page and the report alike."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from django.utils.translation import gettext as _

from calculations.engine import Factor, Match, Row, Select, Values
from calculations.engine.evaluation import Evaluation, Result, Status, Verdict
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.model.citations import Citation
from calculations.engine.model.items import Check, Computed, Definition, Input, Lookup, Quantity, Tabulated
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import (
    digits_of,
    prose,
    stated,
    symbol,
    typeset_check,
    typeset_formula,
    unit_of_check,
)
from calculations.engine.units.formatting import format_number, format_quantity
from calculations.marking.handwork import HandWork

from .answers import Answer, answer_of

Kind = Literal["input", "select", "match", "lookup", "formula", "check"]


class Pointer(NamedTuple):
    """Leads to a value on its step."""

    step: str
    key: str
    label: str


class Line(NamedTuple):
    """`label`, `working`, `data`, `result`, `advice` and `remedy` are HTML. Only `message` holds typed text."""

    key: str
    kind: Kind
    state: str
    """A `Status`, "passed", "failed", or "inactive" for what does not apply."""
    label: str = ""
    working: str = ""
    data: tuple[str, ...] = ()
    result: str = ""
    message: str = ""
    advice: tuple[str, ...] = ()
    waits_for: tuple[Pointer, ...] = ()
    source: Citation | None = None
    original: str = ""
    """The value that the designer's own stands in for."""
    corrected: bool = False
    """The course has changed this cell, or a cell of this row."""
    utilisation: str = ""
    """In per cent, as printed."""
    bar: int = 0
    remedy: str = ""
    change: tuple[Pointer, ...] = ()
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


def kind_of(item: Definition | Check) -> Kind:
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
    working, data = typeset_formula(evaluation, result) if has_formula else ("", ())
    advice = advice_on(evaluation, result)
    if isinstance(item, Tabulated):
        working = prose(item.catalogue.caveat) if result.value else ""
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
        pointers(evaluation, result.waits_for - {item.key}),
        _source_of(evaluation, item),
        _original(evaluation, result) if result.status is Status.REPLACED else "",
        _is_corrected(evaluation, result),
    )
    if isinstance(evaluation, HandWork) and isinstance(item, Quantity) and evaluation.asks_for(result):
        answer = answer_of(evaluation, item)
        return line._replace(answer=answer, change=pointers(evaluation, answer.origins))
    return line


def _is_corrected(evaluation: Evaluation, result: Result) -> bool:
    if isinstance(result.item, Lookup) and result.status is Status.DERIVED:
        row = Values(evaluation).row(result.item.row.key)
        return row is not None and result.item.column in row.corrected
    return isinstance(result.value, Row) and bool(result.value.corrected)


def shown_value(result: Result, language: str) -> str:
    item, value = result.item, result.value
    if isinstance(value, Row):
        name = f"<b>{prose(value)}</b>"
        return f"{name} <small>({prose(value.note)})</small>" if value.note else name
    if value is None or not isinstance(item, Quantity):
        return ""
    return stated(item, format_quantity(value, item.unit, language, digits_of(result)))


def check_line(evaluation: Evaluation, verdict: Verdict) -> Line:
    check, utilisation = verdict.check, verdict.utilisation
    working, data = typeset_check(evaluation, verdict)
    line = Line(check.key, "check", "passed", _label(check, evaluation.language), working, data)
    if verdict.passed is None:
        state = "impossible" if verdict.message else "waiting"
        return line._replace(
            state=state, message=verdict.message, waits_for=pointers(evaluation, verdict.waits_for)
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
        change=pointers(evaluation, (key.key for key in check.change if evaluation.result(key.key))),
    )


def pointers(evaluation: Evaluation, keys: Iterable[str]) -> tuple[Pointer, ...]:
    """In the worksheet's order."""
    worksheet, wanted = evaluation.worksheet, set(keys)
    if not wanted:
        return ()
    found = []
    for key in sorted(wanted, key=worksheet.position.__getitem__):
        item = worksheet.definitions[key][0]
        label = prose(item.label) + (f" {symbol(item.symbol).html}" if isinstance(item, Quantity) else "")
        found.append(Pointer(worksheet.step_of[key].key, key, label))
    return tuple(found)


@lru_cache(maxsize=16_384)
def _label(item: Definition | Check, language: str) -> str:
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
