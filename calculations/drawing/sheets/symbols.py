"""Lay out the symbols of drawing sheets: roughness, welds, balloons and cutting planes."""

from cmath import pi, rect

from ..annotations import Balloon, Roughness, SectionMark, Weld
from ..labels import Label, Lettering, Run
from ..marks import BASELINE_DROP, HALF_TEXT_HEIGHT, Marks, Pen, PlacedText
from .lettering import LARGE, NORMAL, UNIT, width_of, wording_of

BALLOON_RADIUS = 13.5
# ISO 1302 for 3.5 mm lettering: legs 5 and 10.5 mm high, at 60° to the surface.
SHORT_LEG = rect(5 / UNIT / 0.866, 2 * pi / 3)
LONG_LEG = rect(10.5 / UNIT / 0.866, pi / 3)
WELD_SIGN = 11


class SheetMarks(Marks):
    def letter(self, label: Label) -> Lettering:
        text = wording_of(label, self.decimal_sign)
        return Lettering((Run(text, "upright"),), width_of(text, NORMAL) / UNIT)

    def large_text(self, text: str, middle: complex) -> None:
        width, grown = width_of(text, LARGE) / UNIT, LARGE / NORMAL
        first, up = middle - width / 2, HALF_TEXT_HEIGHT * grown * 1j
        box = (first - up, first + width - up, first + width + up, first + up)
        start = first - (BASELINE_DROP + 0.7) * grown * 1j
        self.texts.append(PlacedText(Lettering((Run(text, "upright"),), width), start, 1, Pen.INK, box))

    def path(self, *points: complex) -> None:
        for index in range(1, len(points)):
            self.line(Pen.DIMENSION, points[index - 1], points[index])

    def arrow(self, tail: complex, tip: complex) -> None:
        if tail != tip:
            self.path(tail, tip)
            self.arrowhead(Pen.DIMENSION, tip, (tip - tail) / abs(tip - tail))


def lay_out_balloon(marks: SheetMarks, balloon: Balloon) -> None:
    target = marks.at(balloon.target)
    centre = marks.at(balloon.base or balloon.target) + complex(*balloon.offset)
    if (distance := abs(target - centre)) > BALLOON_RADIUS:
        marks.path(target, centre + (target - centre) * BALLOON_RADIUS / distance)
    marks.dots.append(target)
    marks.rings.append((centre, BALLOON_RADIUS))
    marks.large_text(str(balloon.number), centre)


def lay_out_section_mark(marks: SheetMarks, section: SectionMark) -> None:
    start, end = marks.at(section.start), marks.at(section.end)
    bend = marks.at(section.bend) if section.bend else (start + end) / 2
    for point, sense in ((start, -1), (end, 1)):
        outward = (point - bend) / abs(point - bend) if point != bend else sense
        looking, tip = outward * sense * -1j, point + 19 * outward
        marks.line(Pen.INK, point + 6 * outward, point + 25 * outward)
        marks.arrow(tip - 26 * looking, tip - looking)
        marks.large_text(section.letter, tip - 17 * looking + 14 * outward)


def lay_out_roughness(marks: SheetMarks, roughness: Roughness) -> None:
    tip, along = marks.at(roughness.point), rect(1, roughness.direction)
    if roughness.offset is not None:
        elbow = marks.at(roughness.base or roughness.point) + complex(*roughness.offset)
        shelf = 24 if elbow.real >= tip.real else -24
        marks.arrow(elbow, tip)
        marks.path(elbow, elbow + shelf)
        tip, along = elbow + shelf / 2, 1
    lettering = marks.letter(Label(value=roughness.ra, prefix="Ra "))
    bar = LONG_LEG + lettering.width + 4
    triangle = (-SHORT_LEG.conjugate(), SHORT_LEG, 0)
    marks.path(*(tip + along * point for point in (*triangle, LONG_LEG, bar)))
    marks.text(Pen.INK, lettering, tip + along * (LONG_LEG + lettering.width / 2 + 2 - 9j), along)


def lay_out_weld(marks: SheetMarks, weld: Weld) -> None:
    """ISO 2553, system A: the sign on the full line is for the arrow's side."""
    target = marks.at(weld.target)
    elbow = marks.at(weld.base or weld.target) + complex(*weld.offset)
    size, length = (marks.letter(label) if label else None for label in (weld.size, weld.length))
    before, after = (lettering.width + 3 if lettering else 0 for lettering in (size, length))
    span = before + WELD_SIGN + after + 16
    left = elbow if elbow.real >= target.real else elbow - span
    marks.arrow(elbow, target)
    marks.path(left, left + span)
    if weld.all_round:
        marks.rings.append((elbow, 4))
    if not weld.both_sides:
        for dash in range(0, int(span) - 7, 11):
            marks.path(left + dash - 4j, left + dash + 8 - 4j)
    foot = left + 8 + before
    for up in (1j, -1j) if weld.both_sides else (1j,):
        top = foot + WELD_SIGN * up
        if weld.kind == "fillet":
            marks.path(foot, top, foot + WELD_SIGN)
        else:
            marks.path(top, foot, top + 0.9 * WELD_SIGN)
        if size:
            marks.text(Pen.INK, size, foot - before / 2 - 1 + 8 * up)
        if length:
            marks.text(Pen.INK, length, foot + WELD_SIGN + after / 2 + 1 + 8 * up)
