"""Freeze a project as a submission."""

import re
from dataclasses import asdict
from itertools import chain

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.own_values import replaced_keys
from calculations.presentation.progress import is_sound
from courses.errors import NotAllowed
from courses.models import Role
from projects.access.objects import lock_own_project
from projects.assignments.deadlines import deadline_of, is_past
from projects.by_hand.answers import ATTEMPT_FIELDS, check_answers
from projects.by_hand.marks import frozen_marks
from projects.documents.previews import prepare_previews
from projects.documents.title_page import authors_of, title_page_of
from projects.models import OwnValues, Project, ProjectState, Record, Review, Submission, SubmissionAuthor
from projects.models.project import PROGRESS_FIELDS, REASON, SNAPSHOT_FIELDS
from projects.progress import refresh_project
from projects.records.comparisons import printed_comparisons
from projects.records.freezing import new_record, rules_of
from projects.records.renditions import write_renditions

_WORD = re.compile(r"[^\W\d_]{2}")


def submit(user: User, project_id: int, revision: int, *, despite_faults: bool = False) -> Submission:
    """Submit a project. `revision` is the one that the student's page showed, and must still be current.

    The project is evaluated and frozen before it is locked, and its report is left to the worker.
    """
    project = get_object_or_404(
        Project.objects.select_related("assignment__course"), pk=project_id, authors=user.pk
    )
    if project.is_outdated:
        refresh_project(project_id)
        project.refresh_from_db()
    submission = Submission(project=project, submitted_by=user, submitted_at=timezone.now())
    if reason := reason_not_to_submit(user, project):
        raise NotAllowed(reason)
    _require_unchanged(project, revision)
    evaluation = project.evaluate()
    if unexplained(project, evaluation):
        raise NotAllowed(_("This assignment needs a reason for each own value. Give the missing ones first."))
    if not (despite_faults or is_sound(evaluation)):
        raise NotAllowed(_("The design is unfinished or fails a check. Tick the box to submit it anyway."))
    # Answers are checked only now. Otherwise a refusal would tell the student about an answer at no cost.
    if check_answers(project, project.answers()):
        evaluation = project.evaluate()
        project.revision += 1
    project.update_progress(evaluation)
    _copy_work(submission, evaluation)
    record = new_record(
        evaluation, project.evaluate, rules_of(project.effective_assignment), submission.hinted_keys()
    )
    _store(submission, record, revision)
    return submission


def reason_not_to_submit(user: User, project: Project) -> str:
    assignment = project.effective_assignment
    if project.is_private:
        return _("A private calculation cannot be submitted.")
    if project.is_trial:
        return _("A student would submit here. A trial is never handed in.")
    if not project.is_open:
        return _("This project has already been submitted.")
    if user.memberships.filter(course=assignment.course_id, role=Role.REMOVED).exists():
        return _("You are no longer in this course, so you cannot submit.")
    # Corrections that an instructor asked for are taken after the deadline too.
    if assignment.refuses_late and is_past(deadline_of(project)) and not project.submissions.exists():
        return _("The deadline has passed. Ask your instructor for an extension.")
    return ""


def unexplained(project: Project, evaluation: Evaluation) -> list[str]:
    """Return the own values that lack a reason which the assignment requires."""
    if project.effective_assignment.own_values != OwnValues.WITH_REASON:
        return []
    reasons = project.texts(REASON)
    own = dict.fromkeys(chain(replaced_keys(evaluation), *evaluation.own_checks.values()))
    return [key for key in own if not _WORD.search(reasons.get(key, ""))]


def _require_unchanged(project: Project, revision: int) -> None:
    if not project.is_open:
        raise NotAllowed(_("This project has already been submitted."))
    if revision != project.revision:
        raise NotAllowed(
            _("The project has changed since this page was shown. Look it over and submit again.")
        )


def _copy_work(submission: Submission, evaluation: Evaluation) -> None:
    project = submission.project
    submission.worksheet_version = evaluation.worksheet.version
    submission.entries = {key: entry._asdict() for key, entry in evaluation.entries.items()}
    submission.givens, submission.hints = project.givens, project.hints
    submission.remarks, submission.reasons = project.remarks, project.texts(REASON)
    submission.comparisons = printed_comparisons(project)
    submission.marks = frozen_marks(evaluation)
    submission.title_page = asdict(title_page_of(project))
    del submission.title_page["authors"]
    submission.time_zone = project.effective_assignment.course.time_zone


@transaction.atomic
def _store(submission: Submission, record: Record, revision: int) -> None:
    project = submission.project
    _require_unchanged(lock_own_project(submission.submitted_by, project.pk), revision)
    submission.number = project.submissions.count() + 1
    submission.save()
    authors = authors_of(project)
    for author in authors:
        author.submission = submission
    SubmissionAuthor.objects.bulk_create(authors)
    record.submission = submission
    record.save()
    submission.attachments.add(*project.attachments.filter(is_removed=False))
    Review.objects.create(submission=submission)
    project.state, project.method_changes = ProjectState.SUBMITTED, {}
    project.save(
        update_fields=[
            "state",
            "revision",
            "method_changes",
            *ATTEMPT_FIELDS,
            *PROGRESS_FIELDS,
            *SNAPSHOT_FIELDS,
        ]
    )
    write_renditions.enqueue(record.pk)
    prepare_previews(submission)
