"""When a designer's own entries block completion, find which ones, and the nearest change that works.

Each suspect is first freed alone. If no single change is enough, one search varies them all, trying each own value
first, and the changes that prove needless are then taken back. Every remedy has been completed to a whole design.
"""

import math
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.evaluation.oversizing import size_of
from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import choosing_order, dependents
from calculations.engine.model.items import Definition, Input, Select, is_assumption, is_given
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.reading import accept
from calculations.engine.text import Entry

from .completion import Completion, Search

MOST_SECONDS = 3.0
"""The processor time after which the search gives what it has found so far."""
MOST_REMEDIES = 3
_TRIES = 1500
_SCALES = (0.5, 2, 0.1, 10, 0.001)
Entries = Mapping[str, Entry]


class Remedy(NamedTuple):
    changes: dict[str, Entry | None]
    """The new entries. None empties a field, which brings back its default or the table's value."""
    design: dict[str, Entry]
    """All entries of a design that passes with these changes."""


class Blockage(NamedTuple):
    remedies: list[Remedy]
    """The nearest comes first."""
    suspects: list[str]
    """The entries that bear on the obstacle, the likeliest first."""


class _OutOfTime(Exception):
    pass


def find_remedies(
    worksheet: Worksheet, entries: Entries, failure: Completion, *, seconds: float = MOST_SECONDS
) -> Blockage:
    """`failure` is what `complete` made of these entries."""
    finder = _Finder(Evaluation(worksheet, entries), time.thread_time() + seconds)
    suspects = finder.suspects(failure.blocked_by)
    with suppress(_OutOfTime):
        finder.run(suspects)
    return Blockage(sorted(finder.found, key=finder.distance)[:MOST_REMEDIES], suspects)


def _apart(first: float | None, second: float | None) -> float:
    """Return how far two sizes are from each other. Two materials count as one size against its double."""
    return abs(math.log(first / second)) if first and second and first / second > 0 else math.log(2)


def _size(item: Definition, entry: Entry) -> float | None:
    try:
        value = accept(item, entry, "en")
    except Refused:
        return None
    if isinstance(value, Row):
        column = item.catalogue.size if isinstance(item, Select) else None
        return value.cells.get(column) if column else None
    return value


class _NearSearch(Search):
    """A search that tries the designer's own value first, and then the candidates that are nearest to it."""

    def __init__(self, evaluation: Evaluation, preferred: Entries, deadline: float, tries: int) -> None:
        super().__init__(evaluation, tries, deadline=deadline)
        self.preferred = preferred

    def _candidates(self, key: str) -> Iterator[Entry | None]:
        offered, own = list(super()._candidates(key)), self.preferred.get(key)
        if own is None:
            return iter(offered)
        if offered == [None]:
            return iter([own, None])
        item = self.evaluation.item(key)
        size = _size(item, own)
        return iter([own, *sorted(offered, key=lambda each: _apart(size, each and _size(item, each)))])


class _Finder:
    def __init__(self, own: Evaluation, deadline: float) -> None:
        self.own, self.worksheet, self.deadline = own, own.worksheet, deadline
        self.found: list[Remedy] = []

    def suspects(self, obstacle: str) -> list[str]:
        """Return the entries that bear on a check or a value, directly or through the choices that they shape."""
        named = {each.key for check in self.worksheet.checks.get(obstacle, ()) for each in check.change}
        targets = {obstacle}
        for item in self.worksheet.definitions.get(obstacle, ()):
            if isinstance(item, Input | Select) and item.candidates:
                targets.update(item.candidates.references())

        def reaches(key: str) -> bool:
            return any(targets & keys for keys in dependents(self.worksheet, key))

        order = choosing_order(self.worksheet)
        shaping = {
            other for key in order if key not in self.own.entries and reaches(key) for other in order[key]
        }
        keys = [key for key in self._entered() if reaches(key) or key in shaping]
        return sorted(
            keys, key=lambda key: (key != obstacle, key not in named, -self.worksheet.position[key])
        )

    def run(self, suspects: Sequence[str]) -> None:
        chosen = [key for key in self._entered() if not self._is_data(key)]
        # Half of the time is kept for changes of several entries.
        halfway = (time.thread_time() + self.deadline) / 2
        # The search reports the obstacle that it met last, which an entry may have caused from afar.
        for key in sorted(chosen, key=lambda key: suspects.index(key) if key in suspects else len(suspects)):
            if time.thread_time() > halfway or len(self.found) > (MOST_REMEDIES if key in suspects else 0):
                break
            self._keep(self._freeing([key]))
        if not self.found and chosen:
            self._change_several(chosen)
        if not self.found:
            self._change_data([key for key in suspects if key not in chosen])

    def distance(self, remedy: Remedy) -> tuple[int, float]:
        design, total = Evaluation(self.worksheet, remedy.design), 0.0
        for key in remedy.changes:
            before, after = (
                size_of(result) if result else None for result in (self.own.result(key), design.result(key))
            )
            # A part should change before the way in which it is judged does.
            total += _apart(before, after) + is_assumption(self.own.item(key))
        return len(remedy.changes), total

    def _entered(self) -> list[str]:
        return [key for key in self.worksheet.definitions if key in self.own.entries]

    def _is_data(self, key: str) -> bool:
        return is_given(self.own.item(key))

    def _complete(self, entries: Entries, preferred: Entries, tries: int = _TRIES) -> Completion:
        if time.thread_time() > self.deadline:
            raise _OutOfTime
        return _NearSearch(Evaluation(self.worksheet, entries), preferred, self.deadline, tries).run()

    def _freeing(self, keys: Collection[str], *, near: bool = True, tries: int = _TRIES) -> Remedy | None:
        """Return a remedy that changes some of these entries, and no others."""
        own = self.own.entries
        kept = {key: entry for key, entry in own.items() if key not in keys}
        completion = self._complete(kept, {key: own[key] for key in keys if near}, tries)
        if not completion.found:
            return None
        design = completion.entries
        changed = (key for key in self._entered() if key in keys and design.get(key) != own[key])
        changes = {key: design.get(key) for key in changed}
        return Remedy(changes, design) if changes else None

    def _trying(self, changes: Mapping[str, Entry | None], tries: int = _TRIES) -> Remedy | None:
        entries = {key: entry for key, entry in {**self.own.entries, **changes}.items() if entry}
        completion = self._complete(entries, {}, tries)
        return Remedy(dict(changes), completion.entries) if completion.found else None

    def _keep(self, remedy: Remedy | None) -> None:
        """Keep a remedy at once, in case time runs out, and then bring each of its numbers nearer."""
        if remedy:
            self.found.append(remedy)
            for key in remedy.changes:
                self._bring_nearer(key)

    def _change_several(self, chosen: Sequence[str]) -> None:
        searched = [key for key in chosen if key in choosing_order(self.worksheet)]
        remedy = (
            self._freeing(searched)
            or self._freeing(chosen)
            or self._freeing(chosen, near=False, tries=10 * _TRIES)
        )
        if remedy is None:
            return
        self.found.append(remedy)
        for key in list(remedy.changes):
            if key in (changes := self.found[-1].changes) and len(changes) > 1:
                others = {other: entry for other, entry in changes.items() if other != key}
                self.found[-1] = self._trying(others) or self._freeing(others, tries=200) or self.found[-1]
        self._keep(self.found.pop())

    def _change_data(self, keys: Sequence[str]) -> None:
        """No choice helps, so see whether another load, speed or length would."""
        for scale in _SCALES:
            for key in keys:
                item, value = self.own.item(key), self.own.known[key]
                if isinstance(item, Input) and isinstance(value, float) and len(self.found) < MOST_REMEDIES:
                    scaled = float(f"{value * scale / item.unit.factor:.2g}")
                    self._keep(self._trying({key: Entry(f"{scaled:.12g}")}))
            if self.found:
                return

    def _bring_nearer(self, key: str) -> None:
        """Bisect the round or standard values between the designer's own and the one that works."""
        remedy, own = self.found[-1], self.own.result(key)
        design = Evaluation(self.worksheet, remedy.design)
        works = design.result(key)
        if not (own and works and isinstance(item := works.item, Input) and own.status is Status.ENTERED):
            return
        if not (isinstance(own.value, float) and isinstance(works.value, float)):
            return
        start, end = (value / item.unit.factor for value in (works.value, own.value))
        low, high = sorted([start, end])
        if item.series:
            values = [size / item.unit.factor for size in design.offered(item.series)]
        else:
            values = list(_round_values(low, high, whole=item.whole))
        between = sorted((each for each in values if low < round(each, 9) < high), reverse=start > end)
        while between:
            middle = len(between) // 2
            if nearer := self._trying(remedy.changes | {key: Entry(f"{between[middle]:.12g}")}, 10 * _TRIES):
                self.found[-1], between = nearer, between[middle + 1 :]
            else:
                between = between[:middle]


def _round_values(low: float, high: float, *, whole: bool) -> Iterator[float]:
    """Yield the positive numbers of two significant digits in the decades from `low` to `high`."""
    if high > 0:
        top = math.floor(math.log10(high))
        for power in range(math.floor(math.log10(low)) if low > 0 else top - 1, top + 1):
            values = (float(f"{digits}e{power - 1}") for digits in range(10, 100))
            yield from (value for value in values if value.is_integer() or not whole)
