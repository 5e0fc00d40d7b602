"""Recheck an assignment's submissions by today's method, tables and waivers.

The worker makes a new record for each submission that would differ. These are a preview until an instructor
adopts them, and even then no grade changes.
"""

from collections.abc import Container
from functools import partial

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.own_values import TaskEvaluation
from calculations.marking.attempts import ByHandRules
from calculations.marking.levels import LevelledEvaluation
from courses.errors import NotAllowed
from operations.worker.tasks import on_failure
from projects.access.objects import LOCKED_PROJECTS, lock_course_of
from projects.by_hand.marks import attempts_of, teaching_of
from projects.models import Assignment, Record, Reevaluation, Submission
from projects.models.project import OPEN_STATES
from projects.models.submission import SubmissionQuerySet
from projects.records.freezing import new_record, show_on_board
from projects.records.model_solution import keep_model_solution
from projects.records.renditions import write_renditions


def standing_submissions(assignment: Assignment) -> SubmissionQuerySet:
    """Return the submissions that wait for review or are graded."""
    submissions = Submission.objects.latest_only().filter(project__assignment=assignment)
    return submissions.exclude(project__state__in=OPEN_STATES).order_by("pk")


@transaction.atomic
def start_reevaluation(assignment: Assignment) -> None:
    assignment = lock_course_of(assignment)
    Reevaluation.objects.filter(assignment=assignment).delete()
    waiting = list(standing_submissions(assignment).values_list("pk", flat=True))
    reevaluation = Reevaluation.objects.create(assignment=assignment, waiting=waiting, total=len(waiting))
    reevaluate_next.enqueue(reevaluation.pk)


@task(priority=-10)
def reevaluate_next(reevaluation_id: int) -> None:
    current = Reevaluation.objects.filter(pk=reevaluation_id)
    reevaluation = current.first()
    if reevaluation is None or not reevaluation.waiting:
        return
    submission = standing_submissions(reevaluation.assignment).filter(pk=reevaluation.waiting[0]).first()
    record = submission and _reevaluated(submission, reevaluation.assignment)
    with transaction.atomic():
        if not current.select_for_update().filter(waiting=reevaluation.waiting).exists():
            return
        current.update(waiting=reevaluation.waiting[1:])
        if record:
            record.reevaluation = reevaluation
            record.save()
        reevaluate_next.enqueue(reevaluation_id)


@on_failure(reevaluate_next)
def _report_failure(reevaluation_id: int) -> None:
    Reevaluation.objects.filter(pk=reevaluation_id).update(has_failed=True)


@transaction.atomic
def adopt(user: User, assignment: Assignment, record_ids: Container[str]) -> int:
    """Keep the chosen records of the preview beside the old ones, discard the rest, and return how many were kept."""
    assignment = lock_course_of(assignment)
    previews = (
        Record.objects.headers().filter(reevaluation__assignment=assignment).order_by("submission__project")
    )
    adopted = 0
    for record in (each for each in previews if str(each.pk) in record_ids):
        if not _is_current(record, assignment):
            raise NotAllowed(
                _("The tables, terms or waivers have changed since this preview. Start it again.")
            )
        project = LOCKED_PROJECTS.get(submissions=record.submission_id)
        if not standing_submissions(assignment).filter(pk=record.submission_id).exists():
            continue
        record.reevaluation, record.adopted_by, record.made_at = None, user, timezone.now()
        record.save(update_fields=["reevaluation", "adopted_by", "made_at"])
        # Graded work is still shown from the record that it was graded on.
        if record.submission.decision is None:
            show_on_board(project, record)
        write_renditions.enqueue(record.pk)
        adopted += 1
    Reevaluation.objects.filter(assignment=assignment).delete()
    return adopted


def _is_current(record: Record, assignment: Assignment) -> bool:
    made_under = record.method_revision, record.rules["customisation"]
    return made_under == (assignment.plain_worksheet.revision, assignment.customisation)


def _reevaluated(submission: Submission, assignment: Assignment) -> Record | None:
    """Return an unsaved record by today's method, or None if it would say the same as the newest one."""
    newest = submission.record_for()
    keep_model_solution(newest)
    evaluate = partial(_evaluate, submission, assignment, newest)
    rules = newest.rules | {"customisation": assignment.customisation}
    record = new_record(evaluate(), evaluate, rules, submission.hinted_keys())
    if submission.marks:
        # An answer that was right under the old method must not now count as missing.
        record.findings["completeness"] = newest.findings["completeness"]
    judged = ("checks", "unreached", "own_checks")
    is_same = record.values == newest.values and all(
        record.findings[each] == newest.findings[each] for each in judged
    )
    lacks_model = newest.sizes is None and newest.method_revision != record.method_revision
    if is_same and not lacks_model:
        return None
    record.submission = submission
    keep_model_solution(record)
    return record


def _evaluate(submission: Submission, assignment: Assignment, earlier: Record) -> Evaluation:
    worksheet = assignment.worksheet
    truth = TaskEvaluation(worksheet, submission.read_entries(), submission.givens)
    if not (by_hand := earlier.rules["by_hand"]):
        return truth
    rules = ByHandRules(**by_hand | {"asked": frozenset(worksheet.definitions.keys() & by_hand["asked"])})
    return LevelledEvaluation(truth, rules, attempts_of(submission), {}, teaching_of(submission))
