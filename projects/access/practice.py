"""Refuse the files that would give away what is withheld from a student who works by hand."""

from projects.models import Assignment, Document, Project
from projects.models.closed_practice import closures_of


class PracticeClosed(Exception):
    """`ClosedPracticeMiddleware` turns it into a page that says why the file is refused."""

    def __init__(self, project: Project, *, is_outdated_pdf: bool = False) -> None:
        self.project, self.is_outdated_pdf = project, is_outdated_pdf


def related_ordinary_assignments(assignment: Assignment) -> list[Assignment]:
    """Return the course's ordinary assignments, which would work the same formulas out for the student."""
    others = assignment.course.assignments.filter(by_hand=False).exclude(pk=assignment.pk)
    return [each for each in others if closures_of(each.plain_worksheet, [assignment])]


def require_current_pdf(document: Document) -> None:
    """Refuse a private calculation's PDF that was made before some of its results were withheld."""
    if document.state == "ready" and not document.project.closed_keys.issubset(document.withheld):
        raise PracticeClosed(document.project, is_outdated_pdf=True)
