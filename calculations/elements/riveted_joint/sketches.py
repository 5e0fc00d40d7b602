"""A riveted splice in section, and its outer rows from above."""

from itertools import pairwise
from math import pi

from calculations.drawing import (
    FALLING,
    RISING,
    Arc,
    Circle,
    Drawing,
    Force,
    Hatch,
    Label,
    Note,
    Tone,
    Values,
    View,
    horizontal,
    polygon,
    read_number,
    read_size,
    rectangle,
    vertical,
)
from calculations.sketches.symbols import pull

_MOST_DRAWN = 8


def _holed(
    view: View,
    hatch: Hatch,
    ends: tuple[float, float],
    bottom: float,
    top: float,
    holes: list[float],
    radius: float,
) -> None:
    for left, right in pairwise([ends[0] - radius, *holes, ends[1] + radius]):
        view.solid(hatch, rectangle(left + radius, bottom, right - radius, top))


def section(values: Values) -> Drawing:
    plate = read_size(values, "plate_thickness", "g", 9)
    g, kind = plate.mm, values.get("joint_type")
    hole = read_size(values, "hole_diameter", "d_o", 2 * g, least=g, most=4 * g)
    strap = read_size(values, "strap_thickness", "g_n", 0.7 * g, least=0.4 * g, most=2 * g)
    r, view = hole.mm / 2, View()
    end = 8 * r
    if kind == "lap":
        rivets, bottom, top = [-2.5 * r, 2.5 * r], 0.0, 2 * g
        _holed(view, RISING, (-end, 5.5 * r), 0, g, rivets, r)
        _holed(view, FALLING, (-5.5 * r, end), g, top, rivets, r)
    else:
        rivets, bottom, top = [-3 * r, 3 * r], 0 if kind == "single_strap" else -strap.mm, g + strap.mm
        _holed(view, RISING, (-end, 0), 0, g, rivets[:1], r)
        _holed(view, RISING, (0, end), 0, g, rivets[1:], r)
        for low in (g, bottom) if bottom else (g,):
            _holed(view, FALLING, (-6 * r, 6 * r), low, low + strap.mm, rivets, r)
        view.add(vertical(strap.label, (6 * r, g), (6 * r, top), 16))
    for x in rivets:
        upper = [(x + dx, top + 0.7 * dy) for dx, dy in Arc((0, 0), 1.6 * r, 0, pi).points]
        lower = [(x + dx, bottom + 0.7 * dy) for dx, dy in Arc((0, 0), 1.6 * r, pi, 2 * pi).points]
        view.solid(
            Tone.HIGHLIGHT,
            polygon(*upper, (x - r, top), (x - r, bottom), *lower, (x + r, bottom), (x + r, top)),
        )
        view.axis((x, bottom - 1.4 * r), (x, top + 1.4 * r))
    x = rivets[0]
    view.add(
        horizontal(hole.label, (x - r, top), (x + r, top), 18, beyond=top + 1.2 * r, accent=True),
        vertical(plate.label, (-end, g), (-end, 0), -52),
    )
    pull(view, (-end, g / 2), (end, 1.5 * g if kind == "lap" else g / 2))
    return Drawing(view)


def _row(values: Values, key: str, stand_in: int) -> int:
    return round(min(max(read_number(values, key) or stand_in, 1), _MOST_DRAWN))


def plan(values: Values) -> Drawing:
    first, last = _row(values, "first_row_rivet_count", 1), _row(values, "last_row_rivet_count", 3)
    d, gaps = read_size(values, "hole_diameter", "d_o", 17).mm, max(first, last) - 1
    pitch = read_size(values, "rivet_pitch", "t", 4 * d, least=2 * d, most=8 * d)
    span = gaps * pitch.mm
    width = read_size(values, "plate_width", "b", span + 4 * d, least=span + 2 * d, most=span + 12 * d)
    y, back = width.mm / 2, max(5 * d, 0.6 * width.mm)
    left, right = -0.5 * back, back + 2 * d
    view = View()
    view.outline(rectangle(left, -y, right, y))
    for x, count, symbol in ((0, first, "n_1"), (back, last, "n_k")):
        for place in range(count):
            view.solid(Tone.HIGHLIGHT, Circle((x, (place - (count - 1) / 2) * pitch.mm), d / 2))
        view.axis((x, -y), (x, y))
        view.add(Note((x, y), Label(symbol), (0, 12)))
    x = back if last >= first else 0
    edge = read_size(values, "edge_distance", "e", y - span / 2)
    if gaps:
        view.add(
            vertical(pitch.label, (x, pitch.mm - span / 2), (x, -span / 2), 20, beyond=right, accent=True)
        )
    view.add(
        vertical(edge.label, (x, span / 2), (right, y), 20, beyond=right),
        vertical(width.label, (right, -y), (right, y), 44),
        Force((left, 0), pi, Label("F"), length=24),
    )
    return Drawing(view)
