"""Complete a design: fill in the open choices so that every check passes.

Choices are made in turn, each from its candidates, and a check is tried as soon as the last choice that it
reads is made. When a choice runs out of candidates the search goes back, not one step, but to the latest
choice that had a part in the failures (conflict-directed backjumping). Candidates come best first, so the
first design found is a light one of the usual materials.
"""

import math
import time
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.dependencies import choosing_order, dependents, offers_candidates
from calculations.engine.model.items import Input, Select, is_given
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry

MOST_TRIES = 30_000
"""The limit is a count and not a time, so that the same task always has the same outcome."""
_BEFORE_ANY_CHOICE = -1
_USABLE = (Status.ENTERED, Status.DEFAULT, Status.DERIVED, Status.REPLACED, Status.UNNEEDED)


class Completion(NamedTuple):
    entries: dict[str, Entry]
    """The given and the chosen entries. After a failure they are those of the attempt that came furthest."""
    blocked_by: str = ""
    """The key of the check, or of the value, that stands in the way."""
    message: str = ""

    @property
    def found(self) -> bool:
        return not self.message


class _Obstacle(NamedTuple):
    key: str
    is_check: bool
    excess: float = math.inf


class _OutOfTries(Exception):
    pass


@dataclass
class _Level:
    """The checks and values that are decided once a choice is made, each with the levels of the choices that it
    reads.
    """

    checks: dict[str, set[int]] = field(default_factory=dict)
    values: dict[str, set[int]] = field(default_factory=dict)


def complete(
    worksheet: Worksheet, entries: Mapping[str, Entry], *, tries: int = MOST_TRIES, seconds: float = math.inf
) -> Completion:
    """Fill in the open choices so that every check passes. The given entries never change.

    Limit the processor time with `seconds` only where somebody waits and nothing is graded by the outcome.
    """
    return Search(Evaluation(worksheet, entries), tries, deadline=time.thread_time() + seconds).run()


class Search:
    def __init__(
        self,
        evaluation: Evaluation,
        tries: int = MOST_TRIES,
        *,
        left: Collection[str] = (),
        deadline: float = math.inf,
    ) -> None:
        """The choices in `left` are not made, so they follow their defaults. `deadline` is a `thread_time`."""
        self.deadline = deadline
        self.evaluation, self.worksheet, self.tries_left = evaluation, evaluation.worksheet, tries
        self.choices = [
            key for key in choosing_order(self.worksheet) if key not in left and self._is_open(key)
        ]
        self.levels = self._arrange()
        self.furthest: tuple[tuple[int, float], _Obstacle, dict[str, Entry]] | None = None

    def run(self, *, stop_at_fixed_faults: bool = True) -> Completion:
        """Run the search. With `stop_at_fixed_faults=False` it ignores faults that no open choice can change."""
        try:
            blocked = stop_at_fixed_faults and self._obstructed(_BEFORE_ANY_CHOICE) is not None
            if not blocked and self._choose(0) is None:
                return Completion(dict(self.evaluation.entries))
        except _OutOfTries:
            return self._failure(_("The search gave up before it found a design."))
        return self._failure(_("No design of the usual parts and materials passes every check."))

    def _is_open(self, key: str) -> bool:
        """Return whether the search may make this choice. It keeps a default option that one of the entries
        belongs to.

        For example, a designer who has entered the size of a sliding face does not want a thrust bearing
        instead.
        """
        definitions, entries = self.worksheet.definitions, self.evaluation.entries
        if key in entries:
            return False
        if not any(isinstance(item, Select) and item.default for item in definitions[key]):
            return True
        conditions = (item.applies for entered in entries for item in definitions.get(entered, ()))
        return not any(key in each.references() for each in conditions if each is not None)

    def _arrange(self) -> dict[int, _Level]:
        checks: dict[str, set[int]] = {key: set() for key in self.worksheet.checks}
        values: dict[str, set[int]] = {key: set() for key in self.worksheet.definitions}
        for depth, choice in enumerate(self.choices):
            reached = dependents(self.worksheet, choice)
            for key in reached.checks:
                checks[key].add(depth)
            for key in reached.values:
                values[key].add(depth)
        levels = {depth: _Level() for depth in range(_BEFORE_ANY_CHOICE, len(self.choices))}
        for key, depths in checks.items():
            levels[max(depths, default=_BEFORE_ANY_CHOICE)].checks[key] = depths
        for key, depths in values.items():
            levels[max(depths, default=_BEFORE_ANY_CHOICE)].values[key] = depths
        return levels

    def _choose(self, depth: int) -> set[int] | None:
        """Make the choices from this level on.

        Return None on success, or else the earlier levels that caused the failure.
        """
        if depth == len(self.choices):
            return None
        key = self.choices[depth]
        shaping = choosing_order(self.worksheet)[key]
        blamed = {earlier for earlier in range(depth) if self.choices[earlier] in shaping}
        tried = False
        for entry in self._candidates(key):
            tried = True
            self.tries_left -= 1
            if self.tries_left < 0 or (self.tries_left % 64 == 0 and time.thread_time() > self.deadline):
                raise _OutOfTries
            self.evaluation.change(key, entry)
            conflict = self._obstructed(depth) or self._choose(depth + 1)
            if conflict is None:
                return None
            if depth not in conflict:
                blamed = conflict
                break
            blamed |= conflict - {depth}
        self.evaluation.change(key, None)
        if not tried:
            self._note(depth, _Obstacle(key, is_check=False))
        return blamed

    def _candidates(self, key: str) -> Iterator[Entry | None]:
        result = self.evaluation.result(key)
        item = result.item if result and result.status is not Status.UNNEEDED else None
        if not (isinstance(item, Input | Select) and item.candidates):
            yield None
            return
        for candidate in self.evaluation.offered(item.candidates):
            yield Entry(f"{candidate / item.unit.factor:.12g}" if isinstance(item, Input) else candidate)

    def _obstructed(self, depth: int) -> set[int] | None:
        level = self.levels[depth]
        for key, depths in level.checks.items():
            verdict = self.evaluation.verdict(key)
            if verdict and not verdict.check.waived and (verdict.fails or verdict.message):
                self._note(depth, _Obstacle(key, True, verdict.utilisation or math.inf))
                return depths
        for key, depths in level.values.items():
            result = self.evaluation.result(key)
            # A waiting value is no obstacle here, because what it waits for is judged at its own level.
            if result and result.status not in (*_USABLE, Status.WAITING):
                self._note(depth, _Obstacle(key, is_check=False))
                return depths
        return None

    def _note(self, depth: int, obstacle: _Obstacle) -> None:
        rank = (depth, -obstacle.excess)
        if self.furthest is None or rank > self.furthest[0]:
            self.furthest = rank, obstacle, dict(self.evaluation.entries)

    def _failure(self, opening: str) -> Completion:
        if self.furthest is None:
            return Completion(dict(self.evaluation.entries), message=opening)
        _rank, obstacle, entries = self.furthest
        if obstacle.is_check:
            label = self.worksheet.checks[obstacle.key][0].label
            cause = _("The check that blocks it is “{label}”.").format(label=label)
            return Completion(entries, obstacle.key, f"{opening} {cause}")
        result = Evaluation(self.worksheet, entries).result(obstacle.key)
        assert result is not None
        if result.status is Status.MISSING and is_given(result.item):
            return Completion(
                entries, obstacle.key, _("The task lacks “{label}”.").format(label=result.item.label)
            )
        if result.status is Status.MISSING and not offers_candidates(result.item):
            cause = _("“{label}” has no usual value here, and must be entered first.")
            return Completion(entries, obstacle.key, cause.format(label=result.item.label))
        reason = result.message or _("No size or part fits.")
        return Completion(entries, obstacle.key, f"{opening} {result.item.label}: {reason}")
