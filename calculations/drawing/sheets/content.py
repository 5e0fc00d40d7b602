"""What goes on a sheet, before a format and a scale are chosen."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..labels import Label
from ..model import View

ROW = 24
BALLOON_PITCH = 32


class DataTable(NamedTuple):
    """A gear's data, in the top right corner. A row is a name and a label: `Label("m_n", 3, "mm")`."""

    rows: Sequence[tuple[str, Label]]


@dataclass(frozen=True)
class DrawingSheet:
    views: Sequence[Sequence[View | None]]
    """Rows of views in projection. Their origins line up along each row and down each column."""
    aside: Sequence[View] = ()
    """Removed sections and details, which go wherever there is room."""
    material: str = ""
    notes: Sequence[str] = ()
    table: DataTable | None = None
    roughness: float | None = None
    """The Ra, in micrometres, of the surfaces that have no symbol of their own."""
    formats: Sequence[str] = ("A4", "A3", "A2")
    scale: float | None = None
    """The one scale that the annotations were placed for, if they depend on it."""
    alternatives: Iterable["DrawingSheet"] = ()
    """Other sheets to try in turn if this one does not fit."""

    @property
    def all_views(self) -> list[View]:
        return [view for row in (*self.views, self.aside) for view in row if view]


def first_that_fits(sheets: Iterator[DrawingSheet]) -> DrawingSheet:
    """Return the first sheet, with the others as its alternatives.

    Each is drawn only if the one before does not fit.
    """
    return replace(next(sheets), alternatives=sheets)


class TitleBlock(NamedTuple):
    """The contents of a sheet's title block, parts list and warnings."""

    key: str
    title: str
    number: int = 1
    total: int = 1
    project: str = ""
    authors: str = ""
    course: str = ""
    owner: str = ""
    parts: Sequence[tuple[str, int, str, str]] = ()
    """Each part's name, quantity, designation and material, in the order of the balloons."""
    warnings: Sequence[str] = ()
