"""A bolted bracket, its pin and its weld in twenty formulas, written once for both engines."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calculations.engine.units import ONE, MPa, N, Nmm, Unit, mm, mm2, mm3, rad


class Given(NamedTuple):
    symbol: str
    unit: Unit
    low: float
    high: float


class Step(NamedTuple):
    symbol: str
    unit: Unit
    write: Callable[[Any, Any], Any]
    """Takes the values by their symbols, and an engine's PI, sqrt, sin, cos, tan and brackets."""


# In coherent units, because efficalc converts none.
GIVENS = (
    Given("Q", N, 8000, 30_000),
    Given("R_e", MPa, 240, 640),
    Given("X", ONE, 1.9, 2.9),
    Given("d_2", mm, 21, 23),
    Given("d_3", mm, 19, 20.5),
    Given("g", rad, 0.03, 0.05),
    Given("r", rad, 0.1, 0.2),
    Given("D", mm, 40, 45),
    Given("d", mm, 18, 22),
    Given("S", mm, 28, 32),
    Given("w", mm, 12, 18),
    Given("h", mm, 80, 100),
    Given("c", mm, 40, 60),
    Given("b", rad, 0.3, 1.2),
)

STEPS = (
    Step("k_r", MPa, lambda v, m: v.R_e / v.X),
    Step("d_min", mm, lambda v, m: m.sqrt(4 * v.Q / (m.PI * 0.75 * v.k_r))),
    Step("s_r", MPa, lambda v, m: 4 * v.Q / (m.PI * v.d_3**2)),
    Step("M_s", Nmm, lambda v, m: 0.5 * v.Q * v.d_2 * m.tan(v.g + v.r)),
    Step("t_s", MPa, lambda v, m: 16 * v.M_s / (m.PI * v.d_3**3)),
    Step("s_z", MPa, lambda v, m: m.sqrt(v.s_r**2 + 3 * v.t_s**2)),
    Step("X_rz", ONE, lambda v, m: v.R_e / v.s_z),
    Step("A_1", mm2, lambda v, m: m.brackets(v.D - v.d) * v.S),
    Step("s_A", MPa, lambda v, m: v.Q / v.A_1),
    Step("p_1", MPa, lambda v, m: v.Q / (v.d * v.S)),
    Step("p_2", MPa, lambda v, m: v.Q / (2 * v.w * v.d)),
    Step("M_g", Nmm, lambda v, m: v.Q * m.brackets(v.S + 2 * v.w) / 8),
    Step("W_x", mm3, lambda v, m: m.PI * v.d**3 / 32),
    Step("s_g", MPa, lambda v, m: v.M_g / v.W_x),
    Step("l_0", mm, lambda v, m: v.h - 2 * v.w),
    Step("A_s", mm2, lambda v, m: 2 * v.w * v.l_0),
    Step("s_n", MPa, lambda v, m: v.Q * m.sin(v.b) / v.A_s),
    Step("t_t", MPa, lambda v, m: v.Q * m.cos(v.b) / v.A_s),
    Step("s_b", MPa, lambda v, m: 3 * v.Q * v.c * m.cos(v.b) / (v.w * v.l_0**2)),
    Step("s_w", MPa, lambda v, m: m.sqrt(m.brackets(v.s_n + v.s_b) ** 2 + 3 * v.t_t**2)),
)
