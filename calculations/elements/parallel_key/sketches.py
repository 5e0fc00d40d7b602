"""A parallel key across the shaft, and from above."""

from math import acos, pi, sqrt

from calculations.drawing import (
    RISING,
    Diameter,
    Drawing,
    Point,
    Tone,
    Values,
    View,
    horizontal,
    polar,
    polygon,
    read_size,
    rectangle,
    vertical,
)


def _arc(radius: float, start: float, end: float, centre: Point = (0, 0)) -> list[Point]:
    return [polar(radius, start + (end - start) * step / 60, centre) for step in range(61)]


def section(values: Values) -> Drawing:
    shaft = read_size(values, "shaft_diameter", "d", 40)
    radius = shaft.mm / 2
    width = read_size(values, "key_width", "b", 0.6 * radius, least=0.3 * radius, most=radius)
    height = read_size(values, "key_height", "h", 0.4 * radius, least=0.15 * radius, most=0.8 * radius)
    x = width.mm / 2
    shallowest = radius - sqrt(radius**2 - x**2)
    depth = read_size(values, "shaft_groove_depth", "t_1", 0.6 * height.mm, least=shallowest, most=height.mm)
    floor, edge = radius - depth.mm, acos(x / radius)
    top = floor + height.mm
    view = View()
    view.solid(RISING, polygon(*_arc(radius, pi - edge, 2 * pi + edge), (x, floor), (-x, floor)))
    view.solid(Tone.HIGHLIGHT, rectangle(-x, floor, x, top))
    view.centre_cross((0, 0), radius)
    view.add(
        Diameter((0, 0), radius, shaft.label, direction=-pi / 6, beyond=radius),
        horizontal(width.label, (-x, top), (x, top), 20),
        vertical(height.label, (x, floor), (x, top), 20, beyond=radius),
        vertical(depth.label, (-x, floor), (0, radius), -20, beyond=-radius),
    )
    return Drawing(view)


def plan(values: Values) -> Drawing:
    width = read_size(values, "key_width", "b", 12)
    length = read_size(values, "key_length", "l", 5 * width.mm, least=1.2 * width.mm, most=12 * width.mm)
    y, end = width.mm / 2, length.mm / 2
    flank = end if values.get("key_form") == "square" else end - y
    view = View()
    if flank == end:
        view.solid(Tone.HIGHLIGHT, rectangle(-end, -y, end, y))
    else:
        ends = _arc(y, -pi / 2, pi / 2, (flank, 0)) + _arc(y, pi / 2, 3 * pi / 2, (-flank, 0))
        view.solid(Tone.HIGHLIGHT, polygon(*ends))
    view.axis((-end - y / 2, 0), (end + y / 2, 0))
    working = read_size(values, "working_length", "l_o", 2 * flank)
    view.add(
        horizontal(working.label, (-flank, y), (flank, y), 20),
        horizontal(length.label, (-end, 0), (end, 0), -24, beyond=-y, accent=True),
        vertical(width.label, (flank, -y), (flank, y), 24, beyond=end),
    )
    return Drawing(view)
