"""Find the values of a column that look like slips of the pen or of the unit."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median_low

from calculations.engine import Worksheet
from calculations.engine.model.items import Quantity

_WIDE_GAP, _LEAST_GAP = 8, 2.5
"""Ratios of neighbouring values. A lost decimal sign gives about the first; a graded series stays near the second."""
_FAR_FROM_USUAL = 15


def usual_span(worksheet: Worksheet, item: Quantity) -> tuple[float, float] | None:
    spans = list(filter(None, [item.usual, worksheet.usual_task.get(item.key)]))
    return (min(low for low, _high in spans), max(high for _low, high in spans)) if spans else None


def excess(value: float, span: tuple[float, float] | None) -> float:
    """Return how many times a value is beyond the span, or 1 if it is not, or if ratios mean nothing there."""
    if span is None or value <= 0 or span[1] <= 0:
        return 1
    return max(1, span[0] / value, value / span[1])


def is_implausible(item: Quantity, values: Sequence[float], usual: tuple[float, float] | None) -> bool:
    """Return whether the column as a whole seems to be in another unit."""
    typical = median_low(values)
    return excess(typical, usual) > _FAR_FROM_USUAL or excess(typical, item.unit.plausible) > 1


def outliers(values: Sequence[float], usual: tuple[float, float] | None) -> set[float]:
    """Cut the sorted values at their unusual gaps, and return those outside the largest part."""
    sizes = sorted({abs(value) for value in values if value})
    gaps = [larger / smaller for smaller, larger in pairwise(sizes)]
    if not gaps:
        return set()
    next_widest = sorted([1.0, *gaps])[-2]
    parts = [[sizes[0]]]
    for (smaller, larger), gap in zip(pairwise(sizes), gaps, strict=True):
        leaves_usual = max(excess(smaller, usual), excess(larger, usual)) > 1.25
        stands_out = gap >= max(_LEAST_GAP, next_widest**1.5) and len(sizes) > 2
        if (gap >= _WIDE_GAP and (stands_out or leaves_usual or not usual)) or (stands_out and leaves_usual):
            parts.append([])
        parts[-1].append(larger)

    def merit(part: list[float]) -> tuple[int, float]:
        members = set(part)
        return sum(abs(value) in members for value in values), -excess(median_low(part), usual)

    largest = max(parts, key=merit)
    main = set(largest)
    return {value for value in values if value and abs(value) not in main}
