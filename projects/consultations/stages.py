"""Set an assignment's stages, and the dates of its groups."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime
from hashlib import sha256

from django.db import transaction
from django.utils.translation import gettext as _

from courses.errors import NotAllowed
from projects.access.objects import lock_course_of
from projects.assignments.deadlines import wall_time_of
from projects.models import Assignment
from projects.models.consultations import GroupStageDate, Stage

from .default_stages import default_stages, spread_dates
from .status import today_in

MOST_STAGES = 15


def schedule_version(assignment: Assignment) -> str:
    """Return a digest of the stages and the groups' dates. A form carries it, so that a stale one is noticed."""
    stored = [
        assignment.stages.values_list(),
        assignment.group_deadlines.values_list(),
        GroupStageDate.objects.filter(stage__assignment=assignment).values_list(),
    ]
    return sha256(repr([list(rows.order_by("pk")) for rows in stored]).encode()).hexdigest()[:16]


def _lock_unchanged(assignment: Assignment, version: str) -> Assignment:
    assignment = lock_course_of(assignment)
    if version != schedule_version(assignment):
        raise NotAllowed(
            _(
                "The stages or their dates have been changed since this page was shown. "
                "What you typed is kept below: save again to put it in their place."
            )
        )
    return assignment


@transaction.atomic
def add_default_stages(assignment: Assignment) -> None:
    """Give an assignment its worksheet's stages, unless it has some already."""
    assignment = lock_course_of(assignment)
    if not assignment.stages.exists():
        stages = default_stages(assignment.plain_worksheet)
        _spread(assignment, stages)
        _store(assignment, stages)


@transaction.atomic
def save_stages(
    assignment: Assignment, version: str, stages: list[Stage], removed: Iterable[int], *, spread: bool = False
) -> None:
    """With `spread`, the stages get new dates between today and the deadline."""
    assignment = _lock_unchanged(assignment, version)
    if len(stages) > MOST_STAGES:
        raise NotAllowed(_("An assignment can have at most {limit} stages.").format(limit=MOST_STAGES))
    assignment.stages.filter(pk__in=removed).delete()
    stages = _in_order(assignment, stages, by_date=not spread)
    if spread and not _spread(assignment, stages):
        raise NotAllowed(
            _("To spread the dates, first give the assignment a deadline that is still to come.")
        )
    _store(assignment, stages)


def _in_order(assignment: Assignment, stages: list[Stage], *, by_date: bool) -> list[Stage]:
    """Order the stages by their dates if all have one, and then by their first steps."""
    steps = assignment.plain_worksheet.steps
    stages = sorted(stages, key=lambda stage: min(map(steps.index, stage.steps), default=len(steps)))
    if by_date and all(stage.due for stage in stages):
        stages.sort(key=lambda stage: stage.due or date.max)
    return stages


def _spread(assignment: Assignment, stages: list[Stage]) -> bool:
    of_groups = assignment.group_deadlines.values_list("deadline", flat=True)
    deadline, today = assignment.deadline or min(of_groups, default=None), today_in(assignment.course)
    last = deadline and wall_time_of(deadline, assignment.course.zone).date()
    if last is None or last < today:
        return False
    for stage, due in zip(stages, spread_dates(len(stages), today, last), strict=True):
        stage.due = due
    return True


def _store(assignment: Assignment, stages: list[Stage]) -> None:
    for position, stage in enumerate(stages):
        stage.assignment, stage.position = assignment, position
        stage.save()


@transaction.atomic
def save_group_dates(
    assignment: Assignment,
    version: str,
    deadlines: Mapping[int, datetime | None],
    dates: Mapping[tuple[int, int], date | None],
) -> None:
    """`deadlines` are by group, and `dates` by group and stage. None stands for the common date."""
    assignment = _lock_unchanged(assignment, version)
    for group_id, deadline in deadlines.items():
        if deadline:
            assignment.group_deadlines.update_or_create(group_id=group_id, defaults={"deadline": deadline})
        else:
            assignment.group_deadlines.filter(group=group_id).delete()
    for (group_id, stage_id), due in dates.items():
        if due:
            GroupStageDate.objects.update_or_create(
                group_id=group_id, stage_id=stage_id, defaults={"due": due}
            )
        else:
            GroupStageDate.objects.filter(group=group_id, stage=stage_id).delete()
