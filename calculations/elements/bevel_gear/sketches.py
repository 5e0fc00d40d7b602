"""Bevel gears. The apex is the origin, and the pinion lies to the right of it on the x axis."""

from math import atan, cos, pi, radians, sin

from calculations.drawing import (
    RISING,
    Angle,
    Dimension,
    Drawing,
    Label,
    Paper,
    Point,
    Tone,
    Values,
    View,
    line,
    mirrored,
    polar,
    polygon,
    read_label,
    read_number,
    read_size,
    vertical,
)


def _cone_angle(values: Values) -> float:
    return min(max(read_number(values, "pinion_cone_angle") or radians(28), radians(8)), radians(82))


def _angle_label(values: Values, key: str, symbol: str) -> Label:
    return read_label(values, key, symbol, "°", per=radians(1))


def cones(values: Values) -> Drawing:
    """Return the pitch cones, scaled to a cone distance of 1."""
    angle, view = _cone_angle(values), View()
    x, y = polar(1, angle)
    view.solid(Tone.HIGHLIGHT, polygon((0, 0), (x, y), (x, -y)))
    view.axis((-0.1, 0), (x + 0.1, 0))
    view.add(Angle((0, 0), 0, angle, _angle_label(values, "pinion_cone_angle", "δ_1"), radius=1, offset=14))
    if "pitch_cone_angle" not in values:
        view.solid(Tone.PART, polygon((0, 0), (x, y), (-x, y)))
        view.axis((0, -0.1), (0, y + 0.1))
        view.add(
            Angle((0, 0), angle, pi / 2, _angle_label(values, "wheel_cone_angle", "δ_2"), radius=1, offset=14)
        )
    return Drawing(view, paper=Paper.LOW)


def section(values: Values) -> Drawing:
    angle, view = _cone_angle(values), View()
    cone = read_size(values, "cone_distance", "R_e", 110, least=1, most=1e6)
    length = cone.mm
    module = read_size(
        values, "module", "m", length / 22, least=length / 200, most=length * sin(angle) / 2
    ).mm
    face = read_size(values, "face_width", "b", 0.3 * length, least=0.05 * length, most=0.7 * length)

    def on_tooth(distance: float, modules: float) -> Point:
        """Return the point at a distance along the pitch cone, and a number of outer modules above it."""
        rise = atan(modules * module / length)
        return polar(distance / cos(rise), angle + rise)

    inner = length - face.mm
    tip, pitch, root = (on_tooth(length, height) for height in (1, 0, -1.25))
    tooth = [on_tooth(inner, -1.25), on_tooth(inner, 1), tip, root]
    back = root[0] + module
    for points in (tooth, mirrored(tooth)):
        view.solid(Tone.HIGHLIGHT, polygon(*points))
    body = [tooth[0], root, (back, 0.8 * root[1])]
    view.solid(RISING, polygon(*body, *mirrored(body)))
    view.axis((-0.05 * length, 0), (back + 0.05 * length, 0))
    view.axis((0, 0), pitch)
    view.axis((0, 0), (pitch[0], -pitch[1]))
    view.thin(line((0, 0), tooth[0]), line((0, 0), tooth[1]))
    for number, (point, name, symbol) in enumerate(
        ((root, "root", "d_fe1"), (pitch, "pitch", "d_e1"), (tip, "tip", "d_ae1")), 1
    ):
        label = read_label(values, f"pinion_{name}_diameter", symbol)
        view.add(vertical(label, (point[0], -point[1]), point, 22 * number, beyond=back))
    view.add(
        Dimension(on_tooth(inner, 0), pitch, face.label, angle, tip, 14, accent=True),
        Dimension((0, 0), pitch, cone.label, angle, tip, 36),
        Angle((0, 0), -angle, 0, Label("δ_1"), radius=0.45 * inner),
    )
    return Drawing(view)
