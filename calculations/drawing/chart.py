"""Charts: data scaled into a view, with axes, ticks, curves and marked points."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple

from .annotations import Leader, Note
from .geometry import Circle, Point, Polyline, line, polygon
from .labels import Label, letter
from .model import Stroke, Tone, View

MOST_INTERVALS = 6
TICK_LENGTH = 4
MARK_RADIUS = 3.5


class Axis(NamedTuple):
    """An axis from `low` to `high`.

    If its range is a stand-in it is not `ticked`, so that nobody reads values off it.
    """

    title: Label
    low: float
    high: float
    ticked: bool = True

    def ticks(self) -> list[float]:
        """Return the ticks, at multiples of 1, 2 or 5 times a power of ten."""
        if not self.ticked:
            return []
        least_step = (self.high - self.low) / MOST_INTERVALS
        power = 10.0 ** floor(log10(least_step))
        step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least_step)
        return [i * step for i in range(ceil(self.low / step - 1e-9), floor(self.high / step + 1e-9) + 1)]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class Chart:
    """A chart that takes points in the axes' units and draws into `view`. The default size fills the normal paper."""

    def __init__(self, x: Axis, y: Axis, width: float = 290, height: float = 210) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self.view = View()
        self._draw_axes()

    def at(self, point: Point) -> Point:
        return self.x.share(point[0]) * self.width, self.y.share(point[1]) * self.height

    def contains(self, point: Point) -> bool:
        return self.x.low <= point[0] <= self.x.high and self.y.low <= point[1] <= self.y.high

    def curve(self, points: Sequence[Point], stroke: Stroke = Stroke.EMPHASIS) -> None:
        """Draw straight lines from point to point, leaving out whatever is off the chart."""
        runs: list[list[Point]] = []
        for start, end in pairwise(map(self.at, points)):
            if piece := self._clipped(start, end):
                if runs and runs[-1][-1] == piece[0]:
                    runs[-1].append(piece[1])
                else:
                    runs.append(list(piece))
        self.view.lines += [(stroke, Polyline(run)) for run in runs]

    def area(self, points: Sequence[Point]) -> None:
        """Tint a polygon that lies within the chart."""
        self.view.fill(Tone.HIGHLIGHT, polygon(*map(self.at, points)))

    def note(self, point: Point, label: Label, offset: Point = (0, 0)) -> None:
        self.view.add(Note(self.at(point), label, offset))

    def mark(self, point: Point, label: Label, shelf: Point, under: Label | None = None) -> None:
        """Circle a point that is on the chart, with a leader to a label at `shelf` and a second label `under` it."""
        if not self.contains(point):
            return
        target, elbow = self.at(point), self.at(shelf)
        self.view.outline(Circle(target, MARK_RADIUS))
        self.view.add(Leader(target, label, (0, 0), elbow, accent=True))
        if under:
            side = 1 if elbow[0] >= target[0] else -1
            self.view.add(Note(elbow, under, (side * (_half_width(under) + 2.5), -9), accent=True))

    def _draw_axes(self) -> None:
        """Draw the axes along the left and the bottom edge, with a line at y = 0 if the data go below it."""
        view, x, y = self.view, self.x, self.y
        view.outline(line((0, self.height), (0, 0), (self.width, 0)))
        if y.low < 0 < y.high:
            self.curve([(x.low, 0), (x.high, 0)], Stroke.THIN)
        for tick in x.ticks():
            along = x.share(tick) * self.width
            view.thin(line((along, 0), (along, -TICK_LENGTH)))
            view.add(Note((along, -TICK_LENGTH), Label(value=tick), (0, -9)))
        for tick in y.ticks():
            up, label = y.share(tick) * self.height, Label(value=tick)
            view.thin(line((0, up), (-TICK_LENGTH, up)))
            view.add(Note((-TICK_LENGTH, up), label, (-3 - _half_width(label), 0)))
        view.add(
            Note((self.width, -TICK_LENGTH), x.title, (-_half_width(x.title), -25)),
            Note((0, self.height), y.title, (0, 16)),
        )

    def _clipped(self, start: Point, end: Point) -> tuple[Point, Point] | None:
        """The part of a segment within the frame, by Liang and Barsky's method."""
        (x0, y0), (x1, y1), width, height = start, end, self.width, self.height
        if 0 <= x0 <= width and 0 <= x1 <= width and 0 <= y0 <= height and 0 <= y1 <= height:
            return start, end
        dx, dy, enters, leaves = x1 - x0, y1 - y0, 0.0, 1.0
        for outward, room in ((-dx, x0), (dx, width - x0), (-dy, y0), (dy, height - y0)):
            if outward < 0:
                enters = max(enters, room / outward)
            elif outward > 0:
                leaves = min(leaves, room / outward)
            elif room < 0:
                return None
        if enters >= leaves:
            return None
        return (x0 + enters * dx, y0 + enters * dy), (x1 - (1 - leaves) * dx, y1 - (1 - leaves) * dy)


def _half_width(label: Label) -> float:
    return letter(label, ".").width / 2
