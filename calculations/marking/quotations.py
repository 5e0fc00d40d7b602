"""Find what else in a worksheet would show a formula: the same formula for another part, or a check with it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from django.utils import translation

from calculations.engine import Expression, Formula, Numeric, Worksheet
from calculations.engine.model.expressions import without
from calculations.engine.model.items import Definition, Quantity

from .trees import plain

_SMALLEST_PART = 4
"""A part with fewer nodes, such as d/2, occurs everywhere and tells nothing."""


class Quotations(NamedTuple):
    values: set[str]
    checks: set[str]


@lru_cache(maxsize=4096)
def quotations_of(worksheet: Worksheet, item: Definition) -> Quotations:
    """Return the results and checks that print this item's formula, whatever their symbols' subscripts."""
    index, found = _index(worksheet), Quotations(set(), set())
    shapes = [_equation(item)] if isinstance(item, Numeric) else []
    if isinstance(item, Formula):
        # The terms that apply vary from part to part, so the form with all of them counts too.
        whole = [each for each in worksheet.definitions[item.key] if each.applies is item.applies]
        formulas = [each for each in (item, *whole) if isinstance(each, Formula)]
        shapes = [plain(without(each.expression, frozenset()), _stems(worksheet)) for each in formulas]
    for shape in index.keys() & shapes:
        found.values.update(index[shape].values)
        found.checks.update(index[shape].checks)
    return found


def _equation(item: Numeric) -> str:
    with translation.override(None):
        return str(item.equation)


@lru_cache(maxsize=64)
def _stems(worksheet: Worksheet) -> dict[str, str]:
    return {
        key: first.symbol.partition("_")[0] if isinstance(first, Quantity) else key
        for key, (first, *_others) in worksheet.definitions.items()
    }


@lru_cache(maxsize=64)
def _index(worksheet: Worksheet) -> dict[str, Quotations]:
    def shapes(expression: Expression) -> Iterator[str]:
        whole = without(expression, frozenset())
        for node in whole.walk():
            if node.children and (node is whole or sum(1 for _each in node.walk()) >= _SMALLEST_PART):
                yield plain(node, _stems(worksheet))

    index: dict[str, Quotations] = defaultdict(lambda: Quotations(set(), set()))
    for key, variants in worksheet.definitions.items():
        for item in variants:
            if isinstance(item, Numeric):
                index[_equation(item)].values.add(key)
            for shape in shapes(item.expression) if isinstance(item, Formula) else ():
                index[shape].values.add(key)
    for key, checks in worksheet.checks.items():
        for side in (side for each in checks for side in (each.comparison.left, each.comparison.right)):
            for shape in shapes(side):
                index[shape].checks.add(key)
    return index
