"""Freeze a project as a submission."""

from django.conf import settings
from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.marking.by_hand import ByHandEvaluation
from calculations.presentation.calc_output import calc_output
from calculations.presentation.pdf import report_style
from calculations.presentation.summary import Summary
from courses.errors import NotAllowed
from courses.models import Role
from projects.access.objects import lock_own_project
from projects.assignments.deadlines import deadline_of, is_past
from projects.by_hand.answers import ATTEMPT_FIELDS, check_answers
from projects.by_hand.marks import freeze
from projects.documents.drawing_sheets import sheets_of
from projects.documents.pdfs import report_of
from projects.models import ProjectState, Review, Submission
from projects.models.project import PROGRESS_FIELDS


@transaction.atomic
def submit(user: User, project_id: int, revision: int, *, despite_faults: bool = False) -> Submission:
    """Submit a project. `revision` is the one that the student's page showed, and must still be current."""
    project = lock_own_project(user, project_id)
    if project.is_private:
        raise NotAllowed(_("A private calculation cannot be submitted."))
    if not project.is_open:
        raise NotAllowed(_("This project has already been submitted."))
    if user.memberships.filter(course=project.effective_assignment.course_id, role=Role.REMOVED).exists():
        raise NotAllowed(_("You are no longer in this course, so you cannot submit."))
    if revision != project.revision:
        raise NotAllowed(
            _("The project has changed since this page was shown. Look it over and submit again.")
        )
    assignment, first = project.effective_assignment, project.submissions.headers().first()
    # Corrections that an instructor asked for are as timely as the first submission was.
    is_late = first.is_late if first else is_past(deadline_of(project))
    if is_late and assignment.refuses_late and not first:
        raise NotAllowed(_("The deadline has passed. Ask your instructor for an extension."))
    evaluation = project.evaluate()
    if not (despite_faults or Summary.of(evaluation).is_sound):
        raise NotAllowed(_("The design is unfinished or fails a check. Tick the box to submit it anyway."))
    # Answers are checked only now. Otherwise a refusal would tell the student about an answer at no cost.
    if check_answers(project, project.answers()):
        evaluation = project.evaluate()
        project.update_progress(evaluation)
        project.revision += 1
        project.save(update_fields=["revision", *ATTEMPT_FIELDS, *PROGRESS_FIELDS])
    submission = Submission.objects.create(
        project=project,
        number=project.submissions.count() + 1,
        submitted_by=user,
        is_late=is_late,
        worksheet_version=project.worksheet.version,
        record={
            "entries": {key: entry._asdict() for key, entry in evaluation.entries.items()},
            "remarks": project.remarks,
            # These are the arguments of `customise`, under the key that released submissions have.
            "tailoring": {
                "corrections": assignment.course.corrections,
                "bounds": assignment.terms.bounds,
                "allowed": assignment.terms.allowed,
            },
            **(freeze(evaluation) if isinstance(evaluation, ByHandEvaluation) else calc_output(evaluation)),
        },
        reports={
            language: {**report_of(project, language), "sheets": sheets_of(project, language)}
            for language, _name in settings.LANGUAGES
        },
        style=report_style(),
    )
    submission.attachments.set(project.attachments.filter(is_removed=False))
    Review.objects.create(submission=submission)
    project.state = ProjectState.SUBMITTED
    project.save(update_fields=["state"])
    return submission
