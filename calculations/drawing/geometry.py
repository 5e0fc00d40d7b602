"""Plane shapes in millimetres, with y up and angles in radians, anticlockwise from +x."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, cos, pi, sin, tau

Point = tuple[float, float]

QUARTER_TURN = pi / 2
# A chord of this angle strays from its arc by 0.5 % of the radius.
CHORD_ANGLE = tau / 32


@dataclass(frozen=True, slots=True)
class Placement:
    """A rotation about the origin by `angle`, followed by a move of the origin to `origin`."""

    origin: Point = (0, 0)
    angle: float = 0

    def point(self, point: Point) -> Point:
        return self.points([point])[0]

    def points(self, points: Sequence[Point]) -> list[Point]:
        (x0, y0), c, s = self.origin, cos(self.angle), sin(self.angle)
        return [(x0 + x * c - y * s, y0 + x * s + y * c) for x, y in points]


@dataclass(slots=True)
class Polyline:
    points: Sequence[Point]
    closed: bool = False

    def placed(self, placement: Placement) -> "Polyline":
        return Polyline(placement.points(self.points), self.closed)

    def extremes(self) -> Sequence[Point]:
        return self.points


@dataclass(slots=True)
class Arc:
    """An arc that runs anticlockwise from `start` to `end`."""

    centre: Point
    radius: float
    start: float
    end: float

    @property
    def points(self) -> list[Point]:
        """The arc as chords, to be a part of a region's boundary."""
        return self.divided(CHORD_ANGLE)

    def divided(self, largest_angle: float) -> list[Point]:
        count = max(1, ceil((self.end - self.start) / largest_angle))
        step = (self.end - self.start) / count
        return [polar(self.radius, self.start + i * step, self.centre) for i in range(count + 1)]

    def placed(self, placement: Placement) -> "Arc":
        turn = placement.angle
        return Arc(placement.point(self.centre), self.radius, self.start + turn, self.end + turn)

    def extremes(self) -> Sequence[Point]:
        quarters = range(ceil(self.start / QUARTER_TURN), ceil(self.end / QUARTER_TURN))
        angles = [self.start, self.end, *(quarter * QUARTER_TURN for quarter in quarters)]
        return [polar(self.radius, angle, self.centre) for angle in angles]


@dataclass(slots=True)
class Circle:
    centre: Point
    radius: float

    @property
    def points(self) -> list[Point]:
        return Arc(self.centre, self.radius, 0, tau).points[:-1]

    def placed(self, placement: Placement) -> "Circle":
        return Circle(placement.point(self.centre), self.radius)

    def extremes(self) -> Sequence[Point]:
        (x, y), radius = self.centre, self.radius
        return (x - radius, y - radius), (x + radius, y + radius)


Shape = Polyline | Arc | Circle
Boundary = Polyline | Circle


def polar(radius: float, angle: float, centre: Point = (0, 0)) -> Point:
    return centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)


def line(*points: Point) -> Polyline:
    return Polyline(points)


def polygon(*points: Point) -> Polyline:
    return Polyline(points, closed=True)


def rectangle(left: float, bottom: float, right: float, top: float) -> Polyline:
    return Polyline(((left, bottom), (right, bottom), (right, top), (left, top)), closed=True)


def mirrored(points: Sequence[Point], *, left_right: bool = False) -> list[Point]:
    """Return the points mirrored in the x axis (or in y) and reversed, so that they continue the contour."""
    if left_right:
        return [(-x, y) for x, y in reversed(points)]
    return [(x, -y) for x, y in reversed(points)]


_WAVE = [(i / 8, 0.05 * sin(tau * i / 8)) for i in range(9)]


def break_line(start: Point, end: Point) -> Polyline:
    """The freehand line at which a part is broken off."""
    (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
    return Polyline([(x + t * dx - bulge * dy, y + t * dy + bulge * dx) for t, bulge in _WAVE])
