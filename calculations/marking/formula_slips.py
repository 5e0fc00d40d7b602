"""The wrong formulas that a slip makes of a right one.

Each has a weight from 0 to 100, which says how readily students make that slip. The weights are our own estimates.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import combinations
from typing import NamedTuple

from calculations.engine import Constant, Expression, Reference, pi
from calculations.engine import functions as fn
from calculations.engine.model.expressions import Call, Negation, Operation, e
from calculations.engine.model.items import Quantity
from calculations.engine.units import kinds, rad

from . import mistakes
from .mistakes import Cause, cause
from .trees import (
    Part,
    factors,
    is_call,
    is_number,
    is_product,
    is_sum,
    plain,
    product_of,
    rewritten,
    sum_of,
    terms,
)

DEGREE = math.pi / 180
_VECTORS = (kinds.FORCE, kinds.MOMENT, kinds.STRESS)
_SECTION_CONSTANTS = (16, 32, 64)
_MISTAKEN_FOR = {
    fn.sin: ((fn.cos, 70), (fn.tan, 40)),
    fn.cos: ((fn.sin, 70), (fn.tan, 30)),
    fn.tan: ((fn.sin, 50), (fn.cos, 40)),
    fn.asin: ((fn.acos, 65), (fn.atan, 40)),
    fn.acos: ((fn.asin, 65), (fn.atan, 30)),
    fn.atan: ((fn.asin, 40), (fn.acos, 30)),
    fn.inv: ((fn.tan, 50),),
    fn.ln: ((fn.lg, 70),),
    fn.lg: ((fn.ln, 70),),
    fn.minimum: ((fn.maximum, 55),),
    fn.maximum: ((fn.minimum, 55),),
    fn.ceiling: ((fn.floor, 55),),
    fn.floor: ((fn.ceiling, 55),),
}


class WrongFormula(NamedTuple):
    weight: float
    cause: Cause
    expression: Expression


Wrong = Iterator[tuple[float, Cause, Expression]]


@lru_cache(maxsize=512)
def wrong_formulas(expression: Expression, operands: tuple[Quantity, ...]) -> list[WrongFormula]:
    """Return the formulas that differ from this one by a single slip, the likeliest first."""
    slips = _Slips({each.key: each for each in operands})
    found = [*slips.of_whole(expression), *slips.within(expression)]
    return sorted((WrongFormula(*each) for each in found), key=lambda each: -each.weight)


def _replacing(parts: Sequence[Part], index: int, *new: Part) -> list[Part]:
    return [*parts[:index], *new, *parts[index + 1 :]]


def _squared_base(node: Expression) -> Expression | None:
    is_square = isinstance(node, Operation) and node.operator == "^" and is_number(node.right, 2)
    return node.children[0] if is_square else None


class _Slips:
    def __init__(self, operands: Mapping[str, Quantity]) -> None:
        self.operands = operands
        self.text = partial(plain, symbols={key: each.symbol for key, each in operands.items()})

    def of_whole(self, expression: Expression) -> Wrong:
        if any(is_call(node, "of_angle") for node in expression.walk()):
            yield from self._angle_mode(expression, mistakes.RADIAN_MODE.name, 1 / DEGREE)
            if any(each.unit is rad for each in self.operands.values()):
                yield from self._angle_mode(expression, mistakes.DEGREE_MODE.name, DEGREE)
        for first, second in combinations(self.operands.values(), 2):
            if first.unit.kind is second.unit.kind:
                other = {first.key: Reference(second.key), second.key: Reference(first.key)}
                swapped = rewritten(expression, partial(_substituted, other))
                akin = first.symbol[0] == second.symbol[0] or first.unit.kind is not kinds.NUMBER
                yield 50 if akin else 40, cause("swapped", first.symbol, second.symbol), swapped
        squared = [base for node in expression.walk() if (base := _squared_base(node))]
        if squared[1:]:
            unsquared = rewritten(expression, lambda node: _squared_base(node) or node)
            yield 50, cause("no_power", self.text(squared[0])), unsquared
        if is_product(expression):
            yield 20, cause("stray", "π"), pi * expression
            yield 20, cause("stray_divisor", "π"), expression / pi
            yield 22, cause("stray", "2"), 2 * expression
            yield 22, cause("stray_divisor", "2"), expression / 2

    def _angle_mode(self, expression: Expression, name: str, factor: float) -> Wrong:
        def misread(node: Expression) -> Expression:
            return node.with_children((factor * node.children[0],)) if is_call(node, "of_angle") else node

        wrong = rewritten(expression, misread)
        yield 80, cause(name), wrong
        if any(is_call(node, "to_angle") for node in expression.walk()):
            yield (
                80,
                cause(name),
                rewritten(wrong, lambda node: node / factor if is_call(node, "to_angle") else node),
            )

    def within(self, node: Expression) -> Wrong:
        """Yield the slips in this node, and then those in each of its parts."""
        if is_product(node) or is_sum(node) or isinstance(node, Negation):
            parts = list(factors(node) if is_product(node) else terms(node))
            join = product_of if is_product(node) else sum_of
            yield from self._in_product(parts) if is_product(node) else self._in_sum(parts)
            for index, (part, side) in enumerate(parts):
                for weight, found, wrong in self.within(part):
                    yield weight, found, join(_replacing(parts, index, (wrong, side)))
            return
        if isinstance(node, Operation):
            yield from self._in_power(node.left, node.right)
        elif isinstance(node, Call):
            yield from self._in_call(node)
        for index, child in enumerate(children := node.children):
            for weight, found, wrong in self.within(child):
                yield weight, found, node.with_children((*children[:index], wrong, *children[index + 1 :]))

    def _in_product(self, parts: list[Part]) -> Wrong:
        below = [index for index, (_part, side) in enumerate(parts) if side < 0]
        if below:
            whole = product_of(parts)
            yield 62 if len(parts) == 2 else 40, cause("inverted", self.text(whole)), 1 / whole
        if below[1:]:
            divisor = self.text(product_of((parts[index][0], 1) for index in below))
            for kept in below:
                keyed = [(part, -1 if index == kept else 1) for index, (part, _side) in enumerate(parts)]
                yield 72 if kept == below[0] else 52, cause("divisor_brackets", divisor), product_of(keyed)
        elif not below and all(self._kind(part) is kinds.NUMBER for part, _side in parts):
            yield 36, cause("function", self.text(sum_of(parts)), self.text(product_of(parts))), sum_of(parts)
        for index, (part, side) in enumerate(parts):
            yield from self._of_factor(parts, index, part, side)
        for (first, (one, side)), (second, (other, other_side)) in combinations(enumerate(parts), 2):
            if parts[2:] and side != other_side and self._are_alike(one, other):
                turned = _replacing(_replacing(parts, first, (one, -side)), second, (other, side))
                ratio = product_of([(one, side), (other, other_side)])
                yield 62, cause("inverted", self.text(ratio)), product_of(turned)

    def _of_factor(self, parts: list[Part], index: int, part: Expression, side: int) -> Wrong:
        name, others = self._operand(part), _replacing(parts, index)
        is_constant, is_coefficient = not part.references(), self._kind(part) is kinds.NUMBER
        if is_number(part, 1):
            return
        # A student notices a missing force or length sooner than a missing coefficient.
        weight = 66 if is_constant else 60 if is_coefficient or is_call(part, "of_angle") else 42
        yield weight, cause("no_factor" if side > 0 else "no_divisor", name), product_of(others)
        turned = product_of(_replacing(parts, index, (part, -side)))
        weight = 34 if is_constant else 54 if side < 0 or is_coefficient else 40
        yield weight, cause("divided" if side > 0 else "multiplied", name), turned
        if is_constant or is_coefficient or is_call(part, "of_angle"):
            yield 30 if is_constant else 40, cause("twice", name), product_of([*parts, (part, side)])
        if isinstance(part, Constant) and part.magnitude in _SECTION_CONSTANTS:
            for other in (Constant(part.magnitude / 2), Constant(part.magnitude * 2)):
                yield (
                    46,
                    cause("like", self.text(other), name),
                    product_of(_replacing(parts, index, (other, side))),
                )
        if is_sum(part):
            first, *middle, last = added = list(terms(part))
            lost = cause("brackets", self.text(part))
            yield 60, lost, sum_of([(product_of([*others, (first[0], side)]), first[1]), *added[1:]])
            if side > 0:
                yield 60, lost, sum_of([first, *middle, (product_of([(last[0], 1), *others]), last[1])])
        if isinstance(part, Operation) and part.operator == "^" and index and parts[index - 1][1] == side:
            both = parts[index - 1][0] * part.left
            joined = [*parts[: index - 1], (both**part.right, side), *parts[index + 1 :]]
            yield 60, cause("power_of_all", self.text(both), self.text(part.left)), product_of(joined)

    def _in_sum(self, parts: list[Part]) -> Wrong:
        for index, (part, sign) in enumerate(parts):
            name = self.text(part)
            signed = (
                cause("term_sign", name) if part.references() else cause("sign_in", self.text(sum_of(parts)))
            )
            yield 58, signed, sum_of(_replacing(parts, index, (part, -sign)))
            if parts[1:]:
                yield 56 if index else 48, cause("no_term", name), sum_of(_replacing(parts, index))
        if len(parts) == 2 and all(sign > 0 and self._kind(part) in _VECTORS for part, sign in parts):
            as_squares = fn.sqrt(parts[0][0] ** 2 + parts[1][0] ** 2)
            yield 45, cause("not_squares", *(self.text(part) for part, _sign in parts)), as_squares
        powers = [part for part, _sign in parts if isinstance(part, Operation) and part.operator == "^"]
        if len(powers) == len(parts) == 2 and len({self.text(each.right) for each in powers}) == 1:
            bases = sum_of((part.children[0], sign) for part, sign in parts)
            yield 60, cause("power_of_terms", self.text(sum_of(parts))), bases ** powers[0].right

    def _in_power(self, base: Expression, exponent: Expression) -> Wrong:
        name = f"({self.text(base)})" if isinstance(base, Operation) else self.text(base)
        if is_number(base, 10):
            return
        if base is e:
            yield 60, cause("function", "10^x", "e^x"), 10**exponent
            yield 50, cause("function", "e·x", "e^x"), e * exponent
        else:
            yield 70, cause("no_power", name), base
        if isinstance(exponent, Constant):
            whole = exponent.magnitude == round(exponent.magnitude)
            others = (exponent.magnitude - 1, exponent.magnitude + 1) if whole else (1 / exponent.magnitude,)
            for other in (each for each in others if each != 1):
                yield 55 if other < exponent.magnitude else 45, cause("exponent", name), base**other
            yield (
                32,
                cause("function", self.text(exponent * base), self.text(base**exponent)),
                exponent * base,
            )
        elif is_product(exponent):
            first, *rest = factors(exponent)
            keyed = product_of([(base ** product_of([first]), 1), *rest])
            yield 65, cause("brackets", self.text(exponent)), keyed
        elif base is not e:
            yield 30, cause("exponent", name), base ** (1 / exponent)
            yield (
                45,
                cause("function", self.text(exponent * base), self.text(base**exponent)),
                exponent * base,
            )
            # The life exponent is 3 for balls and 10/3 for rollers.
            yield from ((58, cause("exponent", name), base**other) for other in (3, 10 / 3))
            yield 58, cause("brackets", "10/3"), base**10 / 3
        if is_sum(base):
            yield (
                45,
                cause("power_of_parts", name),
                sum_of((part**exponent, sign) for part, sign in terms(base)),
            )
        elif is_product(base):
            *rest, (last, side) = factors(base)
            yield 55, cause("power_of_parts", name), product_of([*rest, (last**exponent, side)])

    def _in_call(self, call: Call) -> Wrong:
        inner = call.arguments[0]
        for other, weight in _MISTAKEN_FOR.get(call.function, ()):
            wrong = other(*call.arguments)
            yield weight, cause("function", self.text(wrong), self.text(call)), wrong
        if call.function is fn.absolute:
            yield 45, cause("term_sign", self.text(inner)), -call
        if is_call(call, "of_angle") and is_product(inner):
            yield from (
                (50, cause("half_angle", self.text(inner)), call.function(inner * by)) for by in (2, 0.5)
            )
        if is_call(call, "of_angle") and is_sum(inner):
            first, *rest = terms(inner)
            apart = sum_of((call.function(part), sign) for part, sign in [first, *rest])
            yield 40, cause("brackets", self.text(inner)), apart
        if is_call(call, "square_root", "cube_root"):
            yield from self._in_root(call, inner)

    def _in_root(self, root: Call, inner: Expression) -> Wrong:
        name = self.text(inner)
        yield 72, cause("no_root", name), inner
        if root.function is fn.cbrt:
            yield 60, cause("square_root"), fn.sqrt(inner)
        else:
            yield 35, cause("cube_root"), fn.cbrt(inner)
        if is_product(inner):
            parts = list(factors(inner))
            above = product_of(each for each in parts if each[1] > 0)
            below = [each for each in parts if each[1] < 0]
            covered = (root.function(above), 1) if below else (root.function(parts[0][0]), 1)
            yield 50, cause("short_root", name), product_of([covered, *(below or parts[1:])])
        elif is_sum(inner):
            first, *rest = added = list(terms(inner))
            yield 40, cause("short_root", name), sum_of([(root.function(first[0]), first[1]), *rest])
            yield from self._added(added)

    def _added(self, added: list[Part]) -> Wrong:
        """Yield the plain sums of what should be added as squares, with and without the squares' coefficients."""
        bases = [
            next((base for factor, _side in factors(part) if (base := _squared_base(factor))), None)
            for part, _sign in added
        ]
        if len(bases) == 2 and bases[0] and bases[1]:
            found = cause("added", self._operand(bases[0]), self._operand(bases[1]))
            yield 76, found, fn.absolute(bases[0]) + fn.absolute(bases[1])
            yield 60, found, bases[0] + bases[1]
            yield 60, found, sum_of((fn.sqrt(part), sign) for part, sign in added)

    def _operand(self, node: Expression) -> str:
        return f"({self.text(node)})" if is_sum(node) else self.text(node)

    def _kind(self, node: Expression) -> object:
        return self.operands[node.key].unit.kind if isinstance(node, Reference) else None

    def _are_alike(self, one: Expression, other: Expression) -> bool:
        return self._kind(one) is not None and self._kind(one) is self._kind(other)


def _substituted(others: Mapping[str, Expression], node: Expression) -> Expression:
    return others.get(node.key, node) if isinstance(node, Reference) else node
