"""Round values within ranges, and their combinations in a random order."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from random import Random

from calculations.engine import Worksheet
from calculations.engine.model.items import Input, Quantity
from projects.models import Terms

MOST_VALUES = 10_000
"""The most values that one range may have."""
_FEWEST_VALUES = 6
_SPARE = 2
"""How many combinations there should be for each task, since some will prove unsolvable."""
_MOST_TO_SHUFFLE = 20_000


def canonical(number: float) -> str:
    return f"{number + 0.0:.12g}"


def stepped(low: float, high: float, step: float) -> list[str]:
    steps = math.floor(round((high - low) / step, 9))
    return [canonical(round(low + n * step, 12)) for n in range(steps + 1)]


def round_grids(low: float, high: float, *, whole: bool) -> list[list[str]]:
    """Return ever finer lists of round values in the range: multiples of 1, 2 or 5 times a power of ten."""
    if low == high:
        return [[canonical(low)]]
    top = math.floor(math.log10(max(abs(low), abs(high))))
    steps = [digit * 10.0**power for power in range(top, top - 3, -1) for digit in (5, 2, 1)]
    grids = [
        stepped(math.ceil(round(low / step, 9)) * step, high, step)
        for step in steps
        if step >= 1 or not whole
    ]
    return [grid for grid in grids if len(grid) >= _FEWEST_VALUES] or [grids[-1] or [canonical(low)]]


def combinations(worksheet: Worksheet, terms: Terms, wanted: int, random: Random) -> Iterator[dict[str, str]]:
    """Yield every combination once, starting with the roundest values that give enough tasks."""
    ladders = {key: [names] for key, names in terms.options.items()}
    for key, (low, high, step) in terms.ranges.items():
        whole = any(isinstance(item, Quantity) and item.whole for item in worksheet.definitions[key])
        if step:
            ladders[key] = [stepped(low, high, step)]
        elif sizes := _standard_sizes(worksheet, key, low, high):
            ladders[key] = [sizes]
        else:
            ladders[key] = round_grids(low, high, whole=whole)
    keys = sorted(ladders, key=worksheet.position.__getitem__)
    seen = set()
    for grids in _refinements({key: ladders[key] for key in keys}, wanted * _SPARE):
        for values in _shuffled(grids, random):
            if values not in seen:
                seen.add(values)
                yield dict(zip(keys, values, strict=True))


def _standard_sizes(worksheet: Worksheet, key: str, low: float, high: float) -> list[str]:
    """Return the given's standard sizes within the range, unless its series depends on other values."""
    item = worksheet.definitions[key][0]
    if not (isinstance(item, Input) and item.series) or item.series.arguments:
        return []
    sizes = (canonical(size / item.unit.factor) for size in item.series.function())
    return [size for size in sizes if low <= float(size) <= high]


def _refinements(ladders: Mapping[str, list[list[str]]], enough: int) -> Iterator[list[list[str]]]:
    left = [list(ladder) for ladder in ladders.values()]
    while True:
        grids = [ladder[0] for ladder in left]
        refinable = [ladder for ladder in left if len(ladder) > 1]
        if not refinable or math.prod(map(len, grids)) >= enough:
            yield grids
        if not refinable:
            return
        min(refinable, key=lambda ladder: len(ladder[0])).pop(0)


def _shuffled(grids: Sequence[Sequence[str]], random: Random) -> Iterator[tuple[str, ...]]:
    if math.prod(map(len, grids)) > _MOST_TO_SHUFFLE:
        return (tuple(map(random.choice, grids)) for _draw in range(_MOST_TO_SHUFFLE))
    everything = list(product(*grids))
    random.shuffle(everything)
    return iter(everything)
