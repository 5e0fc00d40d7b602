"""The frame with its zones (ISO 5457), the title block (ISO 7200), the parts list, notes and gear data."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from ..annotations import Roughness
from ..layout import Box
from .content import DataTable, DrawingSheet, TitleBlock
from .lettering import LARGE, NORMAL, SMALL, UNIT, shortened, width_of, wording_of, wrapped
from .plot import Layer, Plot, Plotter
from .symbols import SheetMarks, lay_out_roughness
from .views import plot_marks

BLOCK_WIDTH = 180
TITLE_HEIGHT = 36
AUTHORS_CELL = (70, 12)
CAPTION = 1.8
LEADING = 1.6
PADDING = 1.2


class SheetFormat(NamedTuple):
    name: str
    width: float
    height: float
    zones: tuple[int, int]

    @property
    def field(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)

    @property
    def corner(self) -> complex:
        """The bottom left corner of the title block."""
        return complex(self.field.right - BLOCK_WIDTH, self.field.bottom)


FORMATS = {
    "A4": SheetFormat("A4", 210, 297, (4, 6)),
    "A3": SheetFormat("A3", 420, 297, (8, 6)),
    "A2": SheetFormat("A2", 594, 420, (12, 8)),
}


def plot_frame(plotter: Plotter, paper: SheetFormat) -> None:
    left, bottom, right, top = paper.field
    plotter.box(Layer.FRAME, complex(left, bottom), complex(right, top))
    plotter.box(Layer.TABLES, complex(left - 5, bottom - 5), complex(right + 5, top + 5))
    columns, rows = paper.zones
    xs = [left, *(paper.width / 2 + 50 * (n - columns / 2) for n in range(1, columns)), right]
    ys = [top, *(paper.height / 2 - 50 * (n - rows / 2) for n in range(1, rows)), bottom]
    for n in range(columns):
        for y in (bottom - 5, top):
            _centred(plotter, str(n + 1), complex((xs[n] + xs[n + 1]) / 2, y + 2.5), SMALL)
            if n:
                layer = Layer.FRAME if 2 * n == columns else Layer.TABLES
                plotter.line(layer, complex(xs[n], y), complex(xs[n], y + 5))
    for n in range(rows):
        for x in (left - 5, right):
            _centred(plotter, "ABCDEFGH"[n], complex(x + 2.5, (ys[n] + ys[n + 1]) / 2), SMALL)
            if n:
                layer = Layer.FRAME if 2 * n == rows else Layer.TABLES
                plotter.line(layer, complex(x, ys[n]), complex(x + 5, ys[n]))


def plot_title_block(
    plotter: Plotter, paper: SheetFormat, about: TitleBlock, material: str, scale: str
) -> None:
    kind = _("Assembly drawing") if about.number == 1 else _("Detail drawing")
    for left, bottom, width, height, caption, text, size in (
        (0, 24, 70, 12, _("Institution"), about.owner, SMALL),
        (0, 12, 70, 12, _("Course"), about.course, SMALL),
        (0, 0, *AUTHORS_CELL, _("Drawn by"), about.authors, SMALL),
        (70, 24, 74, 12, pgettext("drawing", "Project"), about.project, SMALL),
        (144, 24, 36, 12, _("Document type"), kind, SMALL),
        (70, 10, 90, 14, pgettext("drawing", "Title"), about.title, LARGE),
        (160, 10, 20, 14, "", "", SMALL),
        (70, 0, 54, 10, _("Material"), material or "—", NORMAL),
        (124, 0, 20, 10, pgettext("drawing", "Scale"), scale, NORMAL),
        (144, 0, 16, 10, pgettext("drawing", "Format"), paper.name, NORMAL),
        (160, 0, 20, 10, pgettext("drawing", "Sheet"), f"{about.number}/{about.total}", NORMAL),
    ):
        low = paper.corner + complex(left, bottom)
        plotter.box(Layer.TABLES, low, low + complex(width, height))
        plotter.write(Layer.TEXT, caption, low + complex(PADDING, height - CAPTION - 0.8), CAPTION)
        _fitted(plotter, text, low, width, height - CAPTION - 1.2, size)
    plotter.box(Layer.FRAME, paper.corner, paper.corner + complex(BLOCK_WIDTH, TITLE_HEIGHT))
    _first_angle_symbol(plotter, paper.corner + 170 + 17j)


def rewrite_authors(plot: Plot, authors: str) -> None:
    """Replace the authors in a stored sheet. Names may be broken over lines, so the whole cell is written again."""
    low, (width, height) = FORMATS[plot["format"]].corner, AUTHORS_CELL
    room = height - CAPTION - 1.2
    for writing in plot["writings"]:
        place = complex(*writing["start"]) - low
        if 0 <= place.real < width and 0 <= place.imag < room:
            # The texts are emptied and not removed, since dimensions refer to them by position.
            writing["text"] = ""
    _fitted(plotter := Plotter(), authors, low, width, room, SMALL)
    plot["writings"] += plotter.writings


def _first_angle_symbol(plotter: Plotter, middle: complex) -> None:
    """A truncated cone and, to its right, the view from its narrow left end (ISO 5456-2)."""
    cone = (-7.5 - 1.6j, -1 - 3.2j, -1 + 3.2j, -7.5 + 1.6j)
    plotter.line(Layer.TABLES, *(middle + point for point in cone), kind="polygon")
    for radius in (1.6, 3.2):
        plotter.round(Layer.TABLES, "circle", middle + 4.3, radius)
    plotter.line(Layer.CENTRE, middle - 8.7, middle + 8.7)
    plotter.line(Layer.CENTRE, middle + 4.3 - 4.4j, middle + 4.3 + 4.4j)


def plot_legend(
    plotter: Plotter, corner: complex, sheet: DrawingSheet, about: TitleBlock, decimal_sign: str
) -> float:
    """Plot the parts list and notes above the title block, from the bottom up. Return their total height."""
    height: float = TITLE_HEIGHT
    if about.parts:
        heading = (
            pgettext("drawing", "Item"),
            pgettext("drawing", "Name"),
            _("Qty"),
            _("Designation"),
            _("Material"),
        )
        items = [(str(n), name, str(count), *rest) for n, (name, count, *rest) in enumerate(about.parts, 1)]
        height += _table(plotter, corner + height * 1j, (10, 52, 11, 75, 32), [heading, *items])
    notes = [f"{number}. {note}" for number, note in enumerate(sheet.notes, 1)]
    for paragraphs, size in ((notes, SMALL), (about.warnings, NORMAL)):
        lines = [line for text in paragraphs for line in wrapped(text, BLOCK_WIDTH - 2 * PADDING, size)]
        height += 3 if lines else 0
        for line in reversed(lines):
            plotter.write(Layer.TEXT, line, corner + complex(PADDING, height), size)
            height += LEADING * size
    if sheet.roughness is not None:
        _general_roughness(
            plotter, corner + complex(BLOCK_WIDTH - 46, height + 3), sheet.roughness, decimal_sign
        )
        height += 14
    return height


def _general_roughness(plotter: Plotter, tip: complex, ra: float, decimal_sign: str) -> None:
    marks = SheetMarks(1 / UNIT, decimal_sign)
    lay_out_roughness(marks, Roughness((0, 0), ra))
    plot_marks(plotter, Layer.SYMBOLS, marks, tip)
    # The bare sign in brackets says that some surfaces have a roughness of their own.
    plotter.line(Layer.SYMBOLS, tip + 31 + 3.5j, tip + 33, tip + 37.3 + 7.5j)
    plotter.write(Layer.SYMBOLS, "(", tip + 27.5 + 1.5j, LARGE)
    plotter.write(Layer.SYMBOLS, ")", tip + 38 + 1.5j, LARGE)


def plot_data_table(plotter: Plotter, paper: SheetFormat, table: DataTable, decimal_sign: str) -> Box:
    rows = [
        (name, label.symbol.replace("_", ""), wording_of(label, decimal_sign)) for name, label in table.rows
    ]
    widths, (_left, _bottom, right, top) = (58, 12, 32), paper.field
    height = sum(_row_height(widths, row) for row in rows)
    _table(plotter, complex(right - sum(widths), top - height), widths, rows[::-1])
    return Box(right - sum(widths), top - height, right, top)


def _row_height(widths: Sequence[float], row: Sequence[str]) -> float:
    lines = (wrapped(text, width - 2 * PADDING, SMALL) for text, width in zip(row, widths, strict=True))
    return 2 + LEADING * SMALL * min(3, max(map(len, lines)))


def _table(plotter: Plotter, low: complex, widths: Sequence[float], rows: Sequence[Sequence[str]]) -> float:
    """Plot the rows from the bottom up, and return their height."""
    lefts, height = [sum(widths[:column]) for column in range(len(widths))], 0.0
    for row in rows:
        row_height = _row_height(widths, row)
        for text, left, width in zip(row, lefts, widths, strict=True):
            _fitted(plotter, text, low + complex(left, height), width, row_height, SMALL)
        if height:
            plotter.line(Layer.TABLES, low + height * 1j, low + complex(sum(widths), height))
        height += row_height
    for left in lefts[1:]:
        plotter.line(Layer.TABLES, low + left, low + complex(left, height))
    plotter.box(Layer.FRAME, low, low + complex(sum(widths), height))
    return height


def _fitted(plotter: Plotter, text: str, low: complex, width: float, height: float, largest: float) -> None:
    """Plot text in a cell, in the largest lettering that fits. It is cut short if even the smallest does not."""
    room = width - 2 * PADDING
    for size in (size for size in (LARGE, NORMAL, SMALL, CAPTION) if size <= largest):
        lines, most = wrapped(text, room, size), max(1, int(height / (LEADING * size)))
        if len(lines) <= most and not any(line.endswith("…") and line not in text for line in lines):
            break
    lines[most - 1 :] = [shortened(" ".join(lines[most - 1 :]), room, size)] if len(lines) >= most else []
    baseline = (height - size + (len(lines) - 1) * LEADING * size) / 2
    for number, line in enumerate(lines):
        plotter.write(Layer.TEXT, line, low + complex(PADDING, baseline - number * LEADING * size), size)


def _centred(plotter: Plotter, text: str, middle: complex, height: float) -> None:
    plotter.write(Layer.TABLES, text, middle - complex(width_of(text, height), height) / 2, height)
