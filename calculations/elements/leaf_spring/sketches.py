"""A leaf spring on its supports."""

from math import pi

from calculations.drawing import (
    RISING,
    Drawing,
    Force,
    Leader,
    Tone,
    Values,
    View,
    horizontal,
    polygon,
    read_label,
    read_size,
    rectangle,
    vertical,
)


def leaf(values: Values) -> Drawing:
    length = read_size(values, "spring_length", "l", 200)
    span = length.mm
    thickness = read_size(values, "leaf_thickness", "h", span / 40, least=span / 70, most=span / 15)
    width = read_size(values, "leaf_width", "b", span / 6, least=span / 15, most=span / 3)
    leaves = round(read_size(values, "leaf_count", "", 1, least=1, most=12).mm)
    support, h, block = values.get("support", "cantilever"), thickness.mm, span / 16
    one_arm = support == "cantilever"
    side = View()
    for number in range(leaves):
        cut = span * number / leaves
        start, end = (0, span - cut) if one_arm else (cut / 2, span - cut / 2)
        # The longest leaf lies on the side that is stretched.
        level = -(number + 1) * h if one_arm else (number - 1) * h
        side.solid(Tone.HIGHLIGHT, rectangle(start, level, end, level + h))
    bottom, top = (-leaves * h, 0.0) if one_arm else (-h, (leaves - 1) * h)
    for x, outward in ((0, -block), (span, block))[: 1 if one_arm else 2]:
        if support == "simply_supported":
            side.outline(polygon((x, -h), (x - block / 2, -h - block), (x + block / 2, -h - block)))
        else:
            side.solid(RISING, rectangle(x, bottom - block, x + outward, top + block))
    loaded = span if one_arm else span / 2
    side.add(
        Force((loaded, top), -pi / 2, read_label(values, "force", "F", "N"), pushing=True),
        horizontal(length.label, (0, -h), (span, -h), -22, beyond=bottom - block),
        Leader((0.2 * span, -h / 2), thickness.label, (8, 24), base=(0.2 * span, top), accent=True),
    )
    plan = View()
    plan.solid(Tone.HIGHLIGHT, rectangle(0, 0, span, width.mm))
    plan.add(vertical(width.label, (span, 0), (span, width.mm), 24, accent=True))
    return Drawing(side, plan, stacked=True)
