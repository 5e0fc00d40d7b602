"""The pair as it can be drawn: the designer's, or a typical one while theirs is unfinished or impossible."""

from math import acos, cos, pi, radians, tan
from typing import NamedTuple

from calculations.drawing import Label, Values, read_label, read_number
from calculations.drawing.teeth import Toothing

DEGREE = radians(1)
_GEAR_KEYS = ("teeth", "reference_diameter", "tip_diameter", "root_diameter", "generating_shift")
_SHARED_KEYS = (
    "normal_module",
    "normal_pressure_angle",
    "transverse_pressure_angle",
    "root_radius_coefficient",
)


def standard_gear(teeth: int) -> Toothing:
    """Return an unshifted gear of module 1."""
    radius = teeth / 2
    return Toothing(teeth, radius, radians(20), pi / (2 * teeth), radius + 1, radius - 1.25, 0.38)


class Pair(NamedTuple):
    pinion: Toothing
    wheel: Toothing
    centre_distance: float
    values: Values
    """The values are empty for the typical pair, so that its labels show only symbols."""

    @property
    def working_angle(self) -> float:
        return acos((self.pinion.base_radius + self.wheel.base_radius) / self.centre_distance)

    def working_radius(self, gear: Toothing) -> float:
        return gear.base_radius / cos(self.working_angle)

    def label(self, key: str, symbol: str, unit: str = "") -> Label:
        return read_label(self.values, key, symbol, unit, per=DEGREE if unit == "°" else 1)


def read_all(values: Values, *keys: str) -> list[float]:
    """Return the values of all these keys, or an empty list if one is not known."""
    numbers = [number for key in keys if (number := read_number(values, key)) is not None]
    return numbers if len(numbers) == len(keys) else []


def _read_gear(values: Values, prefix: str) -> Toothing | None:
    numbers = read_all(values, *(prefix + key for key in _GEAR_KEYS), *_SHARED_KEYS)
    if not numbers:
        return None
    teeth, diameter, tip, root, shift, module, normal, transverse, rounding = numbers
    half_angle = (pi / 2 + 2 * shift * tan(normal)) / teeth
    gear = Toothing(teeth, diameter / 2, transverse, half_angle, tip / 2, root / 2, rounding * module)
    has_teeth = half_angle > 0 and max(root, 2 * gear.base_radius) < tip < root + 8 * module
    return gear if has_teeth else None


def read_pair(values: Values) -> Pair:
    pinion, wheel = _read_gear(values, "pinion_"), _read_gear(values, "wheel_")
    distance = read_number(values, "centre_distance")
    if pinion and wheel and distance and 1 < distance / (pinion.base_radius + wheel.base_radius) < 2:
        return Pair(pinion, wheel, distance, values)
    return Pair(standard_gear(21), standard_gear(47), 34, {})
