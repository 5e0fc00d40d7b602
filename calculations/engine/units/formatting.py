"""Format numbers for display. This is the only place where anything is rounded."""

import math
from functools import lru_cache

from . import Unit, deg

SIGNIFICANT_DIGITS = 4
ALL_DIGITS = 12
"""This shows any typed or tabulated value whole, and hides the rounding noise of floats."""
NARROW_SPACE = "\u202f"
SPACE = "\u00a0"
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def decimal_sign(language: str) -> str:
    return "," if language == "pl" else "."


def rounded(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


# A value is printed in its own line and again in every line that reads it.
@lru_cache(maxsize=8192)
def format_number(number: float, language: str, digits: int = SIGNIFICANT_DIGITS) -> str:
    if number == 0:
        return "0"
    size = abs(number)
    mantissa, _, power = f"{size:.{digits - 1}e}".partition("e")
    exponent = int(power)
    shown = float(f"{mantissa}e{exponent}")
    suffix = ""
    if -5 < exponent < 8:
        whole, _, fraction = f"{shown:.{max(digits - 1 - exponent, 0)}f}".partition(".")
        if exponent >= 4:
            whole = f"{int(whole):,}".replace(",", NARROW_SPACE)
    else:
        whole, _, fraction = mantissa.partition(".")
        suffix = "·10" + str(exponent).translate(_SUPERSCRIPTS)
    # Trailing zeros tell the reader that a value was rounded, so an exact value goes without them.
    if digits >= ALL_DIGITS or math.isclose(shown, size, rel_tol=1e-11):
        fraction = fraction.rstrip("0")
    sign = "−" if number < 0 else ""
    return f"{sign}{whole}{decimal_sign(language) if fraction else ''}{fraction}{suffix}"


def with_unit(number: str, unit: Unit, language: str) -> str:
    symbol = unit.written(language)
    return f"{number}{SPACE}{symbol}" if symbol and unit is not deg else number + symbol


def format_quantity(value: float, unit: Unit, language: str, digits: int = SIGNIFICANT_DIGITS) -> str:
    """Format a value, given in coherent units, in `unit` and with its symbol."""
    return with_unit(format_number(value / unit.factor, language, digits), unit, language)
