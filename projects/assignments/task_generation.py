"""Generate the data of new tasks, and keep only those that can be solved."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import cycle
from random import Random

from django.utils.translation import gettext as _

from calculations.engine import Worksheet
from calculations.engine.errors import UserError
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.presentation.inputs import inputs_of
from projects.models import Terms

from .inputs import describe, shown_form
from .round_values import combinations

TURN_SECONDS = 3
"""After this long, a job that solves tasks goes to the back of the queue, so that PDFs need not wait for it."""
_FAILURES_AT_FIRST, _FAILURES_PER_TASK = 20, 9


class NotFeasible(UserError):
    """The terms cannot give enough tasks that can be solved."""


def generate_tasks(
    worksheet: Worksheet,
    terms: Terms,
    wanted: int,
    *,
    rows: list[dict[str, str]],
    seed: int,
    taken: Iterable[Mapping[str, str]],
    tasks: list[dict[str, str]],
    rejected: list[tuple[dict[str, str], str]],
) -> Iterator[None]:
    """Append solvable data to `tasks` and the rest to `rejected`, yielding after each so that the caller can
    pause.

    Called again with the same lists, it resumes. If the terms have a table, only `rows` are used, in their
    order.
    """
    inputs = inputs_of(worksheet)
    keys = list(terms.table[0]) if terms.table else [*terms.ranges, *terms.options]

    def identity(data: Mapping[str, str]) -> tuple[str, ...]:
        return tuple(shown_form(inputs[key], data.get(key, "")) for key in keys)

    taken = list(taken)
    # A table may repeat a row, and each copy makes one task. The copies outside `rows` are others' own.
    elsewhere = Counter(map(identity, terms.table)) - Counter(map(identity, rows))
    used = Counter(map(identity, taken)) - elsewhere
    used.update(map(identity, [*tasks, *(data for data, _cause in rejected)]))
    for data in _data(worksheet, terms, rows, wanted + len(taken), Random(seed)):
        if len(tasks) >= wanted or len(rejected) >= _FAILURES_AT_FIRST + _FAILURES_PER_TASK * len(tasks):
            break
        if used[identity(data)]:
            used[identity(data)] -= bool(terms.table)
            continue
        if not (cause := obstacle_to(worksheet, terms.fixed | data)):
            tasks.append(terms.fixed | data)
        elif terms.table:
            number = terms.table.index({key: data[key] for key in keys}) + 1
            message = _("Row {number} of the table cannot be solved ({data}). {cause}")
            raise NotFeasible(message.format(number=number, data=describe(worksheet, data), cause=cause))
        else:
            rejected.append((data, cause))
        yield
    if len(tasks) < wanted:
        raise NotFeasible(_why_too_few(worksheet, terms, wanted, len(tasks), rejected))


def _data(
    worksheet: Worksheet, terms: Terms, rows: list[dict[str, str]], wanted: int, random: Random
) -> Iterator[dict[str, str]]:
    tabulated = terms.table[0] if terms.table else {}
    others = replace(
        terms,
        ranges={key: span for key, span in terms.ranges.items() if key not in tabulated},
        options={key: names for key, names in terms.options.items() if key not in tabulated},
    )
    drawn = combinations(worksheet, others, wanted, random)
    return (rest | row for row, rest in zip(rows, cycle(drawn))) if terms.table else drawn


def _why_too_few(
    worksheet: Worksheet, terms: Terms, wanted: int, found: int, rejected: list[tuple[dict[str, str], str]]
) -> str:
    if terms.table:
        message = _("The table has too few unused rows. Tasks needed: {wanted}; rows: {found}.")
        return message.format(wanted=wanted, found=found)
    if not rejected:
        message = _(
            "The ranges have too few round values. Tasks needed: {wanted}; different data: {found}. "
            "Widen a range or make its step smaller."
        )
        return message.format(wanted=wanted, found=found)
    causes = [cause for _data, cause in rejected]
    commonest = max(causes, key=causes.count)
    message = _(
        "Too few of the data can be solved. Tasks needed: {wanted}; solved: {found} of {tried} tried. "
        "{cause} For example: {data}."
    )
    example = describe(worksheet, rejected[causes.index(commonest)][0])
    return message.format(
        wanted=wanted, found=found, tried=found + len(rejected), cause=commonest, data=example
    )


def obstacle_to(worksheet: Worksheet, givens: Mapping[str, str]) -> str:
    """Return why no design meets the task, or "" if one does."""
    return complete(worksheet, {key: Entry(text) for key, text in givens.items()}).message
