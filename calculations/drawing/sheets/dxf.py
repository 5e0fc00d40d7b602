"""A plot as DXF: the parts full size in millimetres, with the frame and the lettering scaled round them.

ezdxf is slow to load, so import this module only where a file is wanted.
"""

import re
from io import StringIO
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec2
from ezdxf.units import MM

from .lettering import DECIMALS, NORMAL
from .plot import LINE_TYPES, Layer, Plot, PlotDimension, PlotHatch, PlotShape, PlotText, paired

STYLE = "PITCHLINE"
_COLOURS: dict[str, int] = {Layer.CENTRE: 1, Layer.HIDDEN: 6, Layer.HATCHING: 8, Layer.DIMENSIONS: 3}
_BLACK_OR_WHITE = 7
# ANSI31 is plain lines at 45°, this many millimetres apart.
_PATTERN_SPACING = 3.175


def to_dxf(plot: Plot) -> bytes:
    document, enlargement = _document(plot), 1 / plot["scale"]
    space = document.modelspace()
    for section in plot["sections"]:
        _add_section(space, section, enlargement)
    for figure in plot["figures"]:
        if figure["layer"] != Layer.DIMENSIONS:
            _add_figure(space, figure, enlargement)
    for writing in plot["writings"]:
        if writing["layer"] != Layer.DIMENSIONS:
            _add_writing(space, writing, enlargement)
    for measure in plot["measures"]:
        _show_as_plotted(_add_measure(space, measure, enlargement), plot, measure)
    document.write(stream := StringIO())
    return document.encode(stream.getvalue())


def _document(plot: Plot) -> Drawing:
    document, enlargement = new("R2010", units=MM), 1 / plot["scale"]
    for layer in Layer:
        width, dashes = LINE_TYPES[layer]
        if dashes:
            strokes = [-dash if number % 2 else dash for number, dash in enumerate(dashes)]
            document.linetypes.add(layer.value, [sum(dashes), *strokes])
        document.layers.add(
            layer.value,
            color=_COLOURS.get(layer, _BLACK_OR_WHITE),
            linetype=layer.value if dashes else "Continuous",
            lineweight=round(100 * width),
        )
    # Every CAD system has this font or a stand-in for it, with Polish letters.
    document.styles.add(STYLE, font="arial.ttf").dxf.width = 0.9
    sizes = {"dimscale": enlargement, "dimtxt": NORMAL, "dimasz": 3, "dimexe": 1.3, "dimexo": 0, "dimgap": 1}
    figures = {"dimdec": DECIMALS, "dimadec": DECIMALS, "dimzin": 8, "dimazin": 2, "dimlfac": 1}
    lettering = {
        "dimdsep": ord(plot["decimal_sign"]),
        "dimtxsty": STYLE,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
    }
    document.dimstyles.new(STYLE, dxfattribs={**sizes, **figures, **lettering, "dimtsz": 0, "dimtofl": 1})
    size = Vec2(plot["width"], plot["height"]) * enlargement
    for name, value in (("$LTSCALE", enlargement), ("$LWDISPLAY", 1), ("$DIMSTYLE", STYLE)):
        document.header[name] = value
    document.modelspace().reset_limits((0, 0), size)
    document.set_modelspace_vport(size.y, center=size / 2)
    return document


def _points(numbers: list[float], enlargement: float) -> list[Vec2]:
    return [Vec2(point.real, point.imag) * enlargement for point in paired(numbers)]


def _add_section(space: Modelspace, section: PlotHatch, enlargement: float) -> None:
    hatch = space.add_hatch(color=256, dxfattribs={"layer": Layer.HATCHING.value})
    if section["spacing"]:
        scale = section["spacing"] * enlargement / _PATTERN_SPACING
        hatch.set_pattern_fill("ANSI31", color=256, angle=(section["angle"] - 45) % 180, scale=scale)
    hatch.dxf.hatch_style = 0  # A boundary within another is a hole.
    for boundary in section["boundaries"]:
        hatch.paths.add_polyline_path([(x, y) for x, y in _points(boundary, enlargement)])


def _add_figure(space: BaseLayout, figure: PlotShape, enlargement: float) -> None:
    kind, numbers, layer = figure["kind"], figure["numbers"], {"layer": figure["layer"]}
    if kind in ("circle", "dot", "arc"):
        centre, radius = Vec2(numbers[:2]) * enlargement, numbers[2] * enlargement
        if kind == "arc":
            space.add_arc(centre, radius, numbers[3], numbers[4], dxfattribs=layer)
        elif kind == "circle":
            space.add_circle(centre, radius, dxfattribs=layer)
        else:
            ring = [(centre.x + side * radius / 2, centre.y, 1) for side in (-1, 1)]
            space.add_lwpolyline(ring, "xyb", close=True, dxfattribs={**layer, "const_width": radius})
        return
    points = _points(numbers, enlargement)
    if kind == "solid":
        space.add_solid(points, dxfattribs=layer)
    elif len(points) == 2:
        space.add_line(points[0], points[1], dxfattribs=layer)
    else:
        space.add_lwpolyline(points, "xy", close=kind == "polygon", dxfattribs=layer)


def _add_writing(space: BaseLayout, writing: PlotText, enlargement: float) -> None:
    space.add_text(
        _literal(writing["text"]),
        height=writing["height"] * enlargement,
        rotation=writing["angle"],
        dxfattribs={
            "layer": writing["layer"],
            "style": STYLE,
            "width": 0.9,
            "insert": Vec2(writing["start"]) * enlargement,
        },
    )


def _literal(text: str) -> str:
    """Keep CAD from reading text as a code.

    It would interpret %%c, %<fields>%, ^J and Unicode escapes, so a space is put in each.
    """
    text = re.sub(r"%(?=[%<])|\\(?=[UuMm]\+)", lambda code: code[0] + " ", text)
    return text.replace("^", "^ ").replace("⌀", "%%c")


def _add_measure(space: Modelspace, measure: PlotDimension, enlargement: float) -> Dimension:
    points, text = _points(measure["points"], enlargement), measure["text"].replace("⌀", "%%c")
    common: dict[str, Any] = {
        "text": rf"\L{text}\l" if measure["not_to_scale"] else text,
        "dimstyle": STYLE,
        "override": {"dimlfac": 1 / measure["zoom"]},
        "dxfattribs": {"layer": Layer.DIMENSIONS.value},
    }
    if measure["one_sided"]:
        common["override"] |= {"dimse1": 1, "dimsah": 1, "dimblk1": "NONE"}
    if measure["kind"] == "linear":
        dimension = space.add_linear_dim(points[2], points[0], points[1], angle=measure["angle"], **common)
    elif measure["kind"] == "diameter":
        common["text"] = common["text"].replace("%%c<>", "<>")  # CAD adds the sign itself.
        dimension = space.add_diameter_dim_2p(points[0], points[1], **common)
    else:
        dimension = space.add_angular_dim_3p(points[3], points[0], points[1], points[2], **common)
    dimension.user_location_override(Vec2(measure["text_middle"]) * enlargement)
    dimension.render()
    return dimension.dimension


def _show_as_plotted(dimension: Dimension, plot: Plot, measure: PlotDimension) -> None:
    """Give a dimension our own picture, which CAD shows until it is edited. ezdxf's own leaves a moved label
    with no line.
    """
    block, (first, last, writing) = dimension.get_geometry_block(), measure["picture"]
    assert block is not None
    for entity in [entity for entity in block if entity.dxftype() != "POINT"]:
        block.delete_entity(entity)
    for figure in plot["figures"][first:last]:
        _add_figure(block, figure, 1 / plot["scale"])
    _add_writing(block, plot["writings"][writing], 1 / plot["scale"])
