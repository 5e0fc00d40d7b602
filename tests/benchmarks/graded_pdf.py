"""A gearbox's graded PDF whose body is kept, against the first PDF of the same submission."""

import gc
from statistics import median

from courses.models import Role
from projects.documents.pdfs import make_document, request_submitted
from projects.grading.review import decide
from projects.models import Decision, Outcome, Submission
from projects.records.renditions import write_renditions
from projects.submissions.submit import submit

from .demo import LANGUAGE, finished, new_user
from .pdf import report_pdf
from .timing import Figures, brief, timed


def run() -> Figures:
    # This loads WeasyPrint and the fonts, which neither side should pay for.
    report_pdf(finished("tensioner"))
    project, instructor = finished("gearbox"), new_user()
    course = project.effective_assignment.course
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    submission = submit(project.authors.get(), project.pk, project.revision)
    write_renditions.call(submission.record_for().pk)
    render = _time_pdf(submission)
    graded, decision = [], Decision()
    for grade in course.grade_labels[-3:]:
        decision = decide(instructor, submission.pk, Outcome.GRADED, grade, decision.pk)
        graded.append(_time_pdf(submission))
    return {
        "graded_pdf_vs_render": brief(median(graded) / render),
        "graded_pdf_ms": brief(median(graded)),
        "first_gearbox_pdf_ms": brief(render),
    }


def _time_pdf(submission: Submission) -> float:
    document = request_submitted(submission, LANGUAGE)
    gc.collect()
    elapsed, _nothing = timed(lambda: make_document.call(document.pk))
    document.refresh_from_db()
    assert bytes(document.content).startswith(b"%PDF"), "No PDF was made."
    return elapsed
