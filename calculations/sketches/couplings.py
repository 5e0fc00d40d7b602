"""Rigid couplings in section along their shafts."""

from calculations.drawing import (
    FALLING,
    RISING,
    Drawing,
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


def _tube(view: View, end: float, bore: float, outer: float) -> None:
    for side in (1, -1):
        view.solid(
            RISING,
            polygon((-end, side * bore), (end, side * bore), (end, side * outer), (-end, side * outer)),
        )


def _sleeve(view: View, values: Values, shaft: float) -> float:
    length = read_size(values, "sleeve_length", "l", 3 * shaft, least=2 * shaft, most=6 * shaft)
    outer = read_size(values, "sleeve_outer_diameter", "D", 2 * shaft, least=1.2 * shaft, most=3 * shaft)
    pin = read_size(values, "pin_diameter", "d_k", shaft / 4, most=shaft / 2)
    end, y, half = length.mm / 2, outer.mm / 2, pin.mm / 2
    for left, right in ((-end, -end / 2 - half), (-end / 2 + half, end / 2 - half), (end / 2 + half, end)):
        view.solid(RISING, rectangle(left, shaft / 2, right, y))
        view.solid(RISING, rectangle(left, -y, right, -shaft / 2))
    for x in (-end / 2, end / 2):
        view.solid(Tone.HIGHLIGHT, rectangle(x - half, -y, x + half, y))
    view.add(
        horizontal(length.label, (-end, -y), (end, -y), -24),
        vertical(outer.label, (end, -y), (end, y), 24, beyond=end + shaft / 2),
        Leader((end / 2, y), pin.label, (14, 20), accent=True),
    )
    return end


def _clamp(view: View, values: Values, shaft: float) -> float:
    length = read_size(values, "coupling_length", "L", 3.5 * shaft, least=2 * shaft, most=6 * shaft)
    end, y = length.mm / 2, 1.1 * shaft
    _tube(view, end, shaft / 2, y)
    for x in (-0.7 * end, -0.25 * end, 0.25 * end, 0.7 * end):
        view.axis((x, -1.1 * y), (x, 1.1 * y))
    view.add(
        horizontal(length.label, (-end, -y), (end, -y), -28),
        Leader(
            (0.25 * end, y), read_label(values, "bolt_force", "Q_1", "kN", per=1000), (14, 20), accent=True
        ),
    )
    return end


def _flanges(view: View, values: Values, shaft: float) -> float:
    circle = read_size(values, "bolt_circle_diameter", "D_2", 3 * shaft, least=2.5 * shaft, most=6 * shaft)
    shank = read_size(values, "bolt_shank_diameter", "d_1", shaft / 4, most=0.4 * shaft)
    y, half, web, end = circle.mm / 2, shank.mm / 2, 0.4 * shaft, 1.4 * shaft
    rim, hub = y + 0.45 * shaft, 0.85 * shaft
    body = ((0, shaft / 2), (end, shaft / 2), (end, hub), (web, hub), (web, y - half), (0, y - half))
    edge = ((0, y + half), (web, y + half), (web, rim), (0, rim))
    for side in (1, -1):
        for hand, hatch in ((1, RISING), (-1, FALLING)):
            for corners in (body, edge):
                view.solid(hatch, polygon(*((hand * along, side * across) for along, across in corners)))
        view.solid(Tone.HIGHLIGHT, rectangle(-web, side * y - half, web, side * y + half))
        for left in (web, -web - 1.4 * half):
            view.solid(
                Tone.HIGHLIGHT,
                rectangle(left, side * y - 1.6 * half, left + 1.4 * half, side * y + 1.6 * half),
            )
        view.axis((-2 * web, side * y), (2 * web, side * y))
    by_friction = "friction_coefficient" in values
    label = read_label(values, "bolt_force", "Q_1", "kN", per=1000) if by_friction else shank.label
    view.add(
        vertical(circle.label, (2 * web, -y), (2 * web, y), 24, beyond=end + shaft / 2),
        Leader((-web / 2, y), label, (-30, 20), base=(-web, rim), accent=True),
    )
    return end


def section(values: Values, kind: str | None = None) -> Drawing:
    shaft = read_size(values, "shaft_diameter", "d", 45)
    view = View()
    draw = {"sleeve": _sleeve, "clamp": _clamp}.get(kind or str(values.get("kind")), _flanges)
    end, y = draw(view, values, shaft.mm) + shaft.mm / 2, shaft.mm / 2
    view.outline(rectangle(-end, -y, 0, y), rectangle(0, -y, end, y))
    view.axis((-1.05 * end, 0), (1.05 * end, 0))
    view.add(vertical(shaft.label, (-end, -y), (-end, y), -24))
    return Drawing(view)
