"""Find the values of one worksheet that would work out the results asked for in another.

Formulas are compared by shape: their operations, and the kinds of quantity that they read, whatever these are called.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import lru_cache, partial

from django.utils import translation

from calculations.engine import Constant, Expression, Formula, Numeric, Reference, Worksheet, pi
from calculations.engine.functions import ceiling, floor
from calculations.engine.model.dependencies import readers_of
from calculations.engine.model.expressions import Aggregate, Call, Negation, Operation
from calculations.engine.model.items import Definition, Lookup, Quantity
from calculations.engine.units import ONE

from .equivalents import expression_of, with_copies
from .questions import askable_keys, needs_calculation
from .trees import factors, is_product, is_sum, rewritten, terms


@lru_cache(maxsize=1024)
def shared_keys(worksheet: Worksheet, assigned: Worksheet, asked: frozenset[str]) -> frozenset[str]:
    """Return the keys that are worked out as an asked result is, with those that repeat them or only add to them."""
    wanted = {mark for key in asked for mark in _fingerprints(assigned, key)}
    same = [key for key in askable_keys(worksheet) if not wanted.isdisjoint(_fingerprints(worksheet, key))]
    found = set(with_copies(worksheet, same))
    sums = [
        reader
        for key in found
        for reader in readers_of(worksheet, key)
        if any(_adds_to(expression_of(item), key) for item in worksheet.definitions[reader])
    ]
    return frozenset(found.union(with_copies(worksheet, sums)))


@lru_cache(maxsize=16_384)
def _fingerprints(worksheet: Worksheet, key: str) -> frozenset[Hashable]:
    # A fingerprint may hold a label, which must read the same for every user.
    with translation.override(None):
        variants = filter(needs_calculation, worksheet.definitions[key])
        return frozenset(mark for item in variants for mark in _fingerprints_of(worksheet, item))


def _fingerprints_of(worksheet: Worksheet, item: Definition) -> Iterator[Hashable]:
    if isinstance(item, Lookup):
        # The tables are open to everyone. What would be given away is which cell this worksheet needs.
        yield worksheet.name, item.key
    elif isinstance(item, Numeric):
        yield _code_of(item), item.unit.kind, str(item.equation)
    elif isinstance(item, Formula):
        if isinstance(item.expression, Aggregate):
            # One design has two loads and another six, of other kinds, so one like term is enough.
            for term in item.expression.terms:
                yield Aggregate, _shape(worksheet, term), item.symbol.partition("_")[0]
        # 16M/(πd³) is the same formula as M/W with W = πd³/16.
        for expression in (item.expression, rewritten(item.expression, partial(_written_out, worksheet))):
            if any(node is pi or _is_function(node) for node in expression.walk()):
                yield _shape(worksheet, expression, with_numbers=False), item.unit.kind
            # Very different quantities are plain quotients or sums, so for those the letter must agree too.
            yield _shape(worksheet, expression), item.unit.kind, item.symbol.partition("_")[0]
            yield _shape(worksheet, expression), item.unit.kind, str(item.label)


def _code_of(item: Numeric) -> Hashable:
    function = item.function
    while isinstance(function, partial):
        function = function.func
    return getattr(function, "__code__", function)


def _is_function(node: Expression) -> bool:
    return isinstance(node, Call) and node.function.signature not in ("same_unit", "of_number")


def _written_out(worksheet: Worksheet, node: Expression) -> Expression:
    """Replace a reference to a product by that product."""
    if isinstance(node, Reference):
        item = worksheet.definitions[node.key][-1]
        if isinstance(item, Formula) and is_product(item.expression):
            return item.expression
    return node


def _shape(worksheet: Worksheet, node: Expression, *, with_numbers: bool = True) -> Hashable:
    """Without `with_numbers`, factors such as a count of bolts are left out, since one of 1 changes nothing."""
    shape = partial(_shape, worksheet, with_numbers=with_numbers)
    if isinstance(node, Constant):
        return f"{node.value:.6g}"
    if isinstance(node, Reference):
        item = worksheet.definitions[node.key][0]
        return item.unit.kind if isinstance(item, Quantity) else None
    if isinstance(node, Aggregate):
        return "aggregate", frozenset(map(shape, node.terms))
    if is_sum(node) or isinstance(node, Negation):
        return "sum", _unordered([(shape(term), sign) for term, sign in terms(node)])
    if isinstance(node, Operation) and (is_product(node) or isinstance(node.right, Constant)):
        return _product_shape(worksheet, node, with_numbers=with_numbers)
    name = node.function.name if isinstance(node, Call) else "power"
    return name, tuple(map(shape, node.children))


def _product_shape(worksheet: Worksheet, node: Expression, *, with_numbers: bool) -> Hashable:
    coefficient, powers = 1.0, defaultdict[Expression, float](float)
    references: dict[str, Expression] = {}
    for factor, power in _powers(node):
        if isinstance(factor, Constant):
            coefficient *= abs(factor.value or 1) ** power
        else:
            powers[
                references.setdefault(factor.key, factor) if isinstance(factor, Reference) else factor
            ] += power
    kept = [each for each in powers if with_numbers or not _is_number(worksheet, each)] or list(powers)
    parts = [
        (_shape(worksheet, each, with_numbers=with_numbers), powers[each]) for each in kept if powers[each]
    ]
    return f"{coefficient:.6g}", _unordered(parts)


def _is_number(worksheet: Worksheet, node: Expression) -> bool:
    kinds = {_shape(worksheet, Reference(key)) for key in node.references()}
    return kinds == {ONE.kind} and not any(map(_is_function, node.walk()))


def _powers(node: Expression, power: float = 1) -> Iterator[tuple[Expression, float]]:
    for factor, side in factors(node):
        if isinstance(factor, Operation) and factor.operator == "^" and isinstance(factor.right, Constant):
            yield from _powers(factor.left, power * side * factor.right.value)
        else:
            yield factor, power * side


def _unordered(parts: list[tuple[Hashable, float]]) -> Hashable:
    return frozenset((part, parts.count(part)) for part in parts)


def _adds_to(node: Expression | None, key: str) -> bool:
    """Return whether the value is the key's, rounded up or with other values added."""
    if isinstance(node, Call) and node.function in (ceiling, floor):
        return _adds_to(node.children[0], key)
    return node is not None and any(
        isinstance(each, Reference) and each.key == key for each, _sign in terms(node)
    )
