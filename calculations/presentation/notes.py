"""What a value's row says beside its number."""

from functools import singledispatch
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine import Row, Select, Values
from calculations.engine.evaluation import Evaluation, Result, Status
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.evaluation.own_values import default_of, usual_row
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Input, Lookup, Quantity, is_assumption
from calculations.engine.typesetting import digits_of
from calculations.engine.units.formatting import format_quantity
from calculations.marking.by_hand import ByHandEvaluation

from .answers import Answer, answer_of


class Notes(NamedTuple):
    advice: tuple[str, ...] = ()
    replaces: str = ""
    """A sentence on what an own value, or one that the task sets, stands in place of."""
    corrected: bool = False
    """True if the course has corrected this cell, or a cell of this row."""
    answer: Answer | None = None


@singledispatch
def notes_on(evaluation: Evaluation, result: Result) -> Notes:
    """Work the notes out. A frozen evaluation registers a version that returns the recorded ones."""
    item, answer = result.item, None
    if (
        isinstance(evaluation, ByHandEvaluation)
        and isinstance(item, Quantity)
        and evaluation.asks_for(result)
    ):
        answer = answer_of(evaluation, item)
    return Notes(
        tuple(advice_on(evaluation, result)),
        _replaces(evaluation, result),
        _is_corrected(evaluation, result),
        answer,
    )


def _is_corrected(evaluation: Evaluation, result: Result) -> bool:
    if isinstance(result.item, Lookup) and result.status is Status.DERIVED:
        row = Values(evaluation).row(result.item.row.key)
        return row is not None and result.item.column in row.corrected
    return isinstance(result.value, Row) and bool(result.value.corrected)


def _replaces(evaluation: Evaluation, result: Result) -> str:
    item = result.item
    if result.status is Status.ENTERED and isinstance(item, Input | Select):
        is_relied_on = is_assumption(item) and any(
            item.key in keys for keys in evaluation.own_checks.values()
        )
        return _in_place_of_default(evaluation, item) if is_relied_on else ""
    if result.status is not Status.REPLACED or not isinstance(item, Quantity):
        return ""
    if evaluation.withholds(item.key):
        return _("Designer's own value.")
    original = _shown(evaluation, item, evaluation.unreplaced(item) or _without_entry(evaluation, item.key))
    if item.key in evaluation.task_keys:
        message = _("Set by the task, in place of {original}.") if original else _("Set by the task.")
    elif not original:
        message = _("Designer's own value. The table or the method gives none for the present entries.")
    elif isinstance(item, Lookup):
        message = _("Designer's own value, in place of {original} from the table.")
    else:
        message = _("Designer's own value, in place of {original} by the method.")
    return message.format(original=original)


def _without_entry(evaluation: Evaluation, key: str) -> object:
    """Return the value with the field left empty. An own value may have switched its formula's operands off."""
    if any(
        key in dependents(evaluation.worksheet, hidden).values
        for hidden in evaluation.hidden | evaluation.withheld
    ):
        return None
    entries = {other: entry for other, entry in evaluation.entries.items() if other != key}
    return Evaluation(evaluation.worksheet, entries).known[key]


def _in_place_of_default(evaluation: Evaluation, item: Input | Select) -> str:
    if isinstance(item, Select):
        original = f"({usual})" if (usual := usual_row(evaluation, item)) else ""
    else:
        original = _shown(evaluation, item, default_of(evaluation, item))
    if original:
        return _("Designer's own value, in place of the default {original}.").format(original=original)
    return _("Designer's own value. The table or the method gives none for the present entries.")


def _shown(evaluation: Evaluation, item: Quantity, value: object) -> str:
    if not isinstance(value, float):
        return ""
    return format_quantity(
        value, item.unit, evaluation.language, digits_of(Result(item, Status.DERIVED, value))
    )
