"""A worm, its wheel, and its thread as an incline."""

from math import ceil, pi, radians, tan

from calculations.drawing import (
    RISING,
    Angle,
    Circle,
    Diameter,
    Drawing,
    Label,
    Note,
    Paper,
    Point,
    Size,
    Stroke,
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

_FLANK_SLOPE = tan(radians(20))


def _sizes(values: Values) -> tuple[float, Size, Size]:
    """The module, the worm's reference diameter and its length."""
    module = read_size(values, "module", "m_x", 5, least=0.01, most=1e4).mm
    diameter = read_size(
        values, "worm_pitch_diameter", "d_1", 10 * module, least=3 * module, most=50 * module
    )
    length = read_size(values, "worm_length", "L", 4 * pi * module, least=7 * module, most=40 * module)
    return module, diameter, length


def _thread(module: float, radius: float, length: float, start: float) -> list[Point]:
    """The thread's outline from x = 0 to `length`. A crest has its middle at `start`."""
    pitch = pi * module
    crest, foot = pitch / 4 - module * _FLANK_SLOPE, pitch / 4 + 1.25 * module * _FLANK_SLOPE
    tooth = ((-foot, -1.25), (-crest, 1), (crest, 1), (foot, -1.25))
    points = [
        (start + turn * pitch + x, radius + height * module)
        for turn in range(-1, ceil(length / pitch) + 1)
        for x, height in tooth
    ]
    return [(min(max(x, 0), length), y) for x, y in points]


def worm(values: Values) -> Drawing:
    (module, diameter, length), view = _sizes(values), View()
    pitch, radius, end = pi * module, diameter.mm / 2, length.mm
    # Opposite a crest lies a groove if the starts are odd.
    stagger = (read_number(values, "worm_starts") or 1) % 2 * pitch / 2
    lower = [(x, -y) for x, y in reversed(_thread(module, radius, end, pitch / 2 + stagger))]
    view.solid(RISING, polygon(*_thread(module, radius, end, pitch / 2), *lower))
    for y in (-radius, 0, radius):
        view.axis((-module, y), (end + module, y))
    for number, (height, name, symbol) in enumerate(
        ((-1.25, "root", "d_f1"), (0, "pitch", "d_1"), (1, "tip", "d_a1")), 1
    ):
        y, label = radius + height * module, read_label(values, f"worm_{name}_diameter", symbol)
        view.add(vertical(label, (end, -y), (end, y), 22 * number, beyond=end + module))
    top = radius + module
    view.add(
        horizontal(read_label(values, "pitch", "p"), (pitch / 2, top), (1.5 * pitch, top), 16, accent=True),
        horizontal(length.label, (0, -top), (end, -top), -22),
    )
    return Drawing(view, paper=Paper.LOW)


def pair(values: Values) -> Drawing:
    (module, diameter, length), view = _sizes(values), View()
    wheel = read_size(values, "wheel_pitch_diameter", "d_2", 40 * module, least=5 * module, most=150 * module)
    radius, half, top = wheel.mm / 2, length.mm / 2, diameter.mm / 2 + module
    distance = radius + diameter.mm / 2
    view.solid(Tone.PART, Circle((0, distance), radius + module))
    view.solid(Tone.HIGHLIGHT, rectangle(-half, -top, half, top))
    for side in (-1, 1):
        view.outline(rectangle(side * half, -top / 3, side * 2 * half, top / 3))
    view.lines.append((Stroke.CENTRE, Circle((0, distance), radius)))
    view.centre_cross((0, distance), radius)
    for y in (-diameter.mm / 2, 0, diameter.mm / 2):
        view.axis((-1.3 * half, y), (1.3 * half, y))
    view.add(
        Diameter((0, distance), radius, wheel.label, 0.3 * pi, beyond=radius + module),
        vertical(diameter.label, (half, -diameter.mm / 2), (half, diameter.mm / 2), 16, beyond=2 * half),
        vertical(
            read_label(values, "centre_distance", "a"),
            (0, 0),
            (0, distance),
            -18,
            beyond=-max(radius + module, 2 * half),
            accent=True,
        ),
    )
    return Drawing(view, paper=Paper.LOW)


def incline(values: Values) -> Drawing:
    """Draw the thread unrolled as an incline, over a circumference of 1."""
    angle, view = min(max(read_number(values, "lead_angle") or 0.15, 0.03), 1), View()
    rise = tan(angle)
    view.solid(Tone.PART, polygon((0, 0), (1, 0), (1, rise)))
    view.add(
        Angle((0, 0), 0, angle, Label("γ"), radius=0.8, accent=True),
        horizontal(Label("π·d_1"), (0, 0), (1, 0), -22),
        vertical(Label("p_z"), (1, 0), (1, rise), 18),
        Note((0.2, rise), read_label(values, "lead_angle", "γ", "°", per=radians(1)), (0, 36), accent=True),
        Note((0.2, rise), read_label(values, "friction_angle", "ρ", "°", per=radians(1)), (0, 16)),
    )
    return Drawing(view, paper=Paper.LOW)
