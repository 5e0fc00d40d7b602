"""An evaluation as plain data: what `calc` prints and what a submission records."""

import re
from typing import NotRequired, TypedDict

from django.utils.translation import gettext as _

from calculations.engine import Row
from calculations.engine.evaluation import Evaluation, Result, Status, Values
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.model.items import Input, Quantity, Select
from calculations.engine.units import ONE
from calculations.marking.marks import Mark

from .ignored import ignored_entries
from .progress import is_sound

# Pages hide these inputs where they change nothing. Release 0.1.0 printed them, and programs may read them.
_PRINTED_THOUGH_UNUSED = re.compile(
    r"(helix_factor_edition|sprocket_gap|required_static_safety|segment_(count|\d+_length|\d+_diameter))$"
)


class PlainMark(TypedDict):
    verdict: str
    mistake: NotRequired[str]
    message: NotRequired[str]
    mend: NotRequired[list[str]]


class CalcOutput(TypedDict):
    values: dict[str, str]
    checks: dict[str, bool]
    errors: dict[str, str]
    advice: dict[str, str]
    ignored: dict[str, str]
    """The entries that do not apply to this design."""
    unfinished: dict[str, str]
    """The inputs that are missing, and the values and checks that cannot be worked out."""
    sound: bool
    blocked: NotRequired[dict[str, str]]
    """The check or value that prevents completion, with a message."""
    marks: NotRequired[dict[str, PlainMark]]


def plain_values(evaluation: Evaluation) -> dict[str, str]:
    return {each.item.key: plain_value(each) for each in evaluation.results() if each.value is not None}


def _unused_values(evaluation: Evaluation) -> dict[str, str]:
    worksheet, values = evaluation.worksheet, {}
    for key in filter(_PRINTED_THOUGH_UNUSED.search, worksheet.definitions):
        item, section = worksheet.definitions[key][0], worksheet.section_of[key]
        is_unused = key not in Values(evaluation) and any(map(evaluation.result, section.value_keys))
        result = evaluation.unused(item) if is_unused and isinstance(item, Input | Select) else None
        if result and result.value is not None:
            values[key] = plain_value(result)
    return values


def _unfinished(evaluation: Evaluation) -> dict[str, str]:
    gaps = (each for each in evaluation.results() if each.status in (Status.MISSING, Status.IMPOSSIBLE))
    faults = (each for each in evaluation.verdicts() if each.passed is None and each.message)
    messages = {each.item.key: each.message or _("Enter this value.") for each in gaps}
    return messages | {each.check.key: each.message for each in faults}


def calc_output(evaluation: Evaluation) -> CalcOutput:
    results = list(evaluation.results())
    return CalcOutput(
        values=plain_values(evaluation) | _unused_values(evaluation),
        checks={each.check.key: each.passed for each in evaluation.verdicts() if each.passed is not None},
        errors={result.item.key: result.message for result in results if result.status is Status.REFUSED},
        advice={
            each.item.key: " ".join(advice) for each in results if (advice := advice_on(evaluation, each))
        },
        ignored=ignored_entries(evaluation),
        unfinished=_unfinished(evaluation),
        sound=is_sound(evaluation),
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
