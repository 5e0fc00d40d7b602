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


def prints_sheets(submission: Submission) -> bool:
    """Return whether a submission's PDF ends with its sheets. For graded work that was settled at grading."""
    rules = submission.review.rules
    return bool(rules["gives_sheets"]) if rules else submission.project.effective_assignment.gives_sheets


def offers_sheets(submission: Submission) -> bool:
    """Sheets are always stored, so that an instructor can also give them out after grading."""
    assignment = submission.project.effective_assignment
    return bool(assignment.plain_worksheet.drawings) and (
        assignment.gives_sheets or prints_sheets(submission)
    )


def dxf_name(project: Project, plot: Plot) -> str:
    words = slugify(f"{project} {project.effective_assignment}", allow_unicode=True)
    return f"{words[:120]}-{plot['key']}.dxf"
