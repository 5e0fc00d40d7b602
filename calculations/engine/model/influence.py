"""What a choice rests on and what it decides, as far as the worksheet's dependencies tell."""

import math
from collections.abc import Container, Iterable, Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from calculations.engine.units import kinds

from .dependencies import dependents, nearest_checks, readers_of
from .expressions import Reference
from .items import Check, Computed, Formula, Input, Quantity, Select, is_assumption
from .worksheet import Worksheet

_FORMULAS_AFTER_A_ROW = 2
_LOADS = (kinds.FORCE, kinds.MOMENT, kinds.STRESS, kinds.POWER)


class Influence(NamedTuple):
    grounds: tuple[str, ...]
    """The values that the choice rests on, the most telling first."""
    named: tuple[str, ...]
    """The checks whose remedy is to change this choice, beginning with those that name it first."""
    others: tuple[str, ...]
    """The other checks that depend on it, the nearest first."""
    bounds: tuple[Check, ...]
    """The checks that compare the choice, or its row's cells, with values that do not depend on it."""
    advised: tuple[str, ...]
    """The values in other steps that follow closely from the choice and may draw advice."""


class Concern(IntEnum):
    """What a check is about. The higher it is, the more its utilisation says about a design that passes."""

    FIT = 0
    SIZE_FOR_A_LOAD = 1
    """A dimension against the least that the load allows, which a designer rounds up only a little."""
    DUTY = 2
    """Strength, life or heat."""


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
    grounds = tuple(each.key for each in choice.grounds) or _grounds(worksheet, choice, bounds)
    advised = tuple(
        key
        for key in _close_followers(worksheet, choice.key)
        if key in worksheet.advice_on and worksheet.step_of[key] is not worksheet.step_of[choice.key]
    )
    return Influence(grounds, tuple(named), others, bounds, advised)


@lru_cache(maxsize=8192)
def concern_of(worksheet: Worksheet, check: Check) -> Concern:
    """A load counts only where it reaches the check through formulas, and not through a size that was chosen for it."""
    reached, frontier = set(), set(check.references())
    while frontier:
        reached |= frontier
        items = (item for key in frontier for item in worksheet.definitions[key])
        frontier = {
            key for item in items if not isinstance(item, Input) for key in item.references()
        } - reached
    if not any(_measures(worksheet, key, _LOADS) for key in reached):
        return Concern.FIT
    sides = (
        side.key for side in (check.comparison.left, check.comparison.right) if isinstance(side, Reference)
    )
    is_size = any(_measures(worksheet, key, [kinds.LENGTH]) for key in sides)
    return Concern.SIZE_FOR_A_LOAD if is_size else Concern.DUTY


def _measures(worksheet: Worksheet, key: str, among: Container[kinds.Kind]) -> bool:
    return any(isinstance(item, Quantity) and item.unit.kind in among for item in worksheet.definitions[key])


def _own_figures(worksheet: Worksheet, key: str) -> set[str]:
    """Return the choice's key and those of the cells that are read from its row."""
    return {key, *worksheet.lookups_from.get(key, ())}


@lru_cache(maxsize=8192)
def given_by_row(worksheet: Worksheet, key: str) -> tuple[str, ...]:
    """Return the values that a chosen row gives, or all but gives, and that the designer may replace."""
    return tuple(filter(worksheet.takes_entry, _close_followers(worksheet, key)))


def _close_followers(worksheet: Worksheet, key: str) -> list[str]:
    reached, frontier = {key}, {key}
    for _formula in range(_FORMULAS_AFTER_A_ROW):
        readers = {reader for each in frontier for reader in readers_of(worksheet, each)} - reached
        frontier = {each for each in readers if not _is_chosen(worksheet, each)}
        frontier |= {cell for each in frontier for cell in worksheet.lookups_from.get(each, ())}
        reached |= frontier
    return sorted(reached - {key}, key=worksheet.position.__getitem__)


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
