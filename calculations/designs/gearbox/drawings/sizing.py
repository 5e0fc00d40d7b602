"""The dimensions and fits that all sheets of the reducer share. The fits are the usual ones, not calculated."""

from collections.abc import Iterator

from calculations.drawing import Label, Values, read_number
from calculations.drawing.sheets.composition import SCALES
from calculations.drawing.sheets.frame import FORMATS

SHAFT_FITS = {"end": "k6", "seal": "h9", "journal_a": "k6", "journal_b": "k6", "wheel_seat": "p6"}
BORE_FIT = "H7"
# Splines are centred on their outer diameter, and their hub is pushed on by hand.
SPLINE_FIT = "js6"
TIP_FIT = "h11"


def total(values: Values, *keys: str) -> Label:
    """Return a label for the sum of these values. It has no number if one of them is missing."""
    known = [number for key in keys if (number := read_number(values, key)) is not None]
    return Label(value=sum(known) if len(known) == len(keys) else None)


def suggested(length: float, values: Values, *keys: str) -> Label:
    """A length that the drawing itself has chosen, in proportion to these values."""
    return Label(value=None if total(values, *keys).value is None else length)


def scales_for(width: float, height: float) -> Iterator[float]:
    """Return the scales to try, from full size down, without those at which the view overflows the largest sheet."""
    left, bottom, right, top = FORMATS["A2"].field
    largest = min(1, (right - left) / max(width, 1), (top - bottom) / max(height, 1))
    return (scale for scale in SCALES if scale <= max(largest, SCALES[-1]))
