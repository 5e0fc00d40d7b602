"""Path data for everything of one style, merged because WeasyPrint's cost is per element."""

from collections.abc import Sequence
from functools import lru_cache

from .geometry import QUARTER_TURN, Arc, Circle, Point, Polyline, Shape

# Paths count in tenths of a paper unit: whole numbers print several times faster than decimals.
STEPS = 10
# How far along its tangents a cubic curve's handles reach to make a quarter of a unit circle.
QUARTER_HANDLE = 0.5523


@lru_cache(maxsize=512)
def _round_trip(r: int) -> str:
    """A circle from its rightmost point, in curves: WeasyPrint draws half-turn arcs out of round."""
    k = round(QUARTER_HANDLE * r)
    return (
        f"c0 {k} {k - r} {r} {-r} {r}c{-k} 0 {-r} {k - r} {-r} {-r}"
        f"c0 {-k} {r - k} {-r} {r} {-r}c{k} 0 {r} {r - k} {r} {r}Z"
    )


class PathData:
    """SVG path data. It takes paper positions with y up, measured from the top left corner, and flips them."""

    __slots__ = ("numbers", "template")

    def __init__(self) -> None:
        self.template = ""
        self.numbers: list[float] = []

    def __str__(self) -> str:
        return self.template % tuple(self.numbers)

    def shape(self, shape: Shape, origin: complex, scale: float) -> None:
        if isinstance(shape, Polyline):
            self.template += "M" + "%d %d " * len(shape.points) + "Z" * shape.closed
            self._points(shape.points, origin, scale)
        elif isinstance(shape, Circle):
            self.circle(origin + complex(*shape.centre) * scale, shape.radius * scale)
        else:
            self._arc(shape, origin, scale)

    def circle(self, centre: complex, radius: float) -> None:
        r = round(radius * STEPS)
        self.template += "M%d %d" + _round_trip(r)
        self.numbers += centre.real * STEPS + r, -centre.imag * STEPS

    def figures(self, points: Sequence[complex], corners: int, origin: complex) -> None:
        """Add segments, triangles or quadrilaterals, given as one flat list of their corners."""
        self.template += ("M" + "%d %d " * corners) * (len(points) // corners)
        numbers, x0, y0 = self.numbers, origin.real * STEPS, -origin.imag * STEPS
        steps = float(STEPS)  # The hottest loop here, and float times float is the fastest product.
        for point in points:
            numbers.append(x0 + point.real * steps)
            numbers.append(y0 - point.imag * steps)

    def _arc(self, arc: Arc, origin: complex, scale: float) -> None:
        # Arcs are kept short, because SVG finds the centre from the rounded ends, and WeasyPrint flattens long ones.
        points = arc.divided(QUARTER_TURN / 2)
        r = round(arc.radius * scale * STEPS)
        self.template += "M%d %d" + f"A{r} {r} 0 0 0 %d %d" * (len(points) - 1)
        self._points(points, origin, scale)

    def _points(self, points: Sequence[Point], origin: complex, scale: float) -> None:
        numbers, x0, y0 = self.numbers, origin.real * STEPS, -origin.imag * STEPS
        scale *= STEPS
        for x, y in points:
            numbers.append(x0 + x * scale)
            numbers.append(y0 - y * scale)
