"""What a designer chooses from: a catalogue as a table, a series of sizes, a default."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Column, Designations, Row, Select, Values
from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Input, Quantity
from calculations.engine.typesetting import prose, symbol
from calculations.engine.units.formatting import ALL_DIGITS, format_number

_ROWS_IN_VIEW = 11
_PLAINLY_WRITTEN = (1e-4, 1e7)
"""People write a number outside this range with an exponent."""


class Heading(NamedTuple):
    symbol: SafeString
    unit: str
    label: str


class Option(NamedTuple):
    name: str
    label: SafeString
    note: SafeString
    cells: list[str]
    chosen: bool
    corrected: bool
    aliases: str
    """The row's other names, by which the filter finds it too."""


class ChoiceTable(NamedTuple):
    headings: list[Heading]
    options: list[Option]

    @property
    def is_long(self) -> bool:
        return len(self.options) > _ROWS_IN_VIEW


def is_listed(item: Select) -> bool:
    """Return False if the rows are typed as designations, and not picked from a table."""
    return not isinstance(item.catalogue, Designations) or item.catalogue.listed_only


def choice_table(
    item: Select, typed: str, language: str, hidden: Container[Column] = (), first: Container[str] = ()
) -> ChoiceTable | None:
    """Return the catalogue as a table to pick from, or None if its rows are typed as designations."""
    if not is_listed(item):
        return None
    columns = [column for column in item.catalogue.shown if column not in hidden]
    try:
        chosen = item.catalogue.find(typed or item.default or "")
    except Refused:
        chosen = None

    rows = sorted(item.catalogue.rows, key=lambda row: row.name not in first)
    options = [option_of(row, columns, language, chosen=row is chosen) for row in rows]
    return ChoiceTable(headings_of(columns, language), options)


def headings_of(columns: Iterable[Column], language: str) -> list[Heading]:
    return [Heading(symbol(each.symbol), each.unit.written(language), str(each.label)) for each in columns]


def option_of(row: Row, columns: Iterable[Column], language: str, *, chosen: bool = False) -> Option:
    cells = [
        format_number(row[column] / column.unit.factor, language, ALL_DIGITS) if column in row.cells else "—"
        for column in columns
    ]
    return Option(
        row.name, prose(row), prose(row.note), cells, chosen, bool(row.corrected), " ".join(row.aliases)
    )


def size_buttons(evaluation: Evaluation, key: str) -> tuple[tuple[str, bool], ...]:
    """Return each standard size as it would be typed, and whether it is the one adopted."""
    values = Values(evaluation)
    result = evaluation.result(key)
    if not (result and isinstance(result.item, Input)):
        return ()
    adopted = values.number(key)
    factor = result.item.unit.factor
    return tuple(
        (format_number(size / factor, evaluation.language), size == adopted)
        for size in values.standard_sizes(key)
    )


def default_text(item: Input, language: str) -> str:
    if isinstance(item.default, int | float):
        return format_number(item.default, language, ALL_DIGITS)
    # A recheck never replaces a field, so a computed default would go out of date in its placeholder.
    return "" if item.default is None else _("by default")


def takes_digits_only(item: Quantity) -> bool:
    """Return whether a phone's keyboard of digits will do. It has no minus sign and no way to write an exponent."""
    low, high = item.usual or (0, 0)
    least, most = _PLAINLY_WRITTEN
    is_extreme = 0 < low < least or high > most or item.unit.plausible[1] < 1
    return item.limits.low >= 0 and not is_extreme
