"""A rolling bearing in section, with its loads."""

from math import pi

from calculations.drawing import (
    FALLING,
    RISING,
    Circle,
    Drawing,
    Force,
    Tone,
    Values,
    View,
    horizontal,
    polygon,
    read_label,
    read_number,
    read_size,
    vertical,
)


def section(values: Values) -> Drawing:
    bore = read_size(values, "bore", "d", 40)
    outer = read_size(values, "outer_diameter", "D", 2 * bore.mm, least=1.3 * bore.mm, most=4 * bore.mm)
    height = (outer.mm - bore.mm) / 2
    width = read_size(values, "width", "B", height, least=0.7 * height, most=2 * height)
    x, middle = width.mm / 2, (outer.mm + bore.mm) / 4
    is_roller = values.get("rolling_element") == "roller"
    is_slanted = is_roller or values.get("ball_bearing_type") == "angular_contact"
    gap, rise = 0.2 * height, 0.12 * height if is_slanted else 0
    view = View()
    for side in (1, -1):
        for hatch, face, race in ((RISING, bore.mm / 2, middle - gap), (FALLING, outer.mm / 2, middle + gap)):
            corners = ((-x, face), (x, face), (x, race + rise), (-x, race - rise))
            view.solid(hatch, polygon(*((along, side * across) for along, across in corners)))
        if is_roller:
            corners = ((-0.7, -1), (0.7, -1), (0.7, 1), (-0.7, 1))
            roller = ((along * x, side * (middle + along * rise + across * gap)) for along, across in corners)
            view.solid(Tone.HIGHLIGHT, polygon(*roller))
        else:
            view.solid(Tone.HIGHLIGHT, Circle((0, side * middle), gap))
    view.outline(polygon((-x, -outer.mm / 2), (x, -outer.mm / 2), (x, outer.mm / 2), (-x, outer.mm / 2)))
    view.axis((-1.4 * x, 0), (1.4 * x, 0))
    view.add(
        vertical(bore.label, (x, -bore.mm / 2), (x, bore.mm / 2), 24),
        vertical(outer.label, (x, -outer.mm / 2), (x, outer.mm / 2), 48),
        horizontal(width.label, (-x, -outer.mm / 2), (x, -outer.mm / 2), -24),
        Force(
            (0, outer.mm / 2), -pi / 2, read_label(values, "radial_load", "F_r", "kN", per=1000), pushing=True
        ),
    )
    if read_number(values, "axial_load"):
        view.add(Force((-x, 0), 0, read_label(values, "axial_load", "F_a", "kN", per=1000), pushing=True))
    return Drawing(view)
