"""What stands beside a choice: the figures that it rests on, and the checks that it decides."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Constant, Reference, Select, Worksheet
from calculations.engine.errors import NoValue
from calculations.engine.evaluation import Evaluation, Status, Verdict, Waiting
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.evaluation.consequences import decided_by, failures_under
from calculations.engine.model.influence import given_by_row, influence_of
from calculations.engine.model.items import Check, Definition, Input, Quantity
from calculations.engine.typesetting import prose, stated, symbol, unit_of_check
from calculations.engine.units.formatting import SPACE, format_quantity

from .lines import NO_HTML, ValueLink, links_to, percent_of, shown_value

_MIRRORED = {"≤": "≥", "<": ">", "≥": "≤", ">": "<", "=": "="}
_MOST_GROUNDS, _MOST_CHECKS = 3, 4


class Place(NamedTuple):
    """Where a value or a check stands, as seen from a choice."""

    step: str
    anchor: str
    label: SafeString


class Ground(NamedTuple):
    place: Place
    value: SafeString


class Consequence(NamedTuple):
    """A check in brief. Its state, utilisation and bar are those of its `Line`."""

    place: Place
    state: str
    utilisation: str = ""
    bar: int = 0
    demand: SafeString = NO_HTML
    """What a check that cannot be judged yet will ask for, such as "l ≥ 77 mm", or the value that draws advice."""


class Guidance(NamedTuple):
    grounds: tuple[Ground, ...] = ()
    consequences: tuple[Consequence, ...] = ()


def guidance_on(evaluation: Evaluation, choice: Input | Select) -> Guidance:
    """A choice that is left at its default seldom needs attention, so less is said about it."""
    if choice.key in evaluation.entries or (choice.default is None and not choice.optional):
        grounds, room = _MOST_GROUNDS, _MOST_CHECKS
        verdicts = decided_by(evaluation, choice).most_telling(room)
    elif choice.minor and not influence_of(evaluation.worksheet, choice).named:
        return Guidance()
    else:
        grounds, room = _MOST_GROUNDS - 1, 1
        governing = decided_by(evaluation, choice, closely=True).most_telling(room)
        verdicts = [each for each in governing if each.passed is not None]
    failed = failures_under(evaluation, choice)
    verdicts = failed + [each for each in verdicts if each.passed is not False]
    # Two sections of a shaft may go by one name, and the worse of them says enough.
    consequences: dict[str, Consequence] = {}
    for each in (_consequence(evaluation, choice, verdict) for verdict in verdicts[:room]):
        consequences.setdefault(each.place.label, each)
    lines = list(consequences.values())
    if more := failed[room:]:
        place = place_of(evaluation.worksheet, more[0].check, choice.key, evaluation.language)
        label = prose(_("More checks that fail: {number}").format(number=len(more)))
        lines.append(Consequence(place._replace(label=label), "failed"))
    lines += _advice_elsewhere(evaluation, choice)
    return Guidance(_grounds(evaluation, choice, len(choice.grounds) or grounds), tuple(lines))


def _advice_elsewhere(evaluation: Evaluation, choice: Input | Select) -> Iterator[Consequence]:
    worksheet, language = evaluation.worksheet, evaluation.language
    for key in influence_of(worksheet, choice).advised if choice.key in evaluation.entries else ():
        read = {key}.union(*(advice.reads() for advice in worksheet.advice_on[key]))
        result = evaluation.result(key)
        if result and not (result.waits_for or read & evaluation.withheld or read & evaluation.hidden):
            place = place_of(worksheet, result.item, choice.key, language)
            for message in advice_on(evaluation, result):
                yield Consequence(
                    place._replace(label=prose(message)), "advised", demand=shown_value(result, language)
                )


def _grounds(evaluation: Evaluation, choice: Input | Select, most: int) -> tuple[Ground, ...]:
    worksheet, language = evaluation.worksheet, evaluation.language
    found: list[Ground] = []
    for result in filter(None, map(evaluation.result, influence_of(worksheet, choice).grounds)):
        item = result.item
        if not result.waits_for and item.key not in evaluation.withheld:
            value = shown_value(result, language)
        elif isinstance(item, Quantity) and worksheet.position[item.key] < worksheet.position[choice.key]:
            value = stated(item, "?")
        else:
            continue
        found.append(Ground(place_of(worksheet, item, choice.key, language), value))
        if len(found) == most:
            break
    return tuple(found)


def _consequence(evaluation: Evaluation, choice: Input | Select, verdict: Verdict) -> Consequence:
    place = place_of(evaluation.worksheet, verdict.check, choice.key, evaluation.language)
    if verdict.passed is None:
        return Consequence(place, "waiting", demand=_demand(evaluation, verdict.check))
    state = "failed" if verdict.fails else "own" if verdict.check.key in evaluation.own_checks else "passed"
    return Consequence(place, state, *percent_of(verdict, evaluation.language))


def _demand(evaluation: Evaluation, check: Check) -> SafeString:
    """Return the condition with the figure of the side that is known, if the other side is a single value."""
    left, relation, right = check.comparison.left, check.comparison.relation, check.comparison.right
    for side, sign, other in ((left, relation, right), (right, _MIRRORED[relation], left)):
        # Working out an expression could do a student's work by hand for them.
        may_be_shown = isinstance(other, Reference | Constant) or not evaluation.hidden
        if not (
            isinstance(side, Reference) and may_be_shown and evaluation.withheld.isdisjoint(check.reads())
        ):
            continue
        item = evaluation.item(side.key)
        try:
            limit = evaluation.compute(other)
        except (Waiting, NoValue):
            continue
        if isinstance(item, Quantity) and not isinstance(evaluation.known[side.key], float):
            figure = format_quantity(limit, unit_of_check(evaluation, check), evaluation.language)
            return format_html("{}{}{} {}", symbol(item.symbol), SPACE, sign, figure)
    return NO_HTML


@lru_cache(maxsize=16_384)
def place_of(worksheet: Worksheet, item: Definition | Check, seen_from: str, language: str) -> Place:
    """The label names the item's group, such as "Shaft 2", if the choice is in another and the label is not unique."""
    is_check = isinstance(item, Check)
    step = (worksheet.step_of_check if is_check else worksheet.step_of)[item.key]
    label, group = prose(item.label), str(step.group)
    if group and group != str(worksheet.step_of[seen_from].group) and _labels(worksheet, language)[label] > 1:
        label = format_html("{}: {}", group, label)
    return Place(step.key, f"{'check' if is_check else 'value'}-{item.key}", label)


@lru_cache(maxsize=256)
def _labels(worksheet: Worksheet, language: str) -> Counter[str]:
    """Count the steps in which each label stands."""
    return Counter(label for step in worksheet.steps for label in {prose(item.label) for item in step.items})


def hiding_the_row(evaluation: Evaluation, choice: Select) -> tuple[ValueLink, ...]:
    """Return the own values that stand in place of what the picked row would give."""
    given = given_by_row(evaluation.worksheet, choice.key)
    typed = [key for key in given if key in evaluation.entries and key not in evaluation.task_keys]
    if not typed or choice.key not in evaluation.entries:
        return ()
    own = [key for key in typed if (result := evaluation.result(key)) and result.status is Status.REPLACED]
    if not own:
        return ()
    # An own value is needed where the row gives none.
    without = evaluation.truth.scratch()
    for key in own:
        without.change(key, None)
    results = filter(None, map(without.result, own))
    gives = (each.item.key for each in results if each.status in (Status.DERIVED, Status.WAITING))
    return links_to(evaluation, gives)
