"""The teeth close up: on the pinion, in mesh, and at the root's critical section."""

from math import acos, cos, pi, radians, sin, sqrt, tan, tau

from calculations.drawing import (
    Angle,
    Arc,
    Drawing,
    Force,
    Label,
    Leader,
    Note,
    Placement,
    Point,
    Polyline,
    Stroke,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polar,
    read_label,
    vertical,
)
from calculations.drawing.teeth import Toothing, tooth_outline

from .sizes import DEGREE, read_all, read_pair, standard_gear

_THREE_TEETH = (-1, 0, 1)
_ROOT_KEYS = ("pinion_root_chord_coefficient", "pinion_bending_arm_coefficient", "pinion_tip_load_angle")


def _rim(view: View, gear: Toothing, teeth: tuple[int, ...], turn: float, at: Placement, tone: Tone) -> None:
    outline = tooth_outline(gear, teeth, turn)
    inner = max(0, gear.root_radius - 0.3 * (gear.tip_radius - gear.root_radius))
    spaces = range(teeth[-1] + 1, teeth[0] - 1, -1)
    back = [polar(inner, pi / 2 - turn - (space - 0.5) * tau / gear.teeth) for space in spaces]
    points = at.points(outline + back)
    view.fill(tone, Polyline(points, closed=True))
    view.outline(Polyline(points[: len(outline)]))


def pinion_teeth(values: Values) -> Drawing:
    pair, view = read_pair(values), View()
    gear = pair.pinion
    _rim(view, gear, _THREE_TEETH, 0, Placement(), Tone.PART)
    reach, depth = 1.5 * tau / gear.teeth, gear.tip_radius - gear.root_radius
    view.lines.append((Stroke.CENTRE, Arc((0, 0), gear.radius, pi / 2 - reach, pi / 2 + reach)))
    view.thin(Arc((0, 0), gear.tip_radius, pi / 2 - reach, pi / 2 + reach))
    top, bottom = gear.tip_radius, gear.root_radius * cos(reach) - 0.3 * depth
    for key, symbol, radius, along, y, offset in (
        ("tip_diameter", "d_a1", top, -0.35, top, (-8, 14)),
        ("reference_diameter", "d_1", gear.radius, 0.35, top, (10, 36)),
        ("root_diameter", "d_f1", gear.root_radius, 0.33, bottom, (8, -24)),
    ):
        target = polar(radius, pi / 2 - along * reach)
        view.add(Leader(target, pair.label(f"pinion_{key}", symbol), offset, base=(target[0], y)))
    if gear.base_radius > gear.root_radius - 0.3 * depth:
        view.hidden(Arc((0, 0), gear.base_radius, pi / 2 - reach, pi / 2 + reach))
        target = polar(gear.base_radius, pi / 2 + 0.1 * reach)
        view.add(
            Leader(target, pair.label("pinion_base_diameter", "d_b1"), (-8, -24), base=(target[0], bottom))
        )
    view.add(Leader((0, top), pair.label("pinion_tip_thickness", "s_an1"), (-8, 40), accent=True))
    return Drawing(view)


def mesh(values: Values) -> Drawing:
    """The pinion is below and turns clockwise. One pair of flanks touches at the pitch point, the origin."""
    pair, view = read_pair(values), View()
    angle = pair.working_angle
    ends = []
    for gear, side, tone in ((pair.pinion, 1, Tone.HIGHLIGHT), (pair.wheel, -1, Tone.PART)):
        working = pair.working_radius(gear)
        at = Placement((0, -side * working), 0 if side > 0 else pi)
        _rim(view, gear, _THREE_TEETH, -gear.half_angle_at(working), at, tone)
        reach, middle = 1.6 * tau / gear.teeth, side * pi / 2
        view.lines.append((Stroke.CENTRE, Arc(at.origin, working, middle - reach, middle + reach)))
        ends.append(side * (sqrt(gear.tip_radius**2 - gear.base_radius**2) - working * sin(angle)))
    last, first = (polar(end, angle) for end in ends)
    pitch = tau * pair.pinion.radius / pair.pinion.teeth
    view.thin(line(polar(-1.7 * pitch, angle), polar(1.7 * pitch, angle)))
    view.lines.append((Stroke.EMPHASIS, line(first, last)))
    view.add(
        Note(first, Label("A"), (-5, 10), accent=True),
        Note(last, Label("E"), (5, -10), accent=True),
        Note((0, 0), Label("C"), (-11, 7), accent=True),
        Angle((0, 0), 0, angle, Label("α_wt"), radius=1.6 * pitch, offset=8),
        Note((0, -pitch), pair.label("pinion_teeth", "z_1"), (-10, -4)),
        Note((0, pitch), pair.label("wheel_teeth", "z_2"), (10, 4)),
        Note((0, -pitch), pair.label("working_pressure_angle", "α_wt", "°"), (-58, -34)),
        Note((0, -pitch), pair.label("transverse_contact_ratio", "ε_α"), (48, -34), accent=True),
    )
    return Drawing(view)


def _virtual_pinion(values: Values) -> Toothing | None:
    """The spur gear of module 1 whose teeth are the pinion's in their normal section."""
    pair = read_pair(values)
    numbers = read_all(pair.values, "pinion_virtual_teeth", "normal_module", "normal_pressure_angle")
    if not numbers:
        return None
    (teeth, module, pressure), gear = numbers, pair.pinion
    tip, root = (
        teeth / 2 + (radius - gear.radius) / module for radius in (gear.tip_radius, gear.root_radius)
    )
    half_angle = gear.half_angle * gear.teeth / teeth
    return Toothing(teeth, teeth / 2, pressure, half_angle, tip, root, gear.cutter_radius / module)


def root_section(values: Values) -> Drawing:
    gear, section = _virtual_pinion(values), read_all(values, *_ROOT_KEYS)
    if not (gear and section and 0 < section[0] < 5 and 0 < section[1] < 5):
        gear, section, values = standard_gear(21), [1.961, 1.904, radians(29.16)], {}
    chord, arm, load_angle = section
    crossing = gear.base_radius / cos(load_angle)
    level, half = crossing - arm, chord / 2
    corner = polar(gear.tip_radius, pi / 2 - acos(gear.base_radius / gear.tip_radius) + load_angle)
    apex: Point = (0, level + half / tan(pi / 6))
    view = View()
    _rim(view, gear, (0,), 0, Placement(), Tone.PART)
    view.axis((0, gear.root_radius - 0.6), (0, gear.tip_radius + 0.3))
    view.thin(line(polar(chord + 0.5, -2 * pi / 3, apex), apex, polar(chord + 0.5, -pi / 3, apex)))
    view.thin(line((0, crossing), corner))
    view.lines.append((Stroke.EMPHASIS, line((-half, level), (half, level))))
    chord_label = read_label(values, _ROOT_KEYS[0], "s*_Fn")
    view.add(
        Force(corner, pi + load_angle, Label("F_n"), pushing=True, length=44),
        Note(corner, read_label(values, _ROOT_KEYS[2], "α_Fan", "°", per=DEGREE), (62, -4)),
        Angle(apex, -pi / 2, -pi / 3, Label(value=30, unit="°"), radius=half),
        horizontal(
            chord_label, (-half, level), (half, level), -20, beyond=gear.root_radius - 0.7, accent=True
        ),
        vertical(
            read_label(values, _ROOT_KEYS[1], "h*_Fa"),
            (-half, level),
            (0, crossing),
            -16,
            beyond=-1.5,
            accent=True,
        ),
    )
    return Drawing(view)
