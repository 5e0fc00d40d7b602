"""A pin through a fork and an eye, in section."""

from math import pi

from calculations.drawing import (
    FALLING,
    RISING,
    Drawing,
    Force,
    Label,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polygon,
    read_number,
    read_size,
    rectangle,
    vertical,
)


def section(values: Values) -> Drawing:
    pin = read_size(values, "pin_diameter", "d", 28)
    d = pin.mm
    eye = read_size(values, "eye_width", "l_1", 1.7 * d, least=0.6 * d, most=4 * d)
    cheek = read_size(values, "cheek_width", "l_2", 0.7 * d, least=0.25 * d, most=2 * d)
    r, inner = d / 2, eye.mm / 2
    outer = inner + cheek.mm
    end, view = outer + 0.3 * d, View()
    view.solid(RISING, rectangle(-inner, r, inner, 1.6 * d), rectangle(-inner, -d, inner, -r))
    for hand in (-1, 1):
        view.solid(FALLING, rectangle(hand * inner, r, hand * outer, d))
    legs = [(outer, -1.7 * d), (outer, -r), (inner, -r), (inner, -1.15 * d)]
    view.solid(FALLING, polygon(*legs, *((-x, y) for x, y in reversed(legs))))
    view.solid(Tone.HIGHLIGHT, rectangle(-end, -r, end, r))
    view.axis((-1.05 * end, 0), (1.05 * end, 0))
    if read_number(values, "pin_bore"):
        bore = read_size(values, "pin_bore", "d_o", r, most=0.9 * d)
        view.hidden(*(line((-end, y), (end, y)) for y in (-bore.mm / 2, bore.mm / 2)))
        view.add(vertical(bore.label, (-end, -bore.mm / 2), (-end, bore.mm / 2), -22))
    view.add(
        vertical(pin.label, (end, -r), (end, r), 24, accent=True),
        horizontal(eye.label, (-inner, 1.6 * d), (inner, 1.6 * d), 50),
        horizontal(cheek.label, (inner, 1.6 * d), (outer, d), 50),
        horizontal(
            read_size(values, "fork_width", "l", 2 * outer).label, (-outer, -1.7 * d), (outer, -1.7 * d), -62
        ),
        Force((0, 1.6 * d), pi / 2, Label("F"), length=24),
        Force((0, -1.7 * d), -pi / 2, Label("F"), length=24),
    )
    return Drawing(view)
