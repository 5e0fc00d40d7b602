"""Formulas as JSON trees. A key is a string, and any other node is a list that starts with its kind."""

from typing import Any

from calculations.engine import functions, units
from calculations.engine.model.expressions import (
    Call,
    Constant,
    Expression,
    Function,
    Negation,
    Operation,
    Reference,
)

UNITS = {name: unit for name, unit in vars(units).items() if isinstance(unit, units.Unit)}
UNIT_NAMES = {unit: name for name, unit in UNITS.items()}
_FUNCTIONS = {each.name: each for each in vars(functions).values() if isinstance(each, Function)}


def tree_of(expression: Expression) -> Any:
    children = list(map(tree_of, expression.children))
    match expression:
        case Reference(key):
            return key
        case Constant(magnitude, unit, symbol):
            return ["number", magnitude, UNIT_NAMES[unit], symbol]
        case Negation():
            return ["negation", *children]
        case Operation(operator):
            return [operator, *children]
        case Call(function) if _FUNCTIONS.get(function.name) is function:
            return ["call", function.name, *children]
    raise TypeError(f"Cannot freeze {expression!r}")


def expression_of(tree: Any) -> Expression:
    match tree:
        case str(key):
            return Reference(key)
        case ["number", magnitude, unit, symbol]:
            return Constant(magnitude, UNITS[unit], symbol)
        case ["negation", operand]:
            return Negation(expression_of(operand))
        case ["call", name, *arguments]:
            return Call(_FUNCTIONS[name], tuple(map(expression_of, arguments)))
        case [operator, left, right]:
            return Operation(operator, expression_of(left), expression_of(right))
    raise ValueError(f"Unknown node {tree!r}")
