"""The dimension of an expression, worked out by pint."""

import pint

from calculations.engine import Constant, Reference
from calculations.engine.evaluation.compiler import compiled
from calculations.engine.model.conditions import Both, Not
from calculations.engine.model.expressions import Call, Comparison, Negation, Operation, without

UNITS = pint.UnitRegistry()
NONE = UNITS.Unit("dimensionless").dimensionality


def of_unit(unit):
    return UNITS.Unit(unit.name).dimensionality


def common(*dimensions):
    """Zero, whose dimension is None, fits any."""
    known = [each for each in dimensions if each is not None]
    for each in known:
        assert all(abs(power) < 1e-9 for power in (each / known[0]).values()), f"{each} is not {known[0]}"
    return known[0] if known else None


def dimension(expression, worksheet):
    node = without(expression, frozenset())
    parts = [dimension(child, worksheet) for child in node.children]
    first, second = [NONE if each is None else each for each in [*parts, None, None][:2]]
    match node:
        case Constant():
            return of_unit(node.unit) if node.magnitude else None
        case Reference(key):
            return common(*(of_unit(variant.unit) for variant in worksheet.definitions[key]))
        case Operation("*"):
            return first * second
        case Operation("/"):
            return first / second
        case Operation("^", _, exponent):
            common(second, NONE)
            return common(first, NONE) if exponent.references() else first ** compiled(exponent).function()
        case Operation() | Negation():
            return common(*parts)
        case Call(function) if function.signature == "same_unit":
            return common(*parts)
        case Call(function) if function.signature.endswith("root"):
            return first ** (1 / 2 if function.signature == "square_root" else 1 / 3)
    return common(first, NONE)


def comparisons_in(condition):
    match condition:
        case Comparison():
            yield condition
        case Not(inner):
            yield from comparisons_in(inner)
        case Both(first, second):
            yield from comparisons_in(first)
            yield from comparisons_in(second)
