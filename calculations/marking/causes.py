"""Decide which slip explains a wrong answer, if any does.

With enough candidates one always fits by chance, and a wrong cause is worse than none. So a slip is named only
if few slips that are at least as likely give numbers of about the answer's size.
"""

import math
from collections.abc import Container, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from .mistakes import Cause
from .recalculation import Recalculation
from .slips import slipped_results
from .tolerances import EXACT, agrees

_WINDOW = math.log(2)
"""Numbers from half to twice the answer are of about its size."""
_CHANCE_PER_WEIGHT = 0.00078
"""A likelier slip is named at a greater risk of a coincidence: about 4 % at a weight of 50."""
_USUAL_TOLERANCE = 0.002
_SURE_WEIGHT = 75
_RIVAL_SHARE = 0.62
"""A second cause is given if its weight is at least this share of the first's."""


class Candidate(NamedTuple):
    weight: float
    cause: Cause
    value: float


def causes_of(bases: Iterable[Recalculation], key: str, answer: float, tolerance: float) -> tuple[Cause, ...]:
    """Return no cause, the likeliest, or two that cannot be told apart.

    `bases` are the sets of earlier values from which the student may have started.
    """
    works = list(bases)
    answered = {key for work in works for key in work.own}
    tried: list[float] = []
    found: list[Candidate] = []
    for work in works:
        if not any(agrees(work.expected(key), each, EXACT) for each in tried):
            tried.append(work.expected(key))
            found += _convincing(_candidates(work, key, answer, answered, tolerance), answer, tolerance)
    if not found:
        return ()
    best, *others = sorted(found, key=lambda each: -each.weight)
    rivals = (each.cause for each in others if each.weight >= _RIVAL_SHARE * best.weight)
    # A worksheet's own slip, or a power of ten, says the same as the general slips that give its number.
    rival = (
        None
        if best.weight >= _SURE_WEIGHT
        else next((each for each in rivals if _differ(each, best.cause)), None)
    )
    return (best.cause, rival) if rival else (best.cause,)


def _candidates(
    work: Recalculation, key: str, answer: float, answered: Container[str], tolerance: float
) -> Iterator[Candidate]:
    for weight, cause, value in slipped_results(work, key, answered):
        is_near = 0 < value / answer < math.inf and abs(math.log(value / answer)) < _WINDOW
        # A slip counts as the cause only if it changes the result.
        if is_near and not agrees(value, work.expected(key), tolerance):
            yield Candidate(weight, cause, value)


def _convincing(candidates: Iterable[Candidate], answer: float, tolerance: float) -> list[Candidate]:
    """Return the candidates that fit the answer, or none if the likeliest could well fit by chance."""
    ranked = sorted(candidates, key=lambda each: -each.weight)
    fitting = [each for each in ranked if agrees(answer, each.value, tolerance)]
    if not fitting:
        return []
    weight = fitting[0].weight
    likelier = [math.log(each.value / answer) for each in ranked if each.weight >= weight]
    return fitting if _chance(likelier, tolerance) <= _CHANCE_PER_WEIGHT * weight else []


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
