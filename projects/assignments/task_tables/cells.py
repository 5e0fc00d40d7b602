"""Read the cells of a column of task data: numbers as spreadsheets write them, and choices in words."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from statistics import median_low

from django.utils import translation
from django.utils.translation import gettext as _

from calculations.engine import Row, Select
from calculations.engine.errors import Refused
from calculations.engine.model.items import Quantity
from calculations.engine.reading import LONGEST_ENTRY, Entry, read_number
from calculations.engine.reading.numbers import normalise_unit
from calculations.engine.units.kinds import KINDS
from calculations.presentation.inputs import plain_label
from courses.rosters.sheets import THREE_DECIMALS, folded
from projects.assignments.inputs import stored_form

LANGUAGES = ("en", "pl")
_UNITS = frozenset(spelling for kind in KINDS for spelling in kind.spellings)
_NUMBER = re.compile(r"(?:\w{1,6} ?= ?)?([-+−]? ?[.,]?\d[\d ,.]*(?:[eE][-+]?\d+)?) ?(.*)")
_THOUSANDS = re.compile(r"^(?:tys\.?|[×x·*]? ?10(?:\^3|³)) ?")
"""The start of a unit such as "tys. h"."""
_MOST_LISTED = 12


def _unit_key(text: str) -> str:
    return (
        normalise_unit(_THOUSANDS.sub("", re.sub("^(w|in) ", "", text))).replace("−", "-").replace("–", "-")
    )


def is_unit(text: str) -> bool:
    return len(text) < 20 and _unit_key(text) in _UNITS


def takes(item: Quantity | Select, unit: str) -> bool:
    return isinstance(item, Quantity) and _unit_key(unit) in item.unit.kind.spellings


def is_number(cell: str) -> bool:
    found = None if is_unit(cell) else _NUMBER.fullmatch(cell.strip()[:LONGEST_ENTRY])
    return found is not None and (not found[2] or is_unit(found[2]))


@lru_cache(maxsize=2048)
def _words(text: str) -> list[str]:
    return folded(text).split()


def has_words(label: str, text: str) -> bool:
    """Return whether the label has every word of the text, in any grammatical form or cut short."""
    known, words = _words(label), _words(text)
    is_cut = "." in text

    def alike(word: str, other: str) -> bool:
        stem = max(3, len(word) if is_cut and other.startswith(word) else max(len(word) - 2, len(other) - 3))
        return word == other or (len(word) >= stem and other.startswith(word[:stem]))

    return bool(words) and all(any(alike(word, other) for other in known) for word in words)


def rows_named(item: Select, cell: str) -> list[Row]:
    """Return the rows that a cell may mean, by their names or by their labels in either language."""
    labelled = _row_labels(item)
    # "Stal E295" and "gwint Tr" repeat the heading.
    short = " ".join(word for word in cell[:200].split() if not has_words(" ".join(labels_of(item)), word))
    for text in filter(None, dict.fromkeys([cell[:200], short])):
        with suppress(Refused):
            return [item.catalogue.find(text)]
        if rows := [row for row, labels in labelled.items() if folded(text) in map(folded, labels)]:
            return rows
        # A letter or two name a row only where its label gives them as the abbreviation.
        rows = [
            row
            for row, labels in labelled.items()
            for label in labels
            if (has_words(label, text) if len(text) > 2 else f"({text.lower()})" in label.lower())
        ]
        if rows and not re.search(r"^[\d ,.]+$", text):
            return list(dict.fromkeys(rows))
    return []


@cache
def labels_of(item: Quantity | Select) -> list[str]:
    return _in_each_language(lambda: plain_label(item))


@cache
def _row_labels(item: Select) -> dict[Row, list[str]]:
    return {row: _in_each_language(row.__str__) for row in item.catalogue.rows if row.label}


def _in_each_language(text: Callable[[], str]) -> list[str]:
    return [translation.override(language)(text)() for language in LANGUAGES]


def check_unit(item: Quantity | Select, unit: str) -> None:
    if unit and isinstance(item, Quantity) and not takes(item, unit):
        message = _("“{unit}” is not a unit of this quantity ({kind}).")
        raise Refused(message.format(unit=unit[:40], kind=item.unit.kind.name))


def read_cell(item: Quantity | Select, cell: str, unit: str) -> str:
    """Return a cell's stored form, or raise `Refused`. A comma is a decimal sign, whatever the page's language."""
    if not cell.strip("-–—"):
        raise Refused(_("The cell is empty."))
    if isinstance(item, Quantity):
        return stored_form(item, _with_unit(cell, unit), typed_in="pl")
    rows = rows_named(item, cell)
    if len(rows) == 1:
        return rows[0].name
    choices = rows or item.catalogue.rows
    message = _("“{typed}” does not name one choice. Write one of: {names}.")
    names = "; ".join(map(str, choices[:_MOST_LISTED])) + ("; …" if choices[_MOST_LISTED:] else "")
    raise Refused(message.format(typed=cell[:80], names=names))


def _with_unit(cell: str, unit: str) -> str:
    text = re.sub(r"^\w{1,6} ?= ?", "", cell)
    if not (unit and re.fullmatch(r"[-+−\d ,.eE·×x*^⁰¹²³⁴-⁹]+", text)):
        return text
    return f"{text}{'e3' if _THOUSANDS.match(unit) else ''} [{_THOUSANDS.sub('', unit)}]"


def settle_thousands(
    item: Quantity, cells: Sequence[str], unit: str, usual: tuple[float, float] | None, decimal_signs: str
) -> dict[int, tuple[str, str]]:
    """Find the cells such as 20.000 that could be read in two ways. Return both by row, the likelier first.

    A cell is passed over if the decimal suits the column, or suits it no worse and has a known decimal sign.
    """

    def size(cell: str) -> float:
        try:
            return (
                abs(read_number(Entry(_with_unit(cell, unit)[:LONGEST_ENTRY], "pl"), item.unit))
                / item.unit.factor
            )
        except Refused:
            return 0

    doubtful = {row: found for row, cell in enumerate(cells) if (found := THREE_DECIMALS.search(cell))}
    if not doubtful:
        return {}
    others = [value for row, cell in enumerate(cells) if row not in doubtful and (value := size(cell))]
    typical = median_low(others) if others else (usual and (usual[0] + usual[1]) / 2)
    least, readings = min(others, default=usual and usual[0]), {}
    for row, found in doubtful.items():
        decimal, thousands = cells[row], cells[row].replace(found[0], found[0].replace(found[1], ""))
        if not (value := size(decimal)):
            continue
        # Halfway between the two readings, on the scale of magnitudes, lies the square root of 1000.
        if typical and abs(typical) / value > math.sqrt(1000):
            readings[row] = thousands, decimal
        elif found[1] not in decimal_signs and not (least and value >= least / 3):
            readings[row] = decimal, thousands
    return readings


def decimal_signs(cells: Sequence[str]) -> str:
    """Return the signs that these cells use for decimals beyond doubt."""
    plain = (cell for cell in cells if not THREE_DECIMALS.search(cell))
    return "".join({found[1] for cell in plain if (found := re.fullmatch(r"[-\d ]+([.,])\d+\D*", cell))})
