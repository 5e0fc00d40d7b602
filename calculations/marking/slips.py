"""Generate the numbers that slips would give in place of a result, with the likeliest slips first."""

import math
from collections.abc import Iterator

from calculations.engine import Formula, Mistake, NoValue, Reference, Row
from calculations.engine.evaluation import Evaluation, Status, Waiting
from calculations.engine.model.expressions import Call
from calculations.engine.model.items import Lookup, Quantity, Slip
from calculations.engine.units import kinds

from . import mistakes
from .calculator import DEGREE, calculator_form
from .recalculation import Recalculation, formula_of, operands_of

Slipped = Iterator[tuple[Mistake, float]]
_TURNING = {kinds.ROTATIONAL_SPEED, kinds.ANGULAR_VELOCITY}
_DIRECTED = {kinds.FORCE, kinds.MOMENT, kinds.STRESS}
_POWERS_OF_TEN = (3, -3, 6, -6, 1, -1, 2, -2, 9, -9)
_REACH = 2


def known_slips(recalculation: Recalculation, key: str) -> Slipped:
    """Yield the results of the worksheet's known slips.

    Each is tried in its own value and up to two formulas later.
    """
    near = set(_near(recalculation, key, _REACH))
    for slip in recalculation.truth.worksheet.slips:
        if slip.key in near and _applies(recalculation.truth, slip):
            yield slip.mistake, recalculation.with_override(slip.key, recalculation.with_slip(slip), key)


def _near(recalculation: Recalculation, key: str, reach: int) -> Iterator[str]:
    yield key
    item = formula_of(recalculation.truth, key)
    passed_on = isinstance(item, Formula) and isinstance(item.expression, Reference)
    if key not in recalculation.own and (reach or passed_on):
        for operand in operands_of(item):
            yield from _near(recalculation, operand, reach if passed_on else reach - 1)


def _applies(truth: Evaluation, slip: Slip) -> bool:
    try:
        return slip.applies is None or truth.holds(slip.applies)
    except (Waiting, NoValue):
        return False


def general_slips(recalculation: Recalculation, key: str) -> Slipped:
    truth, expected = recalculation.truth, recalculation.expected(key)
    item, working = _quantities(truth, (key,))[0], formula_of(truth, key)
    operands = _quantities(truth, operands_of(working))
    yield from ((mistakes.NEIGHBOUR, value) for value in _neighbours(truth, key))
    yield from ((mistakes.POWER_OF_TEN, expected * 10.0**power) for power in _POWERS_OF_TEN)
    if working is None:
        return
    for mistake, factor in _stray_factors(item, operands):
        yield mistake, expected * factor
    if isinstance(working, Formula):
        yield from _in_the_formula(recalculation, working, operands)
    if _is_diameter(item):
        yield mistakes.RADIUS, expected / 2
    if item.limits.low < 0 or item.unit.kind in _DIRECTED:
        yield mistakes.SIGN, -expected


def _stray_factors(item: Quantity, operands: list[Quantity]) -> Slipped:
    involved = {each.unit.kind for each in [item, *operands]}
    if involved & {*_TURNING, kinds.TIME}:
        yield from ((mistakes.SIXTY, factor) for factor in (60, 1 / 60))
    if involved & _TURNING:
        for factor in (math.tau, 60 / math.tau):
            yield from ((mistakes.TWO_PI, factor), (mistakes.TWO_PI, 1 / factor))
    # Inside a function such as a sine, a wrong angle unit does not just scale the result.
    in_function = isinstance(item, Formula) and any(isinstance(node, Call) for node in item.expression.walk())
    if item.unit.kind in (kinds.ANGLE, kinds.TWIST_RATE) or (kinds.ANGLE in involved and not in_function):
        yield from ((mistakes.DEGREE_MODE, DEGREE), (mistakes.RADIAN_MODE, 1 / DEGREE))


def _in_the_formula(recalculation: Recalculation, formula: Formula, operands: list[Quantity]) -> Slipped:
    expression = recalculation.rounding(formula.expression, formula.unit)
    form = calculator_form(expression, tuple((each.key, each.unit) for each in operands), formula.unit)
    values = {each.key: recalculation.value(each.key) for each in operands}

    def with_(changes: dict[str, float]) -> float:
        return form.evaluate(form.expression, values | changes)

    radii = {each.key: values[each.key] / 2 for each in operands if _is_diameter(each)}
    yield from ((mistakes.RADIUS, with_(halved)) for halved in [radii, *({k: r} for k, r in radii.items())])
    # A student who uses 0.2d³ has neither a π nor a 16 to leave out.
    if expression is formula.expression:
        yield from ((mistake, form.evaluate(varied, values)) for mistake, varied in form.slips)
    for each in operands:
        for other in _neighbours(recalculation.truth, each.key):
            yield mistakes.NEIGHBOUR, with_({each.key: other})
        if each.unit.kind not in (kinds.NUMBER, kinds.ANGLE):
            for factor in (1e3, 1e-3):
                yield mistakes.POWER_OF_TEN, with_({each.key: values[each.key] * factor})


def _quantities(truth: Evaluation, keys: tuple[str, ...]) -> list[Quantity]:
    return [each.item for each in map(truth.result, keys) if each and isinstance(each.item, Quantity)]


def _is_diameter(item: Quantity) -> bool:
    return item.unit.kind is kinds.LENGTH and "diameter" in item.key


def _neighbours(truth: Evaluation, key: str) -> Iterator[float]:
    """Yield the other cells of the same kind of quantity in the row that this value was read from."""
    result = truth.result(key)
    if result and result.status is Status.DERIVED and isinstance(item := result.item, Lookup):
        row = truth.known[item.row.key]
        assert isinstance(row, Row)
        for column, value in row.cells.items():
            if column is not item.column and column.unit.kind is item.unit.kind:
                yield value
