"""An evaluation as plain data: what `calc` prints and what a submission records."""

from typing import NotRequired, TypedDict

from calculations.engine import Row
from calculations.engine.evaluation import Evaluation, Result, Status
from calculations.engine.model.items import Quantity
from calculations.engine.units import ONE
from calculations.marking.marks import Mark


class PlainMark(TypedDict):
    verdict: str
    mistake: NotRequired[str]
    message: NotRequired[str]
    mend: NotRequired[list[str]]


class CalcOutput(TypedDict):
    values: dict[str, str]
    checks: dict[str, bool]
    errors: dict[str, str]
    blocked: NotRequired[dict[str, str]]
    """The check or value that prevents completion, with a message."""
    marks: NotRequired[dict[str, PlainMark]]


def calc_output(evaluation: Evaluation) -> CalcOutput:
    results = list(evaluation.results())
    return CalcOutput(
        values={result.item.key: plain_value(result) for result in results if result.value is not None},
        checks={each.check.key: each.passed for each in evaluation.verdicts() if each.passed is not None},
        errors={result.item.key: result.message for result in results if result.status is Status.REFUSED},
    )


def plain_mark(mark: Mark) -> PlainMark:
    plain = PlainMark(verdict=mark.verdict.value)
    if mark.mistake:
        plain["mistake"] = mark.mistake.name
    if message := mark.mistake.message if mark.mistake else mark.message:
        plain["message"] = str(message)
    if mark.origins:
        plain["mend"] = list(mark.origins)
    return plain


def plain_value(result: Result) -> str:
    """Return a row's canonical name, or a number with a unit that both pint and our own reader accept."""
    item, value = result.item, result.value
    if isinstance(value, Row):
        return value.name
    assert isinstance(item, Quantity)
    assert value is not None
    number = f"{value / item.unit.factor + item.unit.public_offset:.10g}"
    return number if item.unit is ONE else f"{number} {item.unit.public_name or item.unit.name}"
