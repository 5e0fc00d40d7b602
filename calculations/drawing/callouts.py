"""Lay out forces, section marks, leaders, balloons and notes on paper."""

from cmath import pi, rect

from .annotations import Balloon, Force, Leader, Note, SectionMark
from .dimensioning import lay_out_shelf, pen_for
from .labels import Label
from .marks import ARROW_LENGTH, Marks, Pen

FORCE_HEAD = 11
BALLOON_RADIUS = 9.5


def lay_out_force(marks: Marks, force: Force) -> None:
    point, along = marks.at(force.point), rect(1, force.direction)
    tail = point - along * force.length if force.pushing else point
    tip = tail + along * force.length
    if force.label is None:
        _arrow(marks, Pen.COMPONENT, tail, tip, ARROW_LENGTH)
        return
    _arrow(marks, Pen.FORCE, tail, tip, FORCE_HEAD)
    free_end, side = (tail, -along) if force.pushing else (tip, along)
    marks.text_beside(Pen.FORCE, force.label, free_end, side)
    if force.components:
        level, plumb = force.components
        _component(marks, level, tail, complex(tip.real, tail.imag), tip, -1j)
        _component(marks, plumb, tail, complex(tail.real, tip.imag), tip, rect(1, 1.2 * pi))


def _component(
    marks: Marks, label: Label, tail: complex, tip: complex, resultant: complex, side: complex
) -> None:
    if abs(tip - tail) < 2 * ARROW_LENGTH:
        return
    _arrow(marks, Pen.COMPONENT, tail, tip, ARROW_LENGTH)
    marks.line(Pen.DIMENSION, tip, resultant)
    marks.text_beside(Pen.COMPONENT, label, tip + 5 * side, side)


def _arrow(marks: Marks, pen: Pen, tail: complex, tip: complex, head: float) -> None:
    along = (tip - tail) / abs(tip - tail)
    # The shaft stops inside the head, or it would blunt the point.
    marks.line(pen, tail, tip - along * (head - 1))
    marks.arrowhead(pen, tip, along, head)


def lay_out_section_mark(marks: Marks, section: SectionMark) -> None:
    start, end = marks.at(section.start), marks.at(section.end)
    along = (end - start) / abs(end - start)
    looking = along * -1j
    lettering = marks.letter(Label(value=section.letter))
    for point, outward in ((start, -along), (end, along)):
        marks.line(Pen.INK, point + 5 * outward, point + 17 * outward)
        tip = point + 13 * outward
        marks.line(Pen.DIMENSION, tip - 18 * looking, tip - 2 * looking)
        marks.arrowhead(Pen.INK, tip - looking, looking)
        marks.text(Pen.INK, lettering, tip - 12 * looking + 10 * outward)


def lay_out_leader(marks: Marks, leader: Leader) -> None:
    target = marks.at(leader.target)
    elbow = marks.at(leader.base or leader.target) + complex(*leader.offset)
    lay_out_shelf(marks, pen_for(leader.accent), leader.label, target, elbow)
    marks.dots.append(target)


def lay_out_balloon(marks: Marks, balloon: Balloon) -> None:
    target = marks.at(balloon.target)
    centre = marks.at(balloon.base or balloon.target) + complex(*balloon.offset)
    distance = abs(target - centre)
    if distance > BALLOON_RADIUS:
        marks.line(Pen.DIMENSION, target, centre + (target - centre) * BALLOON_RADIUS / distance)
    marks.dots.append(target)
    marks.rings.append((centre, BALLOON_RADIUS))
    marks.text(Pen.INK, marks.letter(Label(value=balloon.number)), centre)


def lay_out_note(marks: Marks, note: Note) -> None:
    middle = marks.at(note.point) + complex(*note.offset)
    marks.text(pen_for(note.accent), marks.letter(note.label), middle)
