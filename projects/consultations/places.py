"""Find the page of a project on which a question or a comment shows."""

from django.urls import reverse
from django.utils.translation import gettext as _

from projects.models import Project
from projects.workspace.navigation import SUMMARY


def page_key(project: Project, step_key: str) -> str:
    """What was written at a step that the worksheet no longer has shows on the summary."""
    step = project.effective_assignment.plain_worksheet.step(step_key)
    return step.key if step else SUMMARY


def heading_of(project: Project, step_key: str) -> str:
    step = project.effective_assignment.plain_worksheet.step(step_key)
    return step.full_heading if step else _("The whole project")


def address_of(project: Project, step_key: str, fragment: str) -> str:
    return reverse("step", args=[project.pk, page_key(project, step_key)], fragment=fragment)
