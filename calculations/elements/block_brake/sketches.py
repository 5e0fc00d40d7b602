"""A block brake as a free body, in forward rotation."""

from math import asin, pi

from calculations.drawing import (
    Arc,
    Circle,
    Drawing,
    Force,
    Label,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polygon,
    read_size,
    vertical,
)
from calculations.sketches.symbols import DOWN, UP, force_label, pivot


def block_brake(values: Values) -> Drawing:
    drum = read_size(values, "drum_diameter", "D", 320)
    d, radius = drum.mm, drum.mm / 2
    arm = read_size(values, "block_arm", "a", d, least=0.6 * d, most=2 * d)
    lever = read_size(values, "lever_length", "l", 3 * arm.mm, least=arm.mm + 0.6 * d, most=4 * d)
    offset = read_size(values, "friction_arm", "e", d / 4, least=0, most=d)
    chord = read_size(values, "block_length", "t", 0.6 * d, least=0.2 * d, most=0.9 * d)
    a, end, top, half = arm.mm, lever.mm, max(offset.mm, 0.2 * d), chord.mm / 2
    centre, spread = (a, -radius), asin(half / radius)
    face = Arc(centre, radius, UP - spread, UP + spread).points
    view = View()
    view.outline(Circle(centre, radius), line((0, offset.mm), (0.2 * d, top), (end, top)))
    view.solid(Tone.HIGHLIGHT, polygon(*face, (a - half, top), (a + half, top)))
    pivot(view, (0, offset.mm), d / 16)
    view.add(
        Force((end, top), DOWN, force_label(values, "lever_force", "F"), length=28, pushing=True),
        Force((a, 0), UP, Label("F_n"), length=20, pushing=True),
        Force((a, 0), pi, Label("T"), length=42),
        horizontal(arm.label, (0, offset.mm), (a, top), 22),
        horizontal(lever.label, (0, offset.mm), (end, top), 56),
        horizontal(chord.label, face[-1], face[0], -22, beyond=-d, accent=True),
        vertical(offset.label, (a, 0), (0, offset.mm), -24),
        vertical(drum.label, (a, -d), (a, 0), 22, beyond=a + radius),
    )
    return Drawing(view)
