"""Delete what is one person's alone, and take their name out of what is shared."""

from typing import NamedTuple

from django.contrib.admin.models import LogEntry
from django.contrib.auth import SESSION_KEY
from django.contrib.contenttypes.models import ContentType
from django.contrib.sessions.models import Session
from django.core.management.base import CommandError
from django.db import transaction
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from courses.models import Course, Role
from projects.models import Archive, Attachment, Project
from projects.models.news import NewsItem, NewsKind

from .course_texts import remove_name_from_course
from .mentions import ERASED, Identity
from .records import belonging_to, projects_of, with_dependents
from .shared_work import remove_name, shared_projects


class Erasure(NamedTuple):
    identity: Identity
    kept_drawings: list[Attachment]
    """The drawings of teams. They may name the person, which no program can check."""


def own_projects(user: User) -> list[int]:
    projects = projects_of(user)
    for authorship in (Project.authors.through, Project.former_authors.through):
        projects = projects.exclude(pk__in=authorship.objects.exclude(user=user).values("project"))
    return list(projects.values_list("pk", flat=True))


@transaction.atomic
def erase_person(user: User) -> Erasure:
    _refuse_to_orphan_a_course(user)
    identity = Identity.of(user)
    for course_id in _courses_of(user):
        remove_name_from_course(course_id, user, identity)
    Archive.objects.filter(assignment__projects__authors=user).delete()
    for rows in with_dependents(Project.objects.filter(pk__in=own_projects(user))):
        rows.delete()
    drawings = list(Attachment.objects.filter(project__in=projects_of(user)).values_list("pk", flat=True))
    for project_id in shared_projects(user):
        remove_name(project_id, user, identity)
    _erase_logs(user, identity)
    _erase_news_of_questions(user)
    for rows in belonging_to(user):
        rows.delete()
    # A nameless account stays, for the submissions and grades that it made for others.
    blank = User(pk=user.pk, username=f"erased:{user.pk}", first_name=ERASED, is_active=False)
    blank.set_unusable_password()
    blank.save()
    return Erasure(identity, list(Attachment.objects.filter(pk__in=drawings)))


def _erase_news_of_questions(user: User) -> None:
    """Teammates were told of the answers to the person's questions, which go with the person."""
    for pk in user.questions.values_list("pk", flat=True):
        NewsItem.objects.filter(kind=NewsKind.ANSWERED, url__endswith=f"#question-{pk}").delete()


def _courses_of(user: User) -> list[int]:
    """Return the ids of the person's courses, with those that they have left."""
    found = [
        Course.objects.filter(memberships__user=user),
        Course.objects.filter(grade_changes__changed_by=user),
        Course.objects.filter(assignments__projects__in=shared_projects(user)),
    ]
    return sorted({pk for courses in found for pk in courses.values_list("pk", flat=True).distinct()})


def _refuse_to_orphan_a_course(user: User) -> None:
    for course in Course.objects.taught_by(user):
        colleagues = course.memberships.filter(role=Role.INSTRUCTOR, user__is_placeholder=False).exclude(
            user=user
        )
        if course.has_students and not colleagues.exists():
            raise CommandError(f"{user} is the only instructor of {course}. Give it another one first.")


def _erase_logs(user: User, identity: Identity) -> None:
    LogEntry.objects.filter(content_type=ContentType.objects.get_for_model(User), object_id=user.pk).delete()
    LogEntry.objects.filter(object_repr__in=identity.names).delete()
    addresses = {address.lower() for address in identity.addresses}
    for task in DBTaskResult.objects.all():
        arguments = {str(argument).lower() for argument in task.args_kwargs["args"]}
        if arguments & addresses or identity.pattern().search(task.traceback):
            task.delete()
    sessions = Session.objects.iterator()
    own = [each.pk for each in sessions if each.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=own).delete()
