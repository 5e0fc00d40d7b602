"""Decide whether a typed number counts as equal to a calculated one."""

import math
import re
from typing import NamedTuple

EXACT = 1e-9
# A cause must explain the number far more closely than an answer must agree, or chance would supply causes.
_CAUSE_TOLERANCE = 0.0003
_ROUNDED_PI = 0.0007
_THIRD_DIGIT = 0.01
_FIGURES_TOLERANCE = 0.002
_WIDEST_SPREAD = 0.01


def agrees(value: float, expected: float, tolerance: float) -> bool:
    return math.isfinite(expected) and abs(value - expected) <= (tolerance + EXACT) * abs(expected)


class RoundingSpread(NamedTuple):
    """The effect of the textbooks' small roundings: for each, the ratio of its result to the true value."""

    ratios: tuple[float, ...] = ()

    def covers(self, value: float, expected: float, tolerance: float, last_digit: float) -> bool:
        """Return whether some mixture of the roundings gives the value.

        The tolerance is not added, or 1 % would become 1.5 %.
        """
        if not (self.ratios and expected):
            return False
        ratio, margin = value / expected, min(tolerance, _FIGURES_TOLERANCE)
        # A larger shift comes from a jump or a cancellation, so values between it and the true one are not correct.
        shifts = [each - 1 for each in self.ratios if abs(each - 1) < _WIDEST_SPREAD]
        low = sum(shift for shift in shifts if shift < 0) - margin
        high = sum(shift for shift in shifts if shift > 0) + margin
        if last_digit <= _THIRD_DIGIT:
            # Textbooks print three digits, rounded or cut off.
            low, high = low - last_digit, high + last_digit / 2
        between = max(low, -_WIDEST_SPREAD) <= ratio - 1 <= min(high, _WIDEST_SPREAD)
        return between or any(agrees(ratio, each, margin) for each in self.ratios)


def last_digit_of(typed: str) -> float:
    """Return one unit of the last typed digit, relative to the number.

    Trailing zeros after three digits may be padding.
    """
    number = re.search(r"\d[\d.,\s]*|[.,]\d+", typed)
    digits = re.sub(r"\D", "", number[0]) if number else ""
    if number and not re.search("[.,]", number[0]):
        digits = digits[:3] + digits[3:].rstrip("0")
    return 1 / max(int(digits or 0), 1)


def cause_tolerances(typed: str) -> list[float]:
    """Return the tolerance for the digits as typed, and a wider one if final zeros may be padding, as in 312.0."""
    unpadded = re.sub(r"(?<=\d\d\d)[.,]0+(?!\d)", "", typed, count=1)
    digits = dict.fromkeys(map(last_digit_of, (typed, unpadded)))
    return [max(_CAUSE_TOLERANCE + min(each, _THIRD_DIGIT) / 2, _ROUNDED_PI) for each in digits]
