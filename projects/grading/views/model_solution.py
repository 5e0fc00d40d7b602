"""The model solution beside a submission, for instructors."""

from contextlib import nullcontext

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.rate_limits import RateLimitExceeded
from accounts.requests import SignedInRequest
from projects.access.polling import login_required_for_polling
from projects.access.throttling import throttle
from projects.autosave.edits import Receipt
from projects.grading.review_page import ReviewContext
from projects.models import Submission
from projects.records.model_solution import ModelSolution, model_solution_of


@login_required_for_polling
@require_safe
def model_solution(request: SignedInRequest, submission_id: int) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.reviewable_by(request.user), pk=submission_id)
    review_context = ReviewContext(submission, Receipt(), chosen_record=request.GET.get("record", ""))
    record = review_context.record
    try:
        with throttle(request.user) if record.model_solution is None else nullcontext():
            model = model_solution_of(record, request.LANGUAGE_CODE)
    except RateLimitExceeded as refusal:
        model = ModelSolution(obstacle=refusal.message, rows=[], checks="")
    context = {
        "submission": submission,
        "oversized": sum(bool(row["excess"]) for row in model["rows"]),
        **model,
    }
    if request.htmx and review_context.is_open:
        # Sizes may have been scored only now.
        context["proposal"] = review_context.proposal
    return render(
        request, f"projects/grading/review/{'model' if request.htmx else 'model_page'}.html", context
    )
