"""Hatch lines, computed here because SVG patterns need ids and print as bitmaps."""

from cmath import rect
from collections import defaultdict
from collections.abc import Sequence
from math import ceil

from .geometry import Boundary
from .model import Hatch


def hatch_lines(boundaries: Sequence[Boundary], hatch: Hatch, scale: float) -> list[complex]:
    """Return the ends of the hatch lines in pairs, in paper units from the view's origin.

    Lines are counted from that origin, so that the hatching of one part's pieces lines up.
    """
    # In this frame the hatch lines are y = 0, ±1, ±2 and so on.
    to_paper = rect(hatch.spacing, hatch.angle)
    to_frame = scale / to_paper
    crossings: defaultdict[int, list[float]] = defaultdict(list)
    for boundary in boundaries:
        corners = [complex(x, y) * to_frame for x, y in boundary.points]
        previous = corners[-1]
        previous_row = ceil(previous.imag)
        for corner in corners:
            row = ceil(corner.imag)
            if row != previous_row:
                slope = (corner.real - previous.real) / (corner.imag - previous.imag)
                x, y = corner.real, corner.imag
                rows = range(row, previous_row) if row < previous_row else range(previous_row, row)
                for crossed in rows:
                    crossings[crossed].append(x + (crossed - y) * slope)
            previous, previous_row = corner, row
    ends = []
    to_next_row = to_paper * 1j
    for row, xs in crossings.items():
        xs.sort()
        on_row = to_next_row * row
        for x in xs:
            ends.append(on_row + to_paper * x)
    return ends
