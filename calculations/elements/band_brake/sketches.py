"""A band brake as free bodies, in forward rotation."""

from math import pi, radians

from calculations.drawing import (
    Angle,
    Arc,
    Circle,
    Drawing,
    Force,
    Label,
    Paper,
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
    vertical,
)
from calculations.sketches.symbols import DOWN, UP, force_label, pivot


def band(values: Values) -> Drawing:
    drum = read_size(values, "drum_diameter", "D", 320)
    radius = drum.mm / 2
    # Beyond three quarters of a turn the ends would cross.
    wrap = max(radians(60), min(radians(270), read_number(values, "wrap_angle") or radians(240)))
    slack, tight, outer = UP - wrap / 2, UP + wrap / 2, 1.05 * radius
    view = View()
    view.outline(Circle((0, 0), radius))
    inside, outside = (Arc((0, 0), each, slack, tight).divided(radians(4)) for each in (radius, outer))
    view.solid(Tone.HIGHLIGHT, polygon(*inside, *reversed(outside)))
    view.thin(line(inside[0], (0, 0), inside[-1]), Arc((0, 0), 0.8 * radius, radians(75), radians(115)))
    view.add(
        Force(polar(0.8 * radius, radians(75)), radians(-20), Label("M_o"), length=12),
        Force(outside[-1], tight + UP, Label("F_1"), length=56),
        Force(outside[0], slack - UP, Label("F_2"), length=28),
        Angle(
            (0, 0),
            slack,
            tight,
            read_label(values, "wrap_angle", "α", "°", per=pi / 180),
            offset=26,
            accent=True,
        ),
        horizontal(drum.label, (-radius, 0), (radius, 0), 20, beyond=outer),
    )
    return Drawing(view, paper=Paper.LOW)


def band_lever(values: Values) -> Drawing:
    lever = read_size(values, "lever_length", "l", 500)
    end, kind = lever.mm, values.get("kind")
    slack = read_size(
        values,
        "slack_end_arm",
        "a_2",
        end / 4,
        least=end / 5 if kind == "additive" else end / 8,
        most=0.7 * end,
    )
    tight = read_size(
        values,
        "tight_end_arm",
        "a_1",
        end / 6,
        least=end / 2 if kind == "additive" else end / 12,
        most=end / 2,
    )
    view = View()
    anchor, pull = (0.0, 0.0), UP
    if kind == "differential":
        anchor = (-tight.mm, 0)
        view.add(horizontal(tight.label, (0, 0), anchor, -34, accent=True))
    elif kind == "additive":
        anchor, pull = (0, tight.mm), pi
        view.add(vertical(tight.label, anchor, (0, 0), -16, accent=True))
    view.outline(line(anchor, (0, 0), (end, 0)))
    pivot(view, (0, 0), end / 40)
    view.add(
        Force(
            anchor, pull, force_label(values, "tight_side_tension", "F_1"), length=64 if pull == UP else 28
        ),
        Force((slack.mm, 0), UP, force_label(values, "slack_side_tension", "F_2")),
        Force((end, 0), DOWN, force_label(values, "lever_force", "F"), pushing=True),
        horizontal(slack.label, (0, 0), (slack.mm, 0), -34, accent=True),
        horizontal(lever.label, (0, 0), (end, 0), -58),
    )
    return Drawing(view)
