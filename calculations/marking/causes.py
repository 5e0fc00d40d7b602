"""Decide which slip explains a wrong answer, if any does.

With enough candidates one always fits by chance, and a wrong cause is worse than none. So a slip is named only
if few slips that are at least as likely give numbers of about the answer's size.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from .mistakes import Cause
from .recalculation import Recalculation
from .slips import slipped_results
from .tolerances import EXACT, agrees

_WINDOW = math.log(2)
"""Numbers from half to twice the answer are of about its size."""
_GREATEST_CHANCE = 0.035
_USUAL_TOLERANCE = 0.002
_RIVAL_SHARE = 0.75
"""A second cause is given if its weight is at least this share of the first's."""


class Candidate(NamedTuple):
    weight: float
    cause: Cause
    value: float


def causes_of(bases: Iterable[Recalculation], key: str, answer: float, tolerance: float) -> tuple[Cause, ...]:
    """Return no cause, the likeliest, or two that cannot be told apart.

    `bases` are the sets of earlier values from which the student may have started.
    """
    candidates = sorted(_candidates(bases, key, answer, tolerance), key=lambda each: -each.weight)
    fitting = [each for each in candidates if agrees(answer, each.value, tolerance)]
    if not fitting:
        return ()
    best = fitting[0]
    likelier = [math.log(each.value / answer) for each in candidates if each.weight >= best.weight]
    if _chance(likelier, tolerance) > _GREATEST_CHANCE:
        return ()
    rivals = (each.cause for each in fitting if each.weight >= _RIVAL_SHARE * best.weight)
    # A worksheet's own slip, or a power of ten, says the same as the general slips that give its number.
    rival = None if best.weight >= 75 else next((each for each in rivals if _differ(each, best.cause)), None)
    return (best.cause, rival) if rival else (best.cause,)


def _candidates(
    bases: Iterable[Recalculation], key: str, answer: float, tolerance: float
) -> Iterator[Candidate]:
    tried: list[float] = []
    for work in bases:
        expected = work.expected(key)
        if not any(agrees(expected, each, EXACT) for each in tried):
            tried.append(expected)
            for weight, cause, value in slipped_results(work, key):
                is_near = 0 < value / answer < math.inf and abs(math.log(value / answer)) < _WINDOW
                # A slip counts as the cause only if it changes the result.
                if is_near and not agrees(value, expected, tolerance):
                    yield Candidate(weight, cause, value)


def _chance(logarithms: list[float], tolerance: float) -> float:
    """Return the share of the window in which a number would fit one of these.

    1.02 is far less precise than 9.87. Going only halfway with the tolerance lets both have a cause.
    """
    width = 2 * math.sqrt(tolerance * _USUAL_TOLERANCE)
    ordered = sorted(logarithms)
    covered = width + sum(min(after - before, width) for before, after in pairwise(ordered))
    return covered / (2 * _WINDOW)


def _differ(one: Cause, other: Cause) -> bool:
    """Two ways of putting another number in for the same symbol are one slip to the student."""
    if {one.wording, other.wording} <= {"column", "like"}:
        return one.symbols[-1] != other.symbols[-1]
    return one.name != other.name and {one.wording, other.wording} != {"inverted", "swapped"}
