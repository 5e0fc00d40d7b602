"""Deadlines and extensions. People type and read them as local times in the course's time zone."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from django.db import transaction
from django.db.models import Max, OuterRef, Subquery
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from courses.models import Membership
from projects.models import Assignment, Project, Submission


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


def deadline_of(project: Project) -> datetime | None:
    """Return the project's deadline. A team has the longest extension of any of its members."""
    assignment = project.effective_assignment
    if assignment.deadline is None:
        return None
    extensions = assignment.extensions.filter(membership__user__projects=project)
    return max(assignment.deadline, extensions.aggregate(last=Max("deadline"))["last"] or assignment.deadline)


def is_past(deadline: datetime | None, moment: datetime | None = None) -> bool:
    """A deadline of 23:59 lasts to the end of that minute."""
    return deadline is not None and (moment or timezone.now()) >= deadline + timedelta(minutes=1)


def late_projects(assignment: Assignment, project_ids: Iterable[int]) -> set[int]:
    """Return the projects whose first submission missed the deadline, as it and the extensions stand today.

    Corrections that an instructor asked for are as timely as the first submission was.
    """
    if assignment.deadline is None:
        return set()
    extensions = assignment.extensions.filter(membership__user__projects=OuterRef("project"))
    firsts = Submission.objects.filter(project__in=project_ids, number=1).annotate(
        extension=Subquery(extensions.order_by("-deadline").values("deadline")[:1])
    )
    return {
        project_id
        for project_id, submitted_at, extension in firsts.values_list("project", "submitted_at", "extension")
        if is_past(max(assignment.deadline, extension or assignment.deadline), submitted_at)
    }


@transaction.atomic
def extend(assignment: Assignment, students: Iterable[Membership], deadline: datetime) -> None:
    for student in students:
        assignment.extensions.update_or_create(membership=student, defaults={"deadline": deadline})
