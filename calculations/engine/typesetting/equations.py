"""Typeset a result as one line: its symbol, its formula, the formula with the numbers put in, and its value."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculations.engine.errors import NoValue
from calculations.engine.evaluation import Evaluation, Extent, Result, Status, Verdict
from calculations.engine.evaluation.compiler import call, compiled
from calculations.engine.model.expressions import Constant, Expression, Reference
from calculations.engine.model.items import Check, Computed, Definition, Formula, Numeric, Quantity, Value
from calculations.engine.units import ONE, Unit, deg
from calculations.engine.units.formatting import (
    ALL_DIGITS,
    SIGNIFICANT_DIGITS,
    SPACE,
    format_number,
    format_quantity,
    rounded,
    with_unit,
)

from .notation import Markup, Notation, Precedence, after_equals, labelled, prose, symbol_markup
from .substitution import UnitScheme, choose_units

CALCULATOR_TOLERANCE = 0.0015
"""The printed numbers must give the printed result to 0.2 %, and this leaves a margin."""
_NEARLY = 0.03
"""An accepted answer this near to its line's result follows "≈". The textbooks' 0.2d³ is 1.9 % off."""
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠"}
_BY_HAND = (Status.ANSWERED, Status.MISTAKEN)
_SPOKEN = {"≤": _("is at most"), "<": _("is less than"), "≥": _("is at least"), ">": _("is greater than")}


class Working(NamedTuple):
    html: SafeString
    data: tuple[SafeString, ...]
    """The operands, each as "symbol = value" in the unit that it was put in with."""


class _Operand(NamedTuple):
    item: Quantity
    value: float | None
    digits: int


class _Layout(NamedTuple):
    """The parts of a line that do not change with the numbers."""

    symbolic: Markup
    substituted: Markup
    """The formula as a format string, with {0}, {1} and so on for the operands."""
    scheme: UnitScheme
    units: tuple[Unit, ...]
    """The units in which the operands are put into the formula."""


def digits_of(result: Result) -> int:
    """Return how many digits to print.

    Typed and tabulated values keep all, unless converting them gave endless digits.
    """
    item, value = result.item, result.value
    if not isinstance(item, Quantity) or not isinstance(value, float):
        return SIGNIFICANT_DIGITS
    if isinstance(item, Computed) and result.status is Status.DERIVED and not (item.whole or item.exact):
        return SIGNIFICANT_DIGITS
    return _digits_as_given(value / item.unit.factor)


@lru_cache(maxsize=8192)
def _digits_as_given(magnitude: float) -> int:
    return ALL_DIGITS if math.isclose(rounded(magnitude, 9), magnitude, rel_tol=1e-12) else SIGNIFICANT_DIGITS


def label_of(item: Definition) -> SafeString:
    return labelled(item.label, item.symbol if isinstance(item, Quantity) else "")


def stated(item: Quantity, value: str, *, is_true: bool = True) -> SafeString:
    """Return "symbol = value". The value is a formatted number, never typed text."""
    return SafeString(f"{symbol_markup(item.symbol).html}{f'{SPACE}=' if is_true else ':'} {value}")


def typeset_formula(evaluation: Evaluation, result: Result, *, numbers_only: bool = False) -> Working:
    """Typeset a result's line. With `numbers_only`, the formula in symbols is left out."""
    item, language = result.item, evaluation.language
    if extent := evaluation.extents.get(item.key):
        return _typeset_partly(evaluation, result, extent)
    if isinstance(item, Numeric):
        return _typeset_numeric(evaluation, item, result)
    assert isinstance(item, Formula)
    operands = tuple(_operands(evaluation, compiled(item.expression).keys))
    outcome = result.value if result.status is Status.DERIVED else _exact_result(evaluation, result)
    sign = _last_sign(result, outcome)
    return _typeset(item, operands, outcome, result.value, sign, digits_of(result), language, numbers_only)


def _last_sign(result: Result, outcome: Value | None) -> str:
    """Return the sign before a line's value, or "" if the line does not lead to the student's answer."""
    if result.status is not Status.ANSWERED:
        return "" if result.status is Status.MISTAKEN else "="
    if not (isinstance(outcome, float) and isinstance(result.value, float)):
        return ""
    if math.isclose(outcome, result.value, rel_tol=CALCULATOR_TOLERANCE / 3, abs_tol=1e-9):
        return "="
    return "≈" if math.isclose(outcome, result.value, rel_tol=_NEARLY) else ""


def _typeset_partly(evaluation: Evaluation, result: Result, extent: Extent) -> Working:
    item, language = result.item, evaluation.language
    assert isinstance(item, Formula | Numeric)
    if isinstance(item, Numeric):
        keys = [argument.key for argument in item.listed or item.arguments]
        html = "" if extent is Extent.DATA else f'<span class="math">{prose(item.equation)}</span>'
        return Working(SafeString(html), _data(_operands(evaluation, keys), language))
    keys = list(compiled(item.expression).keys)
    if extent is Extent.DATA:
        # The data would otherwise stand in the formula's order.
        keys.sort(key=evaluation.worksheet.position.__getitem__)
        return Working(SafeString(), _data(_operands(evaluation, keys), language))
    operands = _operands(evaluation, keys)
    items = tuple(operand.item for operand in operands)
    layout, name = _layout(item, items, language), symbol_markup(item.symbol)
    outcome = evaluation.unreplaced(item) if extent is Extent.NUMBERS else None
    if not isinstance(outcome, float) or any(operand.value is None for operand in operands):
        return Working(_equation(name, [layout.symbolic]), _data(operands, language))
    unit = layout.scheme.result_unit
    printed = _substituted(item.expression, operands, layout.units, outcome, unit, language)
    numbers, template = list(map(_as_operand, printed, layout.units)), layout.substituted
    # The numbers may give the result in another unit than its field's.
    unknown = with_unit("?", unit, language)
    sides = [
        Markup(template.html.format(*numbers), template.spoken.format(*numbers)),
        Markup(unknown, unknown),
    ]
    data = tuple(map(_operand_html, items, printed, layout.units, repeat(language)))
    return Working(_equation(name, [layout.symbolic, *sides]), data)


def typeset_expression(
    item: Quantity, expression: Expression, operands: tuple[Quantity, ...], language: str
) -> SafeString:
    """Typeset "symbol = expression" in symbols alone, so the expression's units need not agree."""
    return _equation(symbol_markup(item.symbol), [_symbolic(operands, language).write(expression)])


# An entry leaves most lines of its step as they were.
@lru_cache(maxsize=1024)
def _typeset(
    item: Formula,
    operands: tuple[_Operand, ...],
    outcome: Value | None,
    shown: Value | None,
    sign: str,
    digits: int,
    language: str,
    numbers_only: bool,
) -> Working:
    items = tuple([operand.item for operand in operands])
    layout = _layout(item, items, language)
    sides = [layout.symbolic]
    if not (isinstance(outcome, float) and isinstance(shown, float)):
        return Working(_equation(symbol_markup(item.symbol), sides), _data(operands, language))
    units = layout.units
    if any(operand.value is None for operand in operands):
        value = format_quantity(shown, item.unit, language, digits)
        sides += [Markup(value, value)] if sign else []
        return Working(_equation(symbol_markup(item.symbol), sides, sign), _data(operands, language))
    printed = _substituted(item.expression, operands, units, outcome, layout.scheme.result_unit, language)
    if isinstance(item.expression, Constant):
        sides.clear()
    elif operands and not isinstance(item.expression, Reference):
        numbers = list(map(_as_operand, printed, units))
        template = layout.substituted
        if numbers_only:
            sides.clear()
        sides.append(Markup(template.html.format(*numbers), template.spoken.format(*numbers)))
    ending = {"=": [layout.scheme.result_unit, item.unit], "≈": [item.unit]}.get(sign, [])
    if layout.scheme.result_unit is not item.unit:
        # A tie must fall the same way in both units, or 317 850 mm² would give 317 800 mm² = 0.3179 m².
        shown += (rounded(shown / item.unit.factor, digits) * item.unit.factor - shown) / 1000
    for unit in dict.fromkeys(ending):
        value = format_quantity(shown, unit, language, digits)
        sides.append(Markup(value, value))
    data = tuple(map(_operand_html, items, printed, units, repeat(language)))
    return Working(_equation(symbol_markup(item.symbol), sides, sign), data)


@lru_cache(maxsize=4096)
def _operand_html(item: Quantity, number: str, unit: Unit, language: str) -> SafeString:
    return stated(item, with_unit(number, unit, language))


def _exact_result(evaluation: Evaluation, result: Result) -> Value | None:
    """Return what the formula gives where the student has answered by hand.

    It decides the operands' digits, and is never printed.
    """
    return evaluation.unreplaced(result.item) if result.status in _BY_HAND else None


def typeset_check(evaluation: Evaluation, verdict: Verdict) -> Working:
    comparison, language = verdict.check.comparison, evaluation.language
    operands = _operands(evaluation, comparison.references())
    html = ""
    if verdict.check.key not in evaluation.hidden_conditions:
        html = _condition(verdict.check, tuple(operand.item for operand in operands), language)
    if verdict.passed is not None and verdict.has_figures:
        unit = unit_of_check(evaluation, verdict.check)
        known = {operand.item.key: operand.digits for operand in operands}
        sides = [(comparison.left, verdict.left), (comparison.right, verdict.right)]
        for least in range(SIGNIFICANT_DIGITS, ALL_DIGITS + 1):
            digits = [max(least, known[side.key] if isinstance(side, Reference) else 0) for side, _v in sides]
            shown = [rounded(value / unit.factor, n) for (_s, value), n in zip(sides, digits, strict=True)]
            # Digits are added until the two sides agree with the verdict, since 107.1 > 107.1 would read as a
            # mistake.
            if comparison.holds_for(*shown) == verdict.passed:
                break
        first, second = (
            format_quantity(value, unit, language, n) for (_s, value), n in zip(sides, digits, strict=True)
        )
        relation = comparison.relation if verdict.passed else _OPPOSITE[comparison.relation]
        html += " " + _relation(Markup(first, first), relation, Markup(second, second))
    return Working(SafeString(html), _data(operands, language) if verdict.has_figures else ())


def unit_of_check(evaluation: Evaluation, check: Check) -> Unit:
    """Return the unit in which to print a check. It is the unit of the side that is a single value."""
    sides = (check.comparison.left, check.comparison.right)
    for side in sides:
        if isinstance(side, Reference):
            return _operands(evaluation, [side.key])[0].item.unit
    for side in sides:
        if isinstance(side, Constant):
            return side.unit
    raise ValueError(f"One side of check {check.key} must be a single value")


def _operands(evaluation: Evaluation, keys: Sequence[str]) -> list[_Operand]:
    operands = []
    for key in keys:
        result = evaluation.result(key) or Result(evaluation.worksheet.definitions[key][0], Status.MISSING)
        if isinstance(result.item, Quantity):
            value = result.value if isinstance(result.value, float) else None
            operands.append(_Operand(result.item, value, digits_of(result)))
    return operands


def _data(operands: Sequence[_Operand], language: str) -> tuple[SafeString, ...]:
    return tuple(
        stated(item, format_quantity(value, item.unit, language, digits))
        for item, value, digits in operands
        if value is not None
    )


def _substituted(
    expression: Expression,
    operands: Sequence[_Operand],
    units: Sequence[Unit],
    result: float,
    unit: Unit,
    language: str,
) -> list[str]:
    """Format the operands with the fewest digits that give the printed result on a calculator."""
    function = compiled(expression).function
    printed_result = rounded(result / unit.factor, SIGNIFICANT_DIGITS) * unit.factor
    for least in range(SIGNIFICANT_DIGITS, 18):
        shown = list(map(_shown, operands, units, repeat(least), repeat(language)))
        keyed = [value for _text, value in shown]
        try:
            if math.isclose(
                call(function, keyed),
                printed_result,
                rel_tol=CALCULATOR_TOLERANCE,
            ):
                break
        except NoValue:
            continue
    return [text for text, _value in shown]


# A value is put into every formula that reads it, and most values are as they were at the last recheck.
@lru_cache(maxsize=8192)
def _shown(operand: _Operand, unit: Unit, least_digits: int, language: str) -> tuple[str, float]:
    """Return an operand as it is printed, and the number that a calculator would then hold."""
    magnitude = (operand.value or 0.0) / unit.factor
    # A round value may have endless digits in another unit, as 1400 rpm has in s⁻¹.
    digits = max(least_digits, min(operand.digits, _digits_as_given(magnitude)))
    return format_number(magnitude, language, digits), rounded(magnitude, digits) * unit.factor


def _as_operand(number: str, unit: Unit) -> str:
    text = number + deg.symbol if unit is deg else number
    return f"({text})" if number.startswith("−") or "·" in number else text


def _symbolic(operands: tuple[Quantity, ...], language: str) -> Notation:
    symbols = {operand.key: operand.symbol for operand in operands}

    def leaf(node: Constant | Reference) -> Markup:
        if isinstance(node, Reference):
            return symbol_markup(symbols[node.key])
        if node.symbol:
            return Markup(node.symbol, node.symbol)
        text = format_quantity(node.value, node.unit, language, ALL_DIGITS)
        plain = node.unit is ONE and "·" not in text
        precedence = (
            Precedence.SUM if node.magnitude < 0 else Precedence.ATOM if plain else Precedence.PRODUCT
        )
        return Markup(text, text, precedence)

    return Notation(language, leaf)


@lru_cache(maxsize=16_384)
def _condition(check: Check, operands: tuple[Quantity, ...], language: str) -> str:
    comparison, notation = check.comparison, _symbolic(operands, language)
    return _relation(notation.write(comparison.left), comparison.relation, notation.write(comparison.right))


@lru_cache(maxsize=16_384)
def _layout(item: Formula, operands: tuple[Quantity, ...], language: str) -> _Layout:
    scheme = choose_units(item.expression, {operand.key: operand.unit for operand in operands}, item.unit)
    keys = [operand.key for operand in operands]

    def leaf(node: Constant | Reference) -> Markup:
        if isinstance(node, Reference):
            text = f"{{{keys.index(node.key)}}}"
        else:
            unit = scheme.units[node.unit]
            text = node.symbol or _as_operand(
                format_number(node.value / unit.factor, language, ALL_DIGITS), unit
            )
        return Markup(text, text)

    symbolic = _symbolic(operands, language).write(item.expression)
    units = tuple(scheme.units[operand.unit] for operand in operands)
    return _Layout(symbolic, Notation(language, leaf).write(item.expression), scheme, units)


def _typeset_numeric(evaluation: Evaluation, item: Numeric, result: Result) -> Working:
    html = f'<span class="math">{prose(item.equation)}</span>'
    if result.status in (Status.DERIVED, Status.ANSWERED) and isinstance(result.value, float):
        value = format_quantity(result.value, item.unit, evaluation.language, digits_of(result))
        html += " " + _equation(symbol_markup(item.symbol), [Markup(value, value)])
    operands = _operands(evaluation, [argument.key for argument in item.listed or item.arguments])
    return Working(SafeString(html), _data(operands, evaluation.language))


def _equation(first: Markup, sides: list[Markup], last_sign: str = "") -> SafeString:
    html, spoken = "", first.spoken
    for side in sides:
        sign = last_sign if last_sign and side is sides[-1] else "="
        html += f" {after_equals(side.html, sign)}"
        spoken += f" {sign} {side.spoken}"
    return SafeString(f'<span class="math" role="math" aria-label="{spoken}">{first.html}{html}</span>')


def _relation(left: Markup, relation: str, right: Markup) -> str:
    words = _SPOKEN.get(relation, relation)
    sign = {"<": "&lt;", ">": "&gt;"}.get(relation, relation)
    return (
        f'<span class="math" role="math" aria-label="{left.spoken} {words} {right.spoken}">'
        f"{left.html} {sign}{SPACE}{right.html}</span>"
    )
