"""What a row says about a result that the student works out by hand."""

from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from calculations.engine.model.items import Quantity
from calculations.engine.typesetting import prose
from calculations.engine.units.formatting import ALL_DIGITS, format_quantity
from calculations.marking.attempts import AnswerHistory, AnswerState, stored_causes
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.marks import read_answer
from calculations.marking.mistakes import explanation


class Answer(NamedTuple):
    state: AnswerState
    explanation: SafeString
    origins: tuple[str, ...]
    tally: str
    reading: str
    """How the text in the field was read, if it has not been checked yet."""
    refusal: str


def answer_of(work: ByHandEvaluation, item: Quantity) -> Answer:
    history = work.history(item.key)
    origins = history.current["origins"] if history.current and history.state is AnswerState.CARRIED else {}
    try:
        reading, refusal = _reading(work, item, history), ""
    except Refused as refused:
        reading, refusal = "", refused.message
    said = prose(_explanation(work, item.key, history))
    return Answer(history.state, said, tuple(origins), _tally(history), reading, refusal)


def _explanation(work: ByHandEvaluation, key: str, history: AnswerHistory) -> str:
    match history.state:
        case AnswerState.STALE if history.attempts_left == 0:
            return _("The data have changed. Enter a new result to go on with; it will not be marked.")
        case AnswerState.STALE:
            return _(
                "The data have changed since you answered. Work it out again: a right answer costs no attempt."
            )
        case AnswerState.CARRIED:
            return _("Your working is right, but it starts from a wrong value.")
        case AnswerState.WRONG if history.current:
            named = explanation(work.worksheet, key, stored_causes(history.current))
            return named or _("Check the data, their units and each operation.")
        case AnswerState.SHOWN:
            return _("This is the true value. Go on with it.")
    return ""


def _tally(history: AnswerHistory) -> str:
    if history.is_solved:
        return ""
    if shown_after := history.rules.shown_after:
        return _("Attempts before the value is shown: {number}.").format(number=shown_after - history.misses)
    if history.attempts_left is not None:
        return _("Attempts left: {number}.").format(number=history.attempts_left)
    return ""


def _reading(work: ByHandEvaluation, item: Quantity, history: AnswerHistory) -> str:
    typed = work.typed.get(item.key)
    if typed is None:
        return ""
    value = read_answer(item, typed)
    if history.current and value == history.current["value"]:
        return ""
    if not history.takes_answer:
        message = _("Read as {value}, but this result takes no more answers.")
    elif work.can_check(item.key):
        message = _("Read as {value}. Not checked yet.")
    else:
        message = _("Read as {value}. It cannot be checked until the earlier steps are done.")
    return message.format(value=format_quantity(value, item.unit, work.language, ALL_DIGITS))
