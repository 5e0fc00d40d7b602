"""Find what follows from a wrong answer by a valid route that the worksheet does not take.

Such a route eliminates some value that both results rest on. It gives what the worksheet's own formulas would, if that
value were moved until the first result is the student's.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache

from calculations.engine import Formula
from calculations.engine.evaluation.fast_paths import FAST_PATH_ERRORS
from calculations.engine.model.dependencies import dependents

from .recalculation import Recalculation, formula_of, operands_of

_DEPTH = 3
_SECANT_STEPS = 8
Relation = Callable[[float], float]


def through(work: Recalculation, answered: str, key: str) -> Iterator[float]:
    """Yield the values of `key` that follow from one answer, as a stress does from a required size."""
    for origin in common_origins(work, answered, key):
        if not math.isnan(moved := solved_for(work, origin, answered)):
            yield work.with_override(origin, moved, key)


def through_both(work: Recalculation, first: str, second: str, key: str) -> Iterator[float]:
    """Yield the values of `key` that follow from two answers, as a fit's tolerance does from its clearances."""
    worksheet = work.truth.worksheet
    for origin in common_origins(work, first, key, depth=1):
        if not math.isnan(moved := solved_for(work, origin, first)):
            rest = work.varied()
            rest.adopt(origin, moved)
            for other in common_origins(rest, second, key, depth=2):
                if first not in dependents(worksheet, other).values:
                    yield rest.with_override(other, solved_for(rest, other, second), key)


def common_origins(work: Recalculation, answered: str, key: str, depth: int = _DEPTH) -> list[str]:
    """Return the numbers, a few lines back from an answer, on which `key` rests too."""
    found: dict[str, None] = {}
    frontier = [answered]
    for _line in range(depth):
        # Nothing is eliminated by hand from a result that has no formula.
        items = (formula_of(work.truth, each) for each in frontier)
        reads = [read for item in items if isinstance(item, Formula) for read in operands_of(item)]
        frontier = [read for read in dict.fromkeys(reads) if read not in found and read not in work.own]
        found |= dict.fromkeys(reads)
    return [
        each
        for each in found
        if each != key
        and key in dependents(work.truth.worksheet, each).values
        and isinstance(work.value(each), float)
    ]


def solved_for(work: Recalculation, origin: str, answered: str) -> float:
    """Return the value of `origin` that would give the student's answer, or NaN if none is found."""
    start, wanted, unanswered = work.value(origin), work.own[answered], work.varied(without=answered)

    @cache
    def result(value: float) -> float:
        return float(unanswered.with_override(origin, value, answered))

    if result(start) == result(1.01 * start or 0.01):
        return math.nan
    for solve in (_as_power, _as_ratio_of_sums, _by_secants):
        with suppress(*FAST_PATH_ERRORS):
            solved = solve(result, start, wanted)
            if math.isfinite(solved) and math.isclose(result(solved), wanted, rel_tol=1e-6):
                return solved
    return math.nan


def _as_power(result: Relation, start: float, wanted: float) -> float:
    """Solve y = a·xⁿ, which holds for a product."""
    first = result(start)
    return start * math.pow(wanted / first, 1 / math.log2(result(2 * start) / first))


def _as_ratio_of_sums(result: Relation, start: float, wanted: float) -> float:
    """Solve y = (a·x + b)/(c·x + d), as in a sum or in F·m/(m − 1). Such a function keeps the cross-ratio."""
    x0, x1, x2 = start, start + (start or 1), start + 2 * (start or 1)
    y0, y1, y2 = map(result, (x0, x1, x2))
    ratio = (wanted - y0) * (y1 - y2) / ((wanted - y2) * (y1 - y0)) * (x1 - x0) / (x1 - x2)
    return (x0 - ratio * x2) / (1 - ratio)


def _by_secants(result: Relation, start: float, wanted: float) -> float:
    last, now = start, 1.01 * start or 0.01
    last_miss = result(last) - wanted
    for _step in range(_SECANT_STEPS):
        miss = result(now) - wanted
        if not abs(miss) > 1e-8 * abs(wanted):
            break
        last, now, last_miss = now, now - miss * (now - last) / (miss - last_miss), miss
    return now
