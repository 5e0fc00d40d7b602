"""The critical stress over the slenderness, with this screw on it."""

from math import pi, sqrt
from typing import NamedTuple

from calculations.drawing import Axis, Chart, Drawing, Label, Point, Stroke, Values, read_number, read_size

SAMPLES = 24
# Past these the values are absurd, and their points are left off the chart.
MOST_SLENDERNESS = 2000
MOST_STRESS = 3000
POINTS = (("slenderness", "critical_stress", ""), ("real_slenderness", "real_critical_stress", "rz"))


class Steel(NamedTuple):
    yield_strength: float
    elastic_modulus: float
    limit_slenderness: float
    tetmajer_intercept: float
    tetmajer_slope: float

    def euler(self, slenderness: float) -> float:
        return pi**2 * self.elastic_modulus / slenderness**2

    def tetmajer(self, slenderness: float) -> float:
        return self.tetmajer_intercept - self.tetmajer_slope * slenderness


def buckling_curve(values: Values) -> Drawing:
    steel = Steel(
        _read(values, "screw_yield_strength", 295, 50, MOST_STRESS),
        _read(values, "elastic_modulus", 200_000, 20_000, 1_000_000),
        _read(values, "limit_slenderness", 100, 20, 400),
        _read(values, "tetmajer_intercept", 335, 50, MOST_STRESS),
        _read(values, "tetmajer_slope", 0.62, 0, 20),
    )
    limit, strength, intercept = steel.limit_slenderness, steel.yield_strength, steel.tetmajer_intercept
    screws = _screws(values)
    # The screws stay in the left two thirds, to leave the corner above Euler's curve to their labels.
    right = max([2 * limit, *(1.55 * slenderness for (slenderness, _), _ in screws)])
    top = 1.25 * max(strength, intercept)
    known = read_number(values, "screw_yield_strength") is not None
    chart = Chart(Axis(Label("λ"), 0, right, known), Axis(Label("σ_kr, MPa"), 0, top, known))

    entry = pi * sqrt(steel.elastic_modulus / top)
    chart.curve([(x, steel.euler(x)) for x in _spread(min(entry, limit), limit)], Stroke.THIN)
    chart.curve([(0, intercept), (limit, steel.tetmajer(limit))], Stroke.THIN)
    chart.curve([(0, strength), (limit, strength)], Stroke.HIDDEN)
    chart.curve([(limit, 0), (limit, top)], Stroke.CENTRE)
    chart.curve(_envelope(steel, right))

    chart.note((min(entry, right), top), Label("σ_E"), (22, 9))
    higher, lower = (0, max(strength, intercept)), (0, min(strength, steel.tetmajer(0.15 * right)))
    line_label, yield_label = Label("σ_T"), Label("R_e")
    above, below = (line_label, yield_label) if intercept > strength else (yield_label, line_label)
    chart.note(higher, above, (24, 9))
    chart.note((0, max(lower[1], 0.25 * top)), below, (24, -12))
    chart.note((limit, 0), Label("λ_gr"), (-15, 12))
    for row, ((slenderness, stress), index) in enumerate(screws):
        shelf = (0.68 * right, (0.88 - 0.22 * row) * top)
        chart.mark(
            (slenderness, stress),
            Label(f"λ_{index}" if index else "λ", slenderness),
            shelf,
            Label(f"σ_kr{index}", stress, "MPa"),
        )
    return Drawing(chart.view)


def _read(values: Values, key: str, stand_in: float, least: float, most: float) -> float:
    return read_size(values, key, "", stand_in, least=least, most=most).mm


def _screws(values: Values) -> list[tuple[Point, str]]:
    """Return the known points from left to right, so that their leaders do not cross."""
    screws = []
    for slenderness_key, stress_key, index in POINTS:
        slenderness, stress = read_number(values, slenderness_key), read_number(values, stress_key)
        if slenderness is not None and stress is not None and 0 < slenderness <= MOST_SLENDERNESS:
            screws.append(((slenderness, stress), index))
    return sorted(screws)


def _envelope(steel: Steel, right: float) -> list[Point]:
    """The least of the three below the limit slenderness, and Euler's curve from there on."""
    limit, strength = steel.limit_slenderness, steel.yield_strength
    stocky = [(0.0, min(strength, steel.tetmajer_intercept))]
    stocky += [(x, min(strength, steel.tetmajer(x), steel.euler(x))) for x in _spread(limit / 5, limit)]
    return stocky + [(x, steel.euler(x)) for x in _spread(limit, right)]


def _spread(first: float, last: float) -> list[float]:
    """Return points in geometric progression, which is densest where Euler's curve bends most."""
    return [first * (last / first) ** (i / SAMPLES) for i in range(SAMPLES + 1)]
