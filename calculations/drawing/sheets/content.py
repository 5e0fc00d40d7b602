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
    """Rows of views in projection: origins are level along a row and plumb down a column."""
    aside: Sequence[View] = ()
    """Removed sections and details, which go wherever there is room."""
    material: str = ""
    notes: Sequence[str] = ()
    table: DataTable | None = None
    roughness: float | None = None
    """Ra in micrometres, of the surfaces that have no symbol of their own."""
    formats: Sequence[str] = ("A4", "A3", "A2")
    scale: float | None = None
    """The one scale that the annotations were placed for, if they depend on it."""
    alternatives: Iterable["DrawingSheet"] = ()
    """Tried in turn if this sheet does not fit."""

    @property
    def all_views(self) -> list[View]:
        return [view for row in (*self.views, self.aside) for view in row if view]


def first_that_fits(sheets: Iterator[DrawingSheet]) -> DrawingSheet:
    """Each is drawn only when the one before has failed."""
    return replace(next(sheets), alternatives=sheets)


class TitleBlock(NamedTuple):
    """What the frame says of a sheet."""

    key: str
    title: str
    number: int = 1
    total: int = 1
    project: str = ""
    authors: str = ""
    course: str = ""
    owner: str = ""
    parts: Sequence[tuple[str, int, str, str]] = ()
    """Name, quantity, designation and material, in the order of the balloons."""
    warnings: Sequence[str] = ()
