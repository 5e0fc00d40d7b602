"""An assignment's latest submissions, in the order in which they came."""

from typing import NamedTuple

from django.db.models import QuerySet

from courses.models import Group
from projects.models import Assignment, ProjectState, Submission

from .board import projects_in


class QueuePosition(NamedTuple):
    """Where a submission stands in the queue. Its neighbours are given by id."""

    previous: int | None
    next: int | None
    next_waiting: int | None
    """The next submission that waits for review. The search wraps round, so that skipped ones are not forgotten."""
    waiting: int


def _queue(assignment: Assignment, group: Group | None) -> QuerySet[Submission, int]:
    latest = Submission.objects.latest_only().filter(project__in=projects_in(assignment, group))
    return latest.order_by("pk").values_list("pk", flat=True)


def first_waiting(assignment: Assignment, group: Group | None) -> int | None:
    return _queue(assignment, group).filter(project__state=ProjectState.SUBMITTED).first()


def position_in_queue(submission: Submission, group: Group | None) -> QueuePosition:
    queue = _queue(submission.project.effective_assignment, group)
    waiting = queue.filter(project__state=ProjectState.SUBMITTED)
    return QueuePosition(
        previous=queue.filter(pk__lt=submission.pk).last(),
        next=queue.filter(pk__gt=submission.pk).first(),
        next_waiting=waiting.filter(pk__gt=submission.pk).first()
        or waiting.exclude(pk=submission.pk).first(),
        waiting=waiting.count(),
    )
