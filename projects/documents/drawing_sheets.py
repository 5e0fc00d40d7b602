"""A project's drawing sheets, for the assignments that give them."""

from django.utils import translation
from django.utils.text import slugify

from calculations.drawing.sheets.plot import Plot
from calculations.presentation.drawing_sheets import plot_sheets
from projects.models import Project, Submission

from .title_page import title_page_of


def sheets_of(project: Project, language: str) -> list[Plot]:
    with translation.override(language):
        return plot_sheets(project.evaluate(), title_page_of(project))


def draft_sheets(project: Project, language: str) -> list[Plot]:
    return sheets_of(project, language) if project.effective_assignment.has_sheets else []


def submitted_sheets(submission: Submission, language: str) -> list[Plot]:
    """Return a submission's sheets if the assignment gives them.

    They are always stored, so that it can do so later.
    """
    return (
        submission.report(language).get("sheets", [])
        if submission.project.effective_assignment.gives_sheets
        else []
    )


def dxf_name(project: Project, plot: Plot) -> str:
    words = slugify(f"{project} {project.effective_assignment}", allow_unicode=True)
    return f"{words[:120]}-{plot['key']}.dxf"
