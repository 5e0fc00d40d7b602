"""One view at one scale: the room that it takes, and its plot."""

from cmath import phase, rect
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from math import ceil, degrees
from typing import Any

from ..annotations import Angle, Balloon, Diameter, Dimension, Roughness, SectionMark, Weld
from ..geometry import Circle, Point, Polyline
from ..layout import LAY_OUT, Box, around, geometry_bounds
from ..marks import HALF_TEXT_HEIGHT, Pen
from ..model import Hatch, Stroke, Tone, View
from . import symbols
from .lettering import NORMAL, UNIT, ending_of, wording_of
from .plot import Layer, PlotDimension, PlotHatch, Plotter, flat
from .symbols import SheetMarks

DOT_RADIUS = 0.55
BAND = 10
_SQUARE = (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)
_LAY_OUT: dict[type, Callable[[SheetMarks, Any], None]] = {
    **LAY_OUT,
    Balloon: symbols.lay_out_balloon,
    SectionMark: symbols.lay_out_section_mark,
    Roughness: symbols.lay_out_roughness,
    Weld: symbols.lay_out_weld,
}
_LAYERS = {
    Stroke.CENTRE: Layer.CENTRE,
    Stroke.HIDDEN: Layer.HIDDEN,
    Stroke.THIN: Layer.THIN,
    Stroke.OUTLINE: Layer.OUTLINE,
    Stroke.EMPHASIS: Layer.OUTLINE,
}


def scale_name(scale: float, decimal_sign: str) -> str:
    return (f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}").replace(".", decimal_sign)


class ScaledView:
    def __init__(self, view: View, scale: float, decimal_sign: str) -> None:
        if view.fixed_scale:
            view = replace(view, zoom=view.fixed_scale / scale)
        self.view, self.scale = view, scale * view.zoom
        self.symbols = SheetMarks(self.scale / UNIT, decimal_sign)
        self.dimensions: list[tuple[Dimension | Diameter | Angle, SheetMarks]] = []
        for annotation in view.annotations:
            marks = self.symbols
            if isinstance(annotation, Dimension | Diameter | Angle):
                marks = SheetMarks(marks.scale, decimal_sign)
                self.dimensions.append((annotation, marks))
            _LAY_OUT[type(annotation)](marks, annotation)
        left, bottom, right, top = (edge * scale / UNIT for edge in geometry_bounds(view))
        points = [complex(left, bottom), complex(right, top), *self.symbols.extremes()]
        points += [point for _, marks in self.dimensions for point in marks.extremes()]
        if view.caption:
            own_scale = "" if view.zoom == 1 else f" ({scale_name(self.scale, decimal_sign)})"
            middle = complex((left + right) / 2, around(points).top + 20)
            self.symbols.large_text(view.caption + own_scale, middle)
            points += self.symbols.texts[-1].box
        self.box: Box = around([point * UNIT for point in points])

    @cached_property
    def bands(self) -> list[Box]:
        """Return level strips that cover the view, so that a slanting part leaves the corners of its box free."""
        shapes = [shape for _, shape in self.view.lines]
        shapes += [boundary for region in self.view.regions for boundary in region.boundaries]
        traces = [[complex(*point) * self.scale for point in shape.points] for shape in shapes]
        for marks in (self.symbols, *(marks for _, marks in self.dimensions)):
            figures: list[Sequence[complex]] = [text.box for text in marks.texts]
            figures += [[centre + radius * corner for corner in _SQUARE] for centre, radius in marks.rings]
            figures += [ends[n : n + 2] for ends in marks.segments.values() for n in range(0, len(ends), 2)]
            traces += [[point * UNIT for point in figure] for figure in figures]
        by_band = defaultdict(list)
        for start, end in (edge for trace in traces for edge in pairwise([*trace, *trace[:1]])):
            steps = max(1, ceil(4 * abs(end.imag - start.imag) / BAND))
            for point in (start + (end - start) * step / steps for step in range(steps)):
                by_band[point.imag // BAND].append(point)
        return [around(points) for points in by_band.values()]

    def plot(self, plotter: Plotter, origin: complex) -> None:
        def at(point: Point) -> complex:
            return origin + complex(*point) * self.scale

        for boundaries, paint in self.view.regions:
            if isinstance(paint, Hatch) or paint is Tone.WELD:
                angle, spacing = paint if isinstance(paint, Hatch) else (0, 0)
                plotter.sections.append(
                    PlotHatch(
                        boundaries=[flat(map(at, boundary.points)) for boundary in boundaries],
                        angle=round(degrees(angle), 3) % 180,
                        spacing=round(spacing * UNIT, 3),
                    )
                )
        for stroke, shape in self.view.lines:
            layer = _LAYERS[stroke]
            if isinstance(shape, Polyline):
                plotter.line(layer, *map(at, shape.points), kind="polygon" if shape.closed else "line")
            elif isinstance(shape, Circle):
                plotter.round(layer, "circle", at(shape.centre), shape.radius * self.scale)
            else:
                angles = degrees(shape.start), degrees(shape.end)
                plotter.round(layer, "arc", at(shape.centre), shape.radius * self.scale, *angles)
        plot_marks(plotter, Layer.SYMBOLS, self.symbols, origin)
        for dimension, marks in self.dimensions:
            first = len(plotter.figures)
            plot_marks(plotter, Layer.DIMENSIONS, marks, origin)
            picture = [first, len(plotter.figures), len(plotter.writings) - 1]
            plotter.measures.append(self._measure(dimension, marks, origin, picture))

    def _measure(
        self, dimension: Dimension | Diameter | Angle, marks: SheetMarks, origin: complex, picture: list[int]
    ) -> PlotDimension:
        label, direction, one_sided = dimension.label, 0.0, False
        if isinstance(dimension, Dimension):
            kind, direction, one_sided = "linear", dimension.direction, dimension.one_sided
            on_line = marks.at(dimension.base) + rect(dimension.offset, direction) * 1j
            points, measured = [marks.at(dimension.start), marks.at(dimension.end), on_line], dimension.length
        elif isinstance(dimension, Diameter):
            centre, reach = (
                marks.at(dimension.centre),
                rect(dimension.radius * marks.scale, dimension.direction),
            )
            kind, points, measured = "diameter", [centre + reach, centre - reach], 2 * dimension.radius
        else:
            vertex, inner = marks.at(dimension.vertex), max(dimension.radius * marks.scale, 1)
            on_arc = rect(inner + dimension.offset, (dimension.start + dimension.end) / 2)
            ends = (vertex + rect(inner, angle) for angle in (dimension.start, dimension.end))
            kind, points = "angle", [vertex, *ends, vertex + on_arc]
            measured = degrees(dimension.end - dimension.start)
        is_number = isinstance(label.value, int | float)
        is_true = isinstance(label.value, int | float) and abs(label.value - measured) < 1e-4
        ending = ending_of(label._replace(unit="") if kind == "angle" else label, marks.decimal_sign)
        return PlotDimension(
            kind=kind,
            points=flat((origin + point * UNIT for point in points), 7),
            angle=degrees(direction),
            text=f"{label.prefix}<>{ending}" if is_true else wording_of(label, marks.decimal_sign),
            text_middle=flat([origin + sum(marks.texts[-1].box) / 4 * UNIT]),
            zoom=self.view.zoom,
            not_to_scale=is_number and not is_true and not one_sided,
            one_sided=one_sided,
            picture=picture,
        )


def plot_marks(plotter: Plotter, layer: Layer, marks: SheetMarks, origin: complex) -> None:
    for pen, ends in marks.segments.items():
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            plotter.line(
                Layer.CUTTING_PLANES if pen is Pen.INK else layer, origin + start * UNIT, origin + end * UNIT
            )
    for corners in marks.arrowheads.values():
        for first in range(0, len(corners), 3):
            plotter.line(
                layer, *(origin + point * UNIT for point in corners[first : first + 3]), kind="solid"
            )
    for centre, radius in marks.rings:
        plotter.round(layer, "circle", origin + centre * UNIT, radius * UNIT)
    for dot in marks.dots:
        plotter.round(layer, "dot", origin + dot * UNIT, DOT_RADIUS)
    for text in marks.texts:
        height = round(NORMAL * abs(text.box[3] - text.box[0]) / (2 * HALF_TEXT_HEIGHT), 1)
        angle = round(degrees(phase(text.along)), 2)
        plotter.write(layer, text.lettering.runs[0].text, origin + text.start * UNIT, height, angle)
