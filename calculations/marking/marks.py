"""Judge each answer: correct, carried from an earlier slip, wrong, or unreadable."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from calculations.engine import Formula, Mistake
from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.functions import ceiling, floor
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Lookup, Quantity
from calculations.engine.reading import LONGEST_ENTRY, Entry, read_number, too_long

from .agreement import EXACT, Spread, agrees, cause_tolerance, last_digit_of
from .reckoning import Reckoning, operands_of, working_of
from .roundings import SECTIONS, SLIGHT
from .slips import general_slips, own_slips

DEFAULT_TOLERANCE = 0.01
_PLAUSIBLE_RATIO = 100


class Judgement(TextChoices):
    CORRECT = "correct", _("correct")
    CARRIED = "carried", _("right for your earlier value")
    WRONG = "wrong", _("wrong")
    UNREADABLE = "unreadable", _("unreadable")
    WAITING = "waiting", _("cannot be checked yet")


@dataclass(frozen=True)
class Mark:
    verdict: Judgement
    value: float | None = None
    """The answer as read."""
    mistake: Mistake | None = None
    origins: tuple[str, ...] = ()
    """The wrong answers that a carried one rests on."""
    message: str = ""
    """Why it is unreadable."""


def read_answer(item: Quantity, answer: Entry) -> float:
    """Unlike an entry, an impossible answer is not refused. It is wrong."""
    if len(answer.text) > LONGEST_ENTRY:
        raise Refused(too_long(LONGEST_ENTRY))
    return read_number(answer, item.unit)


def mark(
    truth: Evaluation, answers: Mapping[str, Entry], tolerance: float = DEFAULT_TOLERANCE
) -> dict[str, Mark]:
    marker = Marker(truth, answers, tolerance)
    return {key: marker.mark(key) for key in marker.answers}


class Marker:
    """Marks on demand, and shares the work between answers. Each answer's key must be askable."""

    def __init__(
        self, truth: Evaluation, answers: Mapping[str, Entry], tolerance: float = DEFAULT_TOLERANCE
    ) -> None:
        self.truth, self.tolerance = truth, tolerance
        self.answers = {key: answer for key, answer in answers.items() if answer.text.strip()}
        self._marks: dict[str, Mark] = {}
        self._earlier: dict[str, frozenset[str]] = {}
        self._slightly_rounded = [Reckoning(truth, rounding) for rounding in SLIGHT]
        self._without_answers = [Reckoning(truth, rounding) for rounding in SECTIONS]
        self._with_correct, self._with_own = (
            [Reckoning(truth, rounding, onward=onward) for onward in (False, True) for rounding in SECTIONS]
            for _basis in range(2)
        )

    def mark(self, key: str) -> Mark:
        if key not in self._marks:
            found = self._marks[key] = self._judge(key)
            if found.value is not None and found.verdict is Judgement.CORRECT:
                for reckoning in (*self._with_correct, *self._with_own):
                    reckoning.adopt(key, found.value)
            elif found.value is not None and self._carries(key):
                for reckoning in self._with_own:
                    reckoning.adopt(key, found.value)
        return self._marks[key]

    def _judge(self, key: str) -> Mark:
        result = self.truth.result(key)
        item = result.item if result else self.truth.worksheet.definitions[key][0]
        assert isinstance(item, Quantity)
        try:
            value = read_answer(item, self.answers[key])
        except Refused as refusal:
            return Mark(Judgement.UNREADABLE, message=refusal.message)
        if result is None or not result.settled or not isinstance(result.value, float):
            return Mark(Judgement.WAITING, value)
        tolerance = 0 if _is_exact(item) else self.tolerance
        both_zero = max(abs(value), abs(result.value)) < EXACT * item.unit.factor
        if both_zero or agrees(value, result.value, tolerance):
            return Mark(Judgement.CORRECT, value)
        if result.status is not Status.DERIVED:
            return Mark(Judgement.WRONG, value)

        earlier = sorted(self._answered_before(key), key=self.truth.worksheet.position.__getitem__)
        for other in earlier:
            self.mark(other)
        spread = self._spread(key, result.value) if tolerance else Spread()
        last_digit = last_digit_of(self.answers[key].text)

        def is_(expected: float) -> bool:
            return agrees(value, expected, tolerance) or spread.covers(value, expected, tolerance, last_digit)

        if tolerance and any(
            is_(each.expected(key)) for each in (*self._without_answers, *self._with_correct)
        ):
            return Mark(Judgement.CORRECT, value)
        astray = [other for other in earlier if self._carries(other)]
        for reckoning in self._with_own:
            used = astray if reckoning.onward else [other for other in astray if other in self._reads(key)]
            branches = used and len(self.truth.worksheet.definitions[key]) > 1
            if used and (is_(reckoning.expected(key)) or (branches and is_(reckoning.by_own_branch(key)))):
                return Mark(Judgement.CARRIED, value, origins=self._origins(used))
        return Mark(Judgement.WRONG, value, self._cause(key, value))

    def _spread(self, key: str, true: float) -> Spread:
        return Spread(tuple(each.expected(key) / true for each in self._slightly_rounded if true))

    def _reads(self, key: str) -> tuple[str, ...]:
        return operands_of(working_of(self.truth, key))

    def _answered_before(self, key: str) -> frozenset[str]:
        """The answers that this result is worked out from, through any results that have none."""
        if key not in self._earlier:
            self._earlier[key] = frozenset().union(
                *(
                    [read] if read in self.answers else self._answered_before(read)
                    for read in self._reads(key)
                )
            )
        return self._earlier[key]

    def _origins(self, astray: Iterable[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(origin for key in astray for origin in self._marks[key].origins or [key]))

    def _carries(self, key: str) -> bool:
        """Only a plausible value does, so that zeros all the way earn nothing."""
        found, result = self._marks[key], self.truth.result(key)
        if found.verdict is not Judgement.WRONG:
            return found.verdict is Judgement.CARRIED
        if not (found.value and result and isinstance(result.value, float)):
            return False
        assert isinstance(result.item, Quantity)
        if found.mistake:
            return True
        if found.value * result.value < 0 and result.item.limits.low >= 0:
            return False
        size = abs(result.value) or result.item.unit.factor
        return 1 / _PLAUSIBLE_RATIO < abs(found.value) / size < _PLAUSIBLE_RATIO

    def _cause(self, key: str, value: float) -> Mistake | None:
        if not value:
            return None
        tolerance = cause_tolerance(self.answers[key].text)
        distinct: list[Reckoning] = []
        for reckoning in self._with_own:
            if not any(agrees(reckoning.expected(key), each.expected(key), EXACT) for each in distinct):
                distinct.append(reckoning)
        for slips in (own_slips, general_slips):
            for reckoning in distinct:
                for mistake, slipped in slips(reckoning, key):
                    # A slip that changes nothing explains nothing.
                    if agrees(value, slipped, tolerance) and not agrees(
                        slipped, reckoning.expected(key), tolerance
                    ):
                        return mistake
        return None


def _is_exact(item: Quantity) -> bool:
    outermost = item.expression if isinstance(item, Formula) else None
    counted = isinstance(outermost, Call) and outermost.function in (ceiling, floor)
    return item.whole or counted or isinstance(item, Lookup)
