"""What annotations become on paper: lines, arrowheads and text.

Positions are complex numbers in paper units with y up, and a direction is one of modulus 1.
"""

from cmath import rect
from collections import defaultdict
from enum import StrEnum, auto
from math import ceil
from typing import NamedTuple

from .labels import Label, Lettering, letter

ARROW_LENGTH = 8
# A label's box: half of its height, and how far below its middle the baseline runs.
HALF_TEXT_HEIGHT = 7
BASELINE_DROP = 4
_ARC_CHORD_ANGLE = 0.1


class Pen(StrEnum):
    DIMENSION = auto()
    ACCENT = auto()
    INK = auto()
    COMPONENT = auto()
    FORCE = auto()


class PlacedText(NamedTuple):
    lettering: Lettering
    start: complex  # of the baseline
    along: complex
    pen: Pen
    box: tuple[complex, ...]


class Labelled(NamedTuple):
    """Which of a view's marks belong to one labelled annotation."""

    label: Label
    text_index: int
    segments: list[complex]


class Marks:
    """The marks of one view at one scale, which is in paper units to the millimetre."""

    def __init__(self, scale: float, decimal_sign: str) -> None:
        self.scale = scale
        self.decimal_sign = decimal_sign
        self.segments: defaultdict[Pen, list[complex]] = defaultdict(list)  # ends, in pairs
        self.arrowheads: defaultdict[Pen, list[complex]] = defaultdict(list)  # in threes
        self.dots: list[complex] = []
        self.rings: list[tuple[complex, float]] = []
        self.texts: list[PlacedText] = []
        self.masks: list[tuple[complex, ...]] = []
        self.labelled: list[Labelled] = []
        self.latest: list[complex] = []  # the ends of the segments of the annotation that is being laid out

    def at(self, point: tuple[float, float]) -> complex:
        return complex(*point) * self.scale

    def letter(self, label: Label) -> Lettering:
        return letter(label, self.decimal_sign)

    def line(self, pen: Pen, start: complex, end: complex) -> None:
        self.segments[pen] += start, end
        self.latest += start, end

    def arc(self, pen: Pen, centre: complex, radius: float, start: float, end: float) -> None:
        count = max(1, ceil((end - start) / _ARC_CHORD_ANGLE))
        previous = centre + rect(radius, start)
        for i in range(1, count + 1):
            point = centre + rect(radius, start + (end - start) * i / count)
            self.line(pen, previous, point)
            previous = point

    def arrowhead(self, pen: Pen, tip: complex, pointing: complex, length: float = ARROW_LENGTH) -> None:
        back = pointing * length
        spread = 0.29j if pen is Pen.FORCE else 0.2j
        self.arrowheads[pen] += tip, tip - back * (1 + spread), tip - back * (1 - spread)

    def text(self, pen: Pen, lettering: Lettering, middle: complex, along: complex = 1) -> None:
        ahead, up = along * (lettering.width / 2), along * (HALF_TEXT_HEIGHT * 1j)
        first, last = middle - ahead, middle + ahead
        box = (first - up, last - up, last + up, first + up)
        self.texts.append(PlacedText(lettering, first - along * (BASELINE_DROP * 1j), along, pen, box))

    def text_beside(self, pen: Pen, label: Label, point: complex, side: complex) -> None:
        """Add level text just clear of `point`. If it lands on a part, it interrupts the part's lines."""
        lettering = self.letter(label)
        # The box slides round the point, and is centred on it only straight above or beside.
        x = max(-1.0, min(1.0, 2 * side.real)) * (lettering.width / 2 + 3)
        y = max(-1.0, min(1.0, 1.5 * side.imag)) * (HALF_TEXT_HEIGHT + 2)
        self.text(pen, lettering, point + complex(x, y))
        self.masks.append(self.texts[-1].box)

    def extremes(self) -> list[complex]:
        points = [corner for text in self.texts for corner in text.box]
        for ends in self.segments.values():
            points += ends
        for centre, radius in self.rings:
            points += centre - radius * (1 + 1j), centre + radius * (1 + 1j)
        return points
