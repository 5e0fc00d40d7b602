"""Pairs of conical rings in the upper half of a section."""

from calculations.drawing import (
    RISING,
    Drawing,
    Force,
    Leader,
    Paper,
    Tone,
    Values,
    View,
    horizontal,
    polygon,
    read_label,
    read_number,
    read_size,
    rectangle,
    vertical,
)
from calculations.engine.units import deg, kN


def rings(values: Values) -> Drawing:
    shaft = read_size(values, "shaft_diameter", "d", 40, least=2, most=2000)
    d = shaft.mm
    bore = read_size(values, "hub_bore", "D", 1.2 * d, least=1.12 * d, most=1.6 * d)
    width = read_size(values, "ring_width", "b", d / 6, least=d / 8, most=d / 2)
    count = int(min(read_number(values, "pair_count") or 2, 5))
    low, high, b = d / 2, bore.mm / 2, width.mm
    thin, end, rim = (high - low) / 6, count * b, high + d / 6
    left, right = -d / 3, end + d / 6
    view = View()
    view.solid(Tone.PART, rectangle(left, 0, right, low))
    view.solid(RISING, polygon((0, high), (end, high), (end, low), (right, low), (right, rim), (0, rim)))
    for start in (pair * b for pair in range(count)):
        cone = [(start, high - thin), (start + b, low + thin)]
        view.solid(Tone.HIGHLIGHT, polygon(*cone, (start + b, low), (start, low)))
        view.outline(polygon(*cone, (start + b, high), (start, high)))
    view.axis((1.1 * left, 0), (right + d / 20, 0))
    middle = (low + high) / 2
    view.add(
        Force((0, middle), 0, read_label(values, "clamping_force", "Q", "kN", per=kN.factor), pushing=True),
        horizontal(width.label, (0, high), (b, high), 20, beyond=rim),
        vertical(shaft.label, (right, 0), (right, low), 26, one_sided=True, accent=True),
        vertical(bore.label, (end, 0), (end, high), 52, beyond=right, one_sided=True),
        Leader((b / 2, middle), read_label(values, "cone_half_angle", "γ", "°", per=deg.factor), (-16, -50)),
    )
    return Drawing(view, paper=Paper.LOW)
