"""Schemes of planetary trains."""

from collections.abc import Callable, Mapping
from math import cos, pi, sin, tau

from calculations.drawing import (
    RISING,
    Circle,
    Drawing,
    Label,
    Leader,
    Note,
    Paper,
    Polyline,
    Tone,
    Values,
    View,
    line,
    polar,
    polygon,
    read_label,
    read_number,
    read_size,
    rectangle,
)


def _simple(view: View, values: Values) -> None:
    """Draw a simple train along its axis, with the fixed member hatched."""
    sun = read_size(values, "sun_teeth", "z_c", 24, least=5, most=2000)
    ring = read_size(values, "ring_teeth", "z_w", 3 * sun.mm, least=1.3 * sun.mm, most=12 * sun.mm)
    planet, orbit, rim = (ring.mm - sun.mm) / 2, (ring.mm + sun.mm) / 2, 1.12 * ring.mm
    fixed = values.get("fixed_member")
    view.solid(RISING if fixed == "ring" else Tone.PART, Circle((0, 0), rim), Circle((0, 0), ring.mm))
    view.solid(RISING if fixed == "sun" else Tone.HIGHLIGHT, Circle((0, 0), sun.mm))
    count = int(read_number(values, "planet_count") or (3 if planet < 0.8 * orbit else 2))
    for index in range(count):
        centre = polar(orbit, pi / 2 + index * tau / count)
        view.outline(Circle(centre, planet), line((0, 0), centre))
        view.solid(RISING if fixed == "carrier" else Tone.PART, Circle(centre, 0.3 * planet))
    view.add(
        Leader(polar(0.7 * sun.mm, -pi / 2), sun.label, (14, -16), base=(0, -rim)),
        Leader(polar(1.06 * ring.mm, pi / 4), ring.label, (18, 22)),
        Leader(
            (-0.6 * planet, orbit), read_label(values, "planet_teeth", "z_s"), (-20, 16), base=(-planet, rim)
        ),
    )


def _compound(view: View, values: Values) -> None:
    """The carrier comes in from the right, through the fixed gear 4."""
    distance, half = 40, 2.5
    for x, sun, planet in ((0, 1, 2), (36, 4, 3)):
        first, second = (
            read_size(values, f"gear_{n}_teeth", f"z_{n}", 40, least=10, most=200) for n in (sun, planet)
        )
        radius = distance * first.mm / (first.mm + second.mm)
        top = 2 * distance - radius
        view.solid(RISING if sun == 4 else Tone.HIGHLIGHT, rectangle(x - half, -radius, x + half, radius))
        view.solid(Tone.PART, rectangle(x - half, radius, x + half, top))
        view.add(Note((x, -radius), first.label, (0, -12)), Note((x, top), second.label, (0, 12)))
    view.outline(
        line((0, distance), (36, distance)), line((-22, 0), (0, 0)), line((18, distance), (18, 0), (58, 0))
    )
    view.add(Note((58, 0), Label("n_1"), (12, 0)), Note((-22, 0), Label("n_2"), (-12, 0)))


def _differential(view: View, values: Values) -> None:
    for side in (-1, 1):
        face = ((20, 20), (14, 14), (14, -14), (20, -20))
        view.solid(Tone.HIGHLIGHT, polygon(*((side * x, y) for x, y in face)))
        view.solid(Tone.PART, polygon(*((y, side * x) for x, y in face)))
        view.outline(line((side * 20, 0), (side * 48, 0)), line((0, side * 20), (0, side * 28)))
        view.outline(line((-28, side * 3), (-28, side * 28), (28, side * 28), (28, side * 3)))
    for key, symbol, point in (
        ("speed", "n_1", (-48, 0)),
        ("output_speed", "n_2", (48, 0)),
        ("carrier_speed", "n_j", (0, 28)),
    ):
        view.add(Note(point, read_label(values, key, symbol, per=1 / 60), (0, 12)))


def _harmonic(view: View, values: Values) -> None:
    def oval(wide: float, tall: float) -> Polyline:
        return polygon(*((wide * cos(step * tau / 72), tall * sin(step * tau / 72)) for step in range(72)))

    view.solid(RISING, Circle((0, 0), 46), Circle((0, 0), 40))
    view.solid(Tone.HIGHLIGHT, oval(34, 40), oval(31, 37))
    view.solid(Tone.PART, Circle((0, 27), 10))
    view.solid(Tone.PART, Circle((0, -27), 10))
    view.outline(line((0, -27), (0, 27)))
    view.add(
        Leader(polar(43, pi / 4), read_label(values, "ring_teeth", "z_w"), (18, 22)),
        Leader((-23, 27), read_label(values, "inner_gear_teeth", "z_1"), (-34, 38)),
        Note((0, 0), Label("n_1"), (14, 0)),
    )


_SCHEMES: Mapping[object, Callable[[View, Values], None]] = {
    "compound": _compound,
    "differential": _differential,
    "harmonic": _harmonic,
}


def scheme(values: Values) -> Drawing:
    view = View()
    _SCHEMES.get(values.get("kind"), _simple)(view, values)
    return Drawing(view, paper=Paper.LOW)
