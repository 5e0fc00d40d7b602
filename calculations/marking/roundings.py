"""The textbooks' roundings, which count as correct. Each rewrites a formula whose result is in `unit`."""

import math
from collections.abc import Callable
from functools import cache

from calculations.engine import Constant, Expression, pi
from calculations.engine.model.expressions import Call, Function, Operation
from calculations.engine.units import Unit, deg, kinds

from .trees import factors, is_number, is_product, rewritten

Rounding = Callable[[Expression, Unit], Expression]
_MODULUS = 0.1 / (math.pi / 32)
_DIAMETER = 1.13 / math.sqrt(4 / math.pi)
_TORQUE = 9550 / (60_000 / math.tau)
_MINUTE = math.radians(1 / 60)


def exact(expression: Expression, unit: Unit) -> Expression:
    return expression


def _power_of_pi_over(product: Expression, *divisors: float) -> int:
    """Return 1 if the product has π over one of the divisors, −1 if it has the inverse, and otherwise 0."""
    found = list(factors(product))
    power = sum(side for factor, side in found if factor is pi)
    paired = any(is_number(factor, *divisors) and side == -power for factor, side in found)
    return power if paired else 0


@cache
def rounded_moduli(expression: Expression, unit: Unit) -> Expression:
    """Replace π/16 by 0.2, π/32 by 0.1 and π/64 by 0.05. Each is 1.9 % too large."""
    if not any(_power_of_pi_over(node, 16, 32, 64) for node in expression.walk()):
        return expression
    if not is_product(expression):
        return expression.with_children(tuple(rounded_moduli(child, unit) for child in expression.children))
    product: Expression = Constant(_MODULUS ** _power_of_pi_over(expression, 16, 32, 64))
    for factor, side in factors(expression):
        product = Operation("*" if side > 0 else "/", product, rounded_moduli(factor, unit))
    return product


@cache
def _rounded_pi(expression: Expression, unit: Unit) -> Expression:
    if pi not in expression.walk():
        return expression
    return rewritten(expression, lambda node: Constant(3.14) if node is pi else node)


@cache
def _rounded_coefficients(expression: Expression, unit: Unit) -> Expression:
    """Use the 1.13 of d = 1.13·√(F/k), and the 9550 of M = 9550·P/n."""

    def root_of_four_over_pi(node: Expression) -> Expression:
        is_root = isinstance(node, Call) and node.function.signature == "square_root"
        return _DIAMETER * node if is_root and _power_of_pi_over(node.children[0], 4) == -1 else node

    if pi not in expression.walk():
        return expression
    below = [factor for factor, side in factors(expression) if side < 0]
    if unit.kind is kinds.MOMENT and pi in below and any(is_number(factor, 2) for factor in below):
        return _TORQUE * expression
    return rewritten(expression, root_of_four_over_pi)


def _in_minutes(whole: Callable[[float], int]) -> Rounding:
    def to_minutes(angle: float) -> float:
        # Below a degree a minute is too coarse a step.
        return angle if abs(angle) < 60 * _MINUTE else whole(round(angle / _MINUTE, 6)) * _MINUTE

    function = Function("minutes", to_minutes, "same_unit")
    return cache(lambda expression, unit: function(expression) if unit is deg else expression)


MODULUS_ROUNDINGS: tuple[Rounding, ...] = (exact, rounded_moduli)
"""These differ by more than the usual tolerance, so a value between their results is not correct."""
SLIGHT_ROUNDINGS: tuple[Rounding, ...] = (
    _rounded_pi,
    _rounded_coefficients,
    _in_minutes(round),
    _in_minutes(math.trunc),
)
"""A student may use any of these in one line and not in the next."""
