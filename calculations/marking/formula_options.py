"""The formulas among which a student picks the right one.

If each wrong formula were one slip away from the right one, the right one would be what they have in common. So
the options are the corners of a square: no slip, one slip, another, and both. Each looks like the centre as much
as any other does.
"""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from hashlib import sha256
from itertools import combinations
from typing import NamedTuple

from calculations.engine import Constant, Expression
from calculations.engine import functions as fn
from calculations.engine.evaluation.compiler import compiled
from calculations.engine.model.expressions import Call, Negation, Operation
from calculations.engine.model.items import Quantity

from . import mistakes
from .formula_slips import WrongFormula, wrong_formulas
from .mistakes import Cause
from .recalculation import result_or_nan
from .trees import Part, factors, is_number, is_product, is_sum, plain, product_of, rewritten, sum_of, terms

_MOST_SLIPS = 10
_LIKELY = 50
_LEAST_DIFFERENCE = 0.03
_ABSURD_RATIO = 200
# These slips happen on the calculator, and nobody would write them down.
_UNWRITTEN = {"twice", mistakes.RADIAN_MODE.name, mistakes.DEGREE_MODE.name}


class Option(NamedTuple):
    text: str
    """The formula on one line, in English notation. A pick is stored as this."""
    expression: Expression
    causes: tuple[Cause, ...]
    """The slips that make this formula of the right one, which has none."""
    weight: float = 100
    """That of its least likely slip."""


@lru_cache(maxsize=2048)
def formula_options(
    expression: Expression,
    operands: tuple[Quantity, ...],
    values: tuple[float, ...],
    seed: int,
    tolerance: float = 0,
) -> tuple[Option, ...]:
    """Return the right formula among wrong ones, or nothing if no slip changes its value.

    `values` are those of the `operands`. They only rule options out, so new data seldom change the choice.
    """
    known = {operand.key: value for operand, value in zip(operands, values, strict=True)}
    least = max(_LEAST_DIFFERENCE, 2 * tolerance)
    usable = [each for each in _sets(expression, operands) if _all_differ(each, known, least)]
    if not usable:
        return ()
    # Like formulas, such as those of two gears, get like options. Else comparing the two would tell.
    salt = f"{seed} {plain(expression, {each.key: each.symbol[0] for each in operands})}"
    wanted_place = (_draw(salt) % 4 + 0.5) / 4

    def unfitness(options: tuple[Option, ...]) -> tuple[float, ...]:
        # The data are listed, so a formula that leaves one out is easily dismissed.
        drops_data = any(len(each.expression.references()) < len(operands) for each in options)
        off_place = abs(_place_by_length(options) - wanted_place)
        unlikely = sum(each.weight < _LIKELY for each in options)
        is_absurd = _has_absurd_value(options, known)
        return -len(options), drops_data, is_absurd, off_place, unlikely, _draw(salt, *map(_name, options))

    fittest = min(usable, key=unfitness)
    return tuple(sorted(fittest, key=lambda each: _draw(salt, _name(each))))


def right_formula(expression: Expression, operands: tuple[Quantity, ...]) -> str:
    """Return the `Option.text` of the right formula."""
    return _right(expression, operands).text


@lru_cache(maxsize=4096)
def _right(expression: Expression, operands: tuple[Quantity, ...]) -> Option:
    symbols = {each.key: each.symbol for each in operands}
    tidy = _tidied(expression, list(symbols))
    return Option(plain(tidy, symbols), tidy, ())


def _draw(*words: str) -> int:
    return int.from_bytes(sha256(" ".join(words).encode()).digest()[:8])


def _name(option: Option) -> str:
    return " ".join(f"{each.wording} {[symbol[0] for symbol in each.symbols]}" for each in option.causes)


def _place_by_length(options: tuple[Option, ...]) -> float:
    """Return where the right formula stands, from near 0 for the shortest to near 1 for the longest."""
    right, *others = (len(each.text) for each in options)
    return (0.5 + sum(0.5 if size == right else size < right for size in others)) / len(options)


def _results(options: tuple[Option, ...], known: Mapping[str, float]) -> list[float]:
    functions = (compiled(each.expression) for each in options)
    return [result_or_nan(function, [known[key] for key in keys]) for keys, function in functions]


def _has_absurd_value(options: tuple[Option, ...], known: Mapping[str, float]) -> bool:
    right, *others = map(abs, _results(options, known))
    return not all(right / _ABSURD_RATIO < each < right * _ABSURD_RATIO for each in others)


def _all_differ(options: tuple[Option, ...], known: Mapping[str, float], least: float) -> bool:
    results = _results(options, known)
    return all(map(math.isfinite, results)) and not any(
        math.isclose(one, other, rel_tol=least, abs_tol=1e-12) for one, other in combinations(results, 2)
    )


@lru_cache(maxsize=4096)
def _sets(expression: Expression, operands: tuple[Quantity, ...]) -> list[tuple[Option, ...]]:
    """Return the squares, and smaller sets for a formula that has none. Each begins with the right formula."""
    symbols = {each.key: each.symbol for each in operands}

    def slips_of(option: Option) -> Iterator[Option]:
        seen = {option.text}
        for wrong in wrong_formulas(option.expression, operands):
            written = _tidied(wrong.expression, list(symbols))
            text = plain(written, symbols)
            if text not in seen and _is_plausible(wrong, written, option.expression):
                seen.add(text)
                yield Option(text, written, (*option.causes, wrong.cause), min(option.weight, wrong.weight))

    right = _right(expression, operands)
    slips = sorted(slips_of(right), key=lambda each: -len(each.expression.references()))[:_MOST_SLIPS]
    further = {each.text: {second.text: second for second in slips_of(each)} for each in slips}
    sets: list[tuple[Option, ...]] = [(right, each) for each in slips]
    for one, other in combinations(slips, 2):
        sets.append((right, one, other))
        for text, both in further[one.text].items():
            if text in further[other.text] and text != right.text and _is_both(both, other):
                sets.append((right, one, other, both._replace(causes=one.causes + other.causes)))
                break
    return sets


def _is_both(twice_slipped: Option, other: Option) -> bool:
    return twice_slipped.causes[-1].name == other.causes[0].name


def _tidied(expression: Expression, keys: list[str]) -> Expression:
    """Write every product as one fraction and all parts in one order, so that all options are set alike."""

    def place(part: Part) -> int:
        return min(map(keys.index, part[0].references()), default=-1)

    def tidy(node: Expression) -> Expression:
        if is_product(node):
            parts = [(part, side) for part, side in factors(node) if not is_number(part, 1)]
            return product_of(sorted(parts, key=place))
        if is_sum(node) or isinstance(node, Negation):
            return sum_of(sorted(terms(node), key=lambda term: (-term[1], place(term))))
        return node

    return rewritten(expression, tidy)


def _is_plausible(wrong: WrongFormula, written: Expression, right: Expression) -> bool:
    if wrong.cause.wording in _UNWRITTEN or not written.references():
        return False
    return _oddities(written) <= _oddities(right)


def _oddities(expression: Expression) -> int:
    """Count what a textbook seldom prints: 2·4, π/π, bars, √(x²), (x²)³, an endless exponent, −a − b, 1/(a·b)."""
    count = int(all(sign < 0 for _term, sign in terms(expression)))
    count += is_product(expression) and all(
        side < 0 or is_number(part, 1) for part, side in factors(expression)
    )
    for node in expression.walk():
        if is_product(node):
            named = [part.symbol for part, _side in factors(node) if isinstance(part, Constant)]
            count += len(named) > len(set(named))
        elif isinstance(node, Call):
            count += node.function is fn.absolute or (
                node.function is fn.sqrt and _is_power(node.arguments[0])
            )
        elif _is_power(node):
            count += _is_power(node.children[0])
        elif isinstance(node, Constant):
            count += not node.symbol and float(f"{node.magnitude:.5g}") != node.magnitude
    return count


def _is_power(node: Expression) -> bool:
    return isinstance(node, Operation) and node.operator == "^"
