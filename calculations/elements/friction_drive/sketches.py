"""Friction wheels: smooth ones from the end, grooved ones at their rims, and cones from the side."""

from math import atan2, pi, tan

from calculations.drawing import (
    FALLING,
    RISING,
    Angle,
    Circle,
    Diameter,
    Drawing,
    Force,
    Label,
    Leader,
    Size,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polygon,
    read_label,
    read_size,
    vertical,
)


def _diameters(values: Values) -> tuple[Size, Size]:
    driver = read_size(values, "driver_diameter", "D_1", 120)
    return driver, read_size(
        values, "driven_diameter", "D_2", 2 * driver.mm, least=driver.mm / 3, most=4 * driver.mm
    )


def _smooth(view: View, values: Values) -> None:
    driver, driven = _diameters(values)
    first, second = driver.mm / 2, driven.mm / 2
    left, right = (-first, 0.0), (second, 0.0)
    for centre, radius, tone in ((left, first, Tone.HIGHLIGHT), (right, second, Tone.PART)):
        view.solid(tone, Circle(centre, radius))
        view.centre_cross(centre, radius)
    view.add(
        Diameter(left, first, driver.label, direction=0.65 * pi),
        Diameter(right, second, driven.label, direction=0.35 * pi),
        horizontal(read_label(values, "centre_distance", "a"), left, right, -22, beyond=-max(first, second)),
        Force((-driver.mm, 0), 0, read_label(values, "pressing_force", "F_n", "N"), pushing=True),
    )


def _grooved(view: View, values: Values) -> None:
    depth = read_size(values, "groove_depth", "t", 8)
    count = round(read_size(values, "groove_count", "", 3, least=1, most=6).mm)
    angle = read_size(values, "groove_angle", "", pi / 6, least=pi / 9, most=pi / 2).mm
    t = depth.mm
    flank, land = t * tan(angle / 2), t / 2
    pitch = 2 * (flank + land)
    width = count * pitch + land
    groove = ((land, t), (land + flank, 0), (2 * land + flank, 0), (pitch, t))
    contact = [(0.0, t), *((n * pitch + x, y) for n in range(count) for x, y in groove), (width, t)]
    view.solid(RISING, polygon(*contact, (width, -t), (0, -t)))
    view.solid(FALLING, polygon(*contact, (width, 2 * t), (0, 2 * t)))
    view.add(
        vertical(depth.label, (width - land - flank, 0), (width, t), 24, accent=True),
        Force((width / 2, 2 * t), -pi / 2, read_label(values, "pressing_force", "F_n", "N"), pushing=True),
        Leader(
            (land + flank / 2, t / 2), read_label(values, "normal_force", "F_n1", "N"), (-16, 14), base=(0, t)
        ),
        Angle(
            (1.5 * land + flank, -land / 2 / tan(angle / 2)),
            (pi - angle) / 2,
            (pi + angle) / 2,
            read_label(values, "groove_angle", "γ", "°", per=pi / 180),
            2.2 * t + land / 2 / tan(angle / 2),
            50,
        ),
    )


def _conical(view: View, values: Values) -> None:
    driver, driven = _diameters(values)
    # The apexes meet at the origin. The driver's axis is x, and the wheels touch towards (x, −y).
    x, y = driven.mm / 2, driver.mm / 2
    near, far = 0.85, 1.15
    view.solid(
        Tone.HIGHLIGHT,
        polygon(*((k * x, side * k * y) for k, side in ((near, 1), (far, 1), (far, -1), (near, -1)))),
    )
    view.solid(
        Tone.PART,
        polygon(*((side * k * x, -k * y) for k, side in ((near, 1), (far, 1), (far, -1), (near, -1)))),
    )
    view.thin(line((near * x, -near * y), (0, 0), (near * x, near * y)), line((0, 0), (-near * x, -near * y)))
    view.axis((-0.1 * x, 0), (1.25 * x, 0))
    view.axis((0, 0.2 * y), (0, -1.3 * y))
    view.add(
        vertical(driver.label, (x, -y), (x, y), 18, beyond=far * x),
        horizontal(driven.label, (-x, -y), (x, -y), -26, beyond=-far * y),
        Angle((0, 0), 0, atan2(y, x), Label("δ_1"), 0.55 * x, accent=True),
        Angle((0, 0), -pi / 2, -atan2(y, x), Label("δ_2"), 0.35 * y),
        Force((far * x, 1.6 * y), pi, read_label(values, "pressing_force", "F_w", "N")),
    )


def wheels(values: Values) -> Drawing:
    view = View()
    {"grooved": _grooved, "conical": _conical}.get(str(values.get("kind")), _smooth)(view, values)
    return Drawing(view)
