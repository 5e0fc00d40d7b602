"""Fetch assignments and projects for the signed-in user, or answer 404."""

from django.db.models import BigIntegerField
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.models import User
from accounts.requests import SignedInRequest
from courses.locks import lock_course
from courses.models import Group, Membership
from projects.models import Assignment, Project
from projects.models.document import Document, DocumentQuerySet

from .practice import require_current_pdf
from .prepared import PreparedQuery

LOCKED_PROJECTS = (
    Project.objects.select_related("assignment__course").defer("snapshot").select_for_update(of=["self"])
)
_OWN_PROJECT = PreparedQuery(LOCKED_PROJECTS, "pk", "authors")


def lock_own_project(user: User, project_id: int) -> Project:
    # SQLite raises an error for an id that is too large for it.
    project = _OWN_PROJECT.first(project_id, user.pk) if project_id <= BigIntegerField.MAX_BIGINT else None
    if project is None:
        raise Http404
    return project


def taught_assignment(request: SignedInRequest, assignment_id: int) -> Assignment:
    return get_object_or_404(
        Assignment.objects.set_by(request.user).select_related("course"), pk=assignment_id
    )


def chosen_group(request: SignedInRequest, assignment: Assignment) -> Group | None:
    chosen = (request.POST or request.GET).get("group")
    groups = assignment.course.groups.all() if chosen else []
    return next((group for group in groups if str(group.pk) == chosen), None)


def posted_students(request: SignedInRequest, assignment: Assignment, field: str) -> list[Membership]:
    ids = set(request.POST.getlist(field))
    return [student for student in assignment.students if str(student.pk) in ids]


def visible_project(request: SignedInRequest, project_id: int) -> Project:
    """Return the project of an author or of their instructor."""
    wanted = Project.objects.select_related("assignment__course").filter(pk=project_id)
    # Nearly always an author asks, and their query is half the work of `visible_to`.
    return wanted.authored_by(request.user).first() or get_object_or_404(wanted.taught_by(request.user))


def visible_document(request: SignedInRequest, documents: DocumentQuerySet, document_id: int) -> Document:
    document = get_object_or_404(documents.visible_to(request.user), pk=document_id)
    require_current_pdf(document)
    return document


def lock_course_of(assignment: Assignment) -> Assignment:
    """Lock the assignment's course, and return the assignment as it is now."""
    return lock_course(assignment.course_id).assignments.get(pk=assignment.pk)
