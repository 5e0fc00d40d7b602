"""The outline of involute teeth, as a rack with a rounded tip generates them."""

from collections.abc import Iterable
from math import atan, atan2, cos, hypot, pi, sin, sqrt, tan, tau
from typing import NamedTuple

from .geometry import Point

_FILLET_CHORDS = 7
_FLANK_CHORDS = 9


class Toothing(NamedTuple):
    """An external gear in its transverse section. Radii are in millimetres."""

    teeth: float
    """The number of teeth, which need not be whole for a virtual gear."""
    radius: float
    pressure_angle: float
    half_angle: float
    """Half the angle that a tooth fills on the reference circle."""
    tip_radius: float
    root_radius: float
    cutter_radius: float

    @property
    def base_radius(self) -> float:
        return self.radius * cos(self.pressure_angle)

    def roll_at(self, radius: float) -> float:
        """The angle by which the involute has unwound at this radius."""
        return sqrt(max(0, (radius / self.base_radius) ** 2 - 1))

    def half_angle_at(self, radius: float) -> float:
        roll = self.roll_at(radius)
        return self.half_angle + tan(self.pressure_angle) - self.pressure_angle - roll + atan(roll)


def tooth_outline(gear: Toothing, teeth: Iterable[int] = (0,), turn: float = 0) -> list[Point]:
    """Consecutive teeth, clockwise about the origin. Tooth 0 points up, or `turn` clockwise from there."""
    side = _side(gear)
    tooth = [(radius, -angle) for radius, angle in side] + side[::-1]
    axes = [turn + number * tau / gear.teeth for number in teeth]
    return [
        (radius * sin(axis + angle), radius * cos(axis + angle)) for axis in axes for radius, angle in tooth
    ]


def _side(gear: Toothing) -> list[tuple[float, float]]:
    """Radii, with their angles from the tooth's axis, from the middle of the space up to the tip."""
    side = [(gear.root_radius, pi / gear.teeth), *_fillet(gear)]
    first, last = gear.roll_at(side[-1][0]), gear.roll_at(gear.tip_radius)
    for step in range(1, _FLANK_CHORDS + 1):
        radius = gear.base_radius * hypot(1, first + (last - first) * step / _FLANK_CHORDS)
        angle = gear.half_angle_at(radius)
        if angle < 0 < side[-1][1]:
            below, wider = side[-1]
            return [*side, (below + (radius - below) * wider / (wider - angle), 0)]  # a pointed tooth
        side.append((radius, angle))
    return side


def _fillet(gear: Toothing) -> Iterable[tuple[float, float]]:
    """The trochoid. The cutter's rounding cuts at the point whose normal passes through the pitch point."""
    pressure, rounding = gear.pressure_angle, gear.cutter_radius
    depth = gear.radius - gear.root_radius - rounding
    centre = gear.radius * gear.half_angle + depth * tan(pressure) + rounding / cos(pressure)
    for step in range(_FILLET_CHORDS + 1):
        normal = (pi / 2 - pressure) * (step / _FILLET_CHORDS) ** 0.7
        lag = depth * tan(normal)
        x, y = -lag - rounding * sin(normal), gear.radius - depth - rounding * cos(normal)
        radius, angle = hypot(x, y), (centre + lag) / gear.radius + atan2(x, y)
        # On an undercut tooth the cutter's path leaves the involute again, and cuts no more.
        if radius > gear.base_radius:
            angle = min(angle, gear.half_angle_at(radius))
        if radius < gear.tip_radius:
            yield radius, min(angle, pi / gear.teeth)
