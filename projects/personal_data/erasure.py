"""Delete what is one person's alone, and take their name out of what is shared."""

from typing import NamedTuple

from django.contrib.admin.models import LogEntry
from django.contrib.auth import SESSION_KEY
from django.contrib.contenttypes.models import ContentType
from django.contrib.sessions.models import Session
from django.core.management.base import CommandError
from django.db import transaction
from django.db.models import Q
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from calculations.drawing.sheets.frame import rewrite_authors
from courses.models import Course, Role, RosterUpload
from projects.models import (
    Archive,
    Attachment,
    Decision,
    FeasibilityCheck,
    Project,
    ProtocolUpload,
    ReusableComment,
    Submission,
)

from .mentions import ERASED, Identity, mentioning, strike_out
from .records import belonging_to, with_dependents


class Erasure(NamedTuple):
    identity: Identity
    kept_drawings: list[Attachment]
    """The drawings of teams. They may name the person, which no program can check."""


def own_projects(user: User) -> list[int]:
    shared = Project.authors.through.objects.exclude(user=user).values("project")
    return list(Project.objects.authored_by(user).exclude(pk__in=shared).values_list("pk", flat=True))


@transaction.atomic
def erase_person(user: User) -> Erasure:
    _refuse_to_orphan_a_course(user)
    identity = Identity.of(user)
    courses = Course.objects.filter(Q(memberships__user=user) | Q(assignments__projects__authors=user))
    course_ids = set(courses.values_list("pk", flat=True))
    Archive.objects.filter(assignment__projects__authors=user).delete()
    for rows in with_dependents(Project.objects.filter(pk__in=own_projects(user))):
        rows.delete()
    drawings = list(Attachment.objects.filter(project__authors=user).values_list("pk", flat=True))
    involved = (
        Q(assignment__course__in=course_ids)
        | Q(authors=user)
        | Q(submissions__submitted_by=user)
        | Q(submissions__decisions__decided_by=user)
    )
    for project_id in sorted(set(Project.objects.filter(involved).values_list("pk", flat=True))):
        _strike_from_project(project_id, user, identity)
    for model in (FeasibilityCheck, ReusableComment):
        strike_out(model._base_manager.filter(course__in=course_ids), identity.pattern())
    # These uploads list the whole class. They are deleted after a day in any case.
    RosterUpload.objects.filter(course__in=course_ids).delete()
    ProtocolUpload.objects.filter(assignment__course__in=course_ids).delete()
    _erase_logs(user, identity)
    for rows in belonging_to(user):
        rows.delete()
    # A nameless account stays, for the submissions and grades that it made for others.
    blank = User(pk=user.pk, username=f"erased:{user.pk}", first_name=ERASED, is_active=False)
    blank.set_unusable_password()
    blank.save()
    return Erasure(identity, list(Attachment.objects.filter(pk__in=drawings)))


def _refuse_to_orphan_a_course(user: User) -> None:
    for course in Course.objects.taught_by(user):
        colleagues = course.memberships.filter(role=Role.INSTRUCTOR, user__is_placeholder=False).exclude(
            user=user
        )
        if course.has_students and not colleagues.exists():
            raise CommandError(f"{user} is the only instructor of {course}. Give it another one first.")


def _strike_from_project(project_id: int, user: User, identity: Identity) -> None:
    # The project is locked, so that a teammate's save is not overwritten.
    project = Project.objects.select_for_update().get(pk=project_id)
    decisions = Decision.objects.filter(submission__project=project)
    others = {*project.authors.all(), *(decision.decided_by for decision in decisions)} - {user}
    pattern = identity.pattern(beside_namesake=any(str(other) in identity.names for other in others))
    changes = [
        project.authors.contains(user),
        decisions.filter(decided_by=user).update(grader_name=ERASED),
        *(strike_out(rows, pattern) for rows in with_dependents(Project.objects.filter(pk=project_id))),
    ]
    if any(changes):
        for submission in project.submissions.all():
            _sign_sheets_anew(submission)
        # They are made again on request, from the frozen report that now lacks the name.
        project.documents.all().delete()
        Archive.objects.filter(assignment=project.assignment_id).delete()


def _sign_sheets_anew(submission: Submission) -> None:
    for report in submission.reports.values():
        for plot in report.get("sheets", []):
            rewrite_authors(plot, ", ".join(report["authors"]))
    submission.save(update_fields=["reports"])


def _erase_logs(user: User, identity: Identity) -> None:
    LogEntry.objects.filter(content_type=ContentType.objects.get_for_model(User), object_id=user.pk).delete()
    for log in (LogEntry._base_manager.all(), DBTaskResult._base_manager.all()):
        log.filter(pk__in=[key for key, _changes in mentioning(log, identity.pattern())]).delete()
    sessions = Session.objects.iterator()
    own = [each.pk for each in sessions if each.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=own).delete()
