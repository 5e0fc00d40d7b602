"""A design as a student who works by hand sees it.

An asked result has the student's own number or none, and whatever follows is worked out from that. Every page,
sketch and report for the student is made from this evaluation, so none has a true value to give away.
"""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from calculations.engine.evaluation import Evaluation, Result, Status, Unresolved, Verdict
from calculations.engine.evaluation.fast_paths import unresolved
from calculations.engine.evaluation.results import NOTHING
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Definition, Formula, Item, Quantity, Value
from calculations.engine.reading import Entry

from .attempts import AnswerHistory, AnswerState, Attempt, ByHandRules
from .equivalents import equivalents_of
from .marks import Marker, MarkVerdict
from .questions import needs_calculation


def replaced_questions(truth: Evaluation, rules: ByHandRules) -> Iterator[str]:
    """Yield the asked keys that have an entry, which would spare the student from working them out."""
    for key in sorted(rules.asked & truth.entries.keys() - truth.task_keys):
        if (result := truth.result(key)) and needs_calculation(result.item):
            yield key


class ByHandEvaluation(Evaluation):
    def __init__(
        self,
        truth: Evaluation,
        rules: ByHandRules,
        attempts: Mapping[str, Sequence[Attempt]],
        typed: Mapping[str, Entry],
    ) -> None:
        """`typed` holds the text of the answer fields, whether it has been checked or not."""
        super().__init__(truth.worksheet, truth.entries)
        self._truth, self.rules, self.attempts, self.typed = truth, rules, attempts, typed
        self.task_keys = truth.task_keys
        self.asked = [
            key for key in sorted(rules.asked, key=self.worksheet.position.__getitem__) if self._asks(key)
        ]
        self._histories: dict[str, AnswerHistory] = {}
        self.hidden = frozenset(key for key in self.asked if not self.history(key).is_solved)
        equivalents = equivalents_of(truth, sorted(self.hidden))
        self._equivalents = {other: key for other, key in equivalents.items() if other not in self.asked}
        origins = [*self.hidden, *self._equivalents]
        self._downstream = NOTHING.union(*(dependents(self.worksheet, key).values for key in origins))
        self._dependencies: dict[str, frozenset[str]] = {}

    @property
    def truth(self) -> Evaluation:
        return self._truth

    @cached_property
    def own_checks(self) -> Mapping[str, Sequence[str]]:
        """A check whose verdict is still hidden is left out."""
        return {
            key: own
            for key, own in self.truth.own_checks.items()
            if (verdict := self.verdict(key)) is None or verdict.passed
        }

    def inputs(self) -> Mapping[str, Hashable]:
        def answer(key: str) -> Hashable:
            if key not in self.asked:
                return self.truth.known[key] is None
            history = self.history(key)
            return history.value, history.truth, history.is_solved, history.takes_answer

        asked = {key: key for key in self.rules.asked} | self._equivalents
        return self.entries | {
            key: (self.entries.get(key), source, answer(source)) for key, source in asked.items()
        }

    def memos(self) -> Sequence[dict[str, Any]]:
        """The verdicts are left out, because they depend on the true values too."""
        return [self.known]

    def history(self, key: str) -> AnswerHistory:
        if key not in self._histories:
            known = self.truth.known[key]
            truth = known if isinstance(known, float) else None
            attempts = self.attempts.get(key, ())
            current = next((each for each in reversed(attempts) if self._is_current(each, truth)), None)
            self._histories[key] = AnswerHistory(self.rules, attempts, current, truth)
        return self._histories[key]

    def asks_for(self, result: Result) -> bool:
        """Return whether the student must work this result out.

        A wrong earlier answer may lead them into a variant that the true design does not have, and its results
        count too.
        """
        key = result.item.key
        if key in self.asked:
            return True
        return key in self.rules.asked and self.truth.result(key) is None and needs_calculation(result.item)

    def can_check(self, key: str) -> bool:
        result = self.result(key)
        return bool(key in self.asked and result and result.settled and self.history(key).truth is not None)

    def attempts_with(self, key: str, answer: Entry) -> Sequence[Attempt]:
        """Return the key's attempts with this answer added. An empty, unreadable or repeated answer adds none."""
        history = self.history(key)
        if not (self.can_check(key) and history.takes_answer and answer.text.strip()):
            return history.attempts
        given = {
            other: Entry(each.current["text"], each.current["language"])
            for other in self.asked
            if (each := self.history(other)).current and each.state is not AnswerState.SHOWN
        }
        mark = Marker(self.truth, given | {key: answer}, self.rules.tolerance).mark(key)
        if mark.value is None or history.truth is None or mark.verdict is MarkVerdict.WAITING:
            return history.attempts
        checked = history.attempts_left != 0
        for earlier in history.attempts:
            if math.isclose(earlier["value"], mark.value) and self._is_current(earlier, history.truth):
                return [*(each for each in history.attempts if each is not earlier), earlier]
        attempt = Attempt(
            text=answer.text,
            language=answer.language,
            value=mark.value,
            verdict=mark.verdict.value if checked else AnswerState.UNCHECKED.value,
            mistake=mark.mistake.name if checked and mark.mistake else "",
            causes=[[each.wording, list(each.symbols), each.within] for each in mark.causes if checked],
            truth=history.truth,
            origins={origin: self.history(origin).value or 0.0 for origin in mark.origins if checked},
        )
        return [*history.attempts, attempt]

    def hidden_dependencies(self, keys: Iterable[str]) -> frozenset[str]:
        """Return the hidden results that the true values of these keys would reveal."""
        return NOTHING.union(*(self._hidden_dependencies(key) for key in keys if key in self._downstream))

    def with_attempts_left(self, keys: Iterable[str]) -> frozenset[str]:
        return frozenset(key for key in keys if self.history(key).attempts_left != 0)

    def _asks(self, key: str) -> bool:
        result = self.truth.result(key)
        if result is None or result.status not in (Status.DERIVED, Status.WAITING):
            return False
        return needs_calculation(result.item) or not result.settled

    def _is_current(self, attempt: Attempt, truth: float | None) -> bool:
        if truth is None or not math.isclose(attempt["truth"], truth):
            return False
        return all(
            key in self.asked and self.history(key).value == value
            for key, value in attempt["origins"].items()
        )

    def _hidden_dependencies(self, key: str) -> frozenset[str]:
        if key not in self._dependencies:
            # The conditions of variants that do not apply may form a cycle, which this entry breaks.
            self._dependencies[key] = NOTHING
            if key in self.hidden or key not in self.asked:
                item = None if key in self.entries else self.truth.variant(key)
                if isinstance(item, Formula) and item.optional_keys and (result := self.truth.result(key)):
                    item = result.item
                reads = _reads(tuple(self.worksheet.definitions[key]), item)
                self._dependencies[key] = self.hidden_dependencies(reads) | (
                    self.hidden & {self._equivalents.get(key, key)}
                )
        return self._dependencies[key]

    def find_value(self, key: str) -> Value | Unresolved | None:
        if key not in self.rules.asked and key not in self._equivalents:
            return super().find_value(key)
        if (result := self.result(key)) is None:
            return None
        return unresolved(result.waits_for, result.status) if result.waits_for else result.value

    def compute_result(self, key: str) -> Result | None:
        result = super().compute_result(key)
        if result and result.value is not None and key in self._equivalents:
            return self._as_equivalent(result.item, self._equivalents[key])
        if result is None or not result.settled or not self.asks_for(result):
            return result
        item, history = result.item, self.history(key)
        if history.value is None:
            status = Status.MISSING if result.value is not None else result.status
            return Result(item, status, None, result.waits_for or frozenset({key}), result.message)
        if history.is_solved:
            return Result(item, Status.ANSWERED, history.value)
        assert isinstance(item, Quantity)
        possible = [
            value / item.unit.factor in item.limits for value in (history.value, history.truth or 0.0)
        ]
        # Later values wait if the answer is impossible, such as a negative diameter.
        gap = frozenset({key}) if possible == [False, True] else NOTHING
        return Result(item, Status.MISTAKEN, history.value, gap)

    def _as_equivalent(self, item: Definition, asked: str) -> Result:
        """Return the result of a key that equals an asked one.

        It waits while the student may still correct that answer.
        """
        history = self.history(asked)
        if history.value is None or history.takes_answer:
            return Result(item, Status.WAITING, waits_for=frozenset({asked}))
        return Result(item, Status.ANSWERED, history.value)

    def compute_verdict(self, key: str) -> Verdict | None:
        """Judge by the true values, but hide the verdict while trying sizes against it could reveal a hidden
        result.
        """
        own, true = super().compute_verdict(key), self.truth.verdict(key)
        hidden = self.hidden_dependencies(
            _reads(tuple(self.worksheet.checks[key]), true.check if true else None)
        )
        if not hidden:
            return own if own and true and own.passed == true.passed else true
        if true and true.passed is not None and not self.with_attempts_left(hidden):
            return replace(true, left=0.0, right=0.0, has_figures=False)
        return own and Verdict(
            own.check, waits_for=own.waits_for | (self.with_attempts_left(hidden) or hidden)
        )


@lru_cache(maxsize=4096)
def _reads(variants: tuple[Item, ...], applying: Item | None) -> tuple[str, ...]:
    conditions = [key for each in variants if each.applies is not None for key in each.applies.references()]
    return tuple({*conditions, *(applying.references() if applying else ())})
