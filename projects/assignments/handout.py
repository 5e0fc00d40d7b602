"""Give the students their tasks: all at once, and then to whoever joins later."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from django.db import transaction
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils import timezone
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from courses.errors import NotAllowed
from courses.models import Course, Membership, Role
from courses.signals import memberships_changed, memberships_merged
from projects.access.objects import lock_course_of
from projects.models import Assignment, Attachment, FeasibilityCheck, FeasibilityState, Project, Terms
from projects.progress import refresh_project

from .assignees import assignees_without_task
from .feasibility import givens_under, restart_check
from .row_owners import available_rows, paired
from .task_generation import NotFeasible, generate_tasks
from .unsolvable_tasks import check_tasks

_LATECOMERS_AT_A_TIME = 10


@transaction.atomic
def hand_out(assignment: Assignment, feasibility_id: int) -> bool:
    """Put the checked terms into effect and give out the tasks. Return False if the check has to run again first."""
    assignment = lock_course_of(assignment)
    feasibility = FeasibilityCheck.objects.filter(
        pk=feasibility_id, assignment=assignment, state=FeasibilityState.READY
    ).first()
    if feasibility is None:
        return False
    projects = list(assignment.projects.select_for_update())
    if not {project.pk for project in projects} <= set(feasibility.checked):
        restart_check(feasibility)
        return False
    restated = {project.pk: givens_under(Terms(**feasibility.terms), project) for project in projects}
    changed = assignment.stored_terms != feasibility.terms
    assignment.stored_terms = feasibility.terms
    assignment.handed_out_at = assignment.handed_out_at or timezone.now()
    assignment.save(update_fields=["stored_terms", "handed_out_at"])
    if changed:
        for project_id, givens in restated.items():
            refresh_project(project_id, givens)
        if any(project.obstacle for project in projects):
            check_tasks.enqueue(assignment.pk)
    _give(assignment, feasibility.tasks)
    feasibility.delete()
    for waiting in assignment.course.feasibility_checks.filter(assignment=None).exclude(
        state=FeasibilityState.FAILED
    ):
        restart_check(waiting)
    return True


def _give(assignment: Assignment, tasks: list[dict[str, str]]) -> None:
    all_assignees = assignees_without_task(assignment)
    for assignees, givens in paired(assignment.terms, all_assignees, tasks):
        if givens is not None:
            start_project(assignment, [student.user for student in assignees], givens)
    if tasks and len(all_assignees) > len(tasks):
        hand_out_to_latecomers.enqueue(assignment.pk)


@task()
def hand_out_to_latecomers(assignment_id: int) -> None:
    """Give tasks to students who have none.

    When the ranges or the table run out, the least used data are repeated.
    """
    assignment = Assignment.objects.filter(pk=assignment_id, handed_out_at__isnull=False).first()
    if assignment is None:
        return
    all_assignees = assignees_without_task(assignment)[:_LATECOMERS_AT_A_TIME]
    wanted = len(all_assignees)
    if not wanted:
        return
    projects = list(assignment.projects.all())
    taken = [project.givens for project in projects]
    tasks: list[dict[str, str]] = []
    with suppress(NotFeasible):
        list(
            generate_tasks(
                assignment.worksheet,
                assignment.terms,
                wanted,
                rows=available_rows(assignment, assignment.terms, all_assignees),
                seed=len(taken),
                taken=taken + assignment.first_term_data(),
                tasks=tasks,
                rejected=[],
            )
        )
    uses = Counter(tuple(sorted(givens.items())) for givens in taken)
    tasks = tasks or [dict(givens) for givens in sorted(uses, key=uses.__getitem__)[:wanted]]
    with transaction.atomic():
        current = lock_course_of(assignment)
        unchanged = (current.terms, current.course.corrections) == (
            assignment.terms,
            assignment.course.corrections,
        )
        if unchanged and current.projects.count() == len(projects):
            _give(current, tasks)
        else:
            hand_out_to_latecomers.enqueue(assignment_id)


@receiver(memberships_merged)
def _keep_one_task(course: Course, user: User, **_details: Any) -> None:
    """Keep one project when two memberships of a student are merged. Only an untouched project is deleted."""
    for assignment in course.assignments.all():
        own = list(assignment.projects.filter(authors=user).select_for_update(of=["self"]).order_by("pk"))
        needed = [project for project in own if is_begun(project) or project.authors.count() > 1]
        if len(needed) > 1:
            message = _(
                "{name} would have two projects in “{assignment}”. An instructor must first take them, "
                "or the listed place, out of the team."
            )
            raise NotAllowed(message.format(name=user, assignment=assignment))
        for project in own:
            if project != (needed or own)[0]:
                project.delete()
    _queue_tasks_for_newcomers(course.pk)


def queue_missing_tasks(user: User) -> list[Assignment]:
    """Ask the worker for each task that this student still lacks, and return those assignments."""
    missing = list(
        Assignment.objects.given_to(user).exclude(handed_out_at=None).exclude(projects__authors=user)
    )
    for assignment in missing:
        hand_out_to_latecomers.enqueue(assignment.pk)
    return missing


@receiver(memberships_changed)
def _queue_tasks_for_newcomers(course_id: int, **_details: Any) -> None:
    for assignment in Assignment.objects.filter(course=course_id, handed_out_at__isnull=False):
        hand_out_to_latecomers.enqueue(assignment.pk)


@receiver(post_save, sender=Membership)
def _on_joining(instance: Membership, created: bool, **_details: Any) -> None:
    if created and instance.role == Role.STUDENT:
        _queue_tasks_for_newcomers(instance.course_id)


def is_begun(project: Project) -> bool:
    return bool(project.fields) or project.attachments.exists() or _has_reached_instructor(project)


def has_own_work(project: Project) -> bool:
    """Like `is_begun`, but what a retake was given from the first term does not count."""
    first_term = project.effective_assignment.retake_of_id
    if first_term is None:
        return is_begun(project)
    copied = Attachment.objects.filter(project__assignment=first_term).values("digest")
    has_new_drawing = project.attachments.exclude(digest__in=copied).exists()
    return bool(project.saved_at) or has_new_drawing or _has_reached_instructor(project)


def _has_reached_instructor(project: Project) -> bool:
    return project.submissions.exists() or project.consultations.exists() or project.questions.exists()


@transaction.atomic
def delete_assignment(assignment: Assignment) -> None:
    assignment = lock_course_of(assignment)
    if any(map(has_own_work, assignment.projects.select_for_update())):
        raise NotAllowed(_("Students have begun this assignment, so it cannot be deleted."))
    if assignment.grade_entries.standing().exists():
        raise NotAllowed(_("Students have grades for this assignment, so it cannot be deleted."))
    if Assignment.objects.filter(retake_of=assignment).exists():
        raise NotAllowed(_("This assignment has a retake. Delete that first."))
    assignment.projects.all().delete()
    assignment.delete()


@transaction.atomic
def start_project(assignment: Assignment, authors: Iterable[User], givens: Mapping[str, str]) -> Project:
    project = Project(
        assignment=assignment, givens=dict(givens), worksheet_version=assignment.worksheet.version
    )
    project.update_progress(project.evaluate())
    project.save()
    project.authors.set(authors)
    return project
