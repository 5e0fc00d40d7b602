"""Which checks a choice decides in the design as it stands, and which of them governs."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calculations.engine.errors import NoValue
from calculations.engine.model.catalogue import Row
from calculations.engine.model.expressions import Comparison
from calculations.engine.model.influence import concern_of, influence_of
from calculations.engine.model.items import Input, Lookup, Select
from calculations.engine.model.worksheet import Worksheet

from .compiler import call, compiled
from .evaluator import Evaluation
from .oversizing import is_size
from .results import Verdict

# A motor reaches nearly every check of a gearbox, but decides only those that name it and the nearest. The search goes
# further for a choice that hardly any check names.
_NEAREST, _NEAREST_IF_UNNAMED = 5, 14


class Decided(NamedTuple):
    named: list[Verdict]
    """The checks whose remedy is to change the choice."""
    near: list[Verdict]

    @property
    def major(self) -> list[Verdict]:
        return [each for each in self.named if not each.check.minor]

    def most_telling(self, count: int) -> list[Verdict]:
        """Return at most this many, the governing one first.

        Failed checks come before any that pass, and named ones before those that are only near.
        """
        major = self.major
        groups = [
            [each for each in self.named if each.passed is False],
            [each for each in self.near if each.passed is False],
            [each for each in major if each.passed is not False],
        ]
        if len(major) < 2:
            groups.append([each for each in self.near if not (each.check.minor or each.passed is False)])
        wanted = [each for group in groups if group for each in _worst_first(group)]
        return _worst_first((wanted or _worst_first(self.named or self.near))[:count])


def decided_by(evaluation: Evaluation, choice: Input | Select, *, closely: bool = False) -> Decided:
    """With `closely`, only the checks that name the choice count, or the two nearest if none does."""
    influence = influence_of(evaluation.worksheet, choice)
    decided = Decided([], [])
    for verdict in map(evaluation.verdict, influence.named):
        if verdict and not verdict.check.waived:
            decided.named.append(verdict)
    if closely and decided.named:
        return decided
    room = 2 if closely else _NEAREST if len(decided.major) > 1 else _NEAREST_IF_UNNAMED
    for verdict in map(evaluation.verdict, influence.others):
        if verdict and not verdict.check.waived:
            decided.near.append(verdict)
            room -= not verdict.check.minor
            if not room:
                break
    return decided


def failures_under(evaluation: Evaluation, choice: Input | Select) -> list[Verdict]:
    """Return every failed check that depends on the choice, however far away, the worst first.

    The worst of those whose remedy is to change this choice comes no later than second.
    """
    influence = influence_of(evaluation.worksheet, choice)
    verdicts = map(evaluation.verdict, influence.named + influence.others)
    failed = [each for each in verdicts if each and each.passed is False and not each.check.waived]
    failed = _worst_first(failed)
    own = next((each for each in failed if each.check.key in influence.named), None)
    return sorted(failed, key=lambda each: (each is not failed[0], each is not own))


def weight(worksheet: Worksheet, verdict: Verdict) -> tuple[bool, int, float]:
    """Return a key that ranks a whole design's checks: the failed ones, then strength, life and heat, and fits last."""
    concern = 0 if verdict.fails else concern_of(worksheet, verdict.check)
    return verdict.fails, concern, _utilisation(verdict)


def severity(verdict: Verdict) -> tuple[bool, float]:
    """Return a key that ranks failed checks over passed ones, and those over any that cannot be judged yet."""
    if verdict.passed is None:
        return False, -math.inf
    return not verdict.passed, _utilisation(verdict)


def _utilisation(verdict: Verdict) -> float:
    """A check that fails without a utilisation has nothing left to use, as where two parts overlap."""
    if verdict.utilisation is None:
        return math.inf if verdict.passed is False else 0.0
    return verdict.utilisation


def _worst_first(verdicts: Iterable[Verdict]) -> list[Verdict]:
    return sorted(verdicts, key=severity, reverse=True)


def first_adequate(evaluation: Evaluation, choice: Select) -> Row | None:
    """Return the first row that meets the figures beside the table, or None if they rule no row out.

    It reads only this evaluation's values, so it tells no more than the page does.
    """
    rows = choice.catalogue.rows
    if is_size(choice) and choice.candidates and choice.candidates.arguments:
        offered = set(map(choice.catalogue.find, evaluation.offered(choice.candidates)))
        if offered:
            return next((row for row in rows if row in offered), None)
    bounds = [
        check.comparison
        for check in influence_of(evaluation.worksheet, choice).bounds
        if (verdict := evaluation.verdict(check.key)) and verdict.check is check and not check.waived
    ]
    for row in rows:
        outcomes = {_holds_with(evaluation, choice, row, comparison) for comparison in bounds}
        if False not in outcomes and True in outcomes:
            return row
    return None


def _holds_with(evaluation: Evaluation, choice: Select, row: Row, comparison: Comparison) -> bool | None:
    def value(key: str) -> object:
        item = evaluation.item(key)
        if isinstance(item, Lookup) and item.row.key == choice.key:
            return None if key in evaluation.hidden else row.cells.get(item.column)
        return None if key in evaluation.withheld else evaluation.known[key]

    sides = []
    for keys, function in map(compiled, (comparison.left, comparison.right)):
        numbers = [each for each in map(value, keys) if isinstance(each, float)]
        if len(numbers) < len(keys):
            return None
        try:
            sides.append(call(function, numbers))
        except NoValue:
            return None
    return comparison.holds_for(*sides)
