"""Choose a sheet's format and scale, and place its views around the tables."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, product
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.drawing.layout import Box, around

from . import frame
from .content import DrawingSheet, TitleBlock
from .frame import FORMATS, SheetFormat
from .plot import Plot, Plotter
from .views import ScaledView, scale_name

# The scales of ISO 5455. The last few serve only absurd designs.
SCALES = (5, 2, 1, *(1 / (step * 10**power) for power in range(5) for step in (2, 5, 10)))
CLEARANCE = 5
VIEW_GAP = 12
SEARCH_STEPS = 16

Placed = list[tuple[ScaledView, complex]]


class Arrangement(NamedTuple):
    paper: SheetFormat
    scale: float
    views: Placed


def compose(sheet: DrawingSheet, about: TitleBlock, decimal_sign: str) -> Plot:
    for tried in chain([sheet], sheet.alternatives):
        paper, scale, views = _best_fit(tried, about, decimal_sign)
        if views:
            sheet = tried
            break
    plotter = Plotter()
    for view, origin in views:
        view.plot(plotter, origin)
    frame.plot_frame(plotter, paper)
    frame.plot_title_block(plotter, paper, about, sheet.material, scale_name(scale, decimal_sign))
    _plot_tables(plotter, paper, sheet, about, decimal_sign)
    return Plot(
        key=about.key,
        heading=_("Drawing {number}: {title}").format(number=about.number, title=about.title),
        format=paper.name,
        width=paper.width,
        height=paper.height,
        scale=scale,
        decimal_sign=decimal_sign,
        warnings=list(about.warnings),
        figures=plotter.figures,
        writings=plotter.writings,
        sections=plotter.sections,
        measures=plotter.measures,
    )


def _plot_tables(
    plotter: Plotter, paper: SheetFormat, sheet: DrawingSheet, about: TitleBlock, decimal_sign: str
) -> list[Box]:
    """Plot the tables, and return the room that they take."""
    height = frame.plot_legend(plotter, paper.corner, sheet, about, decimal_sign)
    taken = [around([paper.corner, paper.corner + complex(frame.BLOCK_WIDTH, height)])]
    if sheet.table:
        taken.append(frame.plot_data_table(plotter, paper, sheet.table, decimal_sign))
    return taken


def _best_fit(sheet: DrawingSheet, about: TitleBlock, decimal_sign: str) -> Arrangement:
    """Return the smallest format that holds the views full size, or else the one that holds them largest."""

    @cache
    def views_at(scale: float) -> tuple[Placed, list[ScaledView]]:
        grid = [
            [ScaledView(view, scale, decimal_sign) if view else None for view in row] for row in sheet.views
        ]
        return _in_projection(grid), [ScaledView(view, scale, decimal_sign) for view in sheet.aside]

    fits = []
    for paper in (FORMATS[name] for name in sheet.formats):
        taken = _plot_tables(Plotter(), paper, sheet, about, decimal_sign)
        for scale in [sheet.scale] if sheet.scale else SCALES:
            if placed := _place(*views_at(scale), paper.field, taken):
                fits.append(Arrangement(paper, scale, placed))
                break
        if fits and fits[-1].scale >= 1:
            break
    return max(fits, key=lambda fit: fit.scale, default=Arrangement(paper, 1, []))


def _in_projection(grid: Sequence[Sequence[ScaledView | None]]) -> Placed:
    cells = [(r, c, view) for r, row in enumerate(grid) for c, view in enumerate(row) if view]
    xs, ys, right, bottom = {}, {}, 0.0, 0.0
    for column in sorted({c for _r, c, _view in cells}):
        boxes = [view.box for _r, c, view in cells if c == column]
        xs[column] = right - min(box.left for box in boxes)
        right = xs[column] + max(box.right for box in boxes) + VIEW_GAP
    for row in sorted({r for r, _c, _view in cells}):
        boxes = [view.box for r, _c, view in cells if r == row]
        ys[row] = bottom - max(box.top for box in boxes)
        bottom = ys[row] + min(box.bottom for box in boxes) - VIEW_GAP
    return [(view, complex(xs[c], ys[r])) for r, c, view in cells]


def _place(projected: Placed, aside: list[ScaledView], field: Box, tables: list[Box]) -> Placed | None:
    """Place the main views near the middle, or at the top left if the other views need the room."""
    middle = complex(field.left + field.right, tables[0].top + field.top) / 2
    for aim in (middle, complex(field.left, field.top)):
        placed: Placed = []
        for group in (projected, *([(view, 0j)] for view in aside)):
            taken = tables + [_moved(view.box, origin) for view, origin in placed]
            shift = next(_free_shifts(group, field, taken, aim), None)
            if shift is None:
                break
            placed += [(view, origin + shift) for view, origin in group]
        else:
            return placed
    return None


def _free_shifts(group: Placed, field: Box, taken: list[Box], aim: complex) -> Iterator[complex]:
    boxes = [_moved(view.box, origin) for view, origin in group]
    whole = around([complex(*corner) for box in boxes for corner in (box[:2], box[2:])])
    low = complex(field.left - whole.left + CLEARANCE, field.bottom - whole.bottom + CLEARANCE)
    play = complex(field.right - whole.right - CLEARANCE, field.top - whole.top - CLEARANCE) - low
    if min(play.real, play.imag) < 0:
        return
    best = aim - complex(whole.left + whole.right, whole.bottom + whole.top) / 2
    shares = [step / SEARCH_STEPS for step in range(SEARCH_STEPS + 1)]
    shifts = [low + complex(x * play.real, y * play.imag) for x, y in product(shares, shares)]
    shifts.sort(key=lambda shift: abs(shift - best))
    yield from _clear(shifts, boxes, taken)
    yield from _clear(shifts, [_moved(band, origin) for view, origin in group for band in view.bands], taken)


def _clear(shifts: list[complex], boxes: list[Box], taken: list[Box]) -> Iterator[complex]:
    for shift in shifts:
        others = [_moved(other, -shift) for other in taken]
        if all(_are_apart(box, other) for box in boxes for other in others):
            yield shift


def _moved(box: Box, by: complex) -> Box:
    return Box(box.left + by.real, box.bottom + by.imag, box.right + by.real, box.top + by.imag)


def _are_apart(a: Box, b: Box) -> bool:
    return max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) >= CLEARANCE
