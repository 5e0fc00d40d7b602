"""Admit students to an assignment's retake, with new data or with a copy of their work."""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime

from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from accounts.models import User
from courses.course_copy import copy_row
from courses.errors import NotAllowed
from courses.models import Membership
from projects.access.objects import lock_course_of
from projects.assignments.assignees import assignees_without_task
from projects.assignments.feasibility import propose_terms, restart_check
from projects.assignments.handout import has_own_work
from projects.assignments.teams import unite
from projects.grades import grades_of
from projects.models import Assignment, Attachment, FeasibilityCheck, Project
from projects.models.attachment import PreviewState
from projects.models.gradebook import ChangeKind, GradeChange
from projects.models.news import NewsItem, NewsKind
from projects.news.events import announce_grades

_CARRIED_OVER = (
    "givens",
    "fields",
    "revision",
    "attempts",
    "mistakes",
    "help_taken",
    "hints",
    "worksheet_version",
)


def retake_of(assignment: Assignment) -> Assignment | None:
    return Assignment.objects.filter(retake_of=assignment).select_related("course").first()


@transaction.atomic
def admit_to_retake(
    assignment: Assignment,
    members: Collection[Membership],
    by: User,
    *,
    same_work: bool,
    deadline: datetime | None = None,
) -> Assignment:
    """Return the retake, which the first admission creates with `deadline`. New data still have to be handed out."""
    assignment = lock_course_of(assignment)
    if assignment.retake_of_id:
        raise NotAllowed(_("A retake cannot have a retake of its own."))
    if not (assignment.handed_out_at or assignment.projects.exists()):
        raise NotAllowed(_("This assignment has not been handed out yet."))
    retake = retake_of(assignment) or _create_retake(assignment, deadline)
    newcomers = list(assignment.students.filter(pk__in=[each.pk for each in members]).exclude(retakes=retake))
    retake.retakers.add(*newcomers)
    _log(ChangeKind.RETAKE_ADDED, assignment, newcomers, by)
    users = [each.user_id for each in newcomers]
    announce_grades(
        NewsKind.RETAKE, assignment.course_id, users, assignment_id=assignment.pk, url=reverse("home")
    )
    if same_work:
        _copy_work(assignment, retake, newcomers)
    if check := FeasibilityCheck.objects.filter(assignment=retake).first():
        restart_check(check)
    elif assignees_without_task(retake):
        propose_terms(retake, retake.terms)
    return retake


@transaction.atomic
def take_off_retake(retake: Assignment, member: Membership, by: User) -> None:
    retake = lock_course_of(retake)
    if not retake.retakers.filter(pk=member.pk).exists():
        return
    projects = list(retake.projects.filter(authors=member.user_id).select_for_update(of=["self"]))
    if any(map(has_own_work, projects)) or retake.grade_entries.standing().filter(membership=member):
        message = _("{name} has begun the retake or has a grade for it, and so stays on the list.")
        raise NotAllowed(message.format(name=member))
    for project in projects:
        project.authors.remove(member.user_id)
        if not project.authors.exists():
            project.delete()
    retake.team_members.filter(membership=member).delete()
    retake.retakers.remove(member)
    NewsItem.objects.filter(
        user=member.user_id, kind=NewsKind.RETAKE, assignment=retake.retake_of_id
    ).delete()
    _log(ChangeKind.RETAKE_REMOVED, retake.retake_of or retake, [member], by)
    if check := FeasibilityCheck.objects.filter(assignment=retake).first():
        restart_check(check)


def _create_retake(assignment: Assignment, deadline: datetime | None) -> Assignment:
    title = assignment.title and _("{title} (retake)").format(title=Truncator(assignment.title).chars(180))
    return copy_row(assignment, {"retake_of_id": assignment.pk, "title": title, "deadline": deadline})


def _copy_work(assignment: Assignment, retake: Assignment, members: list[Membership]) -> None:
    """Teammates who are admitted together share one copy."""
    teams = defaultdict(list)
    for result in grades_of(assignment, members):
        if result.project:
            teams[result.project.pk].append(result.member)
    for project_id, team in teams.items():
        original = Project.objects.get(pk=project_id)
        copy = Project(assignment=retake, **{name: getattr(original, name) for name in _CARRIED_OVER})
        copy.update_progress(copy.evaluate())
        copy.save()
        copy.authors.set(member.user_id for member in team)
        if len(team) > 1:
            unite(retake, team)
        for drawing in original.attachments.filter(is_removed=False):
            _copy_drawing(drawing, copy)
    if teams and not retake.handed_out_at:
        retake.handed_out_at = timezone.now()
        retake.save(update_fields=["handed_out_at"])


def _copy_drawing(drawing: Attachment, project: Project) -> None:
    # The pictures of its pages are made again when they are needed.
    unseen = {"preview_state": PreviewState.MISSING, "pages": [], "page_count": 0}
    copy = copy_row(drawing, {"project_id": project.pk, "attached_at": drawing.attached_at} | unseen)
    copy_row(drawing.file, {"attachment_id": copy.pk})


def _log(kind: ChangeKind, assignment: Assignment, members: list[Membership], by: User) -> None:
    GradeChange.objects.bulk_create(
        GradeChange(
            course=assignment.course, membership=member, kind=kind, subject=str(assignment), changed_by=by
        )
        for member in members
    )
