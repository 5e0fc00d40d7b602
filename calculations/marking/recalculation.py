"""Work results out as a student would have: with their own earlier results, or the textbook's constants.

The design stays the true one. Choices, rows and defaults are taken as they are, and only formulas are redone.
"""

import math
from collections.abc import Callable, Mapping
from copy import copy
from functools import cache
from typing import Any

from calculations.engine import Formula, Numeric
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.evaluation.compiler import call, compiled
from calculations.engine.evaluation.fast_paths import FAST_PATH_ERRORS
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Route, Slip

from .roundings import Rounding, exact

ValueGetter = Callable[[str], Any]


def formula_of(truth: Evaluation, key: str) -> Formula | Numeric | None:
    """Return the formula that gives this key its value, or None if the value is entered, looked up or not known."""
    result = truth.result(key)
    if result and result.status is Status.DERIVED and isinstance(result.item, Formula | Numeric):
        return result.item
    return None


def operands_of(item: Formula | Numeric | None) -> tuple[str, ...]:
    if isinstance(item, Formula):
        return compiled(item.expression).keys
    return _argument_keys(item) if item else ()


@cache
def _argument_keys(item: Numeric) -> tuple[str, ...]:
    return tuple(argument.key for argument in item.arguments)


def result_or_nan(function: Callable[..., float], operands: list[Any]) -> float:
    """Call the function. Where it has no result return NaN, which agrees with no answer."""
    try:
        return call(function, operands)
    except FAST_PATH_ERRORS:
        return math.nan


class Recalculation:
    def __init__(self, truth: Evaluation, rounding: Rounding = exact, *, propagate: bool = True) -> None:
        """With `propagate`, an unanswered result is recalculated from earlier answers.

        Without it, the true value is used.
        """
        self.truth, self.rounding, self.propagate = truth, rounding, propagate
        self.own: dict[str, float] = {}
        self._expected: dict[str, Any] = {}
        self._mistaken: frozenset[str] = frozenset()
        """The keys that wrong answers reach."""
        self._route = 0

    def varied(self, *, without: str = "", route: int = 0) -> "Recalculation":
        """Return the working of a student who passed one answer by, or who took another of a result's routes."""
        other = copy(self)
        other.own = {key: value for key, value in self.own.items() if key != without}
        stale = dependents(self.truth.worksheet, without).values if without else ()
        kept = self._expected.items() if route == self._route else ()
        other._expected, other._route = {key: value for key, value in kept if key not in stale}, route
        return other

    def adopt(self, key: str, value: float, *, is_mistaken: bool = False) -> None:
        self.own[key] = value
        if is_mistaken:
            self._mistaken |= dependents(self.truth.worksheet, key).values
        if self._expected:
            for stale in self._expected.keys() & dependents(self.truth.worksheet, key).values:
                del self._expected[stale]

    def value(self, key: str) -> Any:
        if key in self.own:
            return self.own[key]
        return self.expected(key) if self.propagate else self.truth.known[key]

    def expected(self, key: str) -> Any:
        """Return the key's value as it follows from the student's earlier answers, ignoring their answer to the
        key itself.
        """
        if key not in self._expected:
            self._expected[key] = self._recalculate(key, self.value)
        return self._expected[key]

    def with_override(self, changed_key: str, value: float, key: str) -> Any:
        """Return the value of `key` when `changed_key`, on which it depends, is set to `value`."""
        reached, found = dependents(self.truth.worksheet, changed_key).values, {changed_key: value}

        def find(other: str) -> Any:
            if other not in found:
                affected = other in reached and other not in self.own
                found[other] = self._recalculate(other, find) if affected else self.value(other)
            return found[other]

        return find(key)

    def with_operands(self, key: str, changes: Mapping[str, float]) -> float:
        """Return the value of `key` with other numbers put in for some of its operands."""
        found = self._recalculate(
            key, lambda other: changes[other] if other in changes else self.value(other)
        )
        return float(found)

    def by_route(self, route: Route) -> float:
        return result_or_nan(route.function, [self.value(each.key) for each in route.arguments])

    def with_slip(self, slip: Slip) -> float:
        """Return the wrong value that the slip gives for its own key."""
        instead = slip.instead
        keys, function = (
            (operands_of(instead), instead.function) if isinstance(instead, Numeric) else compiled(instead)
        )
        return result_or_nan(
            function, [self.expected(key) if key == slip.key else self.value(key) for key in keys]
        )

    def by_students_variant(self, key: str) -> float:
        """Return the value by the variant that the student's numbers select, such as Tetmajer's where Euler's
        truly applies.
        """
        result = _StudentsVariant(self).result(key)
        return result.value if result and isinstance(result.value, float) else math.nan

    def _recalculate(self, key: str, find: ValueGetter) -> Any:
        item, known = formula_of(self.truth, key), self.truth.known
        if item is None:
            return known[key]
        if isinstance(item, Formula):
            keys, function = compiled(self.rounding(item.expression, item.unit))
            return result_or_nan(function, [find(other) for other in keys])
        if item.routes and not self._mistaken.isdisjoint(item.route_keys):
            route = item.routes[min(self._route, len(item.routes) - 1)]
            return result_or_nan(route.function, [find(each.key) for each in route.arguments])
        operands = [find(other) for other in operands_of(item)]
        unchanged = operands == [known[other] for other in operands_of(item)]
        return known[key] if unchanged else result_or_nan(item.function, operands)


class _StudentsVariant(Evaluation):
    def __init__(self, recalculation: Recalculation) -> None:
        super().__init__(recalculation.truth.worksheet, recalculation.truth.entries)
        self._recalculation = recalculation

    def find_value(self, key: str) -> Any:
        applies = self._recalculation.truth.known[key] is not None
        return self._recalculation.value(key) if applies else super().find_value(key)
