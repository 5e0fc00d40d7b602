"""The two gears as wholes: their circles, and the forces between them."""

from math import cos, pi, sin, tan

from calculations.drawing import (
    Arc,
    Circle,
    Diameter,
    Drawing,
    Force,
    Label,
    Note,
    Paper,
    Stroke,
    Tone,
    Values,
    View,
    horizontal,
    line,
    read_label,
    read_number,
    read_size,
    rectangle,
)

from .sizes import DEGREE, read_pair


def circles(values: Values) -> Drawing:
    pair, view = read_pair(values), View()
    distance, angle = pair.centre_distance, pair.working_angle
    largest = max(pair.pinion.tip_radius, pair.wheel.tip_radius)
    for gear, x, name, index, direction in (
        (pair.pinion, 0, "pinion", 1, 0.42 * pi),
        (pair.wheel, distance, "wheel", 2, 0.58 * pi),
    ):
        centre, working = (x, 0), pair.working_radius(gear)
        view.outline(Circle(centre, gear.tip_radius))
        view.thin(Circle(centre, gear.base_radius))
        view.lines.append((Stroke.CENTRE, Circle(centre, working)))
        view.centre_cross(centre, gear.tip_radius / 1.1)
        label = pair.label(f"{name}_working_diameter", f"d_w{index}")
        view.add(Diameter(centre, working, label, pi - direction, beyond=gear.tip_radius))
    first, second = pair.pinion.base_radius, pair.wheel.base_radius
    tangent = line(
        (first * cos(angle), first * sin(angle)), (distance - second * cos(angle), -second * sin(angle))
    )
    view.lines.append((Stroke.EMPHASIS, tangent))
    view.add(
        horizontal(
            pair.label("centre_distance", "a_w"), (0, 0), (distance, 0), -22, beyond=-largest, accent=True
        )
    )
    return Drawing(view, paper=Paper.LOW)


def forces(values: Values, *, force: str = "F_tw", torque: str = "T_1") -> Drawing:
    """Draw the forces on the pinion, with a radius of 1 and so not to scale.

    `force` and `torque` are their symbols.
    """
    radial = read_label(values, "radial_force", "F_r", "N")
    tangential = read_label(values, "working_tangential_force", force, "N")
    end = View()
    end.solid(Tone.PART, Circle((0, 0), 1))
    end.centre_cross((0, 0), 0.2)
    end.thin(Arc((0, 3.5), 2.5, 1.36 * pi, 1.64 * pi), Arc((0, 0), 0.7, 1.15 * pi, 1.85 * pi))
    end.add(
        Force((0, 1), pi, tangential, length=84),
        Force((0, 1), -pi / 2, radial, pushing=True, length=40),
        Force((-0.7 * cos(0.15 * pi), -0.7 * sin(0.15 * pi)), 0.65 * pi, length=10),
        Note((0, -1), read_label(values, "pinion_torque", torque, "N·m", per=1000), (0, -14)),
    )
    helix = min(max(read_number(values, "helix_angle") or 0, 0), pi / 4)
    diameter = read_size(values, "pinion_reference_diameter", "d_1", 60, least=1, most=1e5).mm
    half = (
        read_size(values, "face_width", "b", 0.8 * diameter, least=0.3 * diameter, most=diameter).mm
        / diameter
    )
    top = View()
    top.solid(Tone.PART, rectangle(-1, -half, 1, half))
    top.outline(line((half * tan(helix), -half), (-half * tan(helix), half)))
    top.axis((0, -half - 0.15), (0, half + 0.15))
    top.add(Force((0, 0), pi, Label(force), length=84))
    if helix:
        top.add(
            Force((0, 0), -pi / 2, read_label(values, "axial_force", "F_a", "N"), length=76),
            Note((1, 0), read_label(values, "helix_angle", "β", "°", per=DEGREE), (36, 0)),
        )
    return Drawing(end, top, stacked=True)
