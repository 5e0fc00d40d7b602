"""A splined shaft in section."""

from math import asin, pi, sin

from calculations.drawing import (
    RISING,
    Circle,
    Diameter,
    Drawing,
    Note,
    Values,
    View,
    polar,
    polygon,
    read_size,
)


def section(values: Values) -> Drawing:
    involute = values.get("profile") == "involute"
    outer_key, inner_key = (
        (("shaft_tip_diameter", "d_a1"), ("shaft_root_diameter", "d_f1"))
        if involute
        else (("major_diameter", "D"), ("minor_diameter", "d"))
    )
    outer = read_size(values, *outer_key, 50)
    inner = read_size(values, *inner_key, 0.85 * outer.mm, least=0.6 * outer.mm, most=0.98 * outer.mm)
    teeth = read_size(values, "tooth_count", "z", 8, least=3, most=100)
    count, tip, root = round(teeth.mm), outer.mm / 2, inner.mm / 2
    pitch = 2 * pi / count
    # Half of a tooth's angle at its root and at its tip. Straight flanks are parallel.
    at_root = pitch * (0.36 if involute else 0.25)
    at_tip = 0.16 * pitch if involute else asin(root * sin(at_root) / tip)
    tooth = ((root, -at_root), (tip, -at_tip), (tip, 0), (tip, at_tip), (root, at_root), (root, pitch / 2))
    view = View()
    outline = (polar(radius, pi / 2 + n * pitch + angle) for n in range(count) for radius, angle in tooth)
    view.solid(RISING, polygon(*outline))
    view.thin(Circle((0, 0), tip), Circle((0, 0), root))
    view.centre_cross((0, 0), tip)
    view.add(
        Diameter((0, 0), tip, outer.label, direction=pi / 5, beyond=tip),
        Diameter((0, 0), root, inner.label, direction=-pi / 5, beyond=tip),
        Note((0, -1.15 * tip), teeth.label, (0, -12)),
    )
    return Drawing(view)
