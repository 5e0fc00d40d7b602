"""A finished sheet as plain data, which a submission freezes and both writers read.

Positions are paper millimetres from the bottom left corner, and angles are degrees. Submissions hold
these members, so they may be added to but not changed.
"""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple, TypedDict

from .lettering import one_line


class Layer(StrEnum):
    OUTLINE = "OUTLINE"
    THIN = "THIN"
    CENTRE = "CENTRE"
    HIDDEN = "HIDDEN"
    HATCHING = "HATCHING"
    DIMENSIONS = "DIMENSIONS"
    SYMBOLS = "SYMBOLS"
    CUTTING_PLANES = "CUTTING_PLANES"
    FRAME = "FRAME"
    TABLES = "TABLES"
    TEXT = "TEXT"


class LineType(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()


# ISO 128-2, line group 0.5: a long dash is 24 widths, a dash 12, a gap 3.
LINE_TYPES: dict[str, LineType] = {
    **{layer.value: LineType(0.25) for layer in Layer},
    Layer.OUTLINE: LineType(0.5),
    Layer.CENTRE: LineType(0.25, (6, 0.75, 0.125, 0.75)),
    Layer.HIDDEN: LineType(0.25, (3, 0.75)),
    Layer.HATCHING: LineType(0.18),
    Layer.CUTTING_PLANES: LineType(0.7),
    Layer.FRAME: LineType(0.7),
}


class PlotShape(TypedDict):
    layer: str
    kind: str
    """A `line`, `polygon` or `solid` has x, y, x, y…; a `circle` or `dot` x, y, radius; an `arc` two angles more."""
    numbers: list[float]


class PlotText(TypedDict):
    layer: str
    text: str
    start: list[float]
    height: float
    angle: float


class PlotHatch(TypedDict):
    boundaries: list[list[float]]
    angle: float
    spacing: float
    """The spacing is zero for a weld, which is filled."""


class PlotDimension(TypedDict):
    """A dimension as CAD needs it.

    Its lines and text are among the plot's shapes and texts, in the layer DIMENSIONS.
    """

    kind: str
    """`linear` has its ends and a point of its line, `diameter` its ends, `angle` a vertex, ends and arc."""
    points: list[float]
    angle: float
    text: str
    """The text, with <> where the measurement goes."""
    text_middle: list[float]
    zoom: float
    not_to_scale: bool
    one_sided: bool
    picture: list[int]
    """The slice of the plot's shapes that shows the dimension, and the index of its text."""


class Plot(TypedDict):
    key: str
    heading: str
    format: str
    width: float
    height: float
    scale: float
    decimal_sign: str
    warnings: list[str]
    figures: list[PlotShape]
    writings: list[PlotText]
    sections: list[PlotHatch]
    measures: list[PlotDimension]


def flat(points: Iterable[complex], digits: int = 4) -> list[float]:
    return [round(number, digits) for point in points for number in (point.real, point.imag)]


def paired(numbers: list[float]) -> list[complex]:
    return [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


class Plotter:
    def __init__(self) -> None:
        self.figures: list[PlotShape] = []
        self.writings: list[PlotText] = []
        self.sections: list[PlotHatch] = []
        self.measures: list[PlotDimension] = []

    def line(self, layer: Layer, *points: complex, kind: str = "line") -> None:
        self.figures.append(PlotShape(layer=layer.value, kind=kind, numbers=flat(points)))

    def box(self, layer: Layer, low: complex, high: complex) -> None:
        self.line(
            layer, low, complex(high.real, low.imag), high, complex(low.real, high.imag), kind="polygon"
        )

    def round(self, layer: Layer, kind: str, centre: complex, radius: float, *angles: float) -> None:
        numbers = [round(number, 4) for number in (centre.real, centre.imag, radius, *angles)]
        self.figures.append(PlotShape(layer=layer.value, kind=kind, numbers=numbers))

    def write(self, layer: Layer, text: str, start: complex, height: float, angle: float = 0) -> None:
        if text := one_line(text):
            self.writings.append(
                PlotText(layer=layer.value, text=text, start=flat([start], 2), height=height, angle=angle)
            )
