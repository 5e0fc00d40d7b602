"""What a row says about a result that the student works out by hand."""

from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from calculations.engine import Worksheet
from calculations.engine.errors import Refused
from calculations.engine.model.items import Lookup, Numeric, Quantity, Tabulated
from calculations.engine.typesetting import prose
from calculations.engine.units.formatting import ALL_DIGITS, format_quantity
from calculations.marking.attempts import AnswerHistory, AnswerState
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.marks import read_answer
from calculations.marking.mistakes import WORDINGS, Cause, explanation


class Answer(NamedTuple):
    state: AnswerState
    explanation: SafeString
    origins: tuple[str, ...]
    tally: str
    reading: str
    """How the text in the field was read, if it has not been checked yet."""
    refusal: str
    table: str = ""
    """For a look-up that is still open, the name of the standard table to do it in."""
    is_closed: bool = False
    """True once the attempts have run out, and nothing more can be entered."""


def answer_of(work: ByHandEvaluation, item: Quantity) -> Answer:
    history = work.history(item.key)
    origins = history.current["origins"] if history.current and history.state is AnswerState.CARRIED else {}
    try:
        reading, refusal = _reading(work, item, history), ""
    except Refused as refused:
        reading, refusal = "", refused.message
    said = prose(_explanation(work, item.key, history))
    return Answer(
        history.state,
        said,
        tuple(origins),
        _tally(history),
        reading,
        refusal,
        "" if history.is_solved else table_of(work, item),
        not (history.is_solved or history.takes_answer),
    )


def table_of(work: ByHandEvaluation, item: Quantity) -> str:
    if isinstance(item, Lookup) and isinstance(row := work.item(item.row.key), Tabulated):
        return row.catalogue.name
    return item.table.name if isinstance(item, Numeric) and item.table else ""


def causes_in_words(worksheet: Worksheet, key: str, causes: list[Cause]) -> str:
    """A general message has no place for a symbol, so the symbol follows it."""
    said = explanation(worksheet, key, causes)
    symbols = dict.fromkeys(
        symbol for each in causes if each.wording not in WORDINGS for symbol in each.symbols
    )
    return " ".join([said, _("Look at: {symbols}.").format(symbols=", ".join(symbols))]) if symbols else said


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
            named = causes_in_words(work.worksheet, key, work.causes_to_show(key, history.current))
            return named or _("Check the data, their units and each operation.")
        case AnswerState.CORRECT if history.takes_refinement and work.tips_a_check(key):
            return _(
                "Its rounding would tip a check the other way. Enter a more exact result; it costs no attempt."
            )
        case AnswerState.SHOWN:
            return _("This is the true value. Go on with it.")
    return ""


def _tally(history: AnswerHistory) -> str:
    if history.is_solved:
        return ""
    if shown_after := history.rules.shown_after:
        left = shown_after - history.misses
        return ngettext(
            "{number} attempt left before the value is shown.",
            "{number} attempts left before the value is shown.",
            left,
        ).format(number=left)
    if history.attempts_left == 0:
        return _("No attempts left.")
    if left := history.attempts_left or 0:
        return ngettext("{number} attempt left.", "{number} attempts left.", left).format(number=left)
    return ""


def _reading(work: ByHandEvaluation, item: Quantity, history: AnswerHistory) -> str:
    typed = work.typed.get(item.key)
    if typed is None:
        return ""
    value = read_answer(item, typed)
    if history.current and value == history.current["value"]:
        return ""
    if history.state is AnswerState.STALE and value == history.attempts[-1]["value"]:
        return ""
    if history.state is AnswerState.CORRECT and value in history.refinements:
        message = _("{value} has not replaced the accepted {marked}, which stands.")
    elif history.takes_refinement:
        message = _("Read as {value}. Check it to refine the accepted {marked}; it costs no attempt.")
    elif not (history.takes_answer or history.is_solved):
        message = _("All attempts have been used, so the answer was not recorded.")
    elif not history.takes_answer:
        message = _("Read as {value}, but this result takes no more answers.")
    elif work.can_check(item.key) and history.current:
        message = _("Read as {value}. Check it to replace your last answer, {marked}, which has this mark:")
    elif work.can_check(item.key):
        message = _("Read as {value}. Not checked yet.")
    else:
        message = _("Read as {value}. It cannot be checked until the earlier steps are done.")
    new, marked = (
        format_quantity(each, item.unit, work.language, ALL_DIGITS) for each in (value, history.value or 0.0)
    )
    return message.format(value=new, marked=marked)
