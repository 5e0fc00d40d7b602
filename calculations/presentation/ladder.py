"""The help beside a result that is worked out by hand: the formulas to choose among, and the rungs."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Formula, Numeric, Row
from calculations.engine import functions as fn
from calculations.engine.evaluation import Evaluation, Extent
from calculations.engine.evaluation.compiler import compiled
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Definition, Lookup, Tabulated
from calculations.engine.typesetting import label_of, prose, typeset_expression
from calculations.marking.formula_options import Option
from calculations.marking.levels import Level, LevelledEvaluation, Rung, option_id
from calculations.marking.mistakes import Cause
from calculations.marking.recalculation import operands_of, result_or_nan
from calculations.marking.trees import is_call, is_sum, terms

from .answers import causes_in_words
from .lines import NO_HTML, source_of

_NUDGE = 1.001
_MOST_NAMED = 8
_LONGEST_NARROW = 20


class ShownOption(NamedTuple):
    id: str
    html: SafeString
    refutation: SafeString
    """Why the formula is wrong, once it has been picked."""


class Ladder(NamedTuple):
    options: tuple[ShownOption, ...] = ()
    remark: str = ""
    """What stands in place of options that there are not."""
    idea: tuple[SafeString, ...] = ()
    cell: SafeString = NO_HTML
    """For a look-up, the last rung."""
    next_rung: str = ""
    button: str = ""
    is_narrow: bool = False
    """True if the options are short enough to stand in two columns."""


def ladder_of(work: Evaluation, key: str) -> Ladder | None:
    result = work.result(key)
    if not (isinstance(work, LevelledEvaluation) and result and result.settled and work.asks_for(result)):
        return None
    if not work.is_open(key):
        return None
    item, rungs, rung = result.item, work.taken(key)["rungs"], work.next_rung(key)
    offered = work.options(key)
    options = tuple(_shown(work, item, each) for each in offered if isinstance(item, Formula))
    return Ladder(
        options,
        "" if options else _remark(work, item),
        tuple(_idea(work, item)) if Rung.IDEA in rungs else (),
        _cell(work, item) if isinstance(item, Lookup) and Rung.NUMBERS in rungs else NO_HTML,
        rung.value if rung else "",
        _button(rung, item) if rung else "",
        all(len(each.text) <= _LONGEST_NARROW for each in offered),
    )


def _refutation(work: LevelledEvaluation, key: str, causes: Iterable[Cause]) -> SafeString:
    """A formula may have two slips, and then it has both. A wrong number has one or the other."""
    return prose(
        " ".join(causes_in_words(work.worksheet, key, [each]) for each in work.discreet(key, causes))
    )


def _shown(work: LevelledEvaluation, item: Formula, option: Option) -> ShownOption:
    is_picked = any(pick["formula"] == option.text for pick in work.taken(item.key)["picks"])
    return ShownOption(
        option_id(option),
        typeset_expression(item, option.expression, work.operands(item), work.language),
        _refutation(work, item.key, option.causes) if is_picked else NO_HTML,
    )


def _remark(work: LevelledEvaluation, item: Definition) -> str:
    if work.extents.get(item.key) is not Extent.DATA or isinstance(item, Lookup):
        picks = work.taken(item.key)["picks"]
        is_picked = picks and not picks[-1]["causes"] and item.key not in work.attempts
        return _("That is the right formula. Now work it out.") if is_picked else ""
    if work.teaching.level == Level.CHOSEN and isinstance(item, Formula) and not work.can_check(item.key):
        return _("The formulas to choose among appear once the earlier steps are done.")
    return _("Work it out from the data.")


def _button(rung: Rung, item: Definition) -> str:
    if rung is Rung.IDEA:
        return _("Help: the idea")
    if rung is Rung.FORMULA:
        return _("Help: the formula")
    return _("Help: the row and the column") if isinstance(item, Lookup) else _("Help: the numbers put in")


def _idea(work: LevelledEvaluation, item: Definition) -> Iterator[SafeString]:
    if isinstance(item, Lookup):
        yield from _idea_of_lookup(work, item)
    elif isinstance(item, Formula | Numeric):
        if sentence := _build_of(item):
            yield prose(sentence)
        yield from _dependence(work, item)
    if source := source_of(work, item):
        yield prose(_("Source: {source}.").format(source=source))


def _idea_of_lookup(work: Evaluation, item: Lookup) -> Iterator[SafeString]:
    yield prose(_("There is nothing to calculate: read it from a table."))
    table = work.item(item.row.key)
    yield _listed(work, _("The row is decided by:"), table.references() or [table.key])
    if isinstance(table, Tabulated) and table.catalogue.title:
        yield prose(
            _("In the library's standard tables it is “{title}”.").format(title=table.catalogue.title)
        )


def _cell(work: Evaluation, item: Lookup) -> SafeString:
    row = work.known[item.row.key]
    if not isinstance(row, Row):
        return NO_HTML
    message = _("Row: {row}. Column: {label} {symbol}.")
    return prose(message.format(row=row, label=item.column.label, symbol=item.column.symbol))


def _build_of(item: Formula | Numeric) -> str:
    """Say what kind of calculation it is, where its outermost operation tells."""
    if isinstance(item, Numeric):
        return _(
            "No single formula gives it: it comes from a table, a chart or a procedure of several steps."
        )
    whole = item.expression
    if _picks_one(item):
        return _("Several values compete, and the one that decides the design counts.")
    if is_call(whole, "square_root") and is_sum(whole.children[0]):
        is_added = all(sign > 0 for _term, sign in terms(whole.children[0]))
        return (
            _("The parts do not simply add up: they combine like perpendicular vectors.") if is_added else ""
        )
    if is_sum(whole):
        return _("It is made up of several contributions. Mind the sign of each.")
    return ""


def _picks_one(item: Formula | Numeric) -> bool:
    whole = item.expression if isinstance(item, Formula) else None
    return isinstance(whole, Call) and whole.function in (fn.minimum, fn.maximum)


def _dependence(work: LevelledEvaluation, item: Formula | Numeric) -> Iterator[SafeString]:
    """Say which way each datum moves the result. Of competing values that would name the winner."""
    keys = operands_of(item)
    function = compiled(item.expression).function if isinstance(item, Formula) else item.function
    values: list[Any] = [work.truth.known[key] for key in keys]
    listed = [each.key for each in item.listed] if isinstance(item, Numeric) and item.listed else keys
    named = [key for key in listed if work.truth.known[key] is not None][:_MOST_NAMED]
    is_known = work.can_check(item.key) and not _picks_one(item)
    size = abs(result_or_nan(function, values)) if is_known else math.nan

    def change_with(key: str) -> float:
        if not (is_known and isinstance(work.truth.known[key], float)):
            return 0
        nudged = [
            value * _NUDGE if other == key else value for other, value in zip(keys, values, strict=True)
        ]
        change = abs(result_or_nan(function, nudged)) - size
        return change if abs(change) > 1e-9 * size else 0

    changes = {key: change_with(key) for key in named}
    rising, falling = [key for key in named if changes[key] > 0], [key for key in named if changes[key] < 0]
    others = [key for key in named if not changes[key]]
    for caption, group in (
        (_("It grows with:"), rising),
        (_("It falls with a rise in:"), falling),
        (_("It also depends on:") if rising or falling else _("It depends on:"), others),
    ):
        if group:
            yield _listed(work, caption, group)


def _listed(work: Evaluation, caption: str, keys: Iterable[str]) -> SafeString:
    ordered = sorted(set(keys), key=work.worksheet.position.__getitem__)
    labels = format_html_join("; ", "{}", ((label_of(work.item(key)),) for key in ordered))
    return format_html("{} {}.", caption, labels)
