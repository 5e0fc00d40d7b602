"""Tables to choose from: standard parts, materials, or a few named options."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from calculations.engine.text import Text
from calculations.engine.units import Unit

from .citations import Citation


@dataclass(frozen=True, eq=False)
class Column:
    heading: str
    """The column's heading in the CSV file."""
    symbol: str
    label: Text
    unit: Unit


@dataclass(frozen=True, eq=False)
class Row:
    name: str
    """The canonical name, which is stored and which `calc` prints."""
    cells: Mapping[Column, float] = field(default_factory=dict)
    """The values, in coherent units. A cell that is empty in the table is absent."""
    label: Text = ""
    """The text to show in place of the name."""
    note: Text = ""
    aliases: tuple[str, ...] = ()
    tags: frozenset[str] = frozenset()
    corrected: tuple[Column, ...] = ()
    """The cells that a course has changed."""
    series: str = ""
    """Where a table interleaves several series, such as fine and coarse threads, the one that this row is of."""

    def __post_init__(self) -> None:
        # mypy accepts the integer 5 as a float, but typesetting takes only real floats.
        object.__setattr__(self, "cells", {column: float(cell) for column, cell in self.cells.items()})

    def __getitem__(self, column: Column) -> float:
        return self.cells[column]

    def __str__(self) -> str:
        return str(self.label or self.name)


def _normalise(name: str) -> str:
    return re.sub(r"[\s+_~]", "", name.casefold()).translate(str.maketrans(",×*", ".xx"))


@dataclass(frozen=True, eq=False)
class Catalogue:
    rows: tuple[Row, ...]
    shown: tuple[Column, ...] = ()
    """The columns that matter when choosing."""
    size: Column | None = None
    """The column by which one row is smaller than another, if there is such a thing."""
    source: Citation | None = None
    caveat: Text = ""
    """What a reader must know about the table's reliability."""
    extent: Text = ""
    """A sentence on what the table covers, shown to someone who asks for a row that it lacks."""
    name: str = ""
    """Courses store their corrections under this name, so never change it.

    A table without one cannot be corrected.
    """
    title: Text = ""

    @classmethod
    def of_options(cls, **labels: Text) -> "Catalogue":
        return cls(tuple(Row(name, label=label) for name, label in labels.items()))

    def where(self, keep: Callable[[Row], bool]) -> "Catalogue":
        return replace(self, rows=tuple(filter(keep, self.rows)))

    def names(self, tag: str) -> Iterable[str]:
        return (row.name for row in self.rows if tag in row.tags)

    @cached_property
    def _by_spelling(self) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for row in self.rows:
            for spelling in {_normalise(alias) for alias in row.aliases}:
                found.setdefault(spelling, []).append(row)
        return found | {_normalise(row.name): [row] for row in self.rows}

    def find(self, typed: str) -> Row:
        matches = self._by_spelling.get(_normalise(typed), [])
        if len(matches) == 1:
            return matches[0]
        if matches:
            names = ", ".join(row.name for row in matches)
            raise Refused(
                _("“{typed}” could be any of: {names}. Name one of them.").format(typed=typed, names=names)
            )
        raise self._absent(typed)

    def _absent(self, typed: str) -> Refused:
        names = ", ".join(row.name for row in self.rows)
        extent = self.extent or _("Choose one of: {names}.").format(names=names)
        return Refused(_("“{typed}” is not in the table. {extent}").format(typed=typed, extent=extent))


@dataclass(frozen=True, eq=False, kw_only=True)
class Designations(Catalogue):
    """A catalogue too large to list, such as the ISO fits.

    A designation is typed and parsed; `rows` has the usual ones.
    """

    read: Callable[[str], Row]
    """Parses a designation, and raises `Refused` if it is not valid."""
    listed_only: bool = False

    def where(self, keep: Callable[[Row], bool]) -> "Designations":
        return replace(self, rows=tuple(filter(keep, self.rows)), listed_only=True)

    def find(self, typed: str) -> Row:
        read = self.read(typed)
        for row in self.rows:
            if row.name == read.name:
                return row
        if self.listed_only:
            raise self._absent(typed)
        return read
