"""The model solution beside a submission, for instructors."""

from contextlib import nullcontext

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.rate_limits import RateLimitExceeded
from accounts.requests import SignedInRequest
from calculations.presentation.comparison import compare
from calculations.presentation.summary import Summary
from projects.access.polling import login_required_for_polling
from projects.access.throttling import throttle
from projects.grading.model_solution import model_for, submitted_design
from projects.grading.review import is_latest
from projects.grading.rubric import propose
from projects.models import Submission


@login_required_for_polling
@require_safe
def model_solution(request: SignedInRequest, submission_id: int) -> HttpResponse:
    submissions = Submission.objects.reviewable_by(request.user).defer("reports", "style")
    submission = get_object_or_404(submissions, pk=submission_id)
    try:
        with throttle(request.user) if submission.review.model_entries is None else nullcontext():
            model = model_for(submission)
    except RateLimitExceeded as refusal:
        model = refusal.message
    context: dict[str, object] = {"submission": submission}
    if isinstance(model, str):
        context["obstacle"] = model
    else:
        rows = compare(submitted_design(submission), model)
        context |= {
            "rows": rows,
            "oversized": sum(bool(row.excess) for row in rows),
            "summary": Summary.of(model),
        }
        if request.htmx and is_latest(submission):
            # Sizes can be scored only now, and points may have been typed during the search.
            submission.review.refresh_from_db()
            context["proposal"] = propose(submission)
    return render(
        request, f"projects/grading/review/{'model' if request.htmx else 'model_page'}.html", context
    )
