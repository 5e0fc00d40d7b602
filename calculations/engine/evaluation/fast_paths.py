"""Compute a value quickly in the usual case, when it is not entered and all its operands are known.

A gearbox has over a thousand values. A recheck needs each as a bare number, but only a dozen as a full
`Result`. In any other case a fast path raises one of `FAST_PATH_ERRORS`, and `Evaluation` finds the reason the
slow way.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from operator import itemgetter
from typing import Any, NamedTuple

from calculations.engine.errors import NoValue
from calculations.engine.model.conditions import Both, Condition
from calculations.engine.model.expressions import Comparison, Constant, Expression, Reference
from calculations.engine.model.items import (
    Computed,
    Count,
    Definition,
    Factor,
    Formula,
    Input,
    Lookup,
    Numeric,
    Select,
)
from calculations.engine.model.worksheet import Worksheet

from .compiler import compiled_by_key, finite
from .results import Status

Known = Mapping[str, Any]
"""Each key maps to a number, a catalogue row, None if the key does not apply, or `Unresolved`."""
ValueFunction = Callable[[Known], Any]
FAST_PATH_ERRORS = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, NoValue)


@dataclass(slots=True, eq=False)
class Unresolved:
    """A value that is not known yet. Arithmetic on it raises TypeError, which ends a fast path."""

    waits_for: frozenset[str]
    status: Status


# Most unresolved values wait for the same keys, and sharing them keeps a process's cached results small.
unresolved = lru_cache(maxsize=2048)(Unresolved)


class FastPath(NamedTuple):
    applies: Condition | None
    rule: Condition | None
    """The formula's range of validity, as one condition."""
    value_of: ValueFunction


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def fast_paths_of(worksheet: Worksheet) -> dict[str, tuple[FastPath, ...]]:
    return {key: tuple(map(_fast_path, variants)) for key, variants in worksheet.definitions.items()}


def _fast_path(item: Definition) -> FastPath:
    rules = [rule.condition for rule in item.holds] if isinstance(item, Computed) else []
    return FastPath(item.applies, reduce(Both, rules) if rules else None, _value_function(item))


@cache
def sides_of(comparison: Comparison) -> tuple[ValueFunction, ValueFunction]:
    return _computing(comparison.left), _computing(comparison.right)


def _getter(keys: Sequence[str]) -> Callable[[Known], Sequence[Any]]:
    return itemgetter(*keys) if len(keys) > 1 else lambda known: [known[key] for key in keys]


def _value_function(item: Definition) -> ValueFunction:
    match item:
        case Formula() if item.optional_keys:
            return _aggregating(item)
        case Formula():
            return _computing(item.expression)
        case Numeric():
            return _calling(item)
        case Lookup():
            row, column = item.row.key, item.column
            return lambda known: known[row].cells[column]
        case Factor():
            return _always(item.magnitude * item.unit.factor)
        case Select(default=str(name)):
            return _always(item.catalogue.find(name))
        case Count():
            return _no_fast_path
        case Input(default=Expression() as default):
            return _computing(default)
        case Input(default=int() | float() as number):
            return _always(number * item.unit.factor)
        case Input(optional=True) | Select(optional=True):
            return _always(None)
    return _no_fast_path


def _no_fast_path(known: Known) -> None:
    raise LookupError


def _always(value: object) -> ValueFunction:
    return lambda known: value


def _computing(expression: Expression) -> ValueFunction:
    if isinstance(expression, Constant):
        return _always(expression.value)
    if isinstance(expression, Reference):
        key = expression.key
        # Adding zero raises TypeError for anything that is not a number.
        return lambda known: known[key] + 0.0
    return compiled_by_key(expression)


def _aggregating(formula: Formula) -> ValueFunction:
    forms: dict[frozenset[str], ValueFunction] = {}

    def value_of(known: Known) -> Any:
        absent = frozenset([term for term in formula.optional_keys if known[term] is None])
        if absent not in forms:
            forms[absent] = _computing(formula.without(absent).expression)
        return forms[absent](known)

    return value_of


def _calling(item: Numeric) -> ValueFunction:
    arguments = _getter([argument.key for argument in item.arguments])

    def value_of(known: Known) -> float:
        values = arguments(known)
        if Unresolved in map(type, values):
            raise LookupError
        return finite(item.function(*values))

    return value_of
