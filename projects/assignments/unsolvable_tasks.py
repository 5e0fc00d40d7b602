"""Find the tasks that can no longer be solved, after an upgrade has changed their method."""

import time
from collections.abc import Iterable

from django.db import transaction
from django.db.models import QuerySet
from django.utils import translation
from django_tasks import task

from calculations.frozen.texts import LANGUAGES
from projects.models import Assignment, Project
from projects.models.project import OPEN_STATES
from projects.progress import refresh_project

from .task_generation import TURN_SECONDS, obstacle_to


def check_after_upgrade(assignments: Iterable[Assignment]) -> None:
    """Queue a check of each assignment whose method has been revised since its tasks were solved."""
    for assignment in assignments:
        revision = assignment.plain_worksheet.revision
        if assignment.checked_revision != revision:
            outdated = Assignment.objects.filter(pk=assignment.pk).exclude(checked_revision=revision)
            with transaction.atomic():
                if outdated.update(checked_revision=revision):
                    check_tasks.enqueue(assignment.pk)


def unsolvable_projects(assignment: Assignment) -> QuerySet[Project]:
    return assignment.projects.filter(state__in=OPEN_STATES).exclude(obstacle={})


@task(priority=-10)
def check_tasks(assignment_id: int, after: int = 0) -> None:
    """Solve each task again, and bring its draft up to date. Submitted work is solved too, as it may be returned."""
    end = time.monotonic() + TURN_SECONDS
    projects = Project.objects.filter(assignment=assignment_id, pk__gt=after).select_related(
        "assignment__course"
    )
    for project in projects.order_by("pk"):
        if project.is_outdated:
            refresh_project(project.pk)
        Project.objects.filter(pk=project.pk).update(obstacle=_obstacle(project))
        if time.monotonic() > end:
            check_tasks.enqueue(assignment_id, project.pk)
            return


def _obstacle(project: Project) -> dict[str, str]:
    causes = {}
    for language in LANGUAGES:
        with translation.override(language):
            causes[language] = obstacle_to(project.worksheet, project.givens)
        if not causes[language]:
            return {}
    return causes
