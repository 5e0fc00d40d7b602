"""A submission, as its authors read it and as an instructor reviews it."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from courses.grades import shown_grade
from projects.access.objects import chosen_group
from projects.access.seen import seen_by
from projects.assignments.deadlines import marked_late
from projects.autosave.edits import Receipt
from projects.autosave.views import login_required_keeping_edits
from projects.documents.drawing_sheets import offers_sheets
from projects.documents.previews import retry_previews
from projects.grading.forms import GRADE_AND_NEXT, DecisionForm
from projects.grading.review import (
    accept_own_checks,
    apply_todays_rules,
    decide,
    keep_for_reuse,
    save_comments,
)
from projects.grading.review_page import ReviewContext, steps_for_authors
from projects.grading.rubric import rules_for
from projects.models import Decision, Submission
from projects.models.review import COMMENT
from projects.records.renditions import written_report
from projects.submissions.viewer import drawing_viewers, read_review_edits


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def submission(request: SignedInRequest, submission_id: int) -> HttpResponse:
    if request.method != "POST":
        return _show(request, submission_id, Receipt())
    edits = read_review_edits(request.POST)
    review, receipt = save_comments(request.user, submission_id, edits, request.LANGUAGE_CODE)
    review_context = ReviewContext(
        review.submission, receipt, chosen_group(request, review.submission.project.effective_assignment)
    )
    if request.htmx:
        return render(request, "projects/grading/review/reply.html", {"review_context": review_context})
    if receipt.rejections:
        return _show(request, submission_id, receipt, status=409)
    if "accept_all" in request.POST:
        accept_own_checks(request.user, submission_id, request.LANGUAGE_CODE)
    if "todays_rules" in request.POST:
        apply_todays_rules(request.user, submission_id)
    if "retry_previews" in request.POST:
        retry_previews(review.submission)
    if "outcome" in request.POST and (response := _decide(request, review_context)):
        return response
    step = request.POST.get("keep", "")
    if text := review.texts(COMMENT).get(step):
        keep_for_reuse(review.submission.project.effective_assignment.course, text)
        messages.success(request, _("The comment is kept for reuse."))
    return _go(
        "submission", submission_id, review_context, _ticked_grade(request), f"step-{step}" if text else None
    )


def _decide(request: SignedInRequest, review_context: ReviewContext) -> HttpResponse | None:
    form = DecisionForm(request.POST)
    try:
        if not form.is_valid():
            raise NotAllowed(_("Choose a grade."))
        decision = decide(request.user, review_context.submission.pk, **form.cleaned_data)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
        return None
    if request.POST["outcome"] == GRADE_AND_NEXT:
        return _go_on(request, review_context, decision)
    messages.success(
        request, _("The project has been graded.") if decision.grade else _("The project has been returned.")
    )
    return _go("submission", review_context.submission.pk, review_context)


def _go_on(request: SignedInRequest, review_context: ReviewContext, decision: Decision) -> HttpResponse:
    project = review_context.submission.project
    given = _("Grade {grade} given to: {authors}.")
    messages.success(request, given.format(grade=shown_grade(decision.grade), authors=project))
    if review_context.position.next_waiting:
        return _go("submission", review_context.position.next_waiting, review_context)
    return _go("assignment", project.effective_assignment.pk, review_context)


def _go(
    route: str, target: int, review_context: ReviewContext, ticked: str = "", fragment: str | None = None
) -> HttpResponse:
    carried = {"group": str(review_context.group.pk) if review_context.group else "", "grade": ticked}
    query = {name: value for name, value in carried.items() if value}
    return redirect(reverse(route, args=[target], query=query, fragment=fragment))


def _ticked_grade(request: SignedInRequest) -> str:
    """Return the grade that is ticked but not yet given. It is not stored, so each page passes it on to the next."""
    return (request.POST or request.GET).get("grade", "")[:32]


def _show(request: SignedInRequest, submission_id: int, receipt: Receipt, status: int = 200) -> HttpResponse:
    submissions = Submission.objects.select_related("project__assignment__course").prefetch_related(
        "decisions"
    )
    shown = get_object_or_404(submissions.visible_to(request.user), pk=submission_id)
    seen = seen_by(request.user, shown.project)
    assignment = shown.project.effective_assignment
    review_context = (
        ReviewContext(shown, receipt, chosen_group(request, assignment), request.GET.get("record", ""))
        if seen.is_instructor
        else None
    )
    decision = seen.decision_on(shown)
    written = (
        review_context.written
        if review_context
        else written_report(shown.record_for(decision), request.LANGUAGE_CODE)
    )
    report = written["report"]
    context = {
        "submission": shown,
        "project": shown.project,
        "course": assignment.course,
        "decision": decision,
        "report": report,
        "rules": rules_for(shown),
        "is_late": bool(marked_late(assignment, [shown.project_id])),
        "offers_sheets": offers_sheets(shown),
        "is_instructor": seen.is_instructor,
        "review_context": review_context,
        "steps": review_context.steps(report) if review_context else steps_for_authors(report, decision),
        "viewers": drawing_viewers(
            list(shown.attachments.all()), decision, review_context.pinning if review_context else None
        ),
        "ticked": _ticked_grade(request) or (decision and decision.grade),
        "submissions": Submission.objects.filter(project=shown.project)
        .headers()
        .prefetch_related("decisions"),
    }
    return render(request, "projects/grading/review/page.html", context, status=status)
