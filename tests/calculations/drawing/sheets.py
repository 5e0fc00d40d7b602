"""Checks for any worksheet's drawing sheets.

evaluation = completed("tensioner", rope_tension="20 kN", rope_angle=30)
assembly, *details = plots_of(evaluation)
assert faults(assembly) == []
assert dimensions(read_back(assembly))["⌀<> H11"] == [evaluation.known["eye_hole_diameter"]]
"""

import json
from cmath import rect
from collections import defaultdict
from io import StringIO
from itertools import combinations, pairwise
from math import radians

import ezdxf

from calculations.drawing import Circle, Polyline
from calculations.drawing.sheets.dxf import to_dxf
from calculations.drawing.sheets.frame import FORMATS
from calculations.drawing.sheets.lettering import width_of
from calculations.drawing.sheets.plot import paired
from calculations.drawing.sheets.svg import shape_of
from calculations.engine.evaluation import Evaluation
from calculations.engine.search import complete
from calculations.presentation.drawing_sheets import plot_sheets
from calculations.presentation.report import TitlePage
from tests.calculating import evaluate

# Millimetres of paper: a chord strays this far from its arc.
GRAZE = 0.3


def completed(name, inputs=None, **more):
    task = evaluate(name, inputs, **more)
    completion = complete(task.worksheet, task.entries)
    assert completion.found
    return Evaluation(task.worksheet, completion.entries)


def plots_of(evaluation, **title_page):
    """Return the sheets after a round trip through JSON, as a submission stores them."""
    return json.loads(json.dumps(plot_sheets(evaluation, TitlePage(**title_page)), allow_nan=False))


def read_back(plot):
    """The model space of the plot's DXF, which must pass the audit."""
    document = ezdxf.read(StringIO(to_dxf(plot).decode()))
    audit = document.audit()
    assert [entry.message for entry in audit.errors + audit.fixes] == []
    return document.modelspace()


def dimensions(space):
    """What the DIMENSION entities measure, sorted, by their text: {"<>": [20, 45], "⌀<> H7": [30]}."""
    found = defaultdict(list)
    for entity in space.query("DIMENSION"):
        is_angle = entity.dimtype in (entity.ANGULAR, entity.ANGULAR_3P)
        measured = entity.get_measurement() * (1 if is_angle else entity.override().get("dimlfac", 1))
        sign = "⌀" if entity.dimtype == entity.DIAMETER else ""
        found[sign + entity.dxf.text.replace("%%c", "⌀")].append(round(measured, 3))
    return {text: sorted(measured) for text, measured in found.items()}


def hatched_sizes(space):
    """The width and the height of every hatched piece."""
    pieces = [path.vertices for hatch in space.query("HATCH") for path in hatch.paths]
    return {
        tuple(round(max(v[axis] for v in piece) - min(v[axis] for v in piece), 2) for axis in (0, 1))
        for piece in pieces
    }


def faults(plot):
    """Whatever overlaps or leaves the frame, in words."""
    return [*_outside_frame(plot), *_illegible(plot), *_clashing_parts(plot)]


def _label(writing):
    along, height = rect(1, radians(writing["angle"])), writing["height"]
    start, width = complex(*writing["start"]), width_of(writing["text"], height)
    return [start + along * corner for corner in (0, width, width + height * 1j, height * 1j)]


def _trace(figure):
    shape = shape_of(figure)
    points = [complex(*point) for point in shape.points]
    closed = isinstance(shape, Circle) or (isinstance(shape, Polyline) and shape.closed)
    return points + points[:1] * closed


def _outside_frame(plot):
    left, bottom, right, top = FORMATS[plot["format"]].field
    things = [(f["layer"], f["layer"], _trace(f)) for f in plot["figures"]]
    things += [(w["layer"], w["text"], _label(w)) for w in plot["writings"]]
    for layer, name, points in things:
        is_inside = all(left <= p.real <= right and bottom <= p.imag <= top for p in points)
        if not is_inside and layer not in ("FRAME", "TABLES"):
            yield f"{name} leaves the frame"
    if not any(figure["layer"] == "OUTLINE" for figure in plot["figures"]):
        yield "the views do not fit"


def _illegible(plot):
    labels = [(writing["text"], _label(writing)) for writing in plot["writings"]]
    spans = [_span(box) for _text, box in labels]
    for ((first, a), p), ((second, b), q) in combinations(zip(labels, spans, strict=True), 2):
        if _are_near(p, q) and _meet(a, b):
            yield f"{first} overlaps {second}"
    lines = [
        (figure["layer"], list(ends), _span(ends))
        for figure in plot["figures"]
        if figure["layer"] not in ("CENTRE", "HIDDEN")
        for ends in pairwise(_trace(figure))
    ]
    for (text, box), p in zip(labels, spans, strict=True):
        for layer in {layer for layer, ends, q in lines if _are_near(p, q) and _meet(box, ends)}:
            yield f"{text} is crossed by a line of {layer} at {box[0]:.0f}"


def _span(points):
    low, _, high, _ = _bounds(points)
    return low.real, low.imag, high.real, high.imag


def _are_near(a, b):
    """A cheap test, which spares most pairs the exact one."""
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _meet(a, b):
    """Convex figures meet unless some edge's normal separates them."""
    for normal in _normals(a, b):
        first, second = ([(point / normal).real for point in figure] for figure in (a, b))
        if max(first) <= min(second) or max(second) <= min(first):
            return False
    return True


def _normals(*figures):
    yield from (1, 1j)
    for figure in figures:
        yield from ((end - start) * 1j for start, end in pairwise(figure[:3]) if end != start)


def _clashing_parts(plot):
    sections = [
        (section, [paired(numbers) for numbers in section["boundaries"]]) for section in plot["sections"]
    ]
    spans = [[_span(points) for points in boundaries] for _section, boundaries in sections]
    for ((first, a), near), ((second, b), far) in combinations(zip(sections, spans, strict=True), 2):
        if not any(_are_near(one, other) for one in near for other in far):
            continue
        probes = [(p, own, other) for own, other in ((a, b), (b, a)) for p in _beside_edges(own)]
        shared = [(p, _within(p, own)) for p, own, other in probes if _within(p, other)]
        if overlap := [point for point, is_own in shared if is_own and _is_deep(point, a, b)]:
            yield f"hatched parts overlap at {overlap[0]:.0f}"
        elif shared and first["spacing"] and all(first[key] == second[key] for key in ("angle", "spacing")):
            yield f"neighbours are hatched alike at {shared[0][0]:.0f}"


def _is_deep(point, *regions):
    return all(_within(point + GRAZE / 2 * way, region) for way in (1, -1, 1j, -1j) for region in regions)


def _bounds(points):
    xs, ys = [point.real for point in points], [point.imag for point in points]
    left, right, bottom, top = min(xs) - GRAZE, max(xs) + GRAZE, min(ys) - GRAZE, max(ys) + GRAZE
    return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]


def _beside_edges(boundaries):
    for points in boundaries:
        for start, end in pairwise([*points, points[0]]):
            if start != end:
                aside = (end - start) / abs(end - start) * GRAZE * 1j
                yield from (start + (end - start) * t + s * aside for t in (0.15, 0.5, 0.85) for s in (-1, 1))


def _within(point, boundaries):
    crossings = sum(
        (a.imag > point.imag) != (b.imag > point.imag)
        and point.real < a.real + (point.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag)
        for points in boundaries
        for a, b in pairwise([*points, points[0]])
    )
    return crossings % 2 == 1
