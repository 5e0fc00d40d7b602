"""Turn an expression tree into a Python function of floats."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.engine.errors import NoValue
from calculations.engine.model.expressions import Call, Constant, Expression, Negation, Operation, Reference


class Compiled(NamedTuple):
    keys: tuple[str, ...]
    function: Callable[..., float]
    """The function takes the values of `keys`, in that order."""


def _add(first: float, second: float) -> float:
    # The difference of two equal floats may be rounding noise, which would print as 2·10⁻¹⁵ mm.
    result = first + second
    return 0.0 if abs(result) < 1e-13 * abs(first) else result


def finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value + 0.0  # Never −0.


@cache
def compiled(expression: Expression) -> Compiled:
    return Compiled(expression.references(), _compile(expression, "lambda {parameters}: {body}", "x{}"))


def compiled_by_key(expression: Expression) -> Callable[[Mapping[str, Any]], float]:
    """Compile to a function that reads its operands from a mapping.

    The function raises if the result is not finite.
    """
    given_keys = _compile(expression, "lambda {parameters}: lambda known: finite({body})", "known[x{}]")
    function: Callable[[Mapping[str, Any]], float] = given_keys(*expression.references())
    return function


def _compile(expression: Expression, frame: str, operand: str) -> Callable[..., Any]:
    keys = expression.references()
    names: dict[str, Callable[..., float]] = {"power": math.pow, "add": _add, "finite": finite}

    def source(node: Expression) -> str:
        match node:
            case Constant():
                return f"({node.value!r})"
            case Reference(key):
                return operand.format(keys.index(key))
            case Negation(inner):
                return f"(-{source(inner)})"
            case Operation("^", base, exponent):
                # Unlike **, this raises for a negative base instead of going complex.
                return f"power({source(base)}, {source(exponent)})"
            case Operation("+" | "-" as sign, left, right):
                return f"add({source(left)}, {sign}{source(right)})"
            case Operation(sign, left, right):
                return f"({source(left)} {sign} {source(right)})"
            case Call(function, arguments):
                names[f"call_{function.name}"] = function.compute
                return f"call_{function.name}({', '.join(map(source, arguments))})"
        raise TypeError(f"Cannot compile {node!r}")

    parameters = ", ".join(f"x{position}" for position in range(len(keys)))
    return _function(frame.format(parameters=parameters, body=source(expression)), frozenset(names.items()))


# Formulas of one shape, such as those of a gearbox's three shafts, share a function.
@cache
def _function(text: str, names: frozenset[tuple[str, Callable[..., float]]]) -> Callable[..., Any]:
    # The text comes from a worksheet's tree alone; nothing that a user typed reaches it.
    function: Callable[..., Any] = eval(text, dict(names))
    return function


def call(function: Callable[..., float], arguments: Sequence[object]) -> float:
    """Call the function and return its result, or raise `NoValue` with the reason why it has no finite one."""
    try:
        result = function(*arguments)
    except ZeroDivisionError:
        raise NoValue(_("The divisor is zero for these values.")) from None
    except ValueError:
        raise NoValue(_("The formula has no real result for these values.")) from None
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise NoValue(_("The result is too large to work with. Check the values and their units."))
    return result + 0.0  # Never −0.
