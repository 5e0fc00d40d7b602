"""Spur and helical gears in the textbook's worksheets, drawn by the gear pair's sketches where they can be."""

from math import pi

from calculations.drawing import (
    Circle,
    Diameter,
    Drawing,
    Force,
    Label,
    Paper,
    Polyline,
    Stroke,
    Tone,
    Values,
    View,
    horizontal,
    line,
    read_number,
    read_size,
    vertical,
)
from calculations.drawing.teeth import tooth_outline

from . import pair, teeth
from .sizes import standard_gear

# This maps the gear pair's keys to the textbook worksheets' keys for the same values.
_PAIR_KEYS = {
    "normal_module": "module",
    "normal_pressure_angle": "pressure_angle",
    "working_tangential_force": "tangential_force",
    "pinion_torque": "torque",
} | {
    key: key
    for key in (
        "transverse_pressure_angle",
        "working_pressure_angle",
        "helix_angle",
        "centre_distance",
        "face_width",
        "transverse_contact_ratio",
        "radial_force",
        "axial_force",
    )
}
_GEAR_KEYS = {"reference_diameter": "pitch_diameter", "generating_shift": "shift_coefficient"} | {
    key: key
    for key in (
        "teeth",
        "tip_diameter",
        "root_diameter",
        "base_diameter",
        "working_diameter",
        "tip_thickness",
    )
}
_STANDARD_CUTTER = {
    "root_radius_coefficient": 0.38,
    "pinion_generating_shift": 0,
    "wheel_generating_shift": 0,
}


def _as_gear_pair(values: Values, mate: str = "wheel") -> Values:
    keys = _PAIR_KEYS | {
        f"{role}_{theirs}": f"{gear}_{ours}"
        for role, gear in (("pinion", "pinion"), ("wheel", mate))
        for theirs, ours in _GEAR_KEYS.items()
    }
    return _STANDARD_CUTTER | {theirs: values[ours] for theirs, ours in keys.items() if ours in values}


def _is_internal(values: Values) -> bool:
    return values.get("mesh") == "internal"


def pitch_circles(values: Values) -> Drawing:
    internal, view = _is_internal(values), View()
    pinion = read_size(values, "pinion_pitch_diameter", "d_1", 80, least=0.1, most=1e6)
    least = (1.1 if internal else 0.1) * pinion.mm
    wheel = read_size(
        values, "wheel_pitch_diameter", "d_2", 2.5 * pinion.mm, least=least, most=12 * pinion.mm
    )
    first, second = pinion.mm / 2, wheel.mm / 2
    distance = second - first if internal else second + first
    view.outline(Circle((distance, 0), second))
    view.solid(Tone.HIGHLIGHT, Circle((0, 0), first))
    view.centre_cross((0, 0), first)
    view.centre_cross((distance, 0), second)
    view.add(
        Diameter((0, 0), first, pinion.label, 0.62 * pi, beyond=1.3 * first),
        Diameter((distance, 0), second, wheel.label, 0.35 * pi, beyond=second),
    )
    if read_number(values, "reference_centre_distance"):
        label = Label("a", values["reference_centre_distance"])
        view.add(horizontal(label, (0, 0), (distance, 0), -22, beyond=-max(first, second), accent=True))
    return Drawing(view, paper=Paper.LOW)


def working_circles(values: Values) -> Drawing:
    return pitch_circles(values) if _is_internal(values) else pair.circles(_as_gear_pair(values))


def mesh(values: Values) -> Drawing:
    return pitch_circles(values) if _is_internal(values) else teeth.mesh(_as_gear_pair(values))


def pinion_teeth(values: Values) -> Drawing:
    if not _is_internal(values):
        return teeth.pinion_teeth(_as_gear_pair(values))
    # The sketch needs a whole external pair, so the pinion meshes with a copy of itself.
    twins = _as_gear_pair(values, mate="pinion")
    return teeth.pinion_teeth({**twins, "centre_distance": values.get("pinion_pitch_diameter", 0)})


def forces(values: Values) -> Drawing:
    return pair.forces(_as_gear_pair(values), force="F", torque="M")


def bent_tooth(values: Values) -> Drawing:
    """Draw a typical tooth of module 1 as a cantilever, not to scale."""
    gear, view = standard_gear(21), View()
    outline = tooth_outline(gear)
    level, half, foot = gear.root_radius + 0.2, 0.98, gear.root_radius - 0.7
    view.fill(Tone.PART, Polyline([*outline, (outline[-1][0], foot), (outline[0][0], foot)], closed=True))
    view.outline(Polyline(outline))
    view.lines.append((Stroke.EMPHASIS, line((-half, level), (half, level))))
    corner = (gear.tip_radius * gear.half_angle_at(gear.tip_radius), gear.tip_radius)
    view.add(
        Force(corner, pi, Label("F_obl"), pushing=True, length=56),
        horizontal(Label("s"), (-half, level), (half, level), -18, beyond=foot, accent=True),
        vertical(Label("h_F"), (-half, level), (-corner[0], corner[1]), -16, beyond=-1.5, accent=True),
    )
    return Drawing(view, paper=Paper.LOW)
