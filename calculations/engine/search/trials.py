"""Try other values of one choice in a design, and leave every other entry as it is."""

import math
from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from operator import itemgetter
from typing import NamedTuple

from calculations.engine.evaluation import Evaluation, Status, Unresolved, Values, Verdict
from calculations.engine.evaluation.consequences import severity
from calculations.engine.evaluation.own_values import drop_own_values
from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.influence import given_by_row, influence_of
from calculations.engine.model.items import Input, Select, Value
from calculations.engine.text import Entry

_EITHER_SIDE = 3
_MANY_CHECKS = 80


class Outcome(StrEnum):
    PASSES = "passes"
    PASSES_SO_FAR = "so-far"
    """No check fails, but some of those that depend on the choice cannot be judged yet."""
    FAILS = "fails"
    FAILS_ELSEWHERE = "elsewhere"
    """The choice's own checks do not fail, but one does that asks for another entry to change."""
    UNDECIDED = "undecided"


class Trial(NamedTuple):
    outcome: Outcome
    verdict: Verdict | None = None
    """A check that fails, or else the one that is used most."""
    impossible: str = ""
    """The key of a value that has no result."""


def _never(keys: Iterable[str]) -> bool:
    return False


class Trials:
    def __init__(
        self, truth: Evaluation, choice: Input | Select, is_withheld: Callable[[Iterable[str]], bool] = _never
    ) -> None:
        """`is_withheld` says whether judging by these values would give away a result that is worked by hand."""
        worksheet = truth.worksheet
        self.evaluation, self.choice, self._is_withheld = truth.scratch(), choice, is_withheld
        given = given_by_row(worksheet, choice.key) if isinstance(choice, Select) else ()
        self._typed = {
            key: truth.entries[key] for key in given if key in truth.entries.keys() - truth.task_keys
        }
        self.set_aside: set[str] = set()
        """The own values that would have hidden the figures of the rows tried so far."""
        influence = influence_of(worksheet, choice)
        own = influence.named or influence.others
        bounds = {check.key for check in influence.bounds}
        # A bound takes no working out, and rules most rows of a table out. The other checks are judged together, to
        # find the worst, unless each row means working out the whole design, as a motor does.
        rest = [key for key in own if key not in bounds]
        is_costly = isinstance(choice, Select) and len(influence.others) > _MANY_CHECKS
        self._own = [
            [key for key in own if key in bounds],
            *([[key] for key in rest] if is_costly else [rest]),
        ]
        self._others = influence.others if influence.named else ()
        self._withheld = {
            key
            for key in (*own, *self._others)
            if is_withheld(read for check in worksheet.checks[key] for read in check.reads())
        }

    def of(self, value: Value) -> Trial:
        self.evaluation.change(self.choice.key, entry_for(self.choice, value))
        self._uncover_the_row()
        own: list[Verdict] = []
        for keys in self._own:
            own += self._verdicts(keys)
            if own and (worst := max(own, key=severity)).fails:
                return Trial(Outcome.FAILS, worst)
        others = []
        for verdict in self._verdicts(self._others):
            if verdict.fails:
                return Trial(Outcome.FAILS_ELSEWHERE, verdict)
            others.append(verdict)
        if impossible := self._impossible_value():
            return Trial(Outcome.FAILS, impossible=impossible)
        if not any(each.passed for each in own):
            return Trial(Outcome.UNDECIDED)
        outcome = Outcome.PASSES if all(each.passed for each in own + others) else Outcome.PASSES_SO_FAR
        return Trial(
            outcome, max(own, key=lambda each: (each.passed or 0, not each.check.minor, severity(each)))
        )

    def _uncover_the_row(self) -> None:
        """An own value in place of a row's figure would give every row the same mark."""
        evaluation = self.evaluation
        for key, entry in self._typed.items():
            evaluation.change(key, entry)
        results = filter(None, map(evaluation.result, self._typed))
        drop_own_values(evaluation, [each.item.key for each in results if each.status is Status.REPLACED])
        self.set_aside |= self._typed.keys() - evaluation.entries.keys()

    def _verdicts(self, keys: Iterable[str]) -> Iterator[Verdict]:
        for key in keys:
            if key in self._withheld:
                yield Verdict(self.evaluation.worksheet.checks[key][0])
            elif (verdict := self.evaluation.verdict(key)) and not verdict.check.waived:
                yield verdict

    def _impossible_value(self) -> str:
        worksheet, known = self.evaluation.worksheet, self.evaluation.known
        impossible = [
            key
            for key in dependents(worksheet, self.choice.key).values
            if type(value := known[key]) is Unresolved
            and value.status is Status.IMPOSSIBLE
            and not self._is_withheld([key])
        ]
        return min(impossible, key=worksheet.position.__getitem__, default="")


def entry_for(choice: Input | Select, value: Value) -> Entry:
    if isinstance(value, Row):
        return Entry(value.name)
    assert isinstance(choice, Input)
    return Entry(f"{value / choice.unit.factor:.12g}")


def sizes_around(evaluation: Evaluation, choice: Input | Select) -> list[Value]:
    """Return the adopted size with a few on either side. In an empty field the search's first size stands in."""
    adopted = Values(evaluation).value(choice.key)
    offered = evaluation.offered(choice.candidates) if choice.candidates else []
    if adopted is None and not offered:
        return []
    if isinstance(choice, Select):
        return _rows_around(evaluation, choice, adopted or choice.catalogue.find(offered[0]))
    middle = float(adopted if isinstance(adopted, float) else offered[0])
    series = evaluation.offered(choice.series) if choice.series else _round_steps(choice, middle)
    sizes = [size for size in series if size / choice.unit.factor in choice.limits]
    others = sorted(float(size) for size in sizes if not math.isclose(size, middle))
    below, above = [size for size in others if size < middle], [size for size in others if size > middle]
    return [*below[-_EITHER_SIDE:], middle, *above[:_EITHER_SIDE]]


def next_smaller(evaluation: Evaluation, choice: Input | Select) -> Value | None:
    """Return the next row or standard size below the adopted one, or else that size less one of its unit."""
    adopted = Values(evaluation).value(choice.key)
    if isinstance(choice, Select):
        column = choice.catalogue.size
        if not (isinstance(adopted, Row) and column and column in adopted.cells):
            return None
        rows = (row for row in _fitting_rows(evaluation, choice) if column in row.cells)
        return max(
            (row for row in rows if row[column] < adopted[column]), key=itemgetter(column), default=None
        )
    if not isinstance(adopted, float):
        return None
    sizes = evaluation.offered(choice.series) if choice.series else [adopted - choice.unit.factor]
    allowed = (float(size) for size in sizes if size / choice.unit.factor in choice.limits)
    return max((size for size in allowed if size < adopted * (1 - 1e-9)), default=None)


def _fitting_rows(evaluation: Evaluation, choice: Select) -> list[Row]:
    fitting = evaluation.offered(choice.fitting) if choice.fitting else []
    return [row for row in choice.catalogue.rows if not fitting or row.name in fitting]


def _rows_around(evaluation: Evaluation, choice: Select, middle: Value) -> list[Value]:
    rows = _fitting_rows(evaluation, choice)
    if not (isinstance(middle, Row) and middle in rows):
        return [middle, *rows[: 2 * _EITHER_SIDE]]
    # A line through fine and coarse threads in turn would zigzag.
    rows = [row for row in rows if row.series == middle.series]
    place = rows.index(middle)
    return list(rows[max(place - _EITHER_SIDE, 0) : place + _EITHER_SIDE + 1])


def _round_steps(choice: Input, middle: float) -> list[float]:
    """Return round sizes near this one, about a tenth of it apart."""
    magnitude = middle / choice.unit.factor
    tenth = max(abs(magnitude) / 10, 1 if choice.whole else 0.01)
    power = 10 ** math.floor(math.log10(tenth))
    step = power * max(digit for digit in (1, 2, 5) if digit * power <= tenth * (1 + 1e-9))
    nearest = round(magnitude / step)
    multiples = range(nearest - _EITHER_SIDE, nearest + _EITHER_SIDE + 1)
    return [round(multiple * step, 9) * choice.unit.factor for multiple in multiples]
