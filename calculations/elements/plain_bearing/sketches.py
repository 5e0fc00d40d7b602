"""A journal in its bush, and a thrust face on its pad."""

from math import pi

from calculations.drawing import (
    RISING,
    Drawing,
    Force,
    Paper,
    Values,
    View,
    horizontal,
    read_label,
    read_size,
    rectangle,
    vertical,
)


def _journal(view: View, values: Values) -> None:
    diameter = read_size(values, "journal_diameter", "d", 40)
    d, y = diameter.mm, diameter.mm / 2
    length = read_size(values, "journal_length", "l", 1.4 * d, least=d / 3, most=4 * d)
    end, bush = length.mm, 0.7 * d
    view.outline(rectangle(0, -y, end, y), rectangle(-0.6 * d, -0.8 * d, 0, 0.8 * d))
    for side in (1, -1):
        view.solid(RISING, rectangle(0, side * y, end, side * bush))
    view.axis((-0.7 * d, 0), (end + 0.1 * d, 0))
    view.add(
        Force((end / 2, bush), -pi / 2, read_label(values, "radial_load", "F", "kN", per=1000), pushing=True),
        horizontal(length.label, (0, -bush), (end, -bush), -30, accent=True),
        vertical(diameter.label, (end, -y), (end, y), 28, accent=True),
    )


def _thrust(view: View, values: Values) -> None:
    outer = read_size(values, "outer_diameter", "d_z", 80)
    d, x = outer.mm, outer.mm / 2
    inner = read_size(values, "inner_diameter", "d_w", x, least=0, most=0.9 * d)
    hole, top, pad = inner.mm / 2, 0.6 * d, -0.18 * d
    view.outline(rectangle(-x, 0, x, top))
    for side in (1, -1):
        view.solid(RISING, rectangle(side * hole, pad, side * 1.2 * x, 0))
    view.axis((0, 1.2 * pad), (0, top))
    view.add(
        Force((0, top), -pi / 2, read_label(values, "axial_load", "F", "kN", per=1000), pushing=True),
        horizontal(inner.label, (-hole, pad), (hole, pad), -24, accent=True),
        horizontal(outer.label, (-x, 0), (x, 0), -48, beyond=pad, accent=True),
    )


def section(values: Values) -> Drawing:
    view = View()
    (_thrust if values.get("kind") == "thrust" else _journal)(view, values)
    return Drawing(view, paper=Paper.LOW)
