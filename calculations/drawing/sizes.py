"""Read a worksheet's values, which may be missing or absurd, as sizes that can be drawn.

A stand-in is the typical size that is drawn while the true one is not known.
"""

from collections.abc import Mapping
from math import isfinite
from typing import NamedTuple

from .labels import Label

Values = Mapping[str, float | str]

# Further than this from its stand-in, a size would shrink itself or its neighbours to a dot.
LARGEST_DISPROPORTION = 8


class Size(NamedTuple):
    mm: float
    label: Label


def read_number(values: Values, key: str) -> float | None:
    value = values.get(key)
    return value if isinstance(value, int | float) and isfinite(value) else None


def read_label(values: Values, key: str, symbol: str, unit: str = "", *, per: float = 1) -> Label:
    """A label in a `unit` that is `per` of the worksheet's own, or the bare symbol."""
    value = read_number(values, key)
    return Label(symbol, None if value is None else value / per, unit, key=key)


def read_size(
    values: Values,
    key: str,
    symbol: str,
    stand_in: float,
    *,
    least: float | None = None,
    most: float | None = None,
) -> Size:
    """The length to draw, within `least` and `most`, and a label with the true value if any.

    A dimension whose label differs from its length is underlined, which says "not to scale".
    """
    value = read_number(values, key)
    least = stand_in / LARGEST_DISPROPORTION if least is None else least
    most = stand_in * LARGEST_DISPROPORTION if most is None else most
    return Size(max(least, min(most, stand_in if value is None else value)), Label(symbol, value, key=key))
