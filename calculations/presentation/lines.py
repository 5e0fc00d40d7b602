"""The rows of a step, Data | Calculations | Results, for the page and the report alike."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Factor, Match, Row, Select
from calculations.engine.evaluation import Evaluation, Result, Status, Verdict
from calculations.engine.model.citations import Citation
from calculations.engine.model.items import (
    Check,
    Computed,
    Definition,
    Input,
    Lookup,
    Quantity,
    Tabulated,
)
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

from .answers import Answer
from .notes import notes_on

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
    """A value's `Status`, or "inactive". A check may be "passed", "failed", "waived", or "own" if it passes only
    through own values.
    """
    label: SafeString = NO_HTML
    working: SafeString = NO_HTML
    data: tuple[SafeString, ...] = ()
    result: SafeString = NO_HTML
    message: str = ""
    advice: tuple[SafeString, ...] = ()
    waits_for: tuple[ValueLink, ...] = ()
    source: Citation | None = None
    replaces: str = ""
    corrected: bool = False
    utilisation: str = ""
    """The utilisation in per cent, as it is printed."""
    bar: int = 0
    remedy: SafeString = NO_HTML
    change: tuple[ValueLink, ...] = ()
    rests_on: tuple[ValueLink, ...] = ()
    """The own values through which a check passes."""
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
        if own := evaluation.own_checks.get(item.key):
            label, rests_on = _label(item, evaluation.language), links_to(evaluation, own)
            message = _("This check would fail, but own values have switched it off.")
            return Line(item.key, "check", "own", label, message=message, rests_on=rests_on)
    elif result := evaluation.result(item.key):
        return value_line(evaluation, result)
    elif optional := evaluation.variant(item.key):
        return value_line(evaluation, Result(optional, Status.UNNEEDED))
    return Line(item.key, kind_of(item), "inactive")


@lru_cache(maxsize=16_384)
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
    has_formula = isinstance(item, Computed) and result.settled and not evaluation.withholds(item.key)
    working, data = typeset_formula(evaluation, result) if has_formula else (NO_HTML, ())
    notes = notes_on(evaluation, result)
    if isinstance(item, Tabulated):
        working = prose(item.catalogue.caveat) if result.value else NO_HTML
    return Line(
        item.key,
        kind_of(item),
        result.status.value,
        _label(item, evaluation.language),
        working,
        data,
        shown_value(result, evaluation.language),
        result.message,
        tuple(map(prose, notes.advice)),
        links_to(evaluation, result.waits_for - {item.key}) if result.waits_for else (),
        source_of(evaluation, item),
        notes.replaces,
        notes.corrected,
        change=links_to(evaluation, notes.answer.origins) if notes.answer else (),
        answer=notes.answer,
    )


def shown_value(result: Result, language: str) -> SafeString:
    item, value = result.item, result.value
    if isinstance(value, Row):
        template = "<b>{}</b> <small>({})</small>" if value.note else "<b>{}</b>"
        return format_html(template, prose(value), prose(value.note))
    if value is None or not isinstance(item, Quantity):
        return NO_HTML
    return _stated_number(item, value, digits_of(result), language, result.status is not Status.MISTAKEN)


@lru_cache(maxsize=2048)
def _stated_number(item: Quantity, value: float, digits: int, language: str, is_true: bool) -> SafeString:
    return stated(item, format_quantity(value, item.unit, language, digits), is_true=is_true)


def check_line(evaluation: Evaluation, verdict: Verdict) -> Line:
    check = verdict.check
    working, data = typeset_check(evaluation, verdict)
    line = Line(check.key, "check", "passed", _label(check, evaluation.language), working, data)
    if check.waived:
        return line._replace(state="waived")
    if verdict.withheld_because:
        return line._replace(state="waiting", message=verdict.withheld_because)
    if verdict.passed is None:
        state = "impossible" if verdict.message else "waiting"
        return line._replace(
            state=state, message=verdict.message, waits_for=links_to(evaluation, verdict.waits_for)
        )
    percent, bar = percent_of(verdict, evaluation.language)
    message = (
        "" if verdict.has_figures else _("This is judged by the exact values, not by the results shown.")
    )
    line = line._replace(utilisation=percent, bar=bar, message=message)
    if verdict.passed:
        own = evaluation.own_checks.get(check.key)
        return line._replace(state="own", rests_on=links_to(evaluation, own)) if own else line
    return line._replace(
        state="failed",
        message=_margin(evaluation, verdict) if verdict.has_figures else message,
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
        label = label_of(evaluation.item(key))
        found.append(ValueLink(worksheet.step_of[key].key, key, label))
    return tuple(found)


@lru_cache(maxsize=16_384)
def _label(item: Definition | Check, language: str) -> SafeString:
    return prose(item.label)


def percent_of(verdict: Verdict, language: str) -> tuple[str, int]:
    """Return the utilisation as it is printed, and the length of its bar. A check may have neither."""
    if (utilisation := verdict.utilisation) is None:
        return "", 0
    percent = utilisation * 100
    # A failed check must not read 100 %.
    shown = max(round(percent, 1), 100.1) if not verdict.passed and 100 < percent < 101 else round(percent)
    return format_number(shown, language), round(min(percent, 100))


def _margin(evaluation: Evaluation, verdict: Verdict) -> str:
    unit = unit_of_check(evaluation, verdict.check)
    margin = format_quantity(abs(verdict.left - verdict.right), unit, evaluation.language, 3)
    if verdict.left == verdict.right:
        return _("The two must not be equal.")
    text = _("Too large by {margin}.") if verdict.left > verdict.right else _("Too small by {margin}.")
    return text.format(margin=margin)


def source_of(evaluation: Evaluation, item: Definition) -> Citation | None:
    if isinstance(item, Lookup):
        item = evaluation.item(item.row.key)
    if isinstance(item, Tabulated):
        return item.catalogue.source
    return item.source if isinstance(item, Computed | Factor) else None
