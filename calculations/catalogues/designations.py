"""Build the designations of a parts list from a design's values."""

from django.utils.translation import gettext as _

from calculations.engine import Values
from calculations.engine.units.formatting import format_number

_OPEN = "…"


def name_of(values: Values, key: str) -> str:
    return str(values.row(key) or _OPEN)


def sizes(values: Values, *keys: str) -> str:
    """Return lengths in millimetres joined as in 5×32."""
    lengths = map(values.number, keys)
    return "×".join(_OPEN if length is None else format_number(length, values.language) for length in lengths)


def designation(values: Values, size: str, standard: str, *keys: str) -> str:
    """Return the size with its standard, or marked "made to order" if one of `keys` is not a standard value."""
    if all(map(values.is_standard, keys)):
        return f"{size} {standard}"
    return _("{size}, made to order").format(size=size)
