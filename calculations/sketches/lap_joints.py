"""Two lapped plates, bonded or spot welded. Thin plates are drawn thicker than they are."""

from calculations.drawing import (
    FALLING,
    RISING,
    Circle,
    Diameter,
    Drawing,
    Label,
    Paper,
    Size,
    Tone,
    Values,
    View,
    horizontal,
    line,
    read_size,
    rectangle,
    vertical,
)

from .symbols import pull


def _lap(values: Values, width: Size, overlap: float) -> tuple[View, View]:
    x, y = overlap / 2, width.mm / 2
    end = x + max(y, 0.4 * x)
    plate = read_size(values, "plate_thickness", "g", end / 12, least=end / 16, most=end / 4)
    side, top = View(), View()
    side.solid(RISING, rectangle(-end, -plate.mm, x, 0))
    side.solid(FALLING, rectangle(-x, 0, end, plate.mm))
    side.add(vertical(plate.label, (-x, 0), (-x, plate.mm), -18))
    pull(side, (-end, -plate.mm / 2), (end, plate.mm / 2))
    top.outline(rectangle(-end, -y, end, y), line((-x, -y), (-x, y)))
    top.hidden(line((x, -y), (x, y)))
    top.add(vertical(width.label, (end, -y), (end, y), 22))
    return side, top


def bonded(values: Values) -> Drawing:
    width = read_size(values, "plate_width", "b", 40)
    overlap = read_size(values, "overlap_length", "l", width.mm / 2, least=width.mm / 12, most=4 * width.mm)
    x, y = overlap.mm / 2, width.mm / 2
    side, top = _lap(values, width, overlap.mm)
    top.fill(Tone.HIGHLIGHT, rectangle(-x, -y, x, y))
    top.add(horizontal(overlap.label, (-x, -y), (x, -y), -22, accent=True))
    return Drawing(side, top, stacked=True, paper=Paper.LOW)


def spot_welded(values: Values) -> Drawing:
    """Draw two spots, which are enough to name the distances."""
    spot = read_size(values, "spot_diameter", "d", 5)
    d = spot.mm
    width = read_size(values, "plate_width", "b", 5 * d, least=2 * d, most=10 * d)
    side, top = _lap(values, width, 7 * d)
    y = -width.mm / 2
    for x in (-1.5 * d, 1.5 * d):
        side.fill(Tone.WELD, rectangle(x - d / 2, -d / 8, x + d / 2, d / 8))
        top.solid(Tone.HIGHLIGHT, Circle((x, 0), d / 2))
        top.centre_cross((x, 0), d / 2)
    top.add(
        Diameter((1.5 * d, 0), d / 2, spot.label, accent=True),
        horizontal(Label("t"), (-1.5 * d, 0), (1.5 * d, 0), -22, beyond=y),
        horizontal(Label("e"), (-3.5 * d, y), (-1.5 * d, 0), -22),
    )
    return Drawing(side, top, stacked=True, paper=Paper.LOW)
