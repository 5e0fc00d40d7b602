"""Kinematic schemes."""

from cmath import phase, rect
from math import acos, cos, pi, radians, sin, sqrt, tan, tau

from calculations.drawing import (
    Angle,
    Arc,
    Circle,
    Drawing,
    Label,
    Leader,
    Note,
    Placement,
    Point,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polar,
    polygon,
    read_label,
    read_number,
    read_size,
)
from calculations.sketches.symbols import pivot

_LINKS = {"frame_length": "l_1", "crank_length": "R", "coupler_length": "l_3", "rocker_length": "l_4"}
_STAND_INS = (200.0, 60.0, 180.0, 120.0)


def _middle(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def _joints(frame: float, crank: float, coupler: float, rocker: float) -> tuple[Point, Point] | None:
    """The coupler's ends, at the first angle of the crank at which the links meet."""
    for degrees in (110, 90, 70, 130, 50, 150, 30, 170, 10):
        pin = rect(crank, radians(degrees))
        reach = frame - pin
        cosine = (coupler**2 + abs(reach) ** 2 - rocker**2) / (2 * coupler * abs(reach))
        if abs(cosine) < 1:
            tip = pin + rect(coupler, phase(reach) + acos(cosine))
            return (pin.real, pin.imag), (tip.real, tip.imag)
    return None


def _linkage(view: View, lengths: tuple[float, ...]) -> tuple[Point, Point, Point]:
    if not (joints := _joints(*lengths)):
        return _linkage(view, _STAND_INS)
    base, size = (lengths[0], 0), max(lengths) / 30
    view.outline(line((0, 0), *joints, base), *(Circle(joint, size / 2) for joint in joints))
    pivot(view, (0, 0), size)
    pivot(view, base, size)
    return *joints, base


def pairs(values: Values) -> Drawing:
    """An example of each kind of pair: a linkage, and a cam under its coupler."""
    view = View()
    pin, tip, _base = _linkage(view, _STAND_INS)
    contact, slope = _middle(pin, tip), phase(complex(*tip) - complex(*pin))
    centre = polar(26, slope - pi / 2, contact)
    view.solid(Tone.HIGHLIGHT, Circle(centre, 26))
    pivot(view, (centre[0] + 8, centre[1] - 6), 6)
    view.add(
        Leader(pin, Label("p_5"), (-14, 24), accent=True),
        Leader(contact, Label("p_4"), (-14, 28), accent=True),
    )
    return Drawing(view)


def _four_bar(view: View, values: Values) -> None:
    scale = read_size(values, "frame_length", "l_1", 200, least=1, most=1e5).mm / 200
    frame, crank, coupler, rocker = sizes = [
        read_size(values, key, symbol, scale * usual)
        for (key, symbol), usual in zip(_LINKS.items(), _STAND_INS, strict=True)
    ]
    pin, tip, base = _linkage(view, tuple(size.mm for size in sizes))
    view.add(
        horizontal(frame.label, (0, 0), base, -40),
        Leader(_middle((0, 0), pin), crank.label, (-16, -10), accent=True),
        Leader(_middle(pin, tip), coupler.label, (-14, 24)),
        Leader(_middle(tip, base), rocker.label, (18, 14)),
    )


def _geneva(view: View, values: Values) -> None:
    crank = read_size(values, "crank_length", "R", 60)
    slots = int(max(3, min(read_number(values, "slot_count") or 6, 16)))
    half, r = pi / slots, crank.mm
    distance, radius = r / sin(half), r / tan(half)
    gap = min(r, radius) / 12
    root, lip = max(distance - r - gap, 1.5 * gap / tan(half)), 2.5 * gap
    # The crank's locking disc, and the hollow of the cross that rests on it, which faces along +x.
    spread = pi / 2 - half
    hollow = Arc((distance, 0), r - lip, pi - spread, pi + spread).points
    slot = Placement(angle=half).points([(radius, -gap), (root, -gap), (root, gap), (radius, gap)])
    arm = [*reversed(hollow), *slot]
    view.solid(
        Tone.PART,
        polygon(*(point for i in range(slots) for point in Placement(angle=2 * half * i).points(arm))),
    )
    pin, axis = polar(radius, half), (distance, 0)
    view.thin(Circle(axis, r), line(pin, (0, 0), polar(radius, -half)))
    view.outline(line(axis, pin), Circle(axis, gap), Circle(pin, gap))
    view.add(
        horizontal(
            read_label(values, "centre_distance", "a"), (0, 0), axis, -20, beyond=-max(r, radius), accent=True
        ),
        Leader(_middle(axis, pin), crank.label, (16, 16)),
        Angle((0, 0), -half, half, Label("φ"), offset=30),
        Leader(
            polar(radius, half + 2 * half * (slots // 3)),
            read_label(values, "cross_radius", "R_k"),
            (-12, 20),
        ),
    )


def _elliptical_gears(view: View, values: Values) -> None:
    major = read_size(values, "semi_major_axis", "a", 80)
    a = major.mm
    focal = read_size(values, "focal_distance", "e", a / 3, least=0, most=0.9 * a)
    e, b = focal.mm, sqrt(a**2 - focal.mm**2)
    for x, paint, speed in ((0, Tone.HIGHLIGHT, "n_1"), (2 * a, Tone.PART, "n_2")):
        view.solid(paint, polygon(*((x + a * cos(tau * i / 64), b * sin(tau * i / 64)) for i in range(64))))
        view.outline(Circle((x - e, 0), a / 16))
        view.add(Note((x - e, 0), Label(speed), (-14, -14)))
    view.axis((-1.1 * a, 0), (3.1 * a, 0))
    view.add(
        horizontal(focal.label, (0, 0), (-e, 0), 20, beyond=b, accent=True),
        horizontal(major.label, (0, 0), (a, 0), 20, beyond=b, accent=True),
        horizontal(Label("2a"), (-e, 0), (2 * a - e, 0), -22, beyond=-b),
    )


def _cardan_joint(view: View, values: Values) -> None:
    entered = read_number(values, "shaft_angle")
    angle = radians(25) if entered is None else max(radians(5), min(radians(60), entered))
    view.outline(
        line((-100, 0), (-28, 0)), line((0, 20), (-28, 20), (-28, -20), (0, -20)), line((0, -25), (0, 25))
    )
    view.outline(line(polar(5, angle), polar(100, angle)), Circle((0, 0), 5))
    view.axis((0, 0), (100, 0))
    view.add(
        Angle(
            (0, 0),
            0,
            angle,
            read_label(values, "shaft_angle", "ψ", "°", per=pi / 180),
            radius=70,
            accent=True,
        ),
        Note((-80, 0), Label("n_1"), (0, 12)),
        Note(polar(90, angle), Label("n_2"), (-8, 14)),
    )


_SCHEMES = {
    "geneva": _geneva,
    "elliptical_gears": _elliptical_gears,
    "cardan_joint": _cardan_joint,
}


def scheme(values: Values) -> Drawing:
    if values.get("kind") == "mobility":
        return pairs(values)
    view = View()
    _SCHEMES.get(str(values.get("kind")), _four_bar)(view, values)
    return Drawing(view)
