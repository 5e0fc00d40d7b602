"""A design in which some values are worked out but not shown.

Nothing waits for a withheld value: later ones follow from it, and are printed without the numbers put in.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from calculations.engine.evaluation import Evaluation, Result, Status, Unresolved, Verdict
from calculations.engine.model.items import Value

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
        if key in self.withheld and (result := self.unwithheld(key)) and not result.waits_for:
            return result.value
        return super().find_value(key)

    def unwithheld(self, key: str) -> Result | None:
        return super().compute_result(key)

    def compute_result(self, key: str) -> Result | None:
        result = self.unwithheld(key)
        if key in self.withheld and result and not result.waits_for:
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
