"""A butt weld in section and from above."""

from math import pi

from calculations.drawing import (
    FALLING,
    RISING,
    Drawing,
    Force,
    Label,
    Note,
    Paper,
    Tone,
    Values,
    View,
    polygon,
    read_size,
    rectangle,
    vertical,
)


def butt(values: Values) -> Drawing:
    width = read_size(values, "plate_width", "b", 140)
    plate = read_size(values, "plate_thickness", "g", width.mm / 10, least=width.mm / 25, most=width.mm / 3)
    g, y, end = plate.mm, width.mm / 2, 0.7 * width.mm
    root, face = 0.1 * g, 0.6 * g
    side, top = View(), View()
    for hand, hatch in ((-1, RISING), (1, FALLING)):
        side.solid(hatch, polygon((hand * root, 0), (hand * end, 0), (hand * end, g), (hand * face, g)))
        top.outline(rectangle(hand * face, -y, hand * end, y))
    side.solid(Tone.WELD, polygon((-root, 0), (root, 0), (face, g), (0, 1.15 * g), (-face, g)))
    side.add(vertical(plate.label, (end, 0), (end, g), 20))
    if "bending_moment" in values:
        side.add(*(Note((hand * 0.8 * end, g), Label("M_g"), (0, 12)) for hand in (-1, 1)))
    reach = y if values.get("weld_ends") == "run_off" else y - g
    top.outline(rectangle(-face, -y, face, y))
    top.fill(Tone.WELD, rectangle(-face, -reach, face, reach))
    length = read_size(values, "weld_length", "l", 2 * reach)
    top.add(
        vertical(length.label, (face, -reach), (face, reach), 26, accent=True),
        vertical(width.label, (end, -y), (end, y), 56),
    )
    direction = values.get("force_direction")
    for hand, outward in ((-1, pi), (1, 0)):
        heading = {"shear": hand * pi / 2, "compression": outward + pi}.get(str(direction), outward)
        point = (hand * 0.8 * end, 0) if direction == "shear" else (hand * end, 0)
        top.add(Force(point, heading, Label("F"), length=22, pushing=direction == "compression"))
    return Drawing(side, top, stacked=True, paper=Paper.LOW)
