"""A bolt through two plates, loaded along or across it, and its thread."""

from math import pi

from calculations.drawing import (
    FALLING,
    RISING,
    Drawing,
    Force,
    Label,
    Paper,
    Tone,
    Values,
    View,
    horizontal,
    line,
    read_size,
    rectangle,
    vertical,
)
from calculations.sketches.metric_thread import profile
from calculations.sketches.symbols import pull


def thread_profile(values: Values) -> Drawing:
    major = read_size(values, "nominal_diameter", "d", 20)
    return profile(values, major, str(values.get("thread", "")), core_symbol="d_1")


def joint(values: Values) -> Drawing:
    case = values.get("load_case")
    fitted = case == "fitted"
    size = read_size(values, *(("shank_diameter", "d_t") if fitted else ("nominal_diameter", "d")), 20)
    d = size.mm
    plate = read_size(values, "plate_thickness", "g", d, least=0.4 * d, most=2 * d)
    nut = read_size(values, "nut_height", "H", 0.8 * d, least=0.4 * d, most=2 * d)
    r, g, face, end = d / 2, plate.mm, 0.75 * d, 2.2 * d
    hole, top = r if fitted else 1.15 * r, g + nut.mm
    tip, head, view = top + 0.35 * d, -g - 0.65 * d, View()
    for hand in (-1, 1):
        view.solid(RISING, rectangle(hand * hole, -g, hand * end, 0))
        view.solid(FALLING, rectangle(hand * hole, 0, hand * end, g))
        view.thin(line((hand * 0.8 * r, top), (hand * 0.8 * r, tip)))
    view.solid(
        Tone.HIGHLIGHT, rectangle(-face, head, face, -g), rectangle(-r, -g, r, g), rectangle(-r, top, r, tip)
    )
    view.solid(Tone.PART, rectangle(-face, g, face, top))
    view.axis((0, head), (0, tip))
    view.add(horizontal(size.label, (-r, tip), (r, tip), 16, accent=True))
    if fitted:
        view.add(vertical(plate.label, (-end, 0), (-end, g), -16))
    else:
        view.add(vertical(nut.label, (face, g), (face, top), 24))
    if case in ("fitted", "friction"):
        pull(view, (-end, -g / 2), (end, g / 2))
    if not fitted:
        view.add(Force((0, head), -pi / 2, Label("Q"), length=26))
    if case not in ("fitted", "axial"):
        view.add(horizontal(Label("D_z"), (-face, top), (face, top), 38, beyond=tip))
    return Drawing(view, paper=Paper.LOW)
