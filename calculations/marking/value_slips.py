"""The wrong numbers that a student may put in for a value. The weights are on the scale of `formula_slips`."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from calculations.engine import Formula, Reference, Row, Worksheet
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.items import Lookup, Quantity, Tabulated
from calculations.engine.units import deg, hour, kinds, m3_per_hour, rpm

from .mistakes import SIXTY, Cause, cause
from .recalculation import Recalculation, formula_of, operands_of
from .trees import factors

WrongValues = Iterator[tuple[float, Cause, float]]
_ROW_WEIGHTS = {-1: 44, 1: 44, -2: 28, 2: 28}
_MOST_LIKE_QUANTITIES = 10
_LEAST_LIKENESS = 22
_HALVED_ANGLES = {"half", "flank", "cone", "groove"}


def quantity_of(truth: Evaluation, key: str) -> Quantity | None:
    """Return the key's item, if it is a number that is known."""
    item = truth.item(key) if isinstance(truth.known[key], float) else None
    return item if isinstance(item, Quantity) else None


def is_diameter(item: Quantity) -> bool:
    return item.unit.kind is kinds.LENGTH and "diameter" in item.key


def wrong_values(work: Recalculation, item: Quantity, reader: str) -> WrongValues:
    """Yield what may have been put in for `item` in the formula of `reader`."""
    value, symbol = work.value(item.key), item.symbol
    yield from misread_cells(work.truth, item)
    for weight, other in like_quantities(work.truth, item, reader):
        yield weight, mistaken_for(item, other, "like"), work.value(other.key)
    for number in transposed(value / item.unit.factor):
        yield 24, cause("digits", symbol), number * item.unit.factor
    if isinstance(formula := formula_of(work.truth, item.key), Formula):
        for part, side in factors(formula.expression):
            factor = quantity_of(work.truth, part.key) if isinstance(part, Reference) else None
            if factor and "factor" in _words(factor.key) and work.value(factor.key):
                yield 44, cause("twice", factor.symbol), value * work.value(factor.key) ** side
    if is_diameter(item):
        yield 40, cause("radius", symbol), value / 2
    if item.unit in (rpm, hour, m3_per_hour):
        yield from ((58, cause(SIXTY), value * factor) for factor in (60, 1 / 60))
    if item.limits.low < 0:
        yield 52, cause("term_sign", symbol), -value
    if item.unit.kind is kinds.ANGLE:
        weight = 56.0 if _words(item.key) & _HALVED_ANGLES else 20
        yield from ((weight, cause("half_angle", symbol), value * factor) for factor in (2, 0.5))
        if value > math.pi / 2 and item.unit is deg:
            yield 40, cause("other_angle", symbol), math.tau - value
    elif item.unit.kind is not kinds.NUMBER:
        yield from ((40, cause("unit", symbol), value * factor) for factor in (1e3, 1e-3))


def mistaken_for(item: Quantity, other: Quantity, wording: str) -> Cause:
    """Where the two have one symbol, the message has to say where the other one stands."""
    if other.symbol == item.symbol:
        return cause("elsewhere", item.symbol, other.key)
    return cause(wording, other.symbol, item.symbol)


def misread_cells(truth: Evaluation, item: Quantity) -> WrongValues:
    """Yield the cells beside, above and below the one that this value was read from."""
    result = truth.result(item.key)
    if not (result and result.status is Status.DERIVED and isinstance(item, Lookup)):
        return
    row = truth.known[item.row.key]
    assert isinstance(row, Row)
    for column, value in row.cells.items():
        if column is not item.column and column.unit.kind is item.unit.kind:
            weight = 54.0 if _stem(column.symbol) == _stem(item.column.symbol) else 36
            yield weight, cause("column", column.symbol, item.symbol), value
    for weight, other in neighbouring_rows(truth, item.row.key):
        if item.column in other.cells:
            yield weight, cause("row", item.symbol), other[item.column]


def neighbouring_rows(truth: Evaluation, key: str) -> Iterator[tuple[float, Row]]:
    table = truth.item(key)
    assert isinstance(table, Tabulated)
    chosen, rows = truth.known[key], table.catalogue.rows
    if not isinstance(chosen, Row) or chosen not in rows:
        return
    # A printed table has one series, while ours mix them: 6209 follows 6208, and M18 follows M16.
    series = tuple(row for row in rows if _series(row) == _series(chosen))
    for listed in dict.fromkeys([series, rows]):
        at = listed.index(chosen)
        yield from (
            (weight, listed[at + by]) for by, weight in _ROW_WEIGHTS.items() if 0 <= at + by < len(listed)
        )


def _series(row: Row) -> str:
    """A bearing's number ends in its bore. In other names, all the digits give the size."""
    return row.name[:-2] if row.name.isdigit() else re.sub(r"[\d.]+", "0", row.name)


def like_quantities(truth: Evaluation, item: Quantity, reader: str) -> list[tuple[float, Quantity]]:
    """Return the values that are most easily taken for this one in the formula of `reader`."""
    worksheet, found = truth.worksheet, []
    near = {*operands_of(formula_of(truth, item.key)), *operands_of(formula_of(truth, reader))}
    sections = worksheet.section_of[item.key], worksheet.section_of[reader]
    for likeness, key in _namesakes(worksheet, item):
        weight = likeness + 12 * (key in near) + 4 * (worksheet.section_of[key] in sections)
        if weight > _LEAST_LIKENESS and key != reader and (other := quantity_of(truth, key)):
            # A result further on is not on the student's paper yet.
            is_ahead = worksheet.position[key] > worksheet.position[reader] and formula_of(truth, key)
            found.append((weight - 10 if is_ahead else weight, other))
    return sorted(found, key=lambda each: -each[0])[:_MOST_LIKE_QUANTITIES]


@lru_cache(maxsize=1024)
def _namesakes(worksheet: Worksheet, item: Quantity) -> list[tuple[float, str]]:
    """Weigh the keys of the same kind of quantity, by how like this one's their symbols and names are."""
    part, words, found = _part(item.key), _words(item.key), []
    for key, (first, *_variants) in worksheet.definitions.items():
        if key != item.key and isinstance(first, Quantity) and first.unit.kind is item.unit.kind:
            shared = len(words & _words(key)) / len(words | _words(key))
            likeness = 18 + 18 * (_stem(first.symbol) == _stem(item.symbol)) + 16 * shared
            if _part(key) == part:
                found.append((likeness, key))
            elif shared == 1:
                found.append((50, key))
            elif shared and not _part(key):
                found.append((likeness - 6, key))
    return found


def transposed(number: float, digits: int = 4) -> Iterator[float]:
    """Yield the number with each pair of neighbouring digits exchanged."""
    if not math.isfinite(number):
        return
    mantissa, exponent = f"{abs(number):.{digits - 1}e}".split("e")
    figures = mantissa.replace(".", "")
    # Zeros after the point are not written, so they cannot change places.
    figures = figures.rstrip("0").ljust(min(int(exponent) + 1, digits), "0")
    for at in range(len(figures) - 1):
        swapped = f"{figures[:at]}{figures[at + 1]}{figures[at]}{figures[at + 2 :]}"
        if swapped != figures and swapped[0] != "0":
            yield math.copysign(float(f"{swapped[0]}.{swapped[1:]}e{exponent}"), number)


def whole_row_misread(
    truth: Evaluation, operands: Mapping[str, Quantity]
) -> Iterator[tuple[float, Cause, dict[str, float]]]:
    """Yield the operands that come from one row, all read from a neighbouring row."""
    cells = [each for each in operands.values() if isinstance(each, Lookup) and each.key not in truth.entries]
    for key in {each.row.key for each in cells}:
        if (together := [each for each in cells if each.row.key == key])[1:]:
            for weight, row in neighbouring_rows(truth, key):
                if all(each.column in row.cells for each in together):
                    yield (
                        weight,
                        cause("row", together[0].symbol),
                        {each.key: row[each.column] for each in together},
                    )


def _stem(symbol: str) -> str:
    return symbol[0].lower()


def _part(key: str) -> str:
    return key.rpartition(".")[0]


def _words(key: str) -> set[str]:
    return set(key.rpartition(".")[2].split("_"))
