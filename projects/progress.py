"""Bring the stored progress of projects up to date after their terms, tables or questions have changed."""

from collections.abc import Mapping

from django.db import transaction
from django_tasks import task

from projects.access.objects import LOCKED_PROJECTS
from projects.models import Project
from projects.models.project import PROGRESS_FIELDS


@transaction.atomic
def refresh_project(project_id: int, givens: Mapping[str, str] | None = None) -> None:
    """Recalculate a project's progress, with new givens if there are any. Entries stay as typed."""
    project = LOCKED_PROJECTS.get(pk=project_id)
    if givens is not None:
        project.givens = dict(givens)
    project.update_progress(project.evaluate())
    # A new revision stops anyone from submitting from a page that showed the old task.
    project.revision += 1
    project.save(update_fields=["givens", "revision", *PROGRESS_FIELDS])


@task()
def refresh_progress(assignment_id: int) -> None:
    """Recalculate the progress of an assignment's projects, which depends on the results asked for."""
    for project_id in Project.objects.filter(assignment=assignment_id).values_list("pk", flat=True):
        refresh_project(project_id)
