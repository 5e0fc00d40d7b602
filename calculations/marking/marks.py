"""Judge each answer: correct, carried from an earlier slip, wrong, or unreadable."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, permutations, takewhile

from django.db.models import TextChoices
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from calculations.engine import Formula, Mistake, Numeric
from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.functions import ceiling, floor
from calculations.engine.model.customisation import columns_of
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Lookup, Match, Quantity
from calculations.engine.reading import LONGEST_ENTRY, Entry, read_number, too_long

from .causes import causes_of
from .mistakes import Cause, explanation
from .other_routes import common_origins, solved_for, through, through_both
from .recalculation import Recalculation, formula_of, operands_of
from .roundings import MODULUS_ROUNDINGS, SLIGHT_ROUNDINGS
from .tolerances import EXACT, RoundingSpread, agrees, cause_tolerances, last_digit_of
from .trees import is_sum

DEFAULT_TOLERANCE = 0.01
_PLAUSIBLE_RATIO = 100
_MOST_ELIMINATED = 4
_ELIMINATION_TOLERANCE = 0.006
_GREATEST_ROUNDING = 0.005
# An angle left in degrees in an exponent gives a huge number, and that slip deserves its name.
_LARGEST_ANSWER = 1e99
_explanation = lazy(explanation, str)


class MarkVerdict(TextChoices):
    CORRECT = "correct", _("correct")
    CARRIED = "carried", _("right for your earlier value")
    WRONG = "wrong", _("wrong")
    UNREADABLE = "unreadable", _("unreadable")
    WAITING = "waiting", _("cannot be checked yet")


@dataclass(frozen=True)
class Mark:
    verdict: MarkVerdict
    value: float | None = None
    """The answer, as a number in coherent units."""
    mistake: Mistake | None = None
    origins: tuple[str, ...] = ()
    """For a carried answer, the keys of the earlier wrong answers that it used."""
    message: str = ""
    """The reason why the answer is unreadable."""
    causes: tuple[Cause, ...] = ()
    """What `mistake` puts into words: the likeliest cause, or two that cannot be told apart."""


def read_answer(item: Quantity, answer: Entry) -> float:
    """Read an answer as a number. A value outside the item's limits is not refused here, but marked wrong later."""
    if len(answer.text) > LONGEST_ENTRY:
        raise Refused(too_long(LONGEST_ENTRY))
    return read_number(answer, item.unit, _LARGEST_ANSWER)


def mark(
    truth: Evaluation, answers: Mapping[str, Entry], tolerance: float = DEFAULT_TOLERANCE
) -> dict[str, Mark]:
    marker = Marker(truth, answers, tolerance)
    return {key: marker.mark(key) for key in marker.answers}


class Marker:
    """Marks a set of answers one at a time, sharing the work between them. Each answer's key must be askable.

    The answers are in the order in which they were given.
    """

    def __init__(
        self,
        truth: Evaluation,
        answers: Mapping[str, Entry],
        tolerance: float = DEFAULT_TOLERANCE,
        standing: Mapping[str, Mark] | None = None,
    ) -> None:
        """`standing` has the marks that some of the answers have had already. Those are not judged again."""
        self.truth, self.tolerance, self._standing = truth, tolerance, standing or {}
        self.answers = {key: answer for key, answer in answers.items() if answer.text.strip()}
        self._marks: dict[str, Mark] = {}
        self._judging: list[str] = []
        self._earlier: dict[str, frozenset[str]] = {}
        self._slightly_rounded = [Recalculation(truth, rounding) for rounding in SLIGHT_ROUNDINGS]
        self._without_answers = [Recalculation(truth, rounding) for rounding in MODULUS_ROUNDINGS]
        self._with_correct, self._with_own = (
            [
                Recalculation(truth, rounding, propagate=propagate)
                for propagate in (False, True)
                for rounding in MODULUS_ROUNDINGS
            ]
            for _basis in range(2)
        )
        self._correct_working, self._own_working = (
            next(each for each in basis if each.propagate) for basis in (self._with_correct, self._with_own)
        )

    def mark(self, key: str) -> Mark:
        if key not in self._marks:
            self._judging.append(key)
            found = self._marks[key] = self._standing.get(key) or self._judge(key)
            self._judging.pop()
            if found.value is not None and found.verdict is MarkVerdict.CORRECT:
                for recalculation in (*self._with_correct, *self._with_own):
                    recalculation.adopt(key, found.value)
            elif found.value is not None and self._carries(key):
                for recalculation in self._with_own:
                    recalculation.adopt(key, found.value, is_mistaken=True)
        return self._marks[key]

    def carried_back(self, key: str, value: float, wrong: Iterable[str]) -> Mark | None:
        """Return the mark of an answer that follows from a wrong sum which has it as a term, and which came first.

        The reaction at A may be found first, and the one at B from the sum of forces. `key` must be unanswered here.
        """
        for other in self._standing:
            self.mark(other)
        for other in wrong:
            formula = formula_of(self.truth, other)
            is_balance = (
                isinstance(formula, Formula) and is_sum(formula.expression) and key in self._reads(other)
            )
            if (
                is_balance
                and self._wrong_among([other])
                and agrees(value, solved_for(self._own_working, key, other), self.tolerance)
            ):
                return Mark(MarkVerdict.CARRIED, value, origins=(other,))
        return None

    def _judge(self, key: str) -> Mark:
        result = self.truth.result(key)
        item = result.item if result else self.truth.worksheet.definitions[key][0]
        assert isinstance(item, Quantity)
        try:
            value = read_answer(item, self.answers[key])
        except Refused as refusal:
            return Mark(MarkVerdict.UNREADABLE, message=refusal.message)
        if result is None or not result.settled or not isinstance(result.value, float):
            return Mark(MarkVerdict.WAITING, value)
        tolerance = 0 if _is_exact(item) and not _is_interpolated(self.truth, item) else self.tolerance
        both_zero = max(abs(value), abs(result.value)) < EXACT * item.unit.factor
        if both_zero or agrees(value, result.value, tolerance):
            return Mark(MarkVerdict.CORRECT, value)
        if result.status is not Status.DERIVED:
            return Mark(MarkVerdict.WRONG, value)

        earlier = sorted(self._answered_before(key), key=self.truth.worksheet.position.__getitem__)
        for other in (*self._standing, *earlier):
            self.mark(other)
        spread = self._spread(key, result.value) if tolerance else RoundingSpread()
        last_digit = last_digit_of(self.answers[key].text)

        def is_(expected: float) -> bool:
            return agrees(value, expected, tolerance) or spread.covers(value, expected, tolerance, last_digit)

        if tolerance and any(
            is_(each.expected(key)) for each in (*self._without_answers, *self._with_correct)
        ):
            return Mark(MarkVerdict.CORRECT, value)
        wrong_before = [other for other in earlier if self._carries(other)]
        routes = item.routes if isinstance(item, Numeric) and tolerance else ()
        if any(is_(self._correct_working.by_route(route)) for route in routes):
            return Mark(MarkVerdict.CORRECT, value)
        for recalculation in self._with_own:
            used = (
                wrong_before
                if recalculation.propagate
                else [other for other in wrong_before if other in self._reads(key)]
            )
            branches = used and len(self.truth.worksheet.definitions[key]) > 1
            if used and (
                is_(recalculation.expected(key)) or (branches and is_(recalculation.by_students_variant(key)))
            ):
                return Mark(MarkVerdict.CARRIED, value, origins=self._origins(used))
        for expected, used in self._by_other_routes(key, earlier, wrong_before):
            if used and is_(expected):
                return Mark(MarkVerdict.CARRIED, value, origins=self._origins(used))
        # So many routes are tried here that the usual tolerance would let too many numbers through by chance.
        near = min(tolerance, _ELIMINATION_TOLERANCE)
        for expected, used in self._by_elimination(key):
            if agrees(value, expected, near):
                return Mark(MarkVerdict.CARRIED, value, origins=self._origins(used))
        return self._wrong(key, value)

    def _spread(self, key: str, true: float) -> RoundingSpread:
        return RoundingSpread(tuple(each.expected(key) / true for each in self._slightly_rounded if true))

    def _reads(self, key: str) -> tuple[str, ...]:
        item = formula_of(self.truth, key)
        return operands_of(item) + (item.route_keys if isinstance(item, Numeric) else ())

    def _answered_before(self, key: str) -> frozenset[str]:
        """Return the keys of the answers that this result depends on, directly or through unanswered results."""
        if key not in self._earlier:
            self._earlier[key] = self._answers_behind(self._reads(key))
        return self._earlier[key]

    def _answers_behind(self, keys: Iterable[str]) -> frozenset[str]:
        return frozenset().union(
            *([key] if key in self.answers else self._answered_before(key) for key in keys)
        )

    def _origins(self, wrong_before: Iterable[str]) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(origin for key in wrong_before for origin in self._marks[key].origins or [key])
        )

    def _carries(self, key: str) -> bool:
        """Return whether later answers may follow from this one.

        It must be plausible, so that a row of zeros earns nothing.
        """
        found, result = self._marks[key], self.truth.result(key)
        if found.verdict is not MarkVerdict.WRONG:
            return found.verdict is MarkVerdict.CARRIED
        if not (found.value and result and isinstance(result.value, float)):
            return False
        assert isinstance(result.item, Quantity)
        if found.mistake:
            return True
        if found.value * result.value < 0 and result.item.limits.low >= 0:
            return False
        size = abs(result.value) or result.item.unit.factor
        return 1 / _PLAUSIBLE_RATIO < abs(found.value) / size < _PLAUSIBLE_RATIO

    def _by_other_routes(
        self, key: str, earlier: list[str], wrong_before: list[str]
    ) -> Iterator[tuple[float, list[str]]]:
        """Yield what follows from earlier wrong answers by valid routes other than the worksheet's own."""
        work = self._own_working
        if wrong_before:
            yield work.varied(route=1).expected(key), wrong_before
        # A result can be had without an answer before it, as one reaction can without the other.
        for passed_by in earlier:
            behind = self._answered_before(passed_by).union(earlier) - {passed_by}
            if used := self._wrong_among(behind):
                yield work.varied(without=passed_by).expected(key), used

    def _by_elimination(self, key: str) -> Iterator[tuple[float, list[str]]]:
        """Yield what follows from the wrong answers that were given last, which this result need not read."""
        work, known = self._own_working, self.truth.known
        before = list(takewhile(key.__ne__, self.answers))
        related = (
            other
            for other in reversed(before)
            if isinstance(known[other], float) and common_origins(work, other, key)
        )
        wrong = list(islice((other for other in related if self._wrong_among([other])), _MOST_ELIMINATED))
        for other in wrong:
            yield from ((value, [other]) for value in through(work, other, key))
        for first, second in permutations(wrong[:2], 2):
            yield from ((value, [first, second]) for value in through_both(work, first, second, key))

    def _wrong_among(self, keys: Iterable[str]) -> list[str]:
        """Mark these answers, and return those that later answers may be carried from."""
        worksheet = self.truth.worksheet
        # A result may stand before one that it reads. It cannot be marked while that one is being judged.
        waiting = frozenset().union(*(dependents(worksheet, each).values for each in self._judging))
        ordered = sorted(set(keys) - waiting, key=worksheet.position.__getitem__)
        return [key for key in ordered if self.mark(key) and self._carries(key)]

    def _rounding_beside(self, key: str) -> float:
        """Return the greatest rounding in a correct answer that shares this result's operands.

        The student may have gone on from that answer, although the worksheet's formula does not read it.
        """
        reads, errors = set(self._reads(key)), [0.0]
        for other, found in self._marks.items():
            is_part = other not in reads and self._reads(other) and reads.issuperset(self._reads(other))
            if is_part and found.verdict is MarkVerdict.CORRECT and found.value:
                errors.append(abs(self._own_working.expected(other) / found.value - 1))
        return min(max(errors), _GREATEST_ROUNDING)

    def _wrong(self, key: str, value: float) -> Mark:
        bases = (*self._with_own, *self._without_answers)
        tolerances = cause_tolerances(self.answers[key].text) if value else []
        found = (causes_of(bases, key, value, each + self._rounding_beside(key)) for each in tolerances)
        causes = next(filter(None, found), ())
        if not causes:
            return Mark(MarkVerdict.WRONG, value)
        mistake = Mistake(causes[0].name, _explanation(self.truth.worksheet, key, causes))
        return Mark(MarkVerdict.WRONG, value, mistake, causes=causes)


def _is_interpolated(truth: Evaluation, item: Quantity) -> bool:
    row = truth.item(item.row.key) if isinstance(item, Lookup) else None
    return (
        isinstance(item, Lookup) and isinstance(row, Match) and item.column not in columns_of(row.catalogue)
    )


def _is_exact(item: Quantity) -> bool:
    outermost = item.expression if isinstance(item, Formula) else None
    counted = isinstance(outermost, Call) and outermost.function in (ceiling, floor)
    return item.whole or counted or isinstance(item, Lookup)
