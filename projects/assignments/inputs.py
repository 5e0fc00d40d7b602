"""Convert a worksheet's inputs between their typed, stored and shown forms, and propose default terms."""

import math
from collections import Counter
from collections.abc import Container, Mapping
from functools import cache

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language, override
from django.utils.translation import gettext as _

from accounts.names import polish_order
from calculations.engine import Row, Select, Worksheet
from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.items import Input, Quantity, is_given
from calculations.engine.reading import Entry, accept
from calculations.engine.typesetting import label_of
from calculations.engine.units.formatting import ALL_DIGITS, format_number, format_quantity
from calculations.presentation.inputs import inputs_of, plain_label
from projects.models import Terms

from .round_values import canonical


def language() -> str:
    return (get_language() or "en")[:2]


def stored_form(item: Quantity | Select, typed: str, typed_in: str = "") -> str:
    """Return a row's name, or a bare number in the field's unit. Raise `Refused` as the student's field would."""
    value = accept(item, Entry(typed, typed_in or language()), language())
    if isinstance(value, Row):
        return value.name
    assert isinstance(item, Quantity)
    return canonical(value / item.unit.factor)


def typed_form(item: Quantity | Select, stored: str | float | None) -> str:
    if stored is None or stored == "":
        return ""
    return format_number(float(stored), language(), ALL_DIGITS) if isinstance(item, Quantity) else str(stored)


def shown_form(item: Quantity | Select, stored: str) -> str:
    try:
        value = accept(item, Entry(stored), language())
    except Refused:
        return stored
    if isinstance(item, Quantity) and not isinstance(value, Row):
        return format_quantity(value, item.unit, language(), ALL_DIGITS)
    return str(value)


def full_label(worksheet: Worksheet, item: Quantity | Select) -> SafeString:
    """Return the label with its part of the design, since two stages or shafts have inputs of one name."""
    part = _part_of(worksheet, item)
    return format_html("{}: {}", part, label_of(item)) if part else label_of(item)


def full_plain_label(worksheet: Worksheet, item: Quantity | Select) -> str:
    """Return `full_label` as plain text, for a list to choose from or a message."""
    label = ": ".join(filter(None, [_part_of(worksheet, item), _with_symbol(item)]))
    if item.key not in (namesakes := _namesakes(worksheet)):
        return label
    # Two variants of a design may ask for the same thing in one step.
    alike = [
        key
        for key, other in inputs_of(worksheet).items()
        if key in namesakes
        and _part_of(worksheet, other) == _part_of(worksheet, item)
        and _with_symbol(other) == _with_symbol(item)
    ]
    numbered = _("{label} (variant {number})").format(label=label, number=alike.index(item.key) + 1)
    return numbered if alike[1:] else label


def _with_symbol(item: Quantity | Select) -> str:
    return (
        f"{plain_label(item)} {item.symbol.replace('_', '')}"
        if isinstance(item, Quantity)
        else plain_label(item)
    )


def inputs_by_step(worksheet: Worksheet, without: Container[str]) -> list[tuple[str, list[tuple[str, str]]]]:
    """Return each step's heading with its inputs' keys and labels, which are in alphabetical order."""
    steps: dict[str, list[tuple[str, str]]] = {}
    for key, item in inputs_of(worksheet).items():
        if key not in without:
            options = steps.setdefault(worksheet.step_of[key].full_heading, [])
            options.append((key, _with_symbol(item)))
    return [(step, sorted(each, key=lambda option: polish_order(option[1]))) for step, each in steps.items()]


def _part_of(worksheet: Worksheet, item: Quantity | Select) -> str:
    step = worksheet.step_of[item.key]
    if item.key in _namesakes(worksheet):
        return step.full_heading
    return "" if is_given(item) else str(step.group)


@cache
def _namesakes(worksheet: Worksheet) -> frozenset[str]:
    """Return the inputs that only their steps tell apart, such as the notch factors of a shaft's sections."""
    with override("en"):
        names = {
            key: (str(worksheet.step_of[key].group), plain_label(item), getattr(item, "symbol", ""))
            for key, item in inputs_of(worksheet).items()
        }
    uses = Counter(names.values())
    return frozenset(key for key, name in names.items() if uses[name] > 1)


def describe(worksheet: Worksheet, data: Mapping[str, str]) -> str:
    inputs = inputs_of(worksheet)
    return "; ".join(
        f"{plain_label(inputs[key])}: {shown_form(inputs[key], text)}" for key, text in data.items()
    )


def usual_terms(worksheet: Worksheet, *, by_hand: bool = False) -> Terms:
    """Return the terms of a new assignment, with a range for each given that a task needs."""
    terms = Terms(fixed=dict(worksheet.proposed_terms))
    evaluation = Evaluation(worksheet, {key: Entry(text) for key, text in terms.fixed.items()})
    for key, (low, high) in {**worksheet.usual_task, **(worksheet.by_hand_task if by_hand else {})}.items():
        terms.ranges[key] = [low, high, 0]
        evaluation.change(key, Entry(canonical(high)))
    for key in worksheet.definitions:
        result = evaluation.result(key)
        if not (result and result.status is Status.MISSING and is_given(result.item)):
            continue
        if isinstance(result.item, Select):
            terms.options[key] = [row.name for row in result.item.catalogue.rows]
            evaluation.change(key, Entry(terms.options[key][0]))
        elif isinstance(result.item, Input) and (span := _usual_span(result.item)):
            terms.ranges[key] = [*span, 0]
            # Later givens may apply only once this one has a value.
            evaluation.change(key, Entry(canonical(span[1])))
    return terms


def _usual_span(item: Input) -> tuple[float, float] | None:
    if item.usual:
        return item.usual
    # Values at the very limits make odd tasks, such as a rope that lies along its plate.
    margin = (item.limits.high - item.limits.low) / 6
    if not math.isfinite(margin):
        return None
    low, high = math.ceil(item.limits.low + margin), math.floor(item.limits.high - margin)
    return (low, high) if low <= high else (item.limits.high, item.limits.high)


def main_givens(worksheet: Worksheet) -> set[str]:
    """Return the givens that apply before anything is entered and are not folded away."""
    evaluation = Evaluation(worksheet, {})
    return {
        key
        for key, item in inputs_of(worksheet).items()
        if is_given(item)
        and not item.minor
        and (result.settled if (result := evaluation.result(key)) else evaluation.variant(key))
    }
