"""Let an instructor try an assignment on a task of their own, as a student would work it."""

import json
import time
from dataclasses import asdict
from hashlib import sha256
from random import randrange, sample
from typing import Any

from django.db import transaction
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.models import Membership, Role
from projects.access.objects import lock_course_of
from projects.assignments.task_generation import NotFeasible, generate_tasks
from projects.models import Assignment, Project

_MOST_SECONDS = 10


def trial_of(user: User, assignment: Assignment) -> Project | None:
    return assignment.trials.filter(authors=user).first()


def start_trial(user: User, assignment: Assignment) -> Project:
    """Start a trial with newly drawn data. It takes the place of the instructor's earlier one."""
    trial = Project(
        tried_assignment=assignment,
        tried_terms=_digest(assignment),
        givens=_draw_task(assignment),
        worksheet_version=assignment.worksheet.version,
    )
    trial.update_progress(trial.evaluate())
    with transaction.atomic():
        lock_course_of(assignment)
        assignment.trials.filter(authors=user).delete()
        trial.save()
        trial.authors.add(user)
    return trial


def has_old_terms(trial: Project) -> bool:
    return trial.tried_terms != _digest(trial.effective_assignment)


def _digest(assignment: Assignment) -> str:
    return sha256(json.dumps(asdict(assignment.terms), sort_keys=True).encode()).hexdigest()


def _draw_task(assignment: Assignment) -> dict[str, str]:
    """Return data that can be solved. They are not taken from the students, who may get the same."""
    terms, end = assignment.terms, time.monotonic() + _MOST_SECONDS
    tasks: list[dict[str, str]] = []
    attempts = generate_tasks(
        assignment.worksheet,
        terms,
        1,
        rows=sample(terms.table, len(terms.table)),
        seed=randrange(2**32),
        taken=[],
        tasks=tasks,
        rejected=[],
    )
    try:
        for _attempt in attempts:
            if tasks:
                return tasks[0]
            if time.monotonic() > end:
                break
    except NotFeasible as error:
        raise NotAllowed(error.message) from error
    raise NotAllowed(_("No task that can be solved was found in time. Try again, or change the terms."))


@receiver(post_delete, sender=Membership)
def _end_trials(instance: Membership, **_details: Any) -> None:
    """An instructor who leaves a course must not keep a view of its assignments."""
    if instance.role == Role.INSTRUCTOR:
        Project.objects.filter(tried_assignment__course=instance.course_id, authors=instance.user_id).delete()
