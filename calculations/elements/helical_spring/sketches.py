"""A helical spring in section."""

from math import pi

from calculations.drawing import (
    RISING,
    Arc,
    Circle,
    Drawing,
    Leader,
    Tone,
    Values,
    View,
    horizontal,
    line,
    read_label,
    read_size,
    rectangle,
    vertical,
)

_MOST_COILS_DRAWN = 16


def helical(values: Values) -> Drawing:
    mean = read_size(values, "mean_diameter", "D", 40)
    wire = read_size(values, "wire_diameter", "d", mean.mm / 7, least=mean.mm / 20, most=mean.mm / 3)
    pulled = values.get("spring_type") == "extension"
    closest = wire.mm if pulled else 1.1 * wire.mm
    pitch = read_size(values, "coil_pitch", "s", (1 if pulled else 2) * wire.mm, least=closest, most=mean.mm)
    coils = round(read_size(values, "active_coil_count", "", 7, least=2, most=_MOST_COILS_DRAWN).mm)
    y, r, end = mean.mm / 2, wire.mm / 2, coils * pitch.mm
    view = View()
    for coil in range(coils + 1):
        x = coil * pitch.mm
        view.solid(Tone.HIGHLIGHT, Circle((x, y), r))
        if coil < coils:
            below = x + pitch.mm / 2
            view.solid(Tone.HIGHLIGHT, Circle((below, -y), r))
            view.outline(line((x - r, y), (below - r, -y)), line((x + r, y), (below + r, -y)))
    if pulled:
        left, right = -r - mean.mm, end + r + mean.mm
        for radius in (y, y - wire.mm):
            view.outline(Arc((left + y, 0), radius, 0, 1.6 * pi), Arc((right - y, 0), radius, pi, 2.6 * pi))
    else:
        left, right = -r, end + r
        for face, outward in ((left, -r), (right, r)):
            view.solid(RISING, rectangle(face, -y - wire.mm, face + outward, y + wire.mm))
        view.add(
            horizontal(pitch.label, (end - 2 * pitch.mm, y), (end - pitch.mm, y), 18, beyond=y + wire.mm)
        )
    view.axis((left - wire.mm, 0), (right + wire.mm, 0))
    view.add(
        vertical(mean.label, (pitch.mm / 2, -y), (0, y), -24, beyond=left - r),
        horizontal(read_label(values, "free_length", "l_o"), (left, 0), (right, 0), -24, beyond=-y - wire.mm),
        Leader((0, y), wire.label, (-10, 24), base=(0, y + wire.mm), accent=True),
    )
    return Drawing(view)
