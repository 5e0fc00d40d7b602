"""Fit a drawing to its paper, at the largest scale that leaves room for the annotations."""

from collections.abc import Callable, Sequence
from math import ceil
from typing import Any, NamedTuple

from . import annotations, callouts, dimensioning
from .labels import Label
from .marks import Labelled, Marks, Pen
from .model import Drawing, View

MARGIN = 8
VIEW_GAP = 18
CAPTION_LIFT = 14
# Annotations keep their size and flip outside when cramped, so the scale is found by trial.
MOST_TRIALS = 6
USUAL_ANNOTATION_ROOM = 70
ACCEPTABLE_SLACK = (-MARGIN, 12)

LAY_OUT: dict[type, Callable[[Marks, Any], None]] = {
    annotations.Dimension: dimensioning.lay_out_dimension,
    annotations.Diameter: dimensioning.lay_out_diameter,
    annotations.Angle: dimensioning.lay_out_angle,
    annotations.Force: callouts.lay_out_force,
    annotations.SectionMark: callouts.lay_out_section_mark,
    annotations.Leader: callouts.lay_out_leader,
    annotations.Balloon: callouts.lay_out_balloon,
    annotations.Note: callouts.lay_out_note,
}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


class PlacedView(NamedTuple):
    view: View
    marks: Marks
    origin: complex  # from the paper's top left corner, with y up


class Layout(NamedTuple):
    width: int
    height: int
    views: list[PlacedView]


def lay_out(drawing: Drawing, decimal_sign: str) -> Layout:
    paper_width, least_height, most_height = drawing.paper.value
    room_x, room_y = paper_width - 2 * MARGIN, most_height - 2 * MARGIN
    bounds = [geometry_bounds(view) for view in drawing.views]
    _, geometry = _arrange(bounds, drawing.stacked, gap=0)
    span_x = max(geometry.right - geometry.left, 1e-9)
    span_y = max(geometry.top - geometry.bottom, 1e-9)
    reserved = USUAL_ANNOTATION_ROOM
    scale = min((room_x - reserved) / span_x, (room_y - reserved) / span_y)

    for _trial in range(MOST_TRIALS):
        annotated = [
            _annotate(view, box, scale, decimal_sign) for view, box in zip(drawing.views, bounds, strict=True)
        ]
        origins, used = _arrange([box for _, box in annotated], drawing.stacked, VIEW_GAP)
        used_x, used_y = used.right - used.left, used.top - used.bottom
        slack_x, slack_y = room_x - used_x, room_y - used_y
        if ACCEPTABLE_SLACK[0] <= min(slack_x, slack_y) <= ACCEPTABLE_SLACK[1]:
            break
        scale = max(scale / 2, scale + min(slack_x / span_x, slack_y / span_y))

    # If the labels alone overflow the paper, the paper grows, since a smaller drawing is better than a cropped one.
    width = max(paper_width, ceil(used_x))
    height = max(least_height, min(most_height, ceil(used_y) + 2 * MARGIN), ceil(used_y))
    shift = complex(width - used.left - used.right, -height - used.bottom - used.top) / 2
    views = [
        PlacedView(view, marks, origin + shift)
        for view, (marks, _), origin in zip(drawing.views, annotated, origins, strict=True)
    ]
    return Layout(width, height, views)


def geometry_bounds(view: View) -> Box:
    points = [point for _, shape in view.lines for point in shape.extremes()]
    for region in view.regions:
        for boundary in region.boundaries:
            points += boundary.extremes()
    xs, ys = zip(*points or [(0, 0)], strict=True)
    zoom = view.zoom
    return Box(min(xs) * zoom, min(ys) * zoom, max(xs) * zoom, max(ys) * zoom)


def _annotate(view: View, geometry: Box, scale: float, decimal_sign: str) -> tuple[Marks, Box]:
    marks = Marks(scale * view.zoom, decimal_sign)
    for annotation in view.annotations:
        text_index, marks.latest = len(marks.texts), []
        LAY_OUT[type(annotation)](marks, annotation)
        if label := getattr(annotation, "label", None):
            marks.labelled.append(Labelled(label, text_index, marks.latest))
    low = complex(geometry.left, geometry.bottom) * scale
    high = complex(geometry.right, geometry.top) * scale
    box = around([low, high, *marks.extremes()])
    if view.caption:
        middle = complex((low.real + high.real) / 2, box.top + CAPTION_LIFT)
        marks.text(Pen.INK, marks.letter(Label(value=view.caption)), middle)
        corners = complex(box.left, box.bottom), complex(box.right, box.top)
        box = around([*corners, *marks.texts[-1].box])
    return marks, box


def around(points: Sequence[complex]) -> Box:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def _arrange(boxes: Sequence[Box], stacked: bool, gap: float) -> tuple[list[complex], Box]:
    """Each view's origin, and the box round them all."""
    origins = [0j]
    left, bottom, right, top = boxes[0]
    for box in boxes[1:]:
        if stacked:
            origins.append(complex(0, bottom - gap - box.top))
            left, right = min(left, box.left), max(right, box.right)
            bottom = origins[-1].imag + box.bottom
        else:
            origins.append(complex(right + gap - box.left, 0))
            bottom, top = min(bottom, box.bottom), max(top, box.top)
            right = origins[-1].real + box.right
    return origins, Box(left, bottom, right, top)
