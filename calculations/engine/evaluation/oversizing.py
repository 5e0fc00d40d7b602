"""Tell which choices are sizes, and whether one is far larger than its checks need."""

from functools import lru_cache

from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import dependents, offers_candidates
from calculations.engine.model.items import Definition, Input, Select
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry

from . import Evaluation, Result, Status
from .fast_paths import Unresolved

_FULLY_USED = 0.9


def is_size(item: Definition) -> bool:
    """Return whether the choice is a size, of which less is better. A steel or a kind of weld is not."""
    if isinstance(item, Select):
        return offers_candidates(item) and item.catalogue.size is not None
    return isinstance(item, Input) and offers_candidates(item) and item.smaller_is_better


def size_of(result: Result) -> float | None:
    if isinstance(result.value, Row):
        column = result.item.catalogue.size if isinstance(result.item, Select) else None
        return result.value.cells.get(column) if column else None
    return result.value


def is_twice_too_large(evaluation: Evaluation, result: Result) -> bool:
    """Return whether the checks that an entered size bears on would all pass with half of it, or less."""
    item = result.item
    # Trying another size would tell a student who works by hand something about the true values.
    if result.status is not Status.ENTERED or not is_size(item) or evaluation.hidden or evaluation.withheld:
        return False
    if item.key in evaluation.task_keys or not _has_margin(evaluation, item.key):
        return False
    half = _half_of(evaluation, result)
    if half is None:
        return False
    smaller = evaluation.scratch()
    smaller.change(item.key, half)
    reached = dependents(evaluation.worksheet, item.key)
    verdicts = filter(None, map(smaller.verdict, reached.checks))
    return all(verdict.passed or verdict.check.waived for verdict in verdicts) and not any(
        isinstance(smaller.known[key], Unresolved) for key in reached.values
    )


def _has_margin(evaluation: Evaluation, key: str) -> bool:
    """Look at the checks that name this size, which spares a well-chosen size the second evaluation."""
    verdicts = filter(None, map(evaluation.verdict, _checks_naming(evaluation.worksheet).get(key, ())))
    loads = [verdict.utilisation if verdict.passed else 1 for verdict in verdicts]
    return bool(loads) and all(load is None or load < _FULLY_USED for load in loads)


def _half_of(evaluation: Evaluation, result: Result) -> Entry | None:
    """Return the largest size that is at most half of this one, and not below the least that the search tries."""
    item, half = result.item, (size_of(result) or 0) / 2
    assert isinstance(item, Input | Select)
    offered = evaluation.offered(item.candidates) if item.candidates else []
    if isinstance(item, Select):
        column, rows = item.catalogue.size, filter(None, map(item.catalogue.find, offered))
        sizes = {row.cells[column]: row.name for row in rows if column and column in row.cells}
        fitting = [size for size in sizes if size <= half]
        return Entry(sizes[max(fitting)]) if fitting else None
    if not offered or half < min(offered):
        return None
    if item.series and (standard := [size for size in evaluation.offered(item.series) if size <= half]):
        half = max(standard)
    return Entry(f"{half // 1 if item.whole else half / item.unit.factor:.12g}")


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def _checks_naming(worksheet: Worksheet) -> dict[str, set[str]]:
    checks: dict[str, set[str]] = {}
    for key, variants in worksheet.checks.items():
        for entry in (entry for check in variants for entry in check.change):
            checks.setdefault(entry.key, set()).add(key)
    return checks
