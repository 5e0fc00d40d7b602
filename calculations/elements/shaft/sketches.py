"""The loads of a shaft, its moment diagrams, and its steps over the outline of equal strength."""

from collections.abc import Callable
from itertools import pairwise
from math import cbrt, copysign, hypot, pi

from django.utils.translation import gettext_lazy as _

from calculations.drawing import (
    Drawing,
    Force,
    Label,
    Note,
    Point,
    Size,
    Tone,
    Values,
    View,
    line,
    mirrored,
    polygon,
    read_label,
    read_number,
)
from calculations.engine import Sketch

from .diagrams import WIDTH, Shaft, known_steps

_PLANES: dict[str, Callable[[complex], float]] = {"x": lambda z: z.real, "y": lambda z: z.imag}
_NMM_PER_NM = 1000


def _in_equilibrium(values: Values) -> Shaft:
    """Return a typical shaft until the reactions are known, since the diagrams would give them away."""
    solved = all(f"reaction_{support}_{plane}" in values for support in "ab" for plane in _PLANES)
    return Shaft(values, is_typical=not solved)


def _plane(shaft: Shaft, values: Values, plane: str) -> View:
    view, part = View(), _PLANES[plane]
    view.outline(line((0, 0), (WIDTH, 0)))
    view.add(Force((-34, -40), pi / 2, Label(plane), length=18))
    shaft.draw_supports(view)
    for number, load in shaft.loads.items():
        x, force, couple = shaft.across(load.position), part(load.force), part(load.couple)
        view.thin(line((x, -4), (x, 4)))
        if force:
            label = Label(f"Q_{plane}{number}")
            view.add(Force((x, 0), copysign(pi / 2, force), label, length=40, pushing=force < 0))
        else:
            view.add(Note((x, 0), Label(value=str(number)), (-6, 11)))
        if couple:
            # A positive couple turns clockwise, as a force along +z above the axis does.
            view.thin(line((x, 0), (x, 18)))
            view.add(
                Force((x, 18), 0 if couple > 0 else pi, Label(f"F_a{number} e_{plane}{number}"), length=22)
            )
    for name, position, reaction in zip("AB", shaft.beam.supports, shaft.beam.reactions, strict=True):
        found = read_number(values, f"reaction_{name.lower()}_{plane}") if shaft.known else part(reaction)
        # A reaction that is still to be found is drawn along the axis, as it is assumed in the equations.
        if force := 1 if found is None else found:
            point, label = (shaft.across(position), -13), Label(f"R_{plane}{name}")
            view.add(Force(point, copysign(pi / 2, force), label, length=26, pushing=force > 0))
    return view


def loads(values: Values) -> Drawing:
    shaft = Shaft(values)
    return Drawing(*(_plane(shaft, values, plane) for plane in _PLANES), stacked=True)


def bending(values: Values) -> Drawing:
    shaft = _in_equilibrium(values)
    moments = [(z, shaft.beam.moments(z)[side] / _NMM_PER_NM) for z, side in shaft.samples(12)]
    parts: dict[str, Callable[[complex], float]] = {"M_gx": _PLANES["x"], "M_gy": _PLANES["y"], "M_g": abs}
    views = (
        shaft.diagram(symbol, "N·m", [(z, part(moment)) for z, moment in moments], 56, last=symbol == "M_g")
        for symbol, part in parts.items()
    )
    return Drawing(*views, stacked=True)


def _equivalent_moments(shaft: Shaft, values: Values) -> list[Point]:
    weight, beam = read_number(values, "reduction_factor") or 1, shaft.beam
    return [
        (z, hypot(abs(beam.moments(z)[side]), weight * beam.torques(z)[side] / 2))
        for z, side in shaft.samples(16)
    ]


def equivalent(values: Values) -> Drawing:
    shaft = _in_equilibrium(values)
    torques = [(z, abs(shaft.beam.torques(z)[side]) / _NMM_PER_NM) for z, side in shaft.samples(1)]
    twisting = shaft.diagram("M_s", "N·m", torques, 70, last=False)
    if any(torque for _z, torque in torques) and "reduction_factor" not in values:
        shaft.known = False
    moments = [(z, moment / _NMM_PER_NM) for z, moment in _equivalent_moments(shaft, values)]
    return Drawing(twisting, shaft.diagram("M_z", "N·m", moments, 110, last=True), stacked=True)


def _adopted(shaft: Shaft, values: Values) -> dict[float, Size]:
    """Return the adopted diameters by position. Of two at one position the smaller counts."""
    places = [(load.position, f"load_{number}", f"d_{number}") for number, load in shaft.loads.items()]
    places += zip(shaft.beam.supports, ("support_a", "support_b"), ("d_A", "d_B"), strict=True)
    adopted: dict[float, Size] = {}
    for position, name, symbol in sorted(places):
        key = f"{name}_shaft_diameter"
        diameter = read_number(values, key)
        if diameter and (position not in adopted or diameter < adopted[position].mm):
            adopted[position] = Size(diameter, read_label(values, key, symbol))
    return adopted if shaft.known else {}


def _steps(adopted: dict[float, float], least: list[Point]) -> list[Point]:
    """Each shoulder is halfway between two sections, or nearer the thinner one if strength asks for that."""
    corners = list(adopted.items())[:1]
    for (start, left), (end, right) in pairwise(adopted.items()):
        shoulder = (start + end) / 2
        weak = [z for z, diameter in least if start < z < end and diameter > min(left, right)]
        if weak:
            room = (end - start) / 16
            shoulder = min(shoulder, weak[0] - room) if left < right else max(shoulder, weak[-1] + room)
        corners += [(shoulder, left), (shoulder, right), (end, right)]
    return corners


def outline(values: Values) -> Drawing:
    shaft, view = _in_equilibrium(values), View()
    wall = 1 - (read_number(values, "bore_ratio") or 0) ** 4
    stress = read_number(values, "allowable_bending_stress") or 70
    least = [
        (z, cbrt(32 * moment / (pi * wall * stress))) for z, moment in _equivalent_moments(shaft, values)
    ]
    sizes = _adopted(shaft, values)
    adopted = {position: size.mm for position, size in sizes.items()}
    scale = 45 / (max(diameter for _z, diameter in [*least, *adopted.items()]) or 1)

    def contour(diameters: list[Point]) -> list[Point]:
        upper = [(shaft.across(z), diameter * scale) for z, diameter in diameters]
        return upper + mirrored(upper)

    view.fill(Tone.HIGHLIGHT, polygon(*contour(least)))
    view.thin(polygon(*contour(least)))
    view.axis((-8, 0), (WIDTH + 8, 0))
    if shaft.known and (steps := known_steps(values)):
        stretches = shaft.beam.stretches(steps)
        view.outline(
            polygon(*contour([(z, steps.diameter_after(ends[0])) for ends in stretches for z in ends]))
        )
    elif len(adopted) > 1:
        view.outline(polygon(*contour(_steps(adopted, least))))
    for index, (position, diameter) in enumerate(adopted.items()):
        x, top = shaft.across(position), 54 + 15 * (index % 3)
        view.thin(line((x, diameter * scale), (x, top)))
        view.add(Note((x, top), sizes[position].label, (0, 8)))
    if not shaft.known:
        shaft.mark_as_typical(view, 50)
    shaft.draw_supports(view, [adopted.get(position, 0) * scale for position in shaft.beam.supports])
    return Drawing(view)


LOADS = Sketch(loads, _("Loads and reactions in both planes, drawn the way they act"))
BENDING = Sketch(bending, _("Bending moments in both planes and their resultant, with the extreme values"))
EQUIVALENT = Sketch(equivalent, _("Torque and equivalent moment, with the greatest values"))
OUTLINE = Sketch(outline, _("Adopted steps over the tinted least diameter; diameters have their own scale"))
