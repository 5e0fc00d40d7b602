"""Labels as a workshop drawing writes them."""

from math import floor, isclose, log10

from calculations.drawing.labels import Label
from calculations.drawing.sizes import Size, Values

UNKNOWN = "?"


def diameter(label: Label, fit: str = "") -> Label:
    """Return the label as a diameter, such as ⌀20, ⌀20 H7 or ⌀20 H7/k6."""
    return toleranced(label, fit)._replace(prefix="⌀")


def toleranced(label: Label, tolerance: str) -> Label:
    """Return the label with a fit or deviations, such as "N9", "±0.1" or "+0.2/0", in the reader's decimal sign."""
    return label._replace(suffix=f" {tolerance}" if tolerance else "")


def thread(nominal: Label, profile: str = "M", rest: str = "") -> Label:
    """Return the label as a thread, such as M24, or Tr28×5-LH from the profile "Tr" and the rest "×5-LH"."""
    return nominal._replace(prefix=profile, suffix=rest)


def chamfer(label: Label) -> Label:
    return label._replace(suffix="×45°")


def derived(length: float, *sizes: Size) -> Label:
    """The label of a length worked out from `sizes`. It has a number only if they are all drawn true."""
    are_true = all(
        isinstance(size.label.value, int | float) and isclose(size.label.value, size.mm) for size in sizes
    )
    return Label(value=length if are_true else None)


def standard_scale(most: float) -> float:
    """The largest scale of ISO 5455 up to `most`, for a view's `fixed_scale`."""
    decade = 10.0 ** floor(log10(most))
    return decade * next((step for step in (5, 2) if step * decade <= most), 1)


def read_name(values: Values, key: str) -> str:
    name = values.get(key)
    return name if isinstance(name, str) else UNKNOWN
