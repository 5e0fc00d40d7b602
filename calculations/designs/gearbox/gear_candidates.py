"""What the search tries for a stage. The first candidates nearly always pass, so it seldom has to go back."""

from collections.abc import Iterable, Iterator
from itertools import islice
from math import ceil, floor, gcd, pi

from calculations.catalogues.gears import PREFERRED_MODULES
from calculations.engine import Row

_SOFT_PAIR, _HARD_PAIR = ("42CrMo4+QT", "41Cr4+QT"), ("42CrMo4+SH", "41Cr4+SH")
_HARDEN_FROM_TORQUE = 600_000  # N·mm at the output
_HARDEN_BELOW_SPEED = 110 / 60  # 1/s. A faster reducer would get too small to shed its heat.
_FEWEST_TEETH, _MOST_TEETH = 18, 26
_RATIO_TOLERANCE = 0.025


def pinion_materials(stage_count: float, power: float, speed: float) -> Iterable[str]:
    """Offer the pinion's materials.

    Hardening pays only in a large two-stage reducer; elsewhere shafts and cooling set the size.
    """
    hard = stage_count == 2 and power / (2 * pi * speed) > _HARDEN_FROM_TORQUE and speed < _HARDEN_BELOW_SPEED
    return [_HARD_PAIR[0], _SOFT_PAIR[0]] if hard else [_SOFT_PAIR[0], _HARD_PAIR[0]]


def wheel_materials(pinion_class: Row) -> Iterable[str]:
    return [_HARD_PAIR[1] if pinion_class.name in ("surface_hardened", "nitrided") else _SOFT_PAIR[1]]


def modules(diameter: float) -> Iterator[float]:
    least = max(1.5, diameter / _MOST_TEETH)
    return islice((module for module in PREFERRED_MODULES.function() if module >= least), 5)


def pinion_teeth(diameter: float, module: float) -> Iterable[int]:
    fewest = max(_FEWEST_TEETH, ceil(diameter / module))
    return range(fewest, fewest + max(6, fewest // 4))


def wheel_teeth(pinion: float, ratio: float, module: float) -> Iterable[int]:
    """Offer the wheel's teeth, preferring no common factor with the pinion, and then a round centre distance."""
    exact = pinion * ratio
    near = range(floor(exact * (1 - _RATIO_TOLERANCE) + 0.5), floor(exact * (1 + _RATIO_TOLERANCE) + 0.5) + 1)

    def rank(teeth: int) -> tuple[bool, bool, float]:
        return gcd(round(pinion), teeth) > 1, ceil(module * (pinion + teeth) / 2) % 5 > 0, abs(teeth - exact)

    nearest = min(near, key=lambda teeth: rank(teeth)[::2])
    return dict.fromkeys([min(near, key=rank), nearest])


def face_widths(estimate: float, width_ratio: float, diameter: float) -> Iterable[int]:
    """Offer face widths. Pitting depends on b·d², so a pinion larger than the `estimate` can be narrower."""
    widest = 1.15 * width_ratio * diameter
    narrowest = min(max(width_ratio * estimate**3 / diameter**2, 0.5 * diameter), widest)
    step = 2 if widest < 60 else 5
    first = ceil(narrowest / step) * step
    return range(first, max(first, floor(widest)) + 1, step)
