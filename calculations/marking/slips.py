"""Generate the numbers that slips would give in place of a result."""

import math
from collections.abc import Container, Iterator
from itertools import chain

from calculations.engine import Formula, NoValue, Numeric, Reference
from calculations.engine.evaluation import Evaluation, Waiting
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Quantity, Slip
from calculations.engine.units import deg, kinds

from . import mistakes
from .calculator import Calculator, likely_schemes
from .formula_slips import DEGREE, wrong_formulas
from .mistakes import cause
from .recalculation import Recalculation, formula_of, operands_of
from .value_slips import (
    WrongValues,
    is_diameter,
    like_quantities,
    misread_cells,
    mistaken_for,
    quantity_of,
    transposed,
    whole_row_misread,
    wrong_values,
)

_TURNING = {kinds.ROTATIONAL_SPEED, kinds.ANGULAR_VELOCITY}
_DIRECTED = {kinds.FORCE, kinds.MOMENT, kinds.STRESS}
_POWERS_OF_TEN: dict[int, float] = {3: 90, 6: 85, 1: 68, 2: 68, 9: 70}
_REACH = 2
_EARLIER_SHARE = 0.6
"""An earlier result that was not answered is usually read off the page, so a slip in it is less likely."""
_LEAST_EARLIER_WEIGHT, _USUAL_WEIGHT = 40, 66
_OTHER_UNITS_SHARE = 0.85
_MOST_NUMERIC_ARGUMENTS = 8


def slipped_results(work: Recalculation, key: str, answered: Container[str]) -> WrongValues:
    """Yield each slip's weight, its cause, and the number that it gives from the student's earlier answers."""
    item, working = quantity_of(work.truth, key), formula_of(work.truth, key)
    if item is None:
        return
    yield from _known_slips(work, key)
    yield from misread_cells(work.truth, item)
    yield from _in_the_result(work, item)
    if working:
        yield from _in_the_operands(work, working)
    if isinstance(working, Formula):
        yield from _in_the_formula(work, working)
        yield from _in_earlier_formulas(work, working, answered)


def _known_slips(work: Recalculation, key: str) -> WrongValues:
    """The worksheet's own slips are tried in their own value and up to two formulas later."""
    near = set(_near(work, key, _REACH))
    for slip in work.truth.worksheet.slips:
        if slip.key in near and _applies(work.truth, slip):
            yield 100, cause(slip.mistake), work.with_override(slip.key, work.with_slip(slip), key)


def _near(work: Recalculation, key: str, reach: int) -> Iterator[str]:
    yield key
    item = formula_of(work.truth, key)
    passed_on = isinstance(item, Formula) and isinstance(item.expression, Reference)
    if key not in work.own and (reach or passed_on):
        for operand in operands_of(item):
            yield from _near(work, operand, reach if passed_on else reach - 1)


def _applies(truth: Evaluation, slip: Slip) -> bool:
    try:
        return slip.applies is None or truth.holds(slip.applies)
    except (Waiting, NoValue):
        return False


def _operands(truth: Evaluation, working: Formula | Numeric | None) -> tuple[Quantity, ...]:
    return tuple(filter(None, (quantity_of(truth, key) for key in operands_of(working))))


def _in_the_result(work: Recalculation, item: Quantity) -> WrongValues:
    expected, working = work.expected(item.key), formula_of(work.truth, item.key)
    for power, weight in _POWERS_OF_TEN.items():
        yield from ((weight, cause(mistakes.POWER_OF_TEN), expected * 10.0**each) for each in (power, -power))
    for digits in (3, 4):
        for number in transposed(expected / item.unit.factor, digits):
            yield 38, cause(mistakes.DIGITS), number * item.unit.factor
    if working is None:
        return
    for weight, other in like_quantities(work.truth, item, item.key)[:3]:
        share = 0.8 if other.symbol == item.symbol else 0.6
        yield weight * share, mistaken_for(item, other, "other_result"), work.value(other.key)
    yield from ((75, found, expected * factor) for found, factor in _stray_factors(work.truth, item, working))
    if is_diameter(item):
        yield 46, cause(mistakes.RADIUS), expected / 2
    if item.limits.low < 0 or item.unit.kind in _DIRECTED:
        yield 80, cause(mistakes.SIGN), -expected


def _stray_factors(
    truth: Evaluation, item: Quantity, working: Formula | Numeric
) -> Iterator[tuple[mistakes.Cause, float]]:
    involved = {each.unit.kind for each in [item, *_operands(truth, working)]}
    if involved & {*_TURNING, kinds.TIME}:
        yield from ((cause(mistakes.SIXTY), factor) for factor in (60, 1 / 60))
    if involved & _TURNING:
        yield from ((cause(mistakes.TWO_PI), factor) for factor in (math.tau, 1 / math.tau))
        yield from ((cause("rpm"), factor) for factor in (60 / math.tau, math.tau / 60))
    # Inside a function such as a sine, a wrong angle unit does not just scale the result.
    in_function = isinstance(item, Formula) and any(isinstance(node, Call) for node in item.expression.walk())
    if item.unit.kind in (kinds.ANGLE, kinds.TWIST_RATE) or (kinds.ANGLE in involved and not in_function):
        yield from ((cause(mistakes.DEGREE_MODE), DEGREE), (cause(mistakes.RADIAN_MODE), 1 / DEGREE))


def _in_the_operands(work: Recalculation, working: Formula | Numeric) -> WrongValues:
    operands = {each.key: each for each in _operands(work.truth, working)}
    if isinstance(working, Numeric) and len(operands) > _MOST_NUMERIC_ARGUMENTS:
        return
    bare_angles = _angles_outside_functions(working, operands)
    for key, each in operands.items():
        for weight, found, value in wrong_values(work, each, working.key):
            yield weight, found, work.with_operands(working.key, {key: value})
        if key in bare_angles:
            yield (
                80,
                cause(mistakes.RADIAN_MODE),
                work.with_operands(working.key, {key: work.value(key) / DEGREE}),
            )
            yield (
                45,
                cause("no_factor", "π"),
                work.with_operands(working.key, {key: work.value(key) / math.pi}),
            )
    for weight, found, values in whole_row_misread(work.truth, operands):
        yield weight, found, work.with_operands(working.key, values)
    if len(radii := {key: work.value(key) / 2 for key, each in operands.items() if is_diameter(each)}) > 1:
        yield 46, cause(mistakes.RADIUS), work.with_operands(working.key, radii)


def _angles_outside_functions(working: Formula | Numeric, operands: dict[str, Quantity]) -> set[str]:
    """Return the angles in degrees that the formula needs in radians, as e^(μα) does."""
    if not isinstance(working, Formula) or working.unit.kind is kinds.ANGLE:
        return set()
    calls = (node for node in working.expression.walk() if isinstance(node, Call))
    inside = {key for call in calls if call.function.signature == "of_angle" for key in call.references()}
    return {key for key, each in operands.items() if each.unit is deg} - inside


def _in_the_formula(work: Recalculation, formula: Formula) -> WrongValues:
    # A student who uses 0.2d³ has neither a π nor a 16 to slip on.
    if work.rounding(formula.expression, formula.unit) is not formula.expression:
        return
    operands = _operands(work.truth, formula)
    if len(operands) < len(operands_of(formula)):
        return
    values = {each.key: work.value(each.key) for each in operands}
    for rank, scheme in enumerate(likely_schemes(formula.expression, operands, formula.unit)):
        calculator, share = Calculator(scheme, operands, values), _OTHER_UNITS_SHARE if rank else 1
        for weight, found, expression in wrong_formulas(formula.expression, operands):
            yield weight * share, found, calculator.result(expression)


def _in_earlier_formulas(work: Recalculation, formula: Formula, answered: Container[str]) -> WrongValues:
    for each in _operands(work.truth, formula):
        if each.key not in answered and isinstance(earlier := formula_of(work.truth, each.key), Formula):
            for weight, found, value in chain(
                _in_the_formula(work, earlier), _in_the_operands(work, earlier)
            ):
                if weight >= _LEAST_EARLIER_WEIGHT:
                    result = work.with_operands(formula.key, {each.key: value})
                    yield (
                        min(weight, _USUAL_WEIGHT) * _EARLIER_SHARE,
                        found._replace(within=each.symbol),
                        result,
                    )
