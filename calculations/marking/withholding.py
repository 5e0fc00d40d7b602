"""A design in which some values are worked out but not shown.

Nothing waits for a withheld value. What is worked out from it is withheld too, as far as the next entered value.
"""

from collections.abc import Iterable, Mapping, Sequence, Set
from functools import cached_property, lru_cache
from typing import Any

from calculations.engine import Reference, Worksheet
from calculations.engine.evaluation import Evaluation, Result, Status, Unresolved, Verdict
from calculations.engine.model.dependencies import readers_of
from calculations.engine.model.items import Input, Value

_WORKED_OUT = (Status.DERIVED, Status.DEFAULT)


class WithholdingEvaluation(Evaluation):
    def __init__(self, truth: Evaluation, reasons: Mapping[str, str]) -> None:
        """`reasons` says, for each key to withhold, what its row tells the reader in place of the value."""
        super().__init__(truth.worksheet, truth.entries)
        self._truth, self.reasons, self.task_keys = truth, reasons, truth.task_keys
        self._closed = reasons.keys()

    @property
    def truth(self) -> Evaluation:
        return self._truth

    @cached_property
    def withheld(self) -> frozenset[str]:  # type: ignore[override]
        results = filter(None, map(self.truth.result, self.reasons))
        return frozenset(each.item.key for each in results if each.status in _WORKED_OUT)

    def withholds(self, key: str) -> bool:
        return key in self._closed

    def memos(self) -> Sequence[dict[str, Any]]:
        """The verdicts are left out, because they depend on what is withheld too."""
        return [self.known]

    def hidden_dependencies(self, keys: Iterable[str]) -> frozenset[str]:
        return self.withheld.intersection(keys)

    def find_value(self, key: str) -> Value | Unresolved | None:
        if key in self.reasons and (result := self.unwithheld(key)) and not result.waits_for:
            return result.value
        return super().find_value(key)

    def unwithheld(self, key: str) -> Result | None:
        return super().compute_result(key)

    def compute_result(self, key: str) -> Result | None:
        result = self.unwithheld(key)
        if key in self.reasons and result and result.status in _WORKED_OUT:
            return Result(result.item, Status.WITHHELD, message=self.reasons[key])
        return result

    def compute_verdict(self, key: str) -> Verdict | None:
        """Trying sizes against a check would reveal the withheld value that it compares."""
        verdict = super().compute_verdict(key)
        if verdict and verdict.passed is not None:
            for read in verdict.check.references():
                if read in self.withheld:
                    return Verdict(verdict.check, withheld_because=self.reasons[read])
        return verdict


def withholding(truth: Evaluation, reasons: Mapping[str, str]) -> Evaluation:
    return WithholdingEvaluation(truth, with_consequences(truth, reasons)) if reasons else truth


def with_consequences(truth: Evaluation, reasons: Mapping[str, str]) -> dict[str, str]:
    """Add the values that this design works out from withheld ones, since each could be solved back for them.

    One that an own value replaces is added too, because its row would say what the method gives.
    """
    found = dict(reasons)
    frontier = sorted(reasons)
    while frontier:
        origin = truth.result(key := frontier.pop())
        if origin is None or origin.status not in _WORKED_OUT:
            continue
        for reader in sorted(readers_of(truth.worksheet, key) - found.keys()):
            result = truth.result(reader)
            if result and result.status is not Status.ENTERED and key in result.item.references():
                found[reader] = found[key]
                frontier.append(reader)
    return found


def withheld_size(seen: Evaluation, key: str) -> str:
    """Return why no hint may be given for a choice, or "" if one may.

    Its least passing value would give away a withheld limit, or the value that a withheld check compares.
    """
    if not isinstance(seen, WithholdingEvaluation):
        return ""
    told = list(_limits(seen.worksheet).get(key, ()))
    for check in (check for variants in seen.worksheet.checks.values() for check in variants):
        if any(each.key == key for each in check.change):
            told += check.references()
    closed = (read for read in told if seen.withholds(read) and seen.truth.known[read] is not None)
    return next((seen.reasons[read] for read in closed), "")


def withheld_limits(worksheet: Worksheet, closed: Set[str]) -> set[str]:
    """Return the numbers to choose whose least value is one of these keys, as d_min is for d."""
    return {size for size, limits in _limits(worksheet).items() if not closed.isdisjoint(limits)}


@lru_cache(maxsize=256)
def _limits(worksheet: Worksheet) -> dict[str, list[str]]:
    """Return, for each number to choose, what its candidates start from and what a check compares it with."""
    found: dict[str, list[str]] = {}
    for item in (item for variants in worksheet.definitions.values() for item in variants):
        if isinstance(item, Input) and item.candidates:
            found.setdefault(item.key, []).extend(item.candidates.references())
    for check in (check for variants in worksheet.checks.values() for check in variants):
        left, right = check.comparison.left, check.comparison.right
        if isinstance(left, Reference) and isinstance(right, Reference):
            found.get(left.key, []).append(right.key)
            found.get(right.key, []).append(left.key)
    return found
