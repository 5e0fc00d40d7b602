"""Find results that equal an asked result by another formula, as the output speed equals the last shaft's."""

from collections.abc import Iterable

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Computed, Quantity

from .questions import askable_keys, needs_calculation


def equivalents_of(truth: Evaluation, keys: Iterable[str]) -> dict[str, str]:
    """Map each result that equals one of `keys` to that key."""
    known = truth.known
    by_figure: dict[str, list[str]] = {}
    for key in keys:
        if isinstance(known[key], float) and known[key]:
            by_figure.setdefault(f"{known[key]:.9g}", []).append(key)
    return {
        other: key
        for other in (askable_keys(truth.worksheet) if by_figure else ())
        if isinstance(known[other], float)
        for key in by_figure.get(f"{known[other]:.9g}", ())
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
        and key not in dependents(truth.worksheet, other).values
        and other not in dependents(truth.worksheet, key).values
    )
