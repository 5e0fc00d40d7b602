"""Find the checks that pass only through the designer's own values.

An own value replaces one from a table or the method, or changes an assumption such as a required safety. The
same parts are judged a second time without the own values, and the two sets of verdicts are compared.
"""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from functools import cached_property, lru_cache
from typing import Any

from calculations.engine.errors import NoValue
from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.expressions import Expression
from calculations.engine.model.items import Choice, Input, Select, is_assumption, takes_entry
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry

from .evaluator import Evaluation, Waiting
from .results import NOTHING, Result, Status, Verdict


class TaskEvaluation(Evaluation):
    """The evaluation of assigned work, in which own values have to be told from the task's data."""

    def __init__(self, worksheet: Worksheet, entries: Mapping[str, Entry], task_keys: Iterable[str]) -> None:
        super().__init__(worksheet, entries)
        self.task_keys = frozenset(task_keys)
        self._rests_on: dict[str, Sequence[str]] = {}
        """For each check judged so far, the own values that it passes through. Most have none."""

    @cached_property
    def own_checks(self) -> Mapping[str, Sequence[str]]:
        checks = self.worksheet.checks
        if len(self._rests_on) < len(checks):
            self._rests_on.update(_judge(self, checks.keys() - self._rests_on.keys()))
        return {key: own for key in checks if (own := self._rests_on[key])}

    def inputs(self) -> Mapping[str, Hashable]:
        return self.entries | {key: ("task", self.entries.get(key)) for key in self.task_keys}

    def memos(self) -> Sequence[dict[str, Any]]:
        return *super().memos(), self._rests_on

    def forget(self, key: str) -> None:
        super().forget(key)
        vars(self).pop("own_checks", None)
        for check in dependents(self.worksheet, key).checks & self._rests_on.keys():
            del self._rests_on[check]


def replaced_keys(evaluation: Evaluation) -> list[str]:
    """Return the keys whose value from a table or the method the designer has replaced."""
    return [each.item.key for each in _own_entries(evaluation) if each.status is Status.REPLACED]


def drop_own_values(evaluation: Evaluation, keys: Iterable[str]) -> None:
    """Remove these keys' entries, except where the table or the method has no value of its own."""
    for key in keys:
        entry = evaluation.entries[key]
        evaluation.change(key, None)
        if (result := evaluation.result(key)) and result.status is Status.IMPOSSIBLE:
            evaluation.change(key, entry)


def usual_row(evaluation: Evaluation, item: Select) -> Row | None:
    """Return the row that an assumption stands at: its default, or else the search's first choice."""
    names = [item.default] if item.default else evaluation.offered(item.candidates) if item.candidates else []
    return item.catalogue.find(names[0]) if names else None


def default_of(evaluation: Evaluation, item: Input) -> float | None:
    """Return the default as it is without own values. One that follows a lowered safety is not the standard."""
    if not isinstance(item.default, Expression):
        return None if item.default is None else item.default * item.unit.factor
    own = [each.item.key for each in _own_entries(evaluation, among=set(item.default.references()))]
    try:
        return (_without(evaluation, own) if own else evaluation).compute(item.default)
    except (Waiting, NoValue):
        return None


def _own_entries(evaluation: Evaluation, among: Set[str] | None = None) -> list[Result]:
    worksheet = evaluation.worksheet
    keys = (evaluation.entries.keys() & _may_be_own(worksheet)) - evaluation.task_keys
    if among is not None:
        keys &= among
    results = map(evaluation.result, sorted(keys, key=worksheet.position.__getitem__))
    return [
        each
        for each in results
        if each and (each.status is Status.REPLACED or _changes_assumption(evaluation, each))
    ]


def _changes_assumption(evaluation: Evaluation, result: Result) -> bool:
    """A change is not the designer's own if the assignment sets a limit in that direction."""
    item, value = result.item, result.value
    if isinstance(item, Select) and item.assumption and value is not None:
        return value is not usual_row(evaluation, item)
    if not (isinstance(item, Choice) and is_assumption(item) and isinstance(value, float)):
        return False
    least, most = item.task_limits
    default = default_of(evaluation, item)
    if default is None:
        return least is None and most is None
    return not math.isclose(value, default) and (least if value < default else most) is None


def _judge(evaluation: Evaluation, checks: set[str]) -> dict[str, Sequence[str]]:
    own = (each.item.key for each in _own_entries(evaluation))
    reached = {
        key: touched for key in own if (touched := dependents(evaluation.worksheet, key).checks & checks)
    }
    found: dict[str, Sequence[str]] = dict.fromkeys(checks, ())
    if reached:
        verdicts = {check: evaluation.verdict(check) for check in NOTHING.union(*reached.values())}
        standard = _without(evaluation, list(reached))
        for check, verdict in verdicts.items():
            if (verdict is None or verdict.passed) and _is_rescued(verdict, standard.verdict(check)):
                found[check] = [key for key in reached if check in reached[key]]
    return found


def _without(evaluation: Evaluation, keys: Sequence[str]) -> Evaluation:
    standard = evaluation.scratch()
    for key in keys:
        item = evaluation.item(key)
        usual = usual_row(evaluation, item) if isinstance(item, Select) and item.default is None else None
        standard.change(key, Entry(usual.name) if usual else None)
    # A size that was left at its computed default is built as it is, so it must not follow the standard values.
    for key in _sized_by_default(evaluation.worksheet):
        if isinstance(size := evaluation.known[key], float):
            standard.known[key] = size
    return standard


def _is_rescued(verdict: Verdict | None, standard: Verdict | None) -> bool:
    if standard is None or standard.passed or standard.check.waived:
        return False
    # An own value may also switch a failing check off altogether.
    return standard.fails or verdict is not None


# The caches are bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def _may_be_own(worksheet: Worksheet) -> frozenset[str]:
    return frozenset(
        key
        for key, variants in worksheet.definitions.items()
        for item in variants
        if is_assumption(item) or (takes_entry(item) and not isinstance(item, Input | Select))
    )


@lru_cache(maxsize=256)
def _sized_by_default(worksheet: Worksheet) -> list[str]:
    return [
        key
        for key, variants in worksheet.definitions.items()
        if all(isinstance(item, Choice) and not is_assumption(item) for item in variants)
        and any(isinstance(item, Choice) and isinstance(item.default, Expression) for item in variants)
    ]
