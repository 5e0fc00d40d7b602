"""The welds between the fork's arms and the plate."""

from math import pi, sqrt

from calculations.drawing import (
    Angle,
    Circle,
    Dimension,
    Drawing,
    Force,
    Label,
    Note,
    Size,
    Tone,
    Values,
    View,
    broken_off,
    horizontal,
    line,
    polygon,
    read_size,
    rectangle,
    vertical,
)

from . import parts
from .sizes import Sizes

FORCE_LENGTH = 118
ANGLE_RADIUS = 38


def weld(values: Values) -> Drawing:
    sizes = Sizes(values)
    kind, width = values.get("weld_type"), sizes.fork_width.mm
    if kind in ("fillet_2", "fillet_4"):
        both_sides = kind == "fillet_4"
        throat = read_size(values, "weld_throat", "a", 0.42 * width, most=width)
        rise = throat.mm * sqrt(2)
        section = _fillet_section(sizes, throat, both_sides)
    else:
        throat = read_size(values, "weld_throat", "a", width, least=width, most=width)
        rise = width / 2
        section = _butt_section(sizes, throat)
    return Drawing(_side_view(sizes, throat.mm, rise), section, stacked=True)


def _side_view(sizes: Sizes, throat: float, rise: float) -> View:
    height, arm = sizes.fork_height, sizes.weld_arm
    half, foot, bore = height.mm / 2, -arm.mm, sizes.hole_diameter.mm / 2
    edge, underside = half + 0.5 * bore, foot - sizes.plate_thickness
    angle, angle_label = sizes.rope_angle()

    view = View()
    parts.arm_face(view, sizes)
    parts.plate(view, Tone.PART, edge, foot, sizes.plate_thickness)
    view.outline(Circle((0, 0), bore))
    view.centre_cross((0, 0), bore)
    seam = foot + min(rise, arm.mm - bore)
    view.outline(line((-half, seam), (half, seam)))

    # The craters at both ends carry nothing, so only the length between them is filled.
    length = read_size(sizes.values, "weld_length", "l_0", height.mm - 2 * throat, least=0, most=height.mm)
    if length.mm > 0:
        end = length.mm / 2
        view.fill(Tone.WELD, rectangle(-end, foot, end, seam))
        view.add(horizontal(length.label, (-end, foot), (end, foot), -22, beyond=underside, accent=True))
    else:
        view.add(Note((0, underside), length.label, (0, -13), accent=True))
    view.add(
        horizontal(height.label, (-half, foot), (half, foot), -42, beyond=underside),
        vertical(arm.label, (-edge, foot), (-bore, 0), -16, accent=True),
        Force(
            (0, 0), angle, sizes.rope_tension(), FORCE_LENGTH, components=(Label("Q cos β"), Label("Q sin β"))
        ),
        Angle((0, 0), 0, angle, angle_label, offset=ANGLE_RADIUS),
    )
    return view


def _butt_section(sizes: Sizes, throat: Size) -> View:
    """Draw the butt welds in section. Each arm is bevelled from both sides and welded right through."""
    view, width = _plate_section(sizes), throat.mm
    top = 1.1 * width
    for left, right in parts.arm_spans(sizes):
        root, left_toe, right_toe = ((left + right) / 2, 0), (left, width / 2), (right, width / 2)
        broken_off(view, parts.FORK_HATCH, (left, top), left_toe, root, right_toe, (right, top))
        view.solid(Tone.WELD, polygon((left, 0), left_toe, root), polygon((right, 0), right_toe, root))
    view.add(horizontal(throat.label, (left, top), (right, top), 12, accent=True))
    return view


def _fillet_section(sizes: Sizes, throat: Size, both_sides: bool) -> View:
    view, leg = _plate_section(sizes), throat.mm * sqrt(2)
    top = leg + 0.6 * sizes.fork_width.mm
    inner, outer = parts.arm_spans(sizes)[1]
    # Wide fillets would meet between the arms.
    inner_leg = min(leg, inner)
    for side in (-1, 1):
        near, far = side * inner, side * outer
        broken_off(view, parts.FORK_HATCH, (near, top), (near, 0), (far, 0), (far, top))
        view.solid(Tone.WELD, polygon((far, 0), (far, leg), (far + side * leg, 0)))
        if both_sides:
            view.solid(Tone.WELD, polygon((near, 0), (near, inner_leg), (near - side * inner_leg, 0)))
    root, face = (outer, 0), (outer + leg / 2, leg / 2)
    view.add(
        Dimension(root, face, throat.label, pi / 4, root, accent=True),
        horizontal(sizes.fork_width.label, (-inner, top), (-outer, top), 12),
    )
    return view


def _plate_section(sizes: Sizes) -> View:
    view = View()
    edge = parts.arm_spans(sizes)[1][1] + 1.5 * sizes.fork_width.mm
    parts.plate(view, parts.PLATE_HATCH, edge, 0, sizes.plate_thickness)
    return view
