"""The data of the class board. It reads the progress stored at each save, and evaluates no worksheet."""

from collections import Counter
from datetime import timedelta
from itertools import chain, groupby
from typing import NamedTuple

from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculations.engine import Text, Worksheet
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose
from calculations.presentation.progress import PASSING, StepState, worst_of
from courses.models import Group, Role
from projects.models import Assignment, Decision, Project, ProjectState
from projects.models.project import OPEN_STATES

STUCK_AFTER_DAYS = 3
MOST_FAILURES_SHOWN = 5


class Filter(NamedTuple):
    label: Text
    condition: Q


class BoardColumn(NamedTuple):
    """A step, or a whole group of them where the worksheet has groups."""

    heading: str
    short: str
    steps: list[Step]


class BoardCell(NamedTuple):
    column: BoardColumn
    state: StepState
    step: Step
    """The first of the column's steps that is in this state."""
    done: int
    total: int
    """The number of the column's steps that apply to this task."""


class Failure(NamedTuple):
    key: str
    step: Step
    label: SafeString
    projects: int


def projects_in(assignment: Assignment, group: Group | None) -> QuerySet[Project]:
    """Return the projects on the board. Drafts of removed students are left out, but their submissions stay."""
    authorships = Project.authors.through.objects.values("project")
    removed = assignment.course.memberships.filter(role=Role.REMOVED).values("user")
    remaining = authorships.filter(project=OuterRef("pk")).exclude(user__in=removed)
    projects = Project.objects.filter(~Q(state=ProjectState.DRAFT) | Exists(remaining), assignment=assignment)
    return projects.filter(pk__in=authorships.filter(user__memberships__group=group)) if group else projects


def not_started() -> Q:
    return Q(state=ProjectState.DRAFT, saved_at=None)


def stalled() -> Q:
    long_ago = timezone.now() - timedelta(days=STUCK_AFTER_DAYS)
    just_returned = Decision.objects.filter(decided_at__gte=long_ago).values("submission__project")
    is_open = Q(state__in=OPEN_STATES)
    return is_open & Q(has_broken_step=True, saved_at__lt=long_ago) & ~Q(pk__in=just_returned)


def filters() -> dict[str, Filter]:
    return {
        "all": Filter(_("everyone"), Q(pk__isnull=False)),
        "stuck": Filter(_("stuck or not started"), stalled() | not_started()),
        **{state.value: Filter(state.label, Q(state=state)) for state in ProjectState},
    }


def count_by_filter(projects: QuerySet[Project]) -> dict[str, int]:
    return projects.aggregate(
        **{name: Count("pk", filter=each.condition) for name, each in filters().items()}
    )


def columns_of(worksheet: Worksheet) -> list[BoardColumn]:
    columns = []
    for group, steps in groupby(worksheet.steps, lambda step: str(step.group)):
        if group:
            columns.append(BoardColumn(group, group, list(steps)))
        else:
            columns += [BoardColumn(step.heading, step.numeral or str(step.title), [step]) for step in steps]
    return columns


def cell_of(project: Project, column: BoardColumn) -> BoardCell:
    # A step that was added after the work was submitted is no part of it.
    unknown = StepState.OPEN if project.is_open else StepState.INACTIVE
    states = [StepState(project.progress.get(step.key, unknown)) for step in column.steps]
    worst = worst_of(states)
    total = len(states) - states.count(StepState.INACTIVE)
    return BoardCell(
        column, worst, column.steps[states.index(worst)], sum(state in PASSING for state in states), total
    )


def failing_projects(projects: QuerySet[Project]) -> dict[int, list[str]]:
    """Return the failed checks of each project that has any. SQLite cannot filter by the contents of a JSON list."""
    return dict(projects.filter(has_broken_step=True).values_list("pk", "failed_checks"))


def commonest_failures(worksheet: Worksheet, failing: dict[int, list[str]]) -> list[Failure]:
    counts = Counter(key for key in chain(*failing.values()) if key in worksheet.checks)
    return [
        Failure(key, worksheet.step_of_check[key], prose(worksheet.checks[key][0].label), count)
        for key, count in counts.most_common(MOST_FAILURES_SHOWN)
    ]
