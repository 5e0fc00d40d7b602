"""The friction surfaces of a clutch, in section along its shafts."""

from math import cos, pi, radians, sin

from calculations.drawing import (
    FALLING,
    RISING,
    Angle,
    Dimension,
    Drawing,
    Force,
    Label,
    Paper,
    Size,
    Tone,
    Values,
    View,
    line,
    mirrored,
    polygon,
    read_label,
    read_number,
    read_size,
    rectangle,
    vertical,
)

MOST_PLATES_DRAWN = 15


def _plates(view: View, mean: float, width: Size, count: int) -> tuple[float, float]:
    """Returns how far the members reach to the left and to the right."""
    inner, outer, wall = (mean - width.mm) / 2, (mean + width.mm) / 2, mean / 14
    pitch, lug = mean / 30, mean / 25 if count > 2 else 0
    end = count * pitch
    for side in (1, -1):
        for number in range(count):
            low, high = (inner - lug, outer) if number % 2 else (inner, outer + lug)
            plate = rectangle(number * pitch, side * low, (number + 1) * pitch, side * high)
            view.solid(Tone.PART if number % 2 else Tone.HIGHLIGHT, plate)
    rim = outer + lug
    if lug:
        cup = ((-wall, rim + wall / 2), (end, rim + wall / 2), (end, rim), (0, rim))
        hub = ((pitch, inner - lug), (end, inner - lug), (end, outer), (end + wall, outer))
    else:
        cup = ((-wall, rim), (-wall, rim), (0, rim), (0, rim))
        hub = ((end, inner), (end, inner), (end, outer), (end + wall, outer))
    view.solid(RISING, polygon(*cup, *mirrored(cup)))
    view.solid(FALLING, polygon(*hub, *mirrored(hub)))
    view.add(vertical(width.label, (end + wall, inner), (end + wall, outer), 22, accent=True))
    return -wall, end + wall


def _cone(view: View, values: Values, mean: float, width: Size) -> tuple[float, float]:
    angle = max(radians(8), min(radians(60), read_number(values, "cone_half_angle") or radians(15)))
    rise, end, wall = width.mm * sin(angle) / 2, width.mm * cos(angle), mean / 14
    small, large = (0, mean / 2 - rise), (end, mean / 2 + rise)
    cup = ((-2 * wall, small[1] + wall), (end, large[1] + wall), large, small, (-wall, small[1]))
    view.solid(RISING, polygon(*cup, *mirrored(cup)))
    view.solid(FALLING, polygon(small, large, *mirrored((small, large))))
    lower = (end, -large[1])
    view.thin(line(lower, (end + mean / 3, lower[1])))
    view.add(
        Dimension(small, large, width.label, angle, small, 36, accent=True),
        Angle(lower, -angle, 0, read_label(values, "cone_half_angle", "α", "°", per=pi / 180), offset=56),
    )
    return -2 * wall, end


def section(values: Values) -> Drawing:
    diameter = read_size(values, "mean_diameter", "D_m", 200)
    mean, kind = diameter.mm, values.get("kind")
    width = read_size(values, "face_width", "b", mean / 5, least=mean / 12, most=mean / 2)
    view = View()
    if kind == "cone":
        left, right = _cone(view, values, mean, width)
    else:
        count = (read_number(values, "plate_count") or 9) if kind == "multi_plate" else 2
        left, right = _plates(view, mean, width, int(max(2, min(count, MOST_PLATES_DRAWN))))
    stub, shaft = mean / 4, mean / 10
    view.outline(rectangle(left - stub, -shaft, left, shaft), rectangle(right, -shaft, right + stub, shaft))
    view.axis((left - 1.1 * stub, 0), (right + stub, 0))
    view.add(
        vertical(diameter.label, (0, -mean / 2), (0, mean / 2), -20, beyond=left - stub, accent=True),
        Force((right + stub, 0), pi, Label("F_w"), pushing=True),
    )
    return Drawing(view, paper=Paper.LOW)
