"""Write a plot as inline SVG, under the same constraints as a sketch's."""

from collections import defaultdict
from html import escape
from math import radians

from django.utils.safestring import SafeString

from ..geometry import Arc, Circle, Polyline, Shape
from ..hatching import hatch_lines
from ..model import Hatch
from ..svg_path import STEPS, PathData
from .lettering import CAPITAL
from .plot import LINE_TYPES, Layer, Plot, PlotShape, PlotText

# SVG user units per millimetre. Paths count in whole steps, and this keeps them true to 0.01 mm.
FINENESS = 10
_FILLED = 'fill="#000"'


def to_svg(plot: Plot) -> SafeString:
    paths: defaultdict[str, PathData] = defaultdict(PathData)
    origin = -1j * plot["height"] * FINENESS
    for section in plot["sections"]:
        boundaries = [_polyline(numbers, closed=True) for numbers in section["boundaries"]]
        if section["spacing"]:
            hatch = Hatch(radians(section["angle"]), section["spacing"] * FINENESS)
            paths[_stroked(Layer.HATCHING)].figures(hatch_lines(boundaries, hatch, FINENESS), 2, origin)
        else:
            for boundary in boundaries:
                paths[_FILLED].shape(boundary, origin, FINENESS)
    for figure in plot["figures"]:
        style = _FILLED if figure["kind"] in ("solid", "dot") else _stroked(figure["layer"])
        paths[style].shape(shape_of(figure), origin, FINENESS)
    lines = "".join(f'<path {style} d="{data}"/>' for style, data in paths.items())
    texts = "".join(_text(plot_text, plot["height"]) for plot_text in plot["writings"])
    return SafeString(
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(plot["heading"])}"'
        f' viewBox="0 0 {plot["width"] * FINENESS} {plot["height"] * FINENESS}">'
        f'<g transform="scale({1 / STEPS})" fill="none" stroke-linejoin="round" stroke-linecap="round">{lines}</g>'
        f"<g font-family=\"'Pitchline Drawing',sans-serif\">{texts}</g></svg>"
    )


def shape_of(figure: PlotShape) -> Shape:
    match figure["kind"], figure["numbers"]:
        case "circle" | "dot", [x, y, radius]:
            return Circle((x, y), radius)
        case "arc", [x, y, radius, start, end]:
            return Arc((x, y), radius, radians(start), radians(end))
    return _polyline(figure["numbers"], closed=figure["kind"] != "line")


def _polyline(numbers: list[float], closed: bool) -> Polyline:
    return Polyline(list(zip(numbers[::2], numbers[1::2], strict=True)), closed)


def _stroked(layer: str) -> str:
    width, dashes = LINE_TYPES[layer]
    pattern = " ".join(f"{dash * FINENESS * STEPS:g}" for dash in dashes)
    dashed = f' stroke-dasharray="{pattern}"' if dashes else ""
    return f'stroke="#000" stroke-width="{width * FINENESS * STEPS:g}"{dashed}'


def _text(plot_text: PlotText, paper_height: float) -> str:
    left, up = plot_text["start"]
    x, y = f"{left * FINENESS:.1f}", f"{(paper_height - up) * FINENESS:.1f}"
    turned = f' transform="rotate({-plot_text["angle"]:g} {x} {y})"' if plot_text["angle"] else ""
    size = plot_text["height"] / CAPITAL * FINENESS
    return f'<text x="{x}" y="{y}" font-size="{size:.1f}"{turned}>{escape(plot_text["text"])}</text>'
