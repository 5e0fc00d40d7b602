"""A design as a student who works by hand sees it.

An asked result has the student's own number or none, and whatever follows is worked out from that. Every page,
sketch and report for the student is made from this evaluation, so none has a true value to give away.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from calculations.engine.evaluation import Evaluation, Result, Status, Unresolved, Verdict
from calculations.engine.evaluation.results import NOTHING
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Definition, Item, Quantity, Value
from calculations.engine.reading import Entry

from .asking import takes_working
from .attempts import Attempt, Rules, Standing, State
from .marks import Judgement, Marker
from .twins import twins_of


def drop_own_values(truth: Evaluation, keys: Iterable[str]) -> None:
    """An asked result cannot be replaced, unless the table or the method has none to ask for."""
    for key in keys:
        if key in truth.entries and (result := truth.result(key)) and takes_working(result.item):
            entry = truth.entries[key]
            truth.change(key, None)
            if (result := truth.result(key)) and result.status is Status.IMPOSSIBLE:
                truth.change(key, entry)


class HandWork(Evaluation):
    def __init__(
        self,
        truth: Evaluation,
        rules: Rules,
        attempts: Mapping[str, Sequence[Attempt]],
        typed: Mapping[str, Entry],
    ) -> None:
        """`typed` is what stands in the fields, committed or not."""
        super().__init__(truth.worksheet, truth.entries)
        self.truth, self.rules, self.attempts, self.typed = truth, rules, attempts, typed
        self.asked = [
            key for key in sorted(rules.asked, key=self.worksheet.position.__getitem__) if self._asks(key)
        ]
        self._standings: dict[str, Standing] = {}
        self.withheld = frozenset(key for key in self.asked if not self.standing(key).is_settled)
        twins = twins_of(truth, sorted(self.withheld))
        self._twins = {twin: key for twin, key in twins.items() if twin not in self.asked}
        hidden = [*self.withheld, *self._twins]
        self._within_reach = NOTHING.union(*(dependents(self.worksheet, key).values for key in hidden))
        self._beneath: dict[str, frozenset[str]] = {}

    def standing(self, key: str) -> Standing:
        if key not in self._standings:
            known = self.truth.known[key]
            truth = known if isinstance(known, float) else None
            attempts = self.attempts.get(key, ())
            current = next((each for each in reversed(attempts) if self._is_current(each, truth)), None)
            self._standings[key] = Standing(self.rules, attempts, current, truth)
        return self._standings[key]

    def asks_for(self, result: Result) -> bool:
        """A wrong earlier answer may lead the student to a result that the true design does not have."""
        key = result.item.key
        if key in self.asked:
            return True
        return key in self.rules.asked and self.truth.result(key) is None and takes_working(result.item)

    def can_check(self, key: str) -> bool:
        result = self.result(key)
        return bool(key in self.asked and result and result.settled and self.standing(key).truth is not None)

    def committed(self, key: str, answer: Entry) -> Sequence[Attempt]:
        """The key's attempts with this answer among them, if it counts as one."""
        standing = self.standing(key)
        if not (self.can_check(key) and standing.takes_answer and answer.text.strip()):
            return standing.attempts
        given = {
            other: Entry(each.current["text"], each.current["language"])
            for other in self.asked
            if (each := self.standing(other)).current and each.state is not State.SHOWN
        }
        mark = Marker(self.truth, given | {key: answer}, self.rules.tolerance).mark(key)
        if mark.value is None or standing.truth is None or mark.verdict is Judgement.WAITING:
            return standing.attempts
        checked = standing.attempts_left != 0
        for earlier in standing.attempts:
            if math.isclose(earlier["value"], mark.value) and self._is_current(earlier, standing.truth):
                return [*(each for each in standing.attempts if each is not earlier), earlier]
        attempt = Attempt(
            text=answer.text,
            language=answer.language,
            value=mark.value,
            verdict=mark.verdict.value if checked else State.UNCHECKED.value,
            mistake=mark.mistake.name if checked and mark.mistake else "",
            truth=standing.truth,
            origins={origin: self.standing(origin).value or 0.0 for origin in mark.origins if checked},
        )
        return [*standing.attempts, attempt]

    def withheld_beneath(self, keys: Iterable[str]) -> frozenset[str]:
        """The withheld results that these true values would tell of, themselves included."""
        return NOTHING.union(*(self._withheld_beneath(key) for key in keys if key in self._within_reach))

    def still_to_try(self, keys: Iterable[str]) -> frozenset[str]:
        return frozenset(key for key in keys if self.standing(key).attempts_left != 0)

    def _asks(self, key: str) -> bool:
        result = self.truth.result(key)
        if result is None or result.status not in (Status.DERIVED, Status.WAITING):
            return False
        return takes_working(result.item) or not result.settled

    def _is_current(self, attempt: Attempt, truth: float | None) -> bool:
        if truth is None or not math.isclose(attempt["truth"], truth):
            return False
        return all(
            key in self.asked and self.standing(key).value == value
            for key, value in attempt["origins"].items()
        )

    def _withheld_beneath(self, key: str) -> frozenset[str]:
        if key not in self._beneath:
            # The conditions of variants that do not apply may lead in a circle.
            self._beneath[key] = NOTHING
            if key in self.withheld or key not in self.asked:
                result = self.truth.result(key)
                worked_out = result and key not in self.entries
                reads = _reads(
                    self.worksheet.definitions[key], result.item if result and worked_out else None
                )
                self._beneath[key] = self.withheld_beneath(reads) | (
                    self.withheld & {self._twins.get(key, key)}
                )
        return self._beneath[key]

    def _find(self, key: str) -> Value | Unresolved | None:
        if key not in self.rules.asked and key not in self._twins:
            return super()._find(key)
        if (result := self.result(key)) is None:
            return None
        return Unresolved(result.waits_for) if result.waits_for else result.value

    def _work_out(self, key: str) -> Result | None:
        result = super()._work_out(key)
        if result and result.value is not None and key in self._twins:
            return self._as_twin(result.item, self._twins[key])
        if result is None or not result.settled or not self.asks_for(result):
            return result
        item, standing = result.item, self.standing(key)
        if standing.value is None:
            status = Status.MISSING if result.value is not None else result.status
            return Result(item, status, None, result.waits_for or frozenset({key}), result.message)
        if standing.is_settled:
            return Result(item, Status.ANSWERED, standing.value)
        assert isinstance(item, Quantity)
        possible = [
            value / item.unit.factor in item.limits for value in (standing.value, standing.truth or 0.0)
        ]
        # Nothing can be built on a negative diameter.
        gap = frozenset({key}) if possible == [False, True] else NOTHING
        return Result(item, Status.MISTAKEN, standing.value, gap)

    def _as_twin(self, item: Definition, asked: str) -> Result:
        """It waits for as long as the answer can be mended."""
        standing = self.standing(asked)
        if standing.value is None or standing.takes_answer:
            return Result(item, Status.WAITING, waits_for=frozenset({asked}))
        return Result(item, Status.ANSWERED, standing.value)

    def _judge(self, key: str) -> Verdict | None:
        """Always by the true values, but not while trying sizes against it would find a withheld one."""
        own, true = super()._judge(key), self.truth.verdict(key)
        withheld = self.withheld_beneath(_reads(self.worksheet.checks[key], true.check if true else None))
        if not withheld:
            return own if own and true and own.passed == true.passed else true
        if true and true.passed is not None and not self.still_to_try(withheld):
            return replace(true, left=0.0, right=0.0, has_figures=False)
        return own and Verdict(own.check, waits_for=own.waits_for | (self.still_to_try(withheld) or withheld))


def _reads(variants: Sequence[Item], applying: Item | None) -> list[str]:
    conditions = [key for each in variants if each.applies is not None for key in each.applies.references()]
    return [*conditions, *(applying.references() if applying else ())]
