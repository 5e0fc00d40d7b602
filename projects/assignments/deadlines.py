"""The common deadline, those of groups, and extensions. People type and read them in the course's time zone."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from django.db import transaction
from django.db.models import DateTimeField, OuterRef, QuerySet, Subquery, Value
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from courses.models import Membership
from projects.models import Assignment, Project, Submission

from .authors import authors_of


def moment_of(wall_time: datetime, zone: ZoneInfo) -> datetime:
    """Convert a local time to UTC. Raise `Refused` for a time that a change of the clocks skips or repeats."""
    first, second = (wall_time.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first == second:
        return first
    if first > second:
        message = _("{time} does not exist in {zone}: the clocks go forward then. Choose another hour.")
    else:
        message = _("{time} comes twice in {zone}: the clocks go back then. Choose another hour.")
    raise Refused(message.format(time=date_format(wall_time, "DATETIME_FORMAT"), zone=zone.key))


def wall_time_of(moment: datetime, zone: ZoneInfo) -> datetime:
    return moment.astimezone(zone).replace(tzinfo=None)


def days_later(moment: datetime, days: int, zone: ZoneInfo) -> datetime:
    return moment_of(wall_time_of(moment, zone) + timedelta(days=days), zone)


def format_deadline(moment: datetime, zone: ZoneInfo) -> str:
    return (
        f"{date_format(wall_time_of(moment, zone), 'DATETIME_FORMAT')} ({moment.astimezone(zone).tzname()})"
    )


def is_past(deadline: datetime | None, moment: datetime | None = None) -> bool:
    """A deadline of 23:59 lasts to the end of that minute."""
    return deadline is not None and (moment or timezone.now()) >= deadline + timedelta(minutes=1)


class Deadline(NamedTuple):
    moment: datetime | None
    is_extended: bool = False


def with_deadlines(assignment: Assignment, members: QuerySet[Membership]) -> QuerySet[Any]:
    """Annotate members of the course with `group_deadline` and `extension`. Either may be None."""
    of_group = assignment.group_deadlines.filter(group=OuterRef("group")).values("deadline")
    extension = assignment.extensions.filter(membership=OuterRef("pk")).values("deadline")
    return members.annotate(
        group_deadline=Coalesce(Subquery(of_group), Value(assignment.deadline, DateTimeField())),
        extension=Subquery(extension),
    )


def _latest(deadlines: Iterable[tuple[datetime | None, datetime | None]]) -> Deadline:
    """Return the latest of some students' deadlines and extensions. An extension never shortens a deadline."""
    regular, extensions = zip(*deadlines, strict=True)
    if None in regular:
        return Deadline(None)
    moment = max(filter(None, regular + extensions))
    return Deadline(moment, is_extended=moment not in regular)


def student_deadlines(assignment: Assignment) -> dict[int, datetime | None]:
    """Return each student's own deadline by the id of their membership, whether they have a task or not."""
    rows = with_deadlines(assignment, assignment.students).values_list("pk", "group_deadline", "extension")
    return {pk: _latest([(regular, extension)]).moment for pk, regular, extension in rows}


def project_deadlines(assignment: Assignment, project_ids: Iterable[int]) -> dict[int, Deadline]:
    """Return each project's deadline. A team has the latest of its members' deadlines."""
    project_ids = list(project_ids)
    authors = authors_of(assignment, project_ids)
    rows = with_deadlines(assignment, authors.members).values_list("user", "group_deadline", "extension")
    found = authors.by_project({user_id: (regular, extension) for user_id, regular, extension in rows})
    return {pk: _latest(found[pk] or [(assignment.deadline, None)]) for pk in project_ids}


def project_deadline(project: Project) -> Deadline:
    if project.assignment is None:
        return Deadline(None)
    return project_deadlines(project.assignment, [project.pk])[project.pk]


def deadline_of(project: Project) -> datetime | None:
    return project_deadline(project).moment


def has_deadline(assignment: Assignment) -> bool:
    return assignment.deadline is not None or assignment.group_deadlines.exists()


def passed_deadlines(assignment: Assignment) -> list[str]:
    """Return the common deadline and those of groups that lie in the past, in words."""
    zone = assignment.course.zone
    common = [format_deadline(each, zone) for each in [assignment.deadline] if each and is_past(each)]
    of_groups = assignment.group_deadlines.select_related("group").order_by("deadline")
    return common + [
        f"{each.group}: {format_deadline(each.deadline, zone)}"
        for each in of_groups
        if is_past(each.deadline)
    ]


def late_projects(assignment: Assignment, project_ids: Iterable[int]) -> set[int]:
    """Return the projects whose first submission missed the deadline, as the deadlines stand today.

    Corrections that an instructor asked for are as timely as the first submission was.
    """
    deadlines = project_deadlines(assignment, project_ids)
    firsts = Submission.objects.filter(project__in=list(deadlines), number=1)
    return {
        project_id
        for project_id, submitted_at in firsts.values_list("project", "submitted_at")
        if is_past(deadlines[project_id].moment, submitted_at)
    }


def marked_late(assignment: Assignment, project_ids: Iterable[int]) -> set[int]:
    """Return the projects that lists show as late. Graded work is as late as it was on the day of its grade."""
    latest = Submission.objects.latest_only().filter(project__in=list(project_ids))
    fixed = dict(latest.values_list("project", "review__rules__is_late"))
    late = late_projects(
        assignment, (project_id for project_id, was_late in fixed.items() if was_late is None)
    )
    return late | {project_id for project_id, was_late in fixed.items() if was_late}


@transaction.atomic
def extend(assignment: Assignment, students: Iterable[Membership], deadline: datetime) -> None:
    for student in students:
        assignment.extensions.update_or_create(membership=student, defaults={"deadline": deadline})
