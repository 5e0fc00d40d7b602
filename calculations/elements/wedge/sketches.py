"""A wedge from the side."""

from math import atan

from calculations.drawing import (
    Angle,
    Drawing,
    Label,
    Paper,
    Tone,
    Values,
    View,
    horizontal,
    polygon,
    read_size,
    vertical,
)


def side(values: Values) -> Drawing:
    length = read_size(values, "wedge_length", "l", 120)
    x = length.mm
    large = read_size(values, "large_end_height", "H", 0.4 * x, least=0.1 * x, most=x)
    small = read_size(values, "small_end_height", "h", 0.75 * large.mm, least=0.1 * large.mm, most=large.mm)
    single = values.get("wedge_type") == "single"
    rise = (large.mm - small.mm) / (1 if single else 2)
    low, view = 0 if single else -rise, View()
    view.solid(Tone.HIGHLIGHT, polygon((0, 0), (x, low), (x, low + large.mm), (0, small.mm)))
    if not single:
        view.axis((-0.03 * x, small.mm / 2), (1.03 * x, small.mm / 2))
    view.add(
        vertical(small.label, (0, 0), (0, small.mm), -22, accent=True),
        vertical(large.label, (x, low), (x, low + large.mm), 24),
        horizontal(length.label, (0, 0), (x, low), -24),
        Angle((0, small.mm), 0, atan(rise / x), Label("β"), offset=170),
    )
    return Drawing(view, paper=Paper.LOW)
