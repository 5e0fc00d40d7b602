"""A formula as it is keyed into a calculator."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache

from calculations.engine import Constant, Expression, Reference, pi
from calculations.engine.evaluation.fast_paths import FAST_PATH_ERRORS
from calculations.engine.model.expressions import Call, Negation, Operation
from calculations.engine.model.items import Quantity
from calculations.engine.typesetting.substitution import UnitScheme, unit_schemes
from calculations.engine.units import Unit, deg

_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_MOST_SCHEMES = 3


@lru_cache(maxsize=512)
def likely_schemes(expression: Expression, operands: tuple[Quantity, ...], unit: Unit) -> list[UnitScheme]:
    """Return the units that a student may work in, beginning with those of the printed line."""
    schemes = unit_schemes(expression, {each.key: each.unit for each in operands}, unit)
    distinct = {(*map(_size, each.units.values()), _size(each.result_unit)): each for each in schemes}
    return list(distinct.values())[:_MOST_SCHEMES]


class Calculator:
    """Works wrong formulas out in one scheme of units, on which the effect of a dropped factor depends.

    Most of them are needed once, so they are interpreted and not compiled.
    """

    def __init__(
        self, scheme: UnitScheme, operands: tuple[Quantity, ...], values: Mapping[str, float]
    ) -> None:
        self._scheme = scheme
        self._values = {each.key: values[each.key] / self._scale(each.unit) for each in operands}
        self._results: dict[Expression, float] = {}

    def result(self, expression: Expression) -> float:
        try:
            return self._worked(expression) * _size(self._scheme.result_unit)
        except FAST_PATH_ERRORS:
            return math.nan

    def _scale(self, unit: Unit) -> float:
        return _size(self._scheme.units.get(unit, unit))

    def _worked(self, node: Expression) -> float:
        if isinstance(node, Reference):
            return self._values[node.key]
        if node not in self._results:
            if isinstance(node, Operation):
                found = _OPERATIONS[node.operator](self._worked(node.left), self._worked(node.right))
            elif isinstance(node, Constant):
                found = node.value if node is pi else node.value / self._scale(node.unit)
            elif isinstance(node, Call):
                found = node.function.compute(*map(self._worked, node.arguments))
            else:
                assert isinstance(node, Negation)
                found = -self._worked(node.operand)
            self._results[node] = found
        return self._results[node]


def _size(unit: Unit) -> float:
    # Angles stay in radians, since a calculator in degree mode gives the same result.
    return 1.0 if unit is deg else unit.factor
