"""What a choice rests on and what it decides, as far as the worksheet's dependencies tell."""

import math
from collections.abc import Container, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .dependencies import dependents, nearest_checks, readers_of
from .expressions import Reference
from .items import Check, Computed, Formula, Input, Select, is_assumption
from .worksheet import Worksheet

_FORMULAS_AFTER_A_ROW = 2


class Influence(NamedTuple):
    grounds: tuple[str, ...]
    """The values that the choice rests on, the most telling first."""
    named: tuple[str, ...]
    """The checks whose remedy is to change this choice, beginning with those that name it first."""
    others: tuple[str, ...]
    """The other checks that depend on it, the nearest first."""
    bounds: tuple[Check, ...]
    """The checks that compare the choice, or its row's cells, with values that do not depend on it."""


# The caches are bounded because every course can customise its own worksheets.
@lru_cache(maxsize=8192)
def influence_of(worksheet: Worksheet, choice: Input | Select) -> Influence:
    checks = nearest_checks(worksheet, choice.key)
    names, reached = _with_copies(worksheet, choice.key) | _switched_by(worksheet, choice), set(checks)
    ranks = {key: _rank(variants, names) for key, variants in worksheet.checks.items() if key in reached}
    named = sorted((key for key in ranks if ranks[key] < math.inf), key=ranks.__getitem__)
    variants = (check for key in checks for check in worksheet.checks[key])
    bounds = tuple(check for check in variants if _is_bound(worksheet, check, choice.key))
    others = tuple(key for key in checks if key not in named)
    return Influence(_grounds(worksheet, choice, bounds), tuple(named), others, bounds)


def _own_figures(worksheet: Worksheet, key: str) -> set[str]:
    """Return the choice's key and those of the cells that are read from its row."""
    return {key, *worksheet.lookups_from.get(key, ())}


@lru_cache(maxsize=8192)
def given_by_row(worksheet: Worksheet, key: str) -> tuple[str, ...]:
    """Return the values that a chosen row gives, or all but gives, and that the designer may replace."""
    reached, frontier = {key}, {key}
    for _formula in range(_FORMULAS_AFTER_A_ROW):
        readers = {reader for each in frontier for reader in readers_of(worksheet, each)} - reached
        frontier = {each for each in readers if not _is_chosen(worksheet, each)}
        frontier |= {cell for each in frontier for cell in worksheet.lookups_from.get(each, ())}
        reached |= frontier
    return tuple(sorted(filter(worksheet.takes_entry, reached - {key}), key=worksheet.position.__getitem__))


def _is_chosen(worksheet: Worksheet, key: str) -> bool:
    return all(isinstance(item, Input | Select) for item in worksheet.definitions[key])


def _with_copies(worksheet: Worksheet, key: str) -> set[str]:
    """An included worksheet knows a choice of the whole design by a copy, which its remedies then name."""
    copies = (
        reader
        for reader in readers_of(worksheet, key)
        for item in worksheet.definitions[reader]
        if isinstance(item, Formula) and isinstance(item.expression, Reference) and item.expression.key == key
        if item.source is None
    )
    return {key}.union(*(_with_copies(worksheet, copy) for copy in copies))


def _switched_by(worksheet: Worksheet, choice: Input | Select) -> set[str]:
    """An option, such as the type of a bearing, answers for the choices that it brings with it."""
    if not isinstance(choice, Select) or choice.catalogue.shown:
        return set()
    return {reader for reader in readers_of(worksheet, choice.key) if _is_chosen(worksheet, reader)}


def _rank(variants: Iterable[Check], keys: Container[str]) -> float:
    """Return how many other entries a check's remedy names before this one."""
    places = (place for check in variants for place, entry in enumerate(check.change) if entry.key in keys)
    return min(places, default=math.inf)


def _is_bound(worksheet: Worksheet, check: Check, key: str) -> bool:
    following = dependents(worksheet, key).values.intersection(check.references())
    return bool(following) and following <= _own_figures(worksheet, key)


def _grounds(worksheet: Worksheet, choice: Input | Select, bounds: tuple[Check, ...]) -> tuple[str, ...]:
    def is_worked_out(key: str) -> bool:
        return any(isinstance(item, Computed) for item in worksheet.definitions[key])

    def is_in_sight(key: str) -> bool:
        return _is_chosen(worksheet, key) and worksheet.step_of[key] is worksheet.step_of[choice.key]

    own = _own_figures(worksheet, choice.key)
    keys = (
        key for key in dict.fromkeys(_read_for(choice, bounds)) if key not in own and not is_in_sight(key)
    )
    return tuple(sorted(keys, key=lambda key: not is_worked_out(key)))


def _read_for(choice: Input | Select, bounds: tuple[Check, ...]) -> Iterator[str]:
    """Yield what the search reads to make the choice, what its default reads, and its bounds."""
    if choice.candidates:
        yield from choice.candidates.references()
    yield from choice.references()
    for check in () if is_assumption(choice) else bounds:
        if _rank([check], {choice.key}) < math.inf:
            sides = (check.comparison.left, check.comparison.right)
            yield from (side.key for side in sides if isinstance(side, Reference))
