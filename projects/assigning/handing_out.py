"""Give the students their tasks: all at once, and then to whoever joins later."""

from collections import Counter
from contextlib import suppress
from typing import Any

from django.db import transaction
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils import timezone
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from calculations.engine.errors import UserError
from courses.enrolling import places_changed, places_merged
from courses.models import Assignment, Course, Membership, Role, Terms
from courses.staffing import CannotChange
from projects.drafting import restate_task, start_project
from projects.models import Project, Proof, ProofState

from .drawing_data import Shortage, draw
from .parties import lock_assignment, parties_without_task
from .proving import givens_under, start_afresh
from .row_owners import paired, rows_on_offer

_LATECOMERS_AT_A_TIME = 10


class NotPossible(UserError):
    """The assignment is not in a state that allows this."""


@transaction.atomic
def hand_out(assignment: Assignment, proof_id: int) -> bool:
    """Puts into effect the proof that the instructor was looking at. False if there is more to prove first."""
    assignment = lock_assignment(assignment)
    proof = Proof.objects.filter(pk=proof_id, assignment=assignment, state=ProofState.READY).first()
    if proof is None:
        return False
    projects = list(assignment.projects.select_for_update())
    if not {project.pk for project in projects} <= set(proof.checked):
        start_afresh(proof)
        return False
    restated = {project.pk: givens_under(Terms(**proof.terms), project) for project in projects}
    changed = assignment.stored_terms != proof.terms
    assignment.stored_terms = proof.terms
    assignment.handed_out_at = assignment.handed_out_at or timezone.now()
    assignment.save(update_fields=["stored_terms", "handed_out_at"])
    if changed:
        for project_id, givens in restated.items():
            restate_task(project_id, givens)
    _give(assignment, proof.tasks)
    proof.delete()
    for corrections in assignment.course.proofs.filter(assignment=None, state=ProofState.WAITING):
        start_afresh(corrections)
    return True


def _give(assignment: Assignment, tasks: list[dict[str, str]]) -> None:
    parties = parties_without_task(assignment)
    for party, givens in paired(assignment.terms, parties, tasks):
        if givens is not None:
            start_project(assignment, [student.user for student in party], givens)
    if tasks and len(parties) > len(tasks):
        catch_up.enqueue(assignment.pk)


@task()
def catch_up(assignment_id: int) -> None:
    """When the ranges or the table run out, data are used again: that is better than no task."""
    assignment = Assignment.objects.filter(pk=assignment_id, handed_out_at__isnull=False).first()
    if assignment is None:
        return
    parties = parties_without_task(assignment)[:_LATECOMERS_AT_A_TIME]
    wanted = len(parties)
    if not wanted:
        return
    projects = list(assignment.projects.all())
    taken = [project.givens for project in projects]
    tasks: list[dict[str, str]] = []
    with suppress(Shortage):
        list(
            draw(
                assignment.worksheet,
                assignment.terms,
                wanted,
                rows=rows_on_offer(assignment, assignment.terms, parties),
                seed=len(taken),
                taken=taken,
                tasks=tasks,
                rejected=[],
            )
        )
    uses = Counter(tuple(sorted(givens.items())) for givens in taken)
    tasks = tasks or [dict(givens) for givens in sorted(uses, key=uses.__getitem__)[:wanted]]
    with transaction.atomic():
        current = lock_assignment(assignment)
        unchanged = (current.terms, current.course.corrections) == (
            assignment.terms,
            assignment.course.corrections,
        )
        if unchanged and current.projects.count() == len(projects):
            _give(current, tasks)
        else:
            catch_up.enqueue(assignment_id)


@receiver(places_merged)
def _keep_one_task(course: Course, user: User, **_details: Any) -> None:
    """Who joins by the code and then takes their listed place has two. Only an untouched one is dropped."""
    for assignment in course.assignments.all():
        own = list(assignment.projects.filter(authors=user).select_for_update(of=["self"]).order_by("pk"))
        needed = [project for project in own if is_begun(project) or project.authors.count() > 1]
        if len(needed) > 1:
            message = _(
                "{name} would have two projects in “{assignment}”. An instructor must first take them, "
                "or the listed place, out of the team."
            )
            raise CannotChange(message.format(name=user, assignment=assignment))
        for project in own:
            if project != (needed or own)[0]:
                project.delete()
    _order_tasks_for_newcomers(course.pk)


def order_missing_tasks(user: User) -> list[Assignment]:
    """The assignments in which this student still waits for a task. The worker is reminded of each."""
    missing = list(
        Assignment.objects.filter(
            handed_out_at__isnull=False,
            course__memberships__user=user,
            course__memberships__role=Role.STUDENT,
        ).exclude(projects__authors=user)
    )
    for assignment in missing:
        catch_up.enqueue(assignment.pk)
    return missing


@receiver(places_changed)
def _order_tasks_for_newcomers(course_id: int, **_details: Any) -> None:
    for assignment in Assignment.objects.filter(course=course_id, handed_out_at__isnull=False):
        catch_up.enqueue(assignment.pk)


@receiver(post_save, sender=Membership)
def _on_joining(instance: Membership, created: bool, **_details: Any) -> None:
    if created and instance.role == Role.STUDENT:
        _order_tasks_for_newcomers(instance.course_id)


def is_begun(project: Project) -> bool:
    return bool(project.fields) or project.submissions.exists() or project.attachments.exists()


@transaction.atomic
def withdraw(assignment: Assignment) -> None:
    assignment = lock_assignment(assignment)
    if any(map(is_begun, assignment.projects.select_for_update())):
        raise NotPossible(_("Students have begun this assignment, so it cannot be deleted."))
    assignment.projects.all().delete()
    assignment.delete()
