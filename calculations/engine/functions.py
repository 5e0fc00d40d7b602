"""The functions that formulas may call."""

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce

from django.utils.translation import gettext_lazy as _

from calculations.engine.model.expressions import Aggregate, Constant, Expression, Function

from .errors import NoValue
from .text import Text


def _explaining(function: Callable[[float], float], message: Text) -> Callable[[float], float]:
    def compute(argument: float) -> float:
        try:
            return function(argument)
        except ValueError:
            raise NoValue(message) from None

    return compute


def _exact_at_right_angles(function: Callable[[float], float]) -> Callable[[float], float]:
    # In floats cos 90° is 6e-17, which would print as a stress of 3·10⁻¹⁵ MPa.
    def compute(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) < 1e-14 * abs(angle) else result

    return compute


_sine = _exact_at_right_angles(math.sin)
_cosine = _exact_at_right_angles(math.cos)
_NO_ANGLE = _("No angle has a sine or cosine outside −1 to 1.")
_NO_LOGARITHM = _("Only a positive number has a logarithm.")

sqrt = Function("sqrt", _explaining(math.sqrt, _("The number under the root is negative.")), "square_root")
cbrt = Function("cbrt", math.cbrt, "cube_root")
sin = Function("sin", _sine, "of_angle")
cos = Function("cos", _cosine, "of_angle")
tan = Function("tan", lambda angle: _sine(angle) / _cosine(angle), "of_angle", "tg")
inv = Function("inv", lambda angle: math.tan(angle) - angle, "of_angle")
asin = Function("arcsin", _explaining(math.asin, _NO_ANGLE), "to_angle")
acos = Function("arccos", _explaining(math.acos, _NO_ANGLE), "to_angle")
atan = Function("arctan", math.atan, "to_angle", "arctg")
ln = Function("ln", _explaining(math.log, _NO_LOGARITHM), "of_number")
lg = Function("lg", _explaining(math.log10, _NO_LOGARITHM), "of_number")
minimum = Function("min", min, "same_unit")
maximum = Function("max", max, "same_unit")
absolute = Function("abs", abs, "same_unit", brackets="||")
# Rounding first keeps 3.0000000000000004 from becoming 4.
ceiling = Function("ceil", lambda number: float(math.ceil(round(number, 9))), "of_number", brackets="⌈⌉")
floor = Function("floor", lambda number: float(math.floor(round(number, 9))), "of_number", brackets="⌊⌋")


def total(terms: Iterable[Expression]) -> Expression:
    """Return the sum of the terms that apply."""
    return Aggregate(lambda kept: reduce(operator.add, kept or [Constant(0)]), tuple(terms))


def product(terms: Iterable[Expression]) -> Expression:
    """Return the product of the terms that apply."""
    return Aggregate(lambda kept: reduce(operator.mul, kept or [Constant(1)]), tuple(terms))


def greatest(terms: Iterable[Expression]) -> Expression:
    """Return the greatest of the terms that apply. At least one must always apply."""
    return Aggregate(lambda kept: maximum(*kept) if kept[1:] else kept[0], tuple(terms))


def least(terms: Iterable[Expression]) -> Expression:
    """Return the least of the terms that apply. At least one must always apply."""
    return Aggregate(lambda kept: minimum(*kept) if kept[1:] else kept[0], tuple(terms))
