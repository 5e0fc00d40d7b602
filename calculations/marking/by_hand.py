"""A design as a student who works by hand sees it.

An asked result has the student's own number or none, and whatever follows is worked out from that. Every page,
sketch and report for the student is made from this evaluation, so none has a true value to give away.
"""

import math
import re
from collections.abc import Container, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from django.utils.translation import gettext as _

from calculations.engine.evaluation import Evaluation, Result, Status, Unresolved, Values, Verdict
from calculations.engine.evaluation.evaluator import Waiting
from calculations.engine.evaluation.fast_paths import unresolved
from calculations.engine.evaluation.results import NOTHING
from calculations.engine.functions import ceiling, floor
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Definition, Formula, Item, Lookup, Numeric, Quantity, Value
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.reading import Entry
from calculations.engine.units import N, Nm, mm

from .attempts import AnswerHistory, AnswerState, Attempt, ByHandRules, mark_among, stored_causes
from .equivalents import equivalents_of, with_copies
from .marks import DEFAULT_TOLERANCE, MarkVerdict
from .mistakes import Cause
from .questions import needs_calculation
from .recalculation import result_or_nan
from .tolerances import EXACT
from .withholding import WithholdingEvaluation


def replaced_questions(truth: Evaluation, rules: ByHandRules) -> Iterator[str]:
    """Yield the asked keys that have an entry, which would spare the student from working them out."""
    for key in sorted(rules.asked & truth.entries.keys() - truth.task_keys):
        if (result := truth.result(key)) and needs_calculation(result.item):
            yield key


class ByHandEvaluation(WithholdingEvaluation):
    def __init__(
        self,
        truth: Evaluation,
        rules: ByHandRules,
        attempts: Mapping[str, Sequence[Attempt]],
        typed: Mapping[str, Entry],
        reasons: Mapping[str, str] | None = None,
    ) -> None:
        """`typed` holds the text of the answer fields, whether it has been checked or not."""
        super().__init__(truth, reasons or {})
        self.rules, self.attempts, self.typed = rules, attempts, typed
        self.asked = [
            key for key in sorted(rules.asked, key=self.worksheet.position.__getitem__) if self._asks(key)
        ]
        self._histories: dict[str, AnswerHistory] = {}
        self.hidden = frozenset(key for key in self.asked if not self.history(key).is_solved)
        self._equivalents: dict[str, str] = {}
        self._twins: frozenset[str] = NOTHING
        self._sort_equivalents()
        self._tipped: set[str] = set()
        origins = [*self.hidden, *self._equivalents]
        self._downstream = NOTHING.union(*(dependents(self.worksheet, key).values for key in origins))
        self._dependencies: dict[str, frozenset[str]] = {}

    def _sort_equivalents(self) -> None:
        """A later equivalent waits for the answer. An earlier one must not, so it is withheld."""
        position, earlier = self.worksheet.position, []
        for other, key in equivalents_of(self.truth, sorted(self.hidden, key=position.__getitem__)).items():
            if other in self.asked:
                continue
            if position[other] > position[key]:
                self._equivalents[other] = key
            else:
                earlier.append(other)
        if earlier:
            self._twins = frozenset(with_copies(self.worksheet, earlier).keys() - self.rules.asked)
            reason = _("This equals a result that you work out later, and is shown once that is right.")
            self.reasons = {**dict.fromkeys(self._twins, reason), **self.reasons}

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

    def history(self, key: str) -> AnswerHistory:
        if key not in self._histories:
            known = self.truth.known[key]
            truth = known if isinstance(known, float) else None
            attempts = self.attempts.get(key, ())
            # Two old answers that were carried from each other would form a cycle, which this entry breaks.
            self._histories[key] = AnswerHistory(self.rules, attempts, None, truth)
            last = next((each for each in reversed(attempts) if _is_about(each, truth)), None)
            # An earlier attempt does not come back when a carried one goes out of date.
            current = last if last and self._is_current(last, truth) else None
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
        if not (
            self.can_check(key) and (history.takes_answer or history.takes_refinement) and answer.text.strip()
        ):
            return history.attempts
        mark = mark_among(self.truth, {each: self.history(each) for each in self.asked}, key, answer)
        if mark.value is None or history.truth is None or mark.verdict is MarkVerdict.WAITING:
            return history.attempts
        if history.takes_refinement:
            return history.refined(answer, mark)
        checked = history.attempts_left != 0
        for earlier in reversed(history.attempts):
            # An answer that was wrong on its own may follow from one that has been given since.
            is_redeemed = earlier["verdict"] == MarkVerdict.WRONG and mark.verdict is MarkVerdict.CARRIED
            is_repeated = math.isclose(earlier["value"], mark.value) and self._is_current(
                earlier, history.truth
            )
            if is_repeated and not is_redeemed:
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

    def tips_a_check(self, key: str) -> bool:
        """Return whether this accepted answer is rounded, and a check would go the other way by the answers."""
        history = self.history(key)
        if history.value is None or math.isclose(history.value, history.truth or 0.0, rel_tol=1e-5):
            return False
        verdicts = filter(None, map(self.verdict, dependents(self.worksheet, key).checks))
        tipped = (each for each in verdicts if each.check.key in self._tipped)
        return any(key in self._values_behind(each.check.reads(), self.asked) for each in tipped)

    def unseen_sizes(self, true: Verdict) -> set[str]:
        """Return the sizes on which this true verdict rests, but which the student's own design does not have.

        A default or a rounded count follows the student's answers on their pages, and the true values here.
        """
        return set(filter(self._is_unseen_size, self._values_behind(true.check.reads())))

    def _is_unseen_size(self, key: str) -> bool:
        true = self.truth.result(key)
        if not (true and isinstance(true.value, float) and _is_adopted(true) and self._open_behind([key])):
            return False
        own = self.known[key]
        return not (isinstance(own, float) and math.isclose(own, true.value, rel_tol=DEFAULT_TOLERANCE))

    def _values_behind(self, keys: Iterable[str], ends: Container[str] = ()) -> set[str]:
        """Return these keys and all that the true design works them out from, going no further back than `ends`."""
        found = set(keys)
        frontier = list(found)
        while frontier:
            result = self.truth.result(key := frontier.pop())
            if result and key not in self.entries and key not in ends:
                fresh = set(result.item.reads()) - found
                found |= fresh
                frontier += fresh
        return found

    def causes_to_show(self, key: str, attempt: Attempt) -> list[Cause]:
        return stored_causes(attempt)

    def hidden_dependencies(self, keys: Iterable[str]) -> frozenset[str]:
        """Return the hidden and withheld results that the true values of these keys would reveal."""
        keys = list(keys)
        return self._open_behind(keys) | super().hidden_dependencies(keys)

    def _open_behind(self, keys: Iterable[str]) -> frozenset[str]:
        return NOTHING.union(*(self._hidden_dependencies(key) for key in keys if key in self._downstream))

    def with_attempts_left(self, keys: Iterable[str]) -> frozenset[str]:
        return frozenset(key for key in keys if self.history(key).attempts_left != 0)

    def _asks(self, key: str) -> bool:
        result = self.truth.result(key)
        if result is None or result.status not in (Status.DERIVED, Status.WAITING):
            return False
        if (_is_absent_load(result) or _is_in_designation(self.truth, result)) and not self.attempts.get(key):
            return False
        return needs_calculation(result.item) or not result.settled

    def _is_current(self, attempt: Attempt, truth: float | None) -> bool:
        return _is_about(attempt, truth) and all(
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
                self._dependencies[key] = self._open_behind(reads) | (
                    self.hidden & {self._equivalents.get(key, key)}
                )
        return self._dependencies[key]

    def find_value(self, key: str) -> Value | Unresolved | None:
        if key in self.reasons or not (
            key in self.rules.asked or key in self._equivalents or self._is_rerouted(key)
        ):
            return super().find_value(key)
        if (result := self.result(key)) is None:
            return None
        return unresolved(result.waits_for, result.status) if result.waits_for else result.value

    def _is_rerouted(self, key: str) -> bool:
        """Return whether the key's function would work out again, unseen, a result that is still open."""
        keys = _route_keys(self.worksheet).get(key)
        return bool(keys and self._open_behind(keys))

    def _by_route(self, item: Numeric) -> Result:
        route = item.routes[0]
        try:
            value = result_or_nan(
                route.function, self._operands((each.key for each in route.arguments), optional=True)
            )
        except Waiting as waiting:
            return Result(item, Status.WAITING, waits_for=waiting.keys)
        if math.isnan(value):
            return Result(item, Status.WAITING, waits_for=self._open_behind(item.route_keys))
        return Result(item, Status.DERIVED, value)

    def unwithheld(self, key: str) -> Result | None:
        result = super().unwithheld(key)
        if (
            result
            and result.status is Status.DERIVED
            and isinstance(result.item, Numeric)
            and self._is_rerouted(key)
        ):
            result = self._by_route(result.item)
        if result and result.value is not None and key in self._equivalents:
            return self._as_equivalent(result.item, key)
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

    def _as_equivalent(self, item: Definition, key: str) -> Result:
        """Return the result of a key that equals an asked one.

        It waits while the student may still correct that answer.
        """
        asked = self._equivalents[key]
        history = self.history(asked)
        if history.value is None or history.takes_answer:
            return Result(item, Status.WAITING, waits_for=frozenset({asked}))
        same_sign = math.isclose(Values(self.truth).number(key) or 0.0, history.truth or 0.0, rel_tol=1e-6)
        return Result(item, Status.MISTAKEN, history.value if same_sign else -history.value)

    def compute_verdict(self, key: str) -> Verdict | None:
        """Judge by the true values, but hide the verdict while trying sizes against it could reveal a hidden
        result.
        """
        own, true = super().compute_verdict(key), self.truth.verdict(key)
        if own and own.withheld_because and self._twins.isdisjoint(own.check.references()):
            return own
        hidden = self._open_behind(_reads(tuple(self.worksheet.checks[key]), true.check if true else None))
        if not hidden:
            if true is None or true.passed is None:
                return own if own and true and own.passed is None else true
            if own and own.passed == true.passed:
                return own
            if not (own and own.withheld_because):
                self._tipped.add(key)
            return replace(true, left=0.0, right=0.0, has_figures=False)
        is_final = not self.with_attempts_left(hidden)
        if is_final and true and true.passed is not None and not self.unseen_sizes(true):
            return replace(true, left=0.0, right=0.0, has_figures=False)
        return own and Verdict(
            own.check, waits_for=own.waits_for | (self.with_attempts_left(hidden) or hidden)
        )


def _is_adopted(result: Result) -> bool:
    """Return whether the method picks this value for the designer: a default, or a number that it rounds."""
    nodes = result.item.expression.walk() if isinstance(result.item, Formula) else ()
    is_rounded = any(isinstance(each, Call) and each.function in (ceiling, floor) for each in nodes)
    return result.status is Status.DEFAULT or (result.status is Status.DERIVED and is_rounded)


def _is_absent_load(result: Result) -> bool:
    """A force or a moment of zero, as in a plane where nothing acts, leaves nothing to work out."""
    item, value = result.item, result.value
    if not (isinstance(item, Formula | Numeric) and isinstance(value, float)):
        return False
    return item.unit.kind in (N.kind, Nm.kind) and abs(value) < EXACT * item.unit.factor


def _is_in_designation(truth: Evaluation, result: Result) -> bool:
    """A part's name is shown above its look-ups, and that of a 14×9 key says its height."""
    item, value = result.item, result.value
    if not (isinstance(item, Lookup) and isinstance(value, float) and item.unit.kind is mm.kind):
        return False
    numbers = re.findall(r"\d+(?:\.\d+)?", str(getattr(truth.known[item.row.key], "name", "")))
    return any(math.isclose(float(each), value) for each in numbers)


def _is_about(attempt: Attempt, truth: float | None) -> bool:
    return truth is not None and math.isclose(attempt["truth"], truth)


@lru_cache(maxsize=256)
def _route_keys(worksheet: Worksheet) -> dict[str, tuple[str, ...]]:
    items = (item for variants in worksheet.definitions.values() for item in variants)
    return {item.key: item.route_keys for item in items if isinstance(item, Numeric) and item.routes}


@lru_cache(maxsize=4096)
def _reads(variants: tuple[Item, ...], applying: Item | None) -> tuple[str, ...]:
    conditions = [key for each in variants if each.applies is not None for key in each.applies.references()]
    return tuple({*conditions, *(applying.reads() if applying else ())})
