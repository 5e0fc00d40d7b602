"""Close private calculations that would work out a student's by-hand task for them."""

from functools import cache

from django.db.models import Q
from django.utils import timezone

from accounts.models import User
from calculations.registry import get_worksheet, worksheet_names
from projects.models import Assignment, Project, ProjectState
from projects.models.teams_and_extensions import group_deadline_of


class PracticeClosed(Exception):
    """`ClosedPracticeMiddleware` turns it into a page that says which assignment is the cause."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment


@cache
def related_worksheets(name: str) -> frozenset[str]:
    """Return the worksheet, those whose formulas it uses, and those that use its formulas."""
    users = (other for other in worksheet_names() if name in get_worksheet(other).akin)
    return frozenset({name, *get_worksheet(name).akin, *users})


def closed_worksheets(user: User) -> set[str]:
    return set(closing_assignments(user))


def closing_assignments(user: User) -> dict[str, Assignment]:
    """Map each worksheet that is closed to this student to an assignment that closes it.

    A by-hand assignment closes practice from its handing out until the student is graded and their group's
    deadline has passed. A grade for no work opens nothing, because the student can still submit.
    """
    graded = Project.objects.authored_by(user).filter(state=ProjectState.GRADED).values("assignment")
    own = Assignment.objects.given_to(user).annotate(due=group_deadline_of(user))
    closing = own.filter(
        ~Q(pk__in=graded) | Q(due__gt=timezone.now()),
        by_hand=True,
        closes_practice=True,
        handed_out_at__isnull=False,
    )
    return {akin: each for each in closing for akin in related_worksheets(each.worksheet_name)}


def related_ordinary_assignments(assignment: Assignment) -> list[Assignment]:
    """Return the course's ordinary assignments, which would work the same formulas out for the student."""
    akin = related_worksheets(assignment.worksheet_name)
    return list(
        assignment.course.assignments.filter(by_hand=False, worksheet_name__in=akin).exclude(pk=assignment.pk)
    )


def require_open_worksheet(user: User, name: str) -> None:
    if assignment := closing_assignments(user).get(name):
        raise PracticeClosed(assignment)


def require_open_practice(user: User, project: Project) -> None:
    """Raise `PracticeClosed` for a private calculation on a closed worksheet. Assigned work is never closed."""
    if project.is_private:
        require_open_worksheet(user, project.private_worksheet)
