"""Match the rows of a pasted table to students. A row may name its student, and the other rows go to anyone."""

from collections.abc import Sequence
from typing import TypeAlias

from projects.models import Assignment, Terms

from .assignees import Assignees

TaskData: TypeAlias = dict[str, str]


def available_rows(
    assignment: Assignment, terms: Terms, all_assignees: Sequence[Assignees]
) -> list[TaskData]:
    """Return the rows that name these assignees, followed by those that name no student of the course."""
    if not terms.row_owners:
        return terms.table
    present = set(assignment.students.values_list("pk", flat=True))
    spare = [row for row, owner in zip(terms.table, terms.row_owners, strict=True) if owner not in present]
    return [row for row in _own_rows(terms, all_assignees) if row] + spare


def paired(
    terms: Terms, all_assignees: Sequence[Assignees], tasks: Sequence[TaskData]
) -> list[tuple[Assignees, TaskData | None]]:
    """Pair each team or student with a task, or with None once the tasks run out."""
    left = list(tasks)

    def take(row: TaskData) -> TaskData | None:
        found = (index for index, task in enumerate(left) if row.items() <= task.items())
        return None if (index := next(found, None)) is None else left.pop(index)

    own = [take(row) if row else None for row in _own_rows(terms, all_assignees)]
    spare = iter(left)
    return [
        (assignees, task or next(spare, None)) for assignees, task in zip(all_assignees, own, strict=True)
    ]


def _own_rows(terms: Terms, all_assignees: Sequence[Assignees]) -> list[TaskData | None]:
    """Return the row that names each team or student. A team takes that of its first member who has one."""
    rows = dict(zip(terms.row_owners, terms.table, strict=False))
    return [
        next((rows[each.pk] for each in assignees if each.pk in rows), None) for assignees in all_assignees
    ]
