"""A drawing as inline SVG, for the browser and for WeasyPrint alike.

Presentation attributes only, for a strict content security policy, and no ids, since a page
holds many drawings.
"""

from cmath import phase
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from html import escape
from math import degrees

from django.utils.safestring import SafeString

from .hatching import hatch_lines
from .labels import FONT_SIZE, SCRIPT_SIZE, Label, Lettering, Run
from .layout import PlacedView, lay_out
from .marks import Pen, PlacedText
from .model import Drawing, Hatch, Stroke, Tone
from .svg_path import STEPS, PathData

INK = "#1f2933"
GREY = "#52606d"
ACCENT = "#1d4e89"
RUST = "#a63a1e"
FONTS = "'Pitchline Text','Pitchline Symbols',serif"
DOT_RADIUS = 1.5


def _stroked(colour: str, width: float, *dashes: float) -> str:
    pattern = " ".join(f"{dash * STEPS:g}" for dash in dashes)
    dashed = f' stroke-dasharray="{pattern}"' if dashes else ""
    return f'stroke="{colour}" stroke-width="{width * STEPS:g}"{dashed}'


def _filled(colour: str) -> str:
    return f'fill="{colour}"'


_HATCHING = _stroked(GREY, 0.45)
_MASK = _filled("#fff")
_TONES = {
    tone: _filled(colour) + ' fill-rule="evenodd"'
    for tone, colour in ((Tone.PART, "#eef1f4"), (Tone.HIGHLIGHT, "#cfe0f3"), (Tone.WELD, RUST))
}
_STROKES = {
    Stroke.CENTRE: _stroked(GREY, 0.55, 12, 2.5, 1.5, 2.5),
    Stroke.HIDDEN: _stroked(GREY, 0.65, 4, 2),
    Stroke.THIN: _stroked(GREY, 0.65),
    Stroke.OUTLINE: _stroked(INK, 1.35) + ' stroke-linecap="round"',
    Stroke.EMPHASIS: _stroked(ACCENT, 2.2),
}
_PEN_LINES = {
    Pen.DIMENSION: _stroked(GREY, 0.6),
    Pen.ACCENT: _stroked(ACCENT, 0.75),
    Pen.INK: _stroked(INK, 1.8),
    Pen.COMPONENT: _stroked(RUST, 0.9),
    Pen.FORCE: _stroked(RUST, 1.7),
}
_PEN_FILLS = {
    Pen.DIMENSION: _filled(GREY),
    Pen.ACCENT: _filled(ACCENT),
    Pen.INK: _filled(INK),
    Pen.COMPONENT: _filled(RUST),
    Pen.FORCE: _filled(RUST),
}
_PAINTING_ORDER = dict.fromkeys(
    [
        *_TONES.values(),
        _HATCHING,
        *_STROKES.values(),
        _PEN_LINES[Pen.DIMENSION],
        _MASK,
        *_PEN_LINES.values(),
        *_PEN_FILLS.values(),
    ]
)
_BASELINE_SHIFTS = {"upright": 0, "italic": 0, "subscript": 2.5, "superscript": -5}


def to_svg(
    drawing: Drawing, title: str, decimal_sign: str, fields_of: Callable[[Label], str] | None = None
) -> SafeString:
    """An `<svg>` element, safe to put in a page as it is. The page's CSS gives it a width.

    `fields_of` names the fields that set a label. The label and an unpainted copy of its lines then carry them
    in `data-fields`, for the page to light.
    """
    layout = lay_out(drawing, decimal_sign)
    paths: defaultdict[str, PathData] = defaultdict(PathData)
    texts: list[str] = []
    lights: list[str] = []
    for placed in layout.views:
        _trace_geometry(paths, placed)
        _trace_marks(paths, placed)
        tags = {}
        for label, text_index, segments in placed.marks.labelled:
            if fields := fields_of and fields_of(label):
                tags[text_index] = tag = f' data-fields="{escape(fields)}"'
                path = PathData()
                path.figures(segments, 2, placed.origin)
                lights += [f'<path{tag} d="{path}"/>'] if segments else []
        texts += [_text(text, placed.origin, tags.get(i, "")) for i, text in enumerate(placed.marks.texts)]
    elements = [f'<path {style} d="{paths[style]}"/>' for style in _PAINTING_ORDER if style in paths]
    return SafeString(
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(title)}"'
        f' viewBox="0 0 {layout.width} {layout.height}">'
        f'<g transform="scale({1 / STEPS})" fill="none" stroke-linejoin="round">'
        f"{''.join(elements + lights)}</g>"
        f'<g font-family="{FONTS}" font-size="{FONT_SIZE}">{"".join(texts)}</g></svg>'
    )


def _trace_geometry(paths: defaultdict[str, PathData], placed: PlacedView) -> None:
    origin, scale = placed.origin, placed.marks.scale
    for boundaries, paint in placed.view.regions:
        if isinstance(paint, Hatch):
            paths[_HATCHING].figures(hatch_lines(boundaries, paint, scale), 2, origin)
        else:
            for boundary in boundaries:
                paths[_TONES[paint]].shape(boundary, origin, scale)
    for stroke, shape in placed.view.lines:
        paths[_STROKES[stroke]].shape(shape, origin, scale)


def _trace_marks(paths: defaultdict[str, PathData], placed: PlacedView) -> None:
    marks, origin = placed.marks, placed.origin
    for pen, ends in marks.segments.items():
        paths[_PEN_LINES[pen]].figures(ends, 2, origin)
    for pen, corners in marks.arrowheads.items():
        paths[_PEN_FILLS[pen]].figures(corners, 3, origin)
    for box in marks.masks:
        paths[_MASK].figures(box, 4, origin)
    for centre, radius in marks.rings:
        paths[_PEN_LINES[Pen.DIMENSION]].circle(origin + centre, radius)
    for dot in marks.dots:
        paths[_PEN_FILLS[Pen.INK]].circle(origin + dot, DOT_RADIUS)


def _text(text: PlacedText, origin: complex, tag: str) -> str:
    start = origin + text.start
    x, y = f"{start.real:.1f}", f"{-start.imag:.1f}"
    turn = round(-degrees(phase(text.along)))
    turned = f' transform="rotate({turn} {x} {y})"' if turn else ""
    return f'<text x="{x}" y="{y}" {_PEN_FILLS[text.pen]}{turned}{tag}{_runs(text.lettering)}</text>'


@lru_cache(maxsize=2048)
def _runs(lettering: Lettering) -> str:
    """Return the rest of a `<text>` tag and its content.

    The first run gets no `<tspan>`, since each slows the PDF.
    """
    first, *others = lettering.runs or [Run("", "upright")]
    if _BASELINE_SHIFTS[first.style]:
        first, others = Run("", "upright"), [first, *others]
    slanted, baseline = first.style == "italic", 0.0
    parts = [' font-style="italic">' if slanted else ">", escape(first.text)]
    for run in others:
        shift, attributes = _BASELINE_SHIFTS[run.style], ""
        if (run.style == "italic") != slanted:
            attributes += f' font-style="{"normal" if slanted else "italic"}"'
        if shift:
            attributes += f' font-size="{SCRIPT_SIZE}"'
        if shift != baseline:
            attributes += f' dy="{shift - baseline:g}"'
        parts.append(f"<tspan{attributes}>{escape(run.text)}</tspan>")
        baseline = shift
    return "".join(parts)
