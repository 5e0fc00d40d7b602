"""Uses of the search for a design under way: the smallest size that passes, and a model to compare with."""

from collections.abc import Mapping

from calculations.engine.evaluation import Evaluation, Result, Status
from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import choosing_order, offers_candidates
from calculations.engine.model.items import Definition, Input, Select
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry

from .completion import Completion, Search, complete


def is_size(item: Definition) -> bool:
    """Whether one candidate is smaller than another, which cannot be said of steels or kinds of weld."""
    if isinstance(item, Select):
        return offers_candidates(item) and item.catalogue.size is not None
    return isinstance(item, Input) and offers_candidates(item) and item.smaller_is_better


def size_of(result: Result) -> float | None:
    if isinstance(result.value, Row):
        column = result.item.catalogue.size if isinstance(result.item, Select) else None
        return result.value.cells.get(column) if column else None
    return result.value


def _size_keys(worksheet: Worksheet) -> list[str]:
    return [key for key in choosing_order(worksheet) if any(map(is_size, worksheet.definitions[key]))]


def _defaults_in_use(evaluation: Evaluation) -> dict[str, Entry]:
    """A designer who leaves an option as it is ticked has chosen it."""
    return {
        result.item.key: Entry(result.value.name)
        for result in evaluation.results()
        if result.status is Status.DEFAULT and isinstance(result.value, Row) and not is_size(result.item)
    }


def smallest_passing(evaluation: Evaluation, key: str, fixed: Mapping[str, Entry]) -> Completion:
    """Keeps the earlier choices. The later sizes must follow this one, so they are chosen anew."""
    sizes = _size_keys(evaluation.worksheet)
    reopened = set(sizes[sizes.index(key) :])
    kept = {name: entry for name, entry in evaluation.entries.items() if name not in reopened}
    return Search(Evaluation(evaluation.worksheet, _defaults_in_use(evaluation) | kept | dict(fixed))).run(
        stop_at_fixed_faults=False
    )


def model_solution(evaluation: Evaluation, fixed: Mapping[str, Entry]) -> Completion:
    """With the designer's materials and factors if any design has them, since only then do sizes compare."""
    worksheet, sizes = evaluation.worksheet, _size_keys(evaluation.worksheet)
    adopted = _defaults_in_use(evaluation) | {
        result.item.key: evaluation.entries[result.item.key]
        for result in evaluation.results()
        if result.status is Status.ENTERED and isinstance(result.item, Input | Select)
    }
    alike = complete(
        worksheet, {key: entry for key, entry in adopted.items() if key not in sizes} | dict(fixed)
    )
    if alike.found or not fixed:
        return alike
    return complete(worksheet, fixed)
