"""Find results that equal an asked result by another formula, as the output speed equals the last shaft's."""

from collections.abc import Iterable

from calculations.engine import Expression, Formula, Reference, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.functions import absolute, maximum, minimum
from calculations.engine.model.dependencies import dependents, readers_of
from calculations.engine.model.expressions import Aggregate, Call, Negation
from calculations.engine.model.items import Computed, Definition, Input, Quantity

from .questions import askable_keys, needs_calculation


def equivalents_of(truth: Evaluation, keys: Iterable[str]) -> dict[str, str]:
    """Map each result that equals one of `keys`, but perhaps for its sign, to that key."""
    known = truth.known
    by_figure: dict[str, list[str]] = {}
    for key in keys:
        if isinstance(value := known[key], float) and value:
            by_figure.setdefault(f"{abs(value):.9g}", []).append(key)
    return {
        other: key
        for other in (askable_keys(truth.worksheet) if by_figure else ())
        if isinstance(value := known[other], float)
        for key in by_figure.get(f"{abs(value):.9g}", ())
        if _are_equivalent(truth, key, other)
    }


def _are_equivalent(truth: Evaluation, key: str, other: str) -> bool:
    """Return whether two equal numbers are the same quantity.

    If one is calculated from the other, they do not count.
    """
    first, second = truth.result(key), truth.result(other)
    return bool(
        first
        and second
        and isinstance(first.item, Quantity)
        and isinstance(second.item, Computed)
        and needs_calculation(second.item)
        and other not in truth.entries
        and first.item.unit.kind is second.item.unit.kind
        and not _rests_on(truth, key, other)
        and not _rests_on(truth, other, key)
    )


def _rests_on(truth: Evaluation, key: str, origin: str) -> bool:
    """Return whether the key is worked out from `origin` in this design, and not only in another variant."""
    reached, seen, frontier = dependents(truth.worksheet, origin).values, {key}, [key]
    while frontier and origin not in seen:
        result = truth.result(current := frontier.pop())
        if result and current not in truth.entries:
            fresh = reached.intersection(result.item.reads()) - seen
            seen |= fresh
            frontier += fresh
    return origin in seen


def with_copies(worksheet: Worksheet, keys: Iterable[str]) -> dict[str, str]:
    """Map these keys, and every value that may only repeat one of them, to the key that it repeats."""
    found = {key: key for key in keys}
    frontier = list(found)
    while frontier:
        key = frontier.pop()
        for reader in readers_of(worksheet, key) - found.keys():
            if any(_repeats(expression_of(item), key) for item in worksheet.definitions[reader]):
                found[reader] = found[key]
                frontier.append(reader)
    return found


def expression_of(item: Definition) -> Expression | None:
    expression = item.default if isinstance(item, Input) else isinstance(item, Formula) and item.expression
    return expression if isinstance(expression, Expression) else None


def _repeats(node: Expression | None, key: str) -> bool:
    if isinstance(node, Reference):
        return node.key == key
    picks = isinstance(node, Call) and node.function in (absolute, maximum, minimum)
    if node is not None and (picks or isinstance(node, Negation | Aggregate)):
        return any(_repeats(child, key) for child in node.children)
    return False
