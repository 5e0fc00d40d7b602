"""Find the values and checks that depend on a key, in any variant of the design."""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from .items import Input, Item, Select
from .worksheet import Worksheet


class Dependents(NamedTuple):
    values: frozenset[str]
    """The dependent values, and the key itself."""
    checks: frozenset[str]


def _readers(variants_by_key: Mapping[str, Sequence[Item]]) -> dict[str, set[str]]:
    readers: dict[str, set[str]] = {}
    for key, variants in variants_by_key.items():
        for variant in variants:
            for read in variant.reads():
                readers.setdefault(read, set()).add(key)
    return readers


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def _graph(worksheet: Worksheet) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    return _readers(worksheet.definitions), _readers(worksheet.checks)


def _reach(worksheet: Worksheet, key: str, barriers: frozenset[str]) -> Dependents:
    value_readers, check_readers = _graph(worksheet)
    reached, frontier = {key}, [key]
    while frontier:
        fresh = value_readers.get(frontier.pop(), set()) - reached - barriers
        reached |= fresh
        frontier.extend(fresh)
    checks = (check for value in reached for check in check_readers.get(value, ()))
    return Dependents(frozenset(reached), frozenset(checks))


@lru_cache(maxsize=16_384)
def dependents(worksheet: Worksheet, key: str) -> Dependents:
    return _reach(worksheet, key, frozenset())


def nearest_checks(worksheet: Worksheet, key: str) -> list[str]:
    """Return the dependent checks, beginning with those that have the fewest values between them and the key."""
    value_readers, check_readers = _graph(worksheet)
    reached, frontier = {key}, {key}
    found: dict[str, None] = {}
    while frontier:
        checks = {check for value in frontier for check in check_readers.get(value, ())}
        found |= dict.fromkeys(check for check in worksheet.checks if check in checks)
        frontier = {reader for value in frontier for reader in value_readers.get(value, ())} - reached
        reached |= frontier
    return list(found)


def readers_of(worksheet: Worksheet, key: str) -> set[str]:
    """Return the values that read this key directly."""
    return _graph(worksheet)[0].get(key, set()) - {key}


@lru_cache(maxsize=16_384)
def _defaults_reached(worksheet: Worksheet, key: str) -> tuple[str, ...]:
    """Return the inputs that always apply, and so depend on the key only through their defaults."""
    items = (worksheet.definitions[other][0] for other in dependents(worksheet, key).values - {key})
    return tuple(item.key for item in items if isinstance(item, Input) and item.applies is None)


# Designers enter different inputs, so this cache is kept small.
_reach_up_to = lru_cache(maxsize=256)(_reach)


def outdated_by(worksheet: Worksheet, key: str, entered: Container[str]) -> Dependents:
    """Return the dependents, less those that the key reaches only through a default that an entry has replaced."""
    barriers = frozenset([other for other in _defaults_reached(worksheet, key) if other in entered])
    return _reach_up_to(worksheet, key, barriers) if barriers else dependents(worksheet, key)


def offers_candidates(item: Item) -> bool:
    return isinstance(item, Input | Select) and item.candidates is not None


@lru_cache(maxsize=256)
def choosing_order(worksheet: Worksheet) -> Mapping[str, frozenset[str]]:
    """Return the choices in the order in which the search makes them, each with the choices that it depends on."""
    keys = [key for key, variants in worksheet.definitions.items() if any(map(offers_candidates, variants))]

    def needs(key: str) -> Iterable[str]:
        read: set[str] = set()
        for variant in worksheet.definitions[key]:
            read.update(variant.applies.references() if variant.applies is not None else ())
            if isinstance(variant, Input | Select) and variant.candidates:
                read.update(variant.candidates.references(), (each.key for each in variant.chosen_after))
        return (other for other in keys if other != key and read & dependents(worksheet, other).values)

    order: dict[str, frozenset[str]] = {}

    def place(key: str, path: tuple[str, ...]) -> None:
        if key not in order and key not in path:
            earlier = list(needs(key))
            for other in earlier:
                place(other, (*path, key))
            order[key] = frozenset(earlier)

    for key in keys:
        place(key, ())
    return order
