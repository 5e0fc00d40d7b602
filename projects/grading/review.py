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
from projects.models import Decision, Outcome, Project, ProjectState, Review, Submission
from projects.models.submission import COMMENT, NOTE, OVERALL, SCORE

from .release import lock_grading
from .rubric import rubric_of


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
    steps = review.submission.project.worksheet.steps
    names = {COMMENT + key for key in [OVERALL, *(step.key for step in steps)]}
    names |= {
        NOTE,
        *(SCORE + criterion.key for criterion in rubric_of(review.submission.project.effective_assignment)),
    }

    def validate(edit: Edit) -> str:
        return length_error(edit, LONGEST_REMARK) if edit.name in names else _("This page has no such field.")

    receipt = merge(review, edits, language, validate)
    if receipt.changed:
        review.save(update_fields=["fields", "revision"])
    return review, receipt


@transaction.atomic
def decide(user: User, submission_id: int, outcome: Outcome, grade: str, replaces: int | None) -> Decision:
    """Grade or return a submission, with its comments.

    `replaces` is the decision that the instructor's page showed.
    """
    review = _lock_review(user, submission_id)
    submission, project = review.submission, review.submission.project
    current = submission.decision
    if not is_latest(submission):
        raise NotAllowed(_("The student has since submitted a newer version. Review that one."))
    if current and current.pk != replaces:
        raise NotAllowed(
            _(
                "{name} has decided on this submission in the meantime. See that decision before you change it."
            ).format(name=current.grader_name)
        )
    if outcome == Outcome.GRADED and grade not in project.effective_assignment.course.grade_labels:
        raise NotAllowed(_("Choose a grade."))
    # A change to a released grade shows at once, so that the student never sees an outdated one.
    corrects_released = current is not None and bool(current.grade and current.released_at)
    shows_at_once = (
        outcome == Outcome.RETURNED
        or corrects_released
        or lock_grading(project.effective_assignment).releases_as_given
    )
    project.state = ProjectState(outcome)
    project.save(update_fields=["state"])
    return Decision.objects.create(
        submission=submission,
        outcome=outcome,
        grade=grade if outcome == Outcome.GRADED else "",
        comments=review.texts(COMMENT),
        decided_by=user,
        grader_name=str(user),
        released_at=timezone.now() if shows_at_once else None,
    )


@transaction.atomic
def keep_for_reuse(course: Course, text: str) -> None:
    lock_course(course.pk)
    text = text.strip().replace("\r\n", "\n")
    if not course.reusable_comments.filter(text=text).exists():
        course.reusable_comments.create(text=text)
