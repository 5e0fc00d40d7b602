"""Comment on a submission, and return or grade it."""

from collections.abc import Iterable

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.locks import lock_course
from courses.models import Course
from projects.autosave.edits import LONGEST_REMARK, Edit, Receipt, length_error, merge
from projects.grades import grades_of_authors
from projects.models import Decision, Outcome, Project, ProjectState, Review, Submission
from projects.models.drawing_comments import is_pin_field
from projects.models.gradebook import ChangeKind
from projects.models.review import ACCEPTED, COMMENT, NOTE, OVERALL, OWN_CHECK, SCORE
from projects.news.events import announce_decisions
from projects.progress import refresh
from projects.records.freezing import show_on_board
from projects.records.model_solution import keep_model_solution

from .release import lock_grading, log_grades
from .rubric import propose, rules_for, todays_rules


def _lock_review(user: User, submission_id: int) -> Review:
    submission = get_object_or_404(Submission.objects.reviewable_by(user).headers(), pk=submission_id)
    # The project's lock also orders this against the student's next submission.
    submission.project = Project.objects.select_for_update().get(pk=submission.project_id)
    return submission.review


def is_latest(submission: Submission) -> bool:
    return not Submission.objects.filter(project=submission.project_id, number__gt=submission.number).exists()


@transaction.atomic
def save_comments(
    user: User, submission_id: int, edits: Iterable[Edit], language: str
) -> tuple[Review, Receipt]:
    review = _lock_review(user, submission_id)
    findings = review.submission.record_for().findings
    names = {
        NOTE,
        *(COMMENT + key for key in [OVERALL, *findings["steps"]]),
        *(SCORE + criterion["key"] for criterion in rules_for(review.submission)["rubric"]),
        *(OWN_CHECK + key for key in findings["own_checks"]),
    }

    def validate(edit: Edit) -> str:
        is_known = edit.name in names or is_pin_field(review.submission, edit.name)
        return length_error(edit, LONGEST_REMARK) if is_known else _("This page has no such field.")

    receipt = merge(review, edits, language, validate)
    if receipt.changed:
        review.save(update_fields=["fields", "revision"])
    return review, receipt


@transaction.atomic
def accept_own_checks(user: User, submission_id: int, language: str) -> None:
    review = _lock_review(user, submission_id)
    keys = review.submission.record_for().findings["own_checks"]
    save_comments(
        user, submission_id, [Edit(OWN_CHECK + key, ACCEPTED, review.revision) for key in keys], language
    )


@transaction.atomic
def apply_todays_rules(user: User, submission_id: int) -> None:
    """Propose a grade for graded work by today's rubric, scale and deadline. The grade itself stays."""
    review = _lock_review(user, submission_id)
    if review.rules:
        review.rules = todays_rules(review.submission) | {"gives_sheets": review.rules["gives_sheets"]}
        review.save(update_fields=["rules"])


def decide(
    user: User,
    submission_id: int,
    outcome: Outcome,
    grade: str,
    replaces: int | None,
    shown_record: int | None = None,
) -> Decision:
    """Grade or return a submission, with its comments.

    `replaces` is the decision, and `shown_record` the record, that the instructor's page showed.
    """
    if outcome == Outcome.GRADED:
        # The points depend on the model solution. The worker may not have found it yet, and no lock waits for it.
        submission = get_object_or_404(Submission.objects.reviewable_by(user), pk=submission_id)
        keep_model_solution(submission.record_for())
    return _decide(user, submission_id, outcome, grade, replaces, shown_record)


@transaction.atomic
def _decide(
    user: User,
    submission_id: int,
    outcome: Outcome,
    grade: str,
    replaces: int | None,
    shown_record: int | None,
) -> Decision:
    review = _lock_review(user, submission_id)
    submission, project = review.submission, review.submission.project
    current, record = submission.decision, submission.record_for()
    if not is_latest(submission):
        raise NotAllowed(_("The student has since submitted a newer version. Review that one."))
    if current and current.pk != replaces:
        raise NotAllowed(
            _(
                "{name} has decided on this submission in the meantime. See that decision before you change it."
            ).format(name=current.grader_name)
        )
    if shown_record not in (None, record.pk):
        raise NotAllowed(
            _("This submission has been rechecked in the meantime. See the new record before you decide.")
        )
    rules = rules_for(submission)
    if outcome == Outcome.GRADED and grade not in (each["label"] for each in rules["scale"]):
        raise NotAllowed(_("Choose a grade."))
    # A change to a released grade shows at once, so that the student never sees an outdated one.
    corrects_released = current is not None and bool(current.grade and current.released_at)
    as_given = lock_grading(project.effective_assignment).releases_as_given
    shows_at_once = outcome == Outcome.RETURNED or corrects_released or as_given
    score = propose(submission, record) if outcome == Outcome.GRADED else None
    before = grades_of_authors(project)
    project.state = ProjectState(outcome)
    project.save(update_fields=["state"])
    review.rules = rules if outcome == Outcome.GRADED else None
    review.save(update_fields=["rules"])
    if project.is_open:
        refresh(project)
    else:
        show_on_board(project, record)
    decision = Decision.objects.create(
        submission=submission,
        record=record,
        outcome=outcome,
        grade=grade if outcome == Outcome.GRADED else "",
        points=score.points if score else None,
        out_of=score.out_of if score else None,
        comments=review.texts(COMMENT),
        accepted_checks=sorted(review.accepted_checks),
        decided_by=user,
        grader_name=str(user),
        released_at=timezone.now() if shows_at_once else None,
    )
    log_grades(project.effective_assignment, ChangeKind.GRADE, before, grades_of_authors(project), user)
    announce_decisions([decision])
    return decision


@transaction.atomic
def keep_for_reuse(course: Course, text: str) -> None:
    lock_course(course.pk)
    text = text.strip().replace("\r\n", "\n")
    if not course.reusable_comments.filter(text=text).exists():
        course.reusable_comments.create(text=text)
