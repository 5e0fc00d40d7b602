"""Search within a student's design: for the smallest size that passes, and for the model solution."""

import math
from collections.abc import Mapping
from itertools import dropwhile, islice

from calculations.engine.evaluation import Evaluation, Result, Status
from calculations.engine.evaluation.consequences import decided_by
from calculations.engine.evaluation.oversizing import is_size, size_of
from calculations.engine.evaluation.own_values import usual_row
from calculations.engine.model.catalogue import Row
from calculations.engine.model.dependencies import choosing_order
from calculations.engine.model.items import Check, Choice, Definition, Input, Select, is_assumption
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry
from calculations.engine.units import kinds

from .completion import Completion, Search, complete
from .trials import Outcome, Trials, entry_for, next_smaller

_FAR_SMALLER = 0.8
_MOST_SMALLER, _TRIES_FOR_SMALLER = 8, 300


def _size_keys(worksheet: Worksheet) -> list[str]:
    return [key for key in choosing_order(worksheet) if any(map(is_size, worksheet.definitions[key]))]


def _is_proportion(item: Definition) -> bool:
    """Return True for a choice, such as a hub's length, that has a default and that completion only tunes."""
    return isinstance(item, Choice) and item.default is not None and not (is_size(item) or item.assumption)


def _defaults_in_use(evaluation: Evaluation) -> dict[str, Entry]:
    """Return, as entries, the options and the assumptions that the designer has left at their defaults."""
    entries = {}
    for result in evaluation.results():
        item, value = result.item, result.value
        if result.status is not Status.DEFAULT or is_size(item):
            continue
        if isinstance(value, Row):
            entries[item.key] = Entry(value.name)
        elif isinstance(item, Choice) and item.candidates and item.assumption and value is not None:
            entries[item.key] = Entry(f"{value / item.unit.factor:.12g}")
    return entries


def smallest_passing(evaluation: Evaluation, key: str, fixed: Mapping[str, Entry]) -> Completion:
    """Find the smallest value of a size that passes. Earlier choices are kept, and later sizes are chosen anew."""
    sizes = _size_keys(evaluation.worksheet)
    reopened = set(sizes[sizes.index(key) :])
    kept = {name: entry for name, entry in evaluation.entries.items() if name not in reopened}
    worksheet = evaluation.worksheet
    earlier = (
        other for other in choosing_order(worksheet) if worksheet.position[other] < worksheet.position[key]
    )
    proportions = {other for other in earlier if _is_proportion(evaluation.item(other))}
    entries = _defaults_in_use(evaluation) | kept | dict(fixed)
    preferred = Search(Evaluation(worksheet, entries), left=proportions).run(stop_at_fixed_faults=False)
    for smaller in _passed_over(worksheet, key, preferred):
        search = Search(Evaluation(worksheet, entries | {key: smaller}), _TRIES_FOR_SMALLER, left=proportions)
        if (found := search.run()).found:
            return found
    return preferred


def _passed_over(worksheet: Worksheet, key: str, design: Completion) -> list[Entry]:
    """Return the smaller sizes that the search never came to, since it tries the better ones first."""
    finished = Evaluation(worksheet, design.entries)
    choice, size = finished.item(key), finished.known[key]
    if not (design.found and isinstance(choice, Input) and choice.candidates and isinstance(size, float)):
        return []
    untried = dropwhile(lambda each: not math.isclose(each, size), finished.offered(choice.candidates))
    smaller = sorted(each for each in islice(untried, 1, None) if each < size)
    return [entry_for(choice, each) for each in smaller[-_MOST_SMALLER:]]


def governing_check(worksheet: Worksheet, key: str, design: Completion) -> Check | None:
    """Return the check that rules out the next size below the one that `smallest_passing` has found.

    If no check does, it is the one that this size uses most.
    """
    finished = Evaluation(worksheet, design.entries)
    sizes = _size_keys(worksheet)
    later = sizes[sizes.index(key) + 1 :]
    # The later sizes only just pass, so their checks would be blamed too readily.
    alone = Evaluation(worksheet, {name: each for name, each in design.entries.items() if name not in later})
    choice = finished.item(key)
    assert isinstance(choice, Input | Select)
    if smaller := next_smaller(finished, choice):
        for start in (alone, finished):
            trial = Trials(start, choice).of(smaller)
            if trial.outcome is Outcome.FAILS and trial.verdict:
                return trial.verdict.check
    return next((each.check for each in decided_by(finished, choice).most_telling(1)), None)


def _is_kept_by_the_model(result: Result) -> bool:
    item, value = result.item, result.value
    if not (isinstance(item, Choice) and isinstance(value, float)) or item.default is None:
        return True
    if item.candidates and not (item.assumption or _is_proportion(item)):
        return True
    return item.usual is not None and item.usual[0] <= round(value / item.unit.factor, 9) <= item.usual[1]


def _may_excuse_large_parts(evaluation: Evaluation, key: str) -> bool:
    """Return True for an unusual material or service, and for a length such as a centre distance."""
    item, value = evaluation.item(key), evaluation.known[key]
    if isinstance(item, Choice):
        return item.unit.kind is kinds.LENGTH and item.default is None
    if not (isinstance(item, Select) and isinstance(value, Row)):
        return False
    if is_assumption(item):
        return value is not usual_row(evaluation, item)
    return bool(item.candidates and value.name not in evaluation.offered(item.candidates))


def _is_far_smaller(worksheet: Worksheet, design: Completion, other: Completion) -> bool:
    """Compare the products of the sizes that both designs have."""
    ours, theirs = Evaluation(worksheet, design.entries), Evaluation(worksheet, other.entries)
    ratio = 1.0
    for key in _size_keys(worksheet):
        size, other_size = (result and size_of(result) for result in (ours.result(key), theirs.result(key)))
        if size and other_size:
            ratio *= size / other_size
    return ratio < _FAR_SMALLER


def model_solution(evaluation: Evaluation, fixed: Mapping[str, Entry]) -> Completion:
    """Find the lightest design for the task.

    It keeps the designer's materials and factors if any design has them, because only then can the sizes be
    compared. It keeps no unusual factor. An unusual material or service, or a fixed length, stays only if the parts
    hardly grow by it. Otherwise a safety of 30, or the weakest steel, would make any part look economical.
    """
    worksheet, sizes = evaluation.worksheet, _size_keys(evaluation.worksheet)
    adopted = _defaults_in_use(evaluation) | {
        result.item.key: evaluation.entries[result.item.key]
        for result in evaluation.results()
        if result.status is Status.ENTERED and _is_kept_by_the_model(result)
    }
    kept = {key: entry for key, entry in adopted.items() if key not in sizes and key not in fixed}
    usual = {key: entry for key, entry in kept.items() if not _may_excuse_large_parts(evaluation, key)}
    alike = complete(worksheet, kept | dict(fixed))
    if usual != kept:
        plain = complete(worksheet, usual | dict(fixed))
        if plain.found and (not alike.found or _is_far_smaller(worksheet, plain, alike)):
            return plain
    return alike if alike.found or not fixed else complete(worksheet, fixed)
