"""A round shaft on two supports: moments, deflection and twist, by Euler and Bernoulli's theory.

Positions z run along the axis. Whatever lies across it is a complex number x + iy, so that one pass serves
both planes and `abs` gives the resultant.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import isclose, pi
from typing import NamedTuple


class PointLoad(NamedTuple):
    position: float
    force: complex = 0
    couple: complex = 0
    """The jump in the bending moment: an axial force times its offset from the axis."""
    torque: float = 0


class Steps(NamedTuple):
    """A stepped outline. The first and the last diameter run on as far as the loads do."""

    shoulders: tuple[float, ...]
    diameters: tuple[float, ...]
    """There is one more diameter than there are shoulders."""

    def diameter_after(self, position: float) -> float:
        return self.diameters[bisect_right(self.shoulders, position)]

    def second_moment_after(self, position: float) -> float:
        return pi * self.diameter_after(position) ** 4 / 64


def _sum(terms: Sequence[float]) -> float:
    # Balanced loads leave noise, which would print as a moment of 10⁻¹³ N·m at a free end.
    result = sum(terms)
    return result if abs(result) > 1e-12 * sum(map(abs, terms)) else 0.0


class Beam:
    """The loads in balance with their reactions.

    At each position, moments and torques have a value before it and after it.
    """

    def __init__(self, support_a: float, support_b: float, loads: Sequence[PointLoad]) -> None:
        self.supports = support_a, support_b
        self.loads = loads
        about_a = sum(load.couple - load.force * (load.position - support_a) for load in loads)
        at_b = about_a / (support_b - support_a)
        self.reactions = -sum(load.force for load in loads) - at_b, at_b
        self._balanced = sorted(
            [*loads, *map(PointLoad, self.supports, self.reactions)], key=lambda load: load.position
        )
        self.stations = sorted({load.position for load in self._balanced})
        driven = [load.position for load in loads if load.torque]
        self._last_torque = max(driven, default=self.stations[0])

    def moments(self, position: float) -> tuple[complex, complex]:
        before = jump = 0j
        scale = 0.0
        for load in self._balanced:
            if load.position < position:
                term = load.force * (position - load.position) + load.couple
                before += term
                scale += abs(term)
            elif load.position == position:
                jump += load.couple
        return _without_noise(before, scale), _without_noise(before + jump, scale)

    def torques(self, position: float) -> tuple[float, float]:
        """Return the torque before and after a position.

        It is zero past the last wheel, even if losses leave a remainder.
        """
        before = _sum([load.torque for load in self.loads if load.position < position])
        after = _sum([load.torque for load in self.loads if load.position <= position])
        return (before if position <= self._last_torque else 0, after if position < self._last_torque else 0)

    def moment(self, position: float) -> complex:
        """Return the bending moment on the side of the position where it is greater."""
        return max(self.moments(position), key=abs)

    def moment_from(self, side: int, position: float, reactions: Sequence[complex]) -> complex:
        """Return the greater moment, from the forces to the left (1) or right (−1), with reactions that need not
        balance the loads.
        """
        loads = [*self.loads, *map(PointLoad, self.supports, reactions)]
        beyond = (load for load in loads if side * (position - load.position) > 0)
        moment = sum(load.force * (position - load.position) + load.couple for load in beyond)
        return max(moment, moment + sum(load.couple for load in loads if load.position == position), key=abs)

    def torque(self, position: float) -> float:
        """Return the magnitude of the torque on the side of the position where it is greater."""
        return max(map(abs, self.torques(position)))

    def stretches(self, steps: Steps) -> Iterator[tuple[float, float]]:
        """Return, from end to end, the lengths of shaft that have one diameter and no load inside."""
        inner = (z for z in steps.shoulders if self.stations[0] < z < self.stations[-1])
        return pairwise(sorted({*self.stations, *inner}))

    def twist(self, steps: Steps, shear_modulus: float) -> float:
        """Return the sum of the angles of twist of all stretches, whichever way each turns."""
        return sum(
            abs(self.torques(start)[1])
            * (end - start)
            / (shear_modulus * 2 * steps.second_moment_after(start))
            for start, end in self.stretches(steps)
        )

    def twisted_length(self) -> float:
        return sum(end - start for start, end in pairwise(self.stations) if self.torques(start)[1])


def _without_noise(moment: complex, scale: float) -> complex:
    x, y = (part if abs(part) > 1e-12 * scale else 0.0 for part in (moment.real, moment.imag))
    return complex(x, y)


class _Cubic(NamedTuple):
    start: float
    deflection: complex
    slope: complex
    curvature: complex
    curvature_rate: complex

    def at(self, position: float) -> tuple[complex, complex]:
        """Return the deflection and the slope."""
        start, deflection, slope, curvature, rate = self
        run = position - start
        return (
            deflection + run * (slope + run * (curvature / 2 + run * rate / 6)),
            slope + run * (curvature + run * rate / 2),
        )


class ElasticLine:
    """E·J·w″ = M integrated twice. Over a stretch M is linear and J constant, so w is exactly a cubic."""

    def __init__(self, beam: Beam, steps: Steps, elastic_modulus: float) -> None:
        self.beam = beam
        self._cubics: list[_Cubic] = []
        self._ends: list[float] = []
        deflection = slope = 0j
        leaving = beam.moments(beam.stations[0])[1]
        for start, end in beam.stretches(steps):
            rigidity = elastic_modulus * steps.second_moment_after(start)
            arriving, following = beam.moments(end)
            rate = (arriving - leaving) / (end - start)
            self._cubics.append(_Cubic(start, deflection, slope, leaving / rigidity, rate / rigidity))
            self._ends.append(end)
            deflection, slope = self._cubics[-1].at(end)
            leaving = following
        # So far the left end is clamped. Moved as a rigid body, the line comes to rest on the supports.
        a, b = beam.supports
        self._lift = self._clamped(a)[0]
        self._tilt = (self._clamped(b)[0] - self._lift) / (b - a)

    def at(self, position: float) -> tuple[complex, complex]:
        """Return the deflection and the slope at a position between the outermost loads or supports."""
        deflection, slope = self._clamped(position)
        if position in self.beam.supports:
            return 0j, slope - self._tilt
        return deflection - self._lift - self._tilt * (position - self.beam.supports[0]), slope - self._tilt

    def peak(self) -> float:
        """Find the greatest deflection. An overhang that carries only torque stays straight and is left out."""
        bent = [
            *self.beam.supports,
            *(load.position for load in self.beam.loads if load.force or load.couple),
        ]
        first, last = min(bent), max(bent)
        places = [first]
        for cubic, end in zip(self._cubics, self._ends, strict=True):
            if first <= cubic.start and end <= last:
                places += [cubic.start + (end - cubic.start) * share for share in (0.25, 0.5, 0.75)] + [end]
        samples = [(place, self._growth(place)) for place in places]
        crests = [
            self._crest(low, high, rising, falling)
            for (low, rising), (high, falling) in pairwise(samples)
            if rising > 0 > falling
        ]
        return max([*places, *crests], key=self._height)

    def _height(self, position: float) -> float:
        return abs(self.at(position)[0])

    def _growth(self, position: float) -> float:
        """Return the derivative of |w|. At a support, where it has none, return its sign just inside the span."""
        deflection, slope = self.at(position)
        if deflection:
            return (deflection.conjugate() * slope).real / abs(deflection)
        return abs(slope) if position == min(self.beam.supports) else -abs(slope)

    def _crest(self, low: float, high: float, rising: float, falling: float) -> float:
        """Find the maximum by the method of false position, halving the weight of the end that does not move."""
        place = low
        for _ in range(40):
            previous, place = place, low + (high - low) * rising / (rising - falling)
            growth = self._growth(place)
            if not growth or isclose(place, previous, abs_tol=1e-5):
                break
            if growth > 0:
                falling /= 2 if previous == low else 1
                low, rising = place, growth
            else:
                rising /= 2 if previous == high else 1
                high, falling = place, growth
        return place

    def _clamped(self, position: float) -> tuple[complex, complex]:
        return self._cubics[min(bisect_left(self._ends, position), len(self._ends) - 1)].at(position)


# Many values of one recheck need the same elastic line, so it is cached.
beam = lru_cache(maxsize=64)(Beam)
elastic_line = lru_cache(maxsize=64)(ElasticLine)
