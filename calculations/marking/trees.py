"""Take expression trees apart and put them together differently."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import reduce

from calculations.engine import Constant, Expression, Reference
from calculations.engine.model.expressions import Call, Negation, Operation

Part = tuple[Expression, int]
"""A factor with 1 for the numerator and −1 for the denominator, or a term with its sign."""
_SUPERSCRIPTS = {2: "²", 3: "³", 4: "⁴"}
_ROOTS = {"square_root": "√", "cube_root": "∛"}


def rewritten(node: Expression, rule: Callable[[Expression], Expression]) -> Expression:
    """Return the tree with the rule applied to every node, from the leaves up."""
    return rule(node.with_children(tuple(rewritten(child, rule) for child in node.children)))


def factors(node: Expression, power: int = 1) -> Iterator[Part]:
    if isinstance(node, Operation) and is_product(node):
        yield from factors(node.left, power)
        yield from factors(node.right, power if node.operator == "*" else -power)
    else:
        yield node, power


def terms(node: Expression, sign: int = 1) -> Iterator[Part]:
    if isinstance(node, Operation) and is_sum(node):
        yield from terms(node.left, sign)
        yield from terms(node.right, sign if node.operator == "+" else -sign)
    elif isinstance(node, Negation):
        yield from terms(node.operand, -sign)
    else:
        yield node, sign


def product_of(parts: Iterable[Part]) -> Expression:
    listed = list(parts)
    above = [each for each, power in listed if power == 1]
    below = [each for each, power in listed if power == -1]
    numerator = reduce(operator.mul, above or [Constant(1)])
    return numerator / reduce(operator.mul, below) if below else numerator


def sum_of(parts: Iterable[Part]) -> Expression:
    (first, sign), *rest = parts
    total = first if sign > 0 else -first
    for term, sign in rest:
        total = total + term if sign > 0 else total - term
    return total


def is_product(node: Expression) -> bool:
    return isinstance(node, Operation) and node.operator in "*/"


def is_sum(node: Expression) -> bool:
    return isinstance(node, Operation) and node.operator in "+-"


def is_number(node: Expression, *magnitudes: float) -> bool:
    return isinstance(node, Constant) and node.magnitude in magnitudes


def is_call(node: Expression, *signatures: str) -> bool:
    return isinstance(node, Call) and node.function.signature in signatures


def plain(node: Expression, symbols: Mapping[str, str]) -> str:
    """Write an expression on one line, for a sentence."""

    def bound(part: Expression, loosest: str) -> str:
        loose = isinstance(part, Negation) or (isinstance(part, Operation) and part.operator not in loosest)
        return f"({plain(part, symbols)})" if loose else plain(part, symbols)

    match node:
        case Constant(magnitude, unit, symbol):
            return symbol or f"{magnitude:g}{'°' if unit.symbol == '°' else ''}"
        case Reference(key):
            return symbols[key]
        case Negation(operand):
            return f"−{bound(operand, '*/^')}"
        case Operation("^", base, Constant(power)) if power in _SUPERSCRIPTS:
            written = plain(base, symbols)
            return f"{f'({written})' if base.children else written}{_SUPERSCRIPTS[int(power)]}"
        case Operation("^", base, exponent):
            return f"{bound(base, '')}^{bound(exponent, '')}"
        case Operation("*", left, right):
            return f"{bound(left, '*/^')}·{bound(right, '*/^')}"
        case Operation("/", left, right):
            return f"{bound(left, '*^')}/{bound(right, '^')}"
        case Operation(sign, left, right):
            return f"{plain(left, symbols)} {'+' if sign == '+' else '−'} {bound(right, '*/^')}"
        case Call(function, arguments):
            inside = ", ".join(plain(each, symbols) for each in arguments)
            if function.brackets:
                return inside.join(function.brackets)
            name = _ROOTS.get(function.signature, function.name)
            return f"{name}({inside})" if arguments[1:] or arguments[0].children else f"{name} {inside}"
    raise TypeError(f"Cannot write {node!r}")
