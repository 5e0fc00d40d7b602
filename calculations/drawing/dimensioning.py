"""Lay out dimensions on paper, after ISO 129."""

from cmath import pi, rect

from .annotations import Angle, Diameter, Dimension
from .labels import Label
from .marks import ARROW_LENGTH, HALF_TEXT_HEIGHT, Marks, Pen

EXTENSION_OVERRUN = 3.5
TEXT_LIFT = HALF_TEXT_HEIGHT + 1.5
ROOM_FOR_ARROWS = 2 * ARROW_LENGTH + 4
OUTSIDE_ARROW_TAIL = ARROW_LENGTH + 4
BELOW_RIGHT = rect(1, -pi / 4)


def pen_for(accent: bool) -> Pen:
    return Pen.ACCENT if accent else Pen.DIMENSION


def lay_out_dimension(marks: Marks, dimension: Dimension) -> None:
    pen = pen_for(dimension.accent)
    along = rect(1, dimension.direction)
    base = marks.at(dimension.base) + along * 1j * dimension.offset
    start = _foot(marks, pen, marks.at(dimension.start), base, along, not dimension.one_sided)
    end = _foot(marks, pen, marks.at(dimension.end), base, along, extend=True)
    length = abs(end - start)
    onward = (end - start) / length if length > 1e-6 else along
    lettering = marks.letter(dimension.label)

    arrows_fit = length >= ROOM_FOR_ARROWS
    before = after = 0.0 if arrows_fit else OUTSIDE_ARROW_TAIL
    outward = onward if arrows_fit else -onward
    marks.arrowhead(pen, end, outward)
    if not dimension.one_sided:
        marks.arrowhead(pen, start, -outward)

    if dimension.overhang is None and lettering.width + 4 <= length:
        middle = (start + end) / 2
    else:
        after = max(after, (dimension.overhang or 0) * marks.scale + 6) + lettering.width
        middle = end + onward * (after - lettering.width / 2)
    marks.line(pen, start - onward * before, end + onward * after)

    reading = along if along.real > -1e-9 else -along
    up = reading * 1j
    if dimension.out_of_scale:
        half = reading * lettering.width / 2
        marks.line(pen, middle + 2.5 * up - half, middle + 2.5 * up + half)
        middle += 2 * up
    marks.text(pen, lettering, middle + up * TEXT_LIFT, reading)


def _foot(marks: Marks, pen: Pen, point: complex, base: complex, along: complex, extend: bool) -> complex:
    """Where the extension line from `point` meets the dimension line."""
    foot = base + along * ((point - base) / along).real
    distance = abs(foot - point)
    if extend and distance > 1:
        marks.line(pen, point, foot + (foot - point) * (EXTENSION_OVERRUN / distance))
    return foot


def lay_out_diameter(marks: Marks, diameter: Diameter) -> None:
    pen = pen_for(diameter.accent)
    centre, along = marks.at(diameter.centre), rect(1, diameter.direction)
    radius = diameter.radius * marks.scale
    arrows_fit = 2 * radius >= ROOM_FOR_ARROWS
    outward = along if arrows_fit else -along
    marks.arrowhead(pen, centre + along * radius, outward)
    marks.arrowhead(pen, centre - along * radius, -outward)
    tail = radius if arrows_fit else radius + OUTSIDE_ARROW_TAIL
    elbow = centre + along * (max(radius, diameter.beyond * marks.scale) + 16)
    lay_out_shelf(marks, pen, diameter.label, centre - along * tail, elbow)


def lay_out_shelf(marks: Marks, pen: Pen, label: Label, start: complex, elbow: complex) -> None:
    """Lay out a leader to `elbow`, and from there a level line with the label on it."""
    lettering = marks.letter(label)
    shelf = (lettering.width + 5) * (1 if elbow.real >= start.real else -1)
    marks.line(pen, start, elbow)
    marks.line(pen, elbow, elbow + shelf)
    marks.text(pen, lettering, elbow + shelf / 2 + TEXT_LIFT * 1j)


def lay_out_angle(marks: Marks, angle: Angle) -> None:
    pen = pen_for(angle.accent)
    vertex = marks.at(angle.vertex)
    radius = max(angle.radius * marks.scale + angle.offset, OUTSIDE_ARROW_TAIL)
    span = (angle.end - angle.start) * radius
    if span > 0:
        _angle_arc(marks, pen, angle, radius, arrows_fit=span >= ROOM_FOR_ARROWS)
    if angle.label_under is not None:
        marks.text_beside(pen, angle.label, marks.at(angle.label_under), BELOW_RIGHT)
    elif span >= 2.4 * HALF_TEXT_HEIGHT:
        side = rect(1, (angle.start + angle.end) / 2)
        marks.text_beside(pen, angle.label, vertex + side * (radius + 1), side)
    else:
        ray = rect(1, angle.start)
        marks.text_beside(pen, angle.label, vertex + ray * (radius - 2j), ray * BELOW_RIGHT)


def _angle_arc(marks: Marks, pen: Pen, angle: Angle, radius: float, arrows_fit: bool) -> None:
    vertex, inner = marks.at(angle.vertex), angle.radius * marks.scale
    tail = 0 if arrows_fit else OUTSIDE_ARROW_TAIL / radius
    marks.arc(pen, vertex, radius, angle.start - tail, angle.end + tail)
    for direction, turning in ((angle.start, -1), (angle.end, 1)):
        ray = rect(1, direction)
        marks.line(pen, vertex + ray * inner, vertex + ray * (radius + EXTENSION_OVERRUN))
        sense = turning if arrows_fit else -turning
        # The arrowhead follows the chord and not the tangent, so that it stays on the arc.
        pointing = ray * 1j * sense * rect(1, -sense * ARROW_LENGTH / (2 * radius))
        marks.arrowhead(pen, vertex + ray * radius, pointing)
