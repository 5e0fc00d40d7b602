"""Fill a worksheet's tables of results, such as gear data, with the current values."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString

from calculations.engine import Row, Table
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Quantity
from calculations.engine.typesetting import digits_of, labelled, prose
from calculations.engine.units.formatting import format_quantity


class FilledRow(NamedTuple):
    """A cell whose value is not known is empty."""

    label: SafeString
    cells: list[str]


class FilledTable(NamedTuple):
    title: str
    headings: list[str]
    rows: list[FilledRow]


def filled(evaluation: Evaluation, table: Table) -> FilledTable:
    columns = {
        str(heading): cells
        for heading, prefixes in table.columns
        if any(cells := [_cell(evaluation, prefixes, key) for _label, _symbol, key in table.rows])
    }
    labels = (labelled(label, sign) for label, sign, _key in table.rows)
    rows = [
        FilledRow(label, cells) for label, *cells in zip(labels, *columns.values(), strict=True) if any(cells)
    ]
    return FilledTable(str(table.title), list(columns), rows)


def _cell(evaluation: Evaluation, prefixes: Sequence[str], key: str) -> str:
    defined = (prefix + key for prefix in prefixes if prefix + key in evaluation.worksheet.definitions)
    result = next(map(evaluation.result, defined), None)
    if result is None or result.value is None or result.waits_for:
        return ""
    if isinstance(result.value, Row):
        return prose(result.value)
    assert isinstance(result.item, Quantity)
    return format_quantity(result.value, result.item.unit, evaluation.language, digits_of(result))
