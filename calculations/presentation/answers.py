"""What a row says about a result that the student works out by hand."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from calculations.engine.model.items import Quantity
from calculations.engine.typesetting import prose
from calculations.engine.units.formatting import ALL_DIGITS, format_quantity
from calculations.marking.attempts import Standing, State, mistake_named
from calculations.marking.handwork import HandWork
from calculations.marking.marks import read_answer


class Answer(NamedTuple):
    state: State
    explanation: str
    """HTML."""
    origins: tuple[str, ...]
    tally: str
    reading: str
    """Of what stands in the field and has not been checked."""
    refusal: str


def answer_of(work: HandWork, item: Quantity) -> Answer:
    standing = work.standing(item.key)
    origins = standing.current["origins"] if standing.current and standing.state is State.CARRIED else {}
    try:
        reading, refusal = _reading(work, item, standing), ""
    except Refused as refused:
        reading, refusal = "", refused.message
    explanation = prose(_explanation(work, item.key, standing))
    return Answer(standing.state, explanation, tuple(origins), _tally(standing), reading, refusal)


def _explanation(work: HandWork, key: str, standing: Standing) -> str:
    match standing.state:
        case State.STALE if standing.attempts_left == 0:
            return _("The data have changed. Enter a new result to go on with; it will not be marked.")
        case State.STALE:
            return _(
                "The data have changed since you answered. Work it out again: a right answer costs no attempt."
            )
        case State.CARRIED:
            return _("Your working is right, but it starts from a wrong value.")
        case State.WRONG if standing.current:
            mistake = mistake_named(work.worksheet, standing.current["mistake"], key)
            return str(mistake.message) if mistake else _("Check the data, their units and each operation.")
        case State.SHOWN:
            return _("This is the true value. Go on with it.")
    return ""


def _tally(standing: Standing) -> str:
    if standing.is_settled:
        return ""
    if shown_after := standing.rules.shown_after:
        return _("Attempts before the value is shown: {number}.").format(number=shown_after - standing.misses)
    if standing.attempts_left is not None:
        return _("Attempts left: {number}.").format(number=standing.attempts_left)
    return ""


def _reading(work: HandWork, item: Quantity, standing: Standing) -> str:
    typed = work.typed.get(item.key)
    if typed is None:
        return ""
    value = read_answer(item, typed)
    if standing.current and value == standing.current["value"]:
        return ""
    if not standing.takes_answer:
        message = _("Read as {value}, but this result takes no more answers.")
    elif work.can_check(item.key):
        message = _("Read as {value}. Not checked yet.")
    else:
        message = _("Read as {value}. It cannot be checked until the earlier steps are done.")
    return message.format(value=format_quantity(value, item.unit, work.language, ALL_DIGITS))
