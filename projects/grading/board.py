"""The data of the class board. It reads the progress stored at each save, and evaluates no worksheet."""

from collections import Counter
from datetime import timedelta
from itertools import chain, groupby
from typing import NamedTuple

from django.db.models import BooleanField, Exists, Expression, ExpressionWrapper, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.safestring import SafeString

from calculations.engine import Worksheet
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import prose
from calculations.presentation.progress import PASSING, StepState, worst_of
from courses.models import Group, Membership, Role
from projects.grades import grades_for
from projects.models import Assignment, Decision, Project, ProjectState
from projects.models.gradebook import GradeEntry
from projects.models.project import OPEN_STATES

STUCK_AFTER_DAYS = 3
MOST_FAILURES_SHOWN = 5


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

    @property
    def is_under_way(self) -> bool:
        """True for a group of steps that is partly done, with nothing wrong so far."""
        return self.done > 0 and self.state in (StepState.OPEN, StepState.WAITING)


class Failure(NamedTuple):
    key: str
    step: Step
    label: SafeString
    projects: int


def on_board() -> Q:
    """Drafts of removed students are left out, but their submissions stay."""
    removed = Membership.objects.filter(
        course=OuterRef("project__assignment__course"), user=OuterRef("user"), role=Role.REMOVED
    )
    remaining = Project.authors.through.objects.filter(~Exists(removed), project=OuterRef("pk"))
    return ~Q(state=ProjectState.DRAFT) | Q(Exists(remaining))


def projects_in(assignment: Assignment, group: Group | None) -> QuerySet[Project]:
    projects = Project.objects.filter(on_board(), assignment=assignment)
    of_group = Project.authors.through.objects.filter(user__memberships__group=group)
    return projects.filter(pk__in=of_group.values("project")) if group else projects


def graded_drafts(assignments: list[Assignment]) -> set[Project]:
    """Return the drafts, and the returned work, whose authors all have a typed grade."""
    typed = GradeEntry.objects.filter(assignment__in=assignments).values("membership")
    grades = grades_for(assignments, Membership.objects.filter(role=Role.STUDENT, pk__in=typed)).values()
    graded = Counter(each.project for each in grades if each.entry)
    return {
        each.project
        for each in grades
        if each.project and each.project.state in OPEN_STATES and graded[each.project] == len(each.team)
    }


def begun() -> Expression:
    """A retake's copy of earlier work has entries before its author saves anything."""
    is_copy = Q(assignment__retake_of__isnull=False) & ~Q(fields={})
    return ExpressionWrapper(Q(saved_at__isnull=False) | is_copy, BooleanField())


def stalled() -> Q:
    long_ago = timezone.now() - timedelta(days=STUCK_AFTER_DAYS)
    just_returned = Decision.objects.filter(decided_at__gte=long_ago).values("submission__project")
    is_open = Q(state__in=OPEN_STATES)
    return is_open & Q(has_broken_step=True, saved_at__lt=long_ago) & ~Q(pk__in=just_returned)


def columns_of(worksheet: Worksheet) -> list[BoardColumn]:
    """A step's column is headed by its numeral, or its initial among numerals, or else its position."""
    has_numerals = any(step.numeral for step in worksheet.steps)
    columns: list[BoardColumn] = []
    for group, steps in groupby(worksheet.steps, lambda step: str(step.group)):
        if group:
            columns.append(BoardColumn(group, _abbreviated(group), list(steps)))
            continue
        for step in steps:
            short = (step.numeral or str(step.title)[:1].lower()) if has_numerals else str(len(columns) + 1)
            columns.append(BoardColumn(step.heading, short, [step]))
    return columns


def _abbreviated(heading: str) -> str:
    """Keep the first word, cut if it is long, and any number: "Stop. 1" for "Stopień 1"."""
    first, *others = heading.split()
    return " ".join([first if len(first) <= 6 else f"{first[:4]}.", *filter(str.isdigit, others)])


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
