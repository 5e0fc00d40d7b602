"""A formula as it is keyed into a calculator, correctly and with each slip that its tree allows."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, cached_property, partial

from calculations.engine import Constant, Expression, Mistake, pi
from calculations.engine.evaluation.compiler import compiled
from calculations.engine.model.expressions import Call, Operation
from calculations.engine.typesetting.substitution import choose_units
from calculations.engine.units import Unit, deg

from . import mistakes
from .recalculation import result_or_nan
from .trees import is_number, is_product, rewritten, variations

DEGREE = math.pi / 180


class CalculatorForm:
    """A formula in the units of its printed line. The effect of a dropped factor depends on those units."""

    def __init__(self, expression: Expression, operand_units: Mapping[str, Unit], unit: Unit) -> None:
        scheme = choose_units(expression, operand_units, unit)
        self._scales = {key: _scale(scheme.units[shown]) for key, shown in operand_units.items()}
        self._result_scale = _scale(scheme.result_unit)

        def bare(node: Expression) -> Expression:
            if isinstance(node, Constant) and node is not pi:
                return Constant(node.value / _scale(scheme.units.get(node.unit, node.unit)))
            return node

        self.expression = rewritten(expression, bare)

    def evaluate(self, expression: Expression, values: Mapping[str, float]) -> float:
        keys, function = compiled(expression)
        return result_or_nan(function, [values[key] / self._scales[key] for key in keys]) * self._result_scale

    @cached_property
    def slips(self) -> list[tuple[Mistake, Expression]]:
        return list(_slips(self.expression))


@cache
def calculator_form(
    expression: Expression, operand_units: tuple[tuple[str, Unit], ...], unit: Unit
) -> CalculatorForm:
    return CalculatorForm(expression, dict(operand_units), unit)


def _scale(unit: Unit) -> float:
    # Angles stay in radians, since a calculator in degree mode gives the same result.
    return 1.0 if unit is deg else unit.factor


def _slips(expression: Expression) -> Iterator[tuple[Mistake, Expression]]:
    if any(_is_call(node, "of_angle") for node in expression.walk()):
        for mistake, factor in [(mistakes.RADIAN_MODE, 1 / DEGREE), (mistakes.DEGREE_MODE, DEGREE)]:
            misread = rewritten(expression, partial(_angle_misread, factor))
            yield mistake, misread
            if any(_is_call(node, "to_angle") for node in expression.walk()):
                yield mistake, rewritten(misread, partial(_angle_misgiven, factor))
    for mistake, rule in _OMISSIONS:
        yield from ((mistake, varied) for varied in variations(expression, rule))


def _is_call(node: Expression, *signatures: str) -> bool:
    return isinstance(node, Call) and node.function.signature in signatures


def _angle_misread(factor: float, node: Expression) -> Expression:
    return node.with_children((factor * node.children[0],)) if _is_call(node, "of_angle") else node


def _angle_misgiven(factor: float, node: Expression) -> Expression:
    return node / factor if _is_call(node, "to_angle") else node


def _without_exponent(node: Expression) -> Iterator[Expression]:
    if isinstance(node, Operation) and node.operator == "^" and not is_number(node.left, 10):
        yield node.left
        if is_number(node.right, 3):
            yield node.left**2


def _without_root(node: Expression) -> Iterable[Expression]:
    return node.children if _is_call(node, "square_root", "cube_root") else []


def _without_term(node: Expression) -> Iterable[Expression]:
    if isinstance(node, Operation) and node.operator in "+-":
        return node.children if node.operator == "+" else [node.left]
    return []


def _without_factor(node: Expression) -> Iterator[Expression]:
    """Yield the product with one factor left out. Nobody forgets several at once."""
    if isinstance(node, Operation) and is_product(node):
        if not is_product(node.right):
            yield node.left
        if node.operator == "*" and not is_product(node.left):
            yield node.right


_OMISSIONS: tuple[tuple[Mistake, Callable[[Expression], Iterable[Expression]]], ...] = (
    (mistakes.ROOT, _without_root),
    (mistakes.EXPONENT, _without_exponent),
    (mistakes.TERM, _without_term),
    (mistakes.FACTOR, _without_factor),
)
