"""What the sketches of a shaft share: its beam read from the values, and diagrams along its length."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from django.utils.translation import gettext as _

from calculations.drawing import Axis, Chart, Label, Note, Point, Values, View, polygon, read_number
from calculations.formulas.beams import Beam, PointLoad, Steps

from .loads import BENDING, MOST_LOADS, point_load

MOST_SEGMENTS = 10
WIDTH = 290
_STAND_IN = Beam(0, 300, [PointLoad(120, 600 - 1000j, torque=1e5), PointLoad(380, torque=-1e5)])
# Beyond these nothing could be drawn to scale.
_LEAST_SPAN, _FURTHEST = 1e-3, 1e7


def known_loads(values: Values) -> dict[int, PointLoad]:
    loads = {}
    for number in range(1, MOST_LOADS + 1):
        figures = {}
        for name in (*BENDING, "applied_torque"):
            whole = read_number(values, f"load_{number}_total_{name}")
            figure = read_number(values, f"load_{number}_{name}") if whole is None else whole
            if figure is not None:
                figures[name] = figure
        if "position" in figures and abs(figures["position"]) < _FURTHEST:
            loads[number] = point_load(**figures)
    return loads


def known_steps(values: Values) -> Steps | None:
    lengths, diameters = [], []
    for number in range(1, MOST_SEGMENTS + 1):
        length, diameter = (read_number(values, f"segment_{number}_{key}") for key in ("length", "diameter"))
        if length is not None and length >= 0 and diameter and 1e-3 < diameter < 1e6:
            lengths.append(length)
            diameters.append(diameter)
    return Steps(tuple(accumulate(lengths[:-1])), tuple(diameters)) if diameters else None


class Shaft:
    """The beam to draw. While the supports are not `known` it is a typical one, shown without numbers."""

    def __init__(self, values: Values, *, is_typical: bool = False) -> None:
        a, b = read_number(values, "support_a_position"), read_number(values, "support_b_position")
        if (
            not is_typical
            and a is not None
            and b is not None
            and abs(b - a) > _LEAST_SPAN
            and max(abs(a), abs(b)) < _FURTHEST
        ):
            self.known, self.loads = True, known_loads(values)
            self.beam = Beam(a, b, list(self.loads.values()))
        else:
            self.known, self.loads, self.beam = False, dict(enumerate(_STAND_IN.loads, 1)), _STAND_IN
        self.axis = Axis(Label("z, mm"), self.beam.stations[0], self.beam.stations[-1], self.known)

    def across(self, position: float) -> float:
        return self.axis.share(position) * WIDTH

    def samples(self, per_stretch: int) -> list[tuple[float, int]]:
        """Return positions along the shaft, each with the side to read at a jump: 0 before it, 1 after it."""
        return [
            (end, 0) if i == per_stretch else (start + (end - start) * i / per_stretch, 1)
            for start, end in pairwise(self.beam.stations)
            for i in range(per_stretch + 1)
        ]

    def diagram(self, symbol: str, unit: str, points: Sequence[Point], height: float, *, last: bool) -> View:
        """Draw one diagram. Only the `last` of a stack has numbers along z."""
        heights = [0, *(up for _along, up in points)]
        low, high = min(heights), max(heights)
        if high - low < 1e-9:
            low, high = -1, 1
        along = self.axis if last else self.axis._replace(title=Label(), ticked=False)
        chart = Chart(along, Axis(Label(), 1.1 * low, 1.1 * high, ticked=False), WIDTH, height)
        chart.area([(points[0][0], 0), *points, (points[-1][0], 0)])
        chart.curve(points)
        chart.view.add(Note((0, height / 2), Label(symbol), (-20, 0)))
        where, extreme = max(points, key=lambda point: abs(point[1]))
        if self.known:
            x = min(max(self.across(where), 45), WIDTH - 45)
            chart.view.add(Note((x, height), Label(value=extreme, unit=unit), (0, 10), accent=True))
        else:
            self.mark_as_typical(chart.view, height)
        return chart.view

    def mark_as_typical(self, view: View, height: float) -> None:
        view.add(Note((WIDTH / 2, height), Label(value=_("schematic, not for your data")), (0, 10)))

    def draw_supports(self, view: View, drops: Sequence[float] = (0, 0)) -> None:
        for name, position, drop in zip("AB", self.beam.supports, drops, strict=True):
            x = self.across(position)
            view.outline(polygon((x, -drop), (x - 6, -drop - 11), (x + 6, -drop - 11)))
            view.add(Note((x + 6, -drop - 11), Label(value=name), (8, 3)))
