"""Take expression trees apart and put them together differently."""

from collections.abc import Callable, Iterable, Iterator

from calculations.engine import Constant, Expression
from calculations.engine.model.expressions import Operation


def rewritten(node: Expression, rule: Callable[[Expression], Expression]) -> Expression:
    """Return the tree with the rule applied to every node, from the leaves up."""
    return rule(node.with_children(tuple(rewritten(child, rule) for child in node.children)))


def variations(node: Expression, rule: Callable[[Expression], Iterable[Expression]]) -> Iterator[Expression]:
    """Yield every tree that differs in one node, by one of the rule's replacements."""
    yield from rule(node)
    children = node.children
    for index, child in enumerate(children):
        for varied in variations(child, rule):
            yield node.with_children((*children[:index], varied, *children[index + 1 :]))


def factors(node: Expression, power: int = 1) -> Iterator[tuple[Expression, int]]:
    """Yield the factors of a product or quotient, with 1 for the numerator and −1 for the denominator."""
    if isinstance(node, Operation) and node.operator in "*/":
        yield from factors(node.left, power)
        yield from factors(node.right, power if node.operator == "*" else -power)
    else:
        yield node, power


def is_product(node: Expression) -> bool:
    return isinstance(node, Operation) and node.operator in "*/"


def is_number(node: Expression, *magnitudes: float) -> bool:
    return isinstance(node, Constant) and node.magnitude in magnitudes
