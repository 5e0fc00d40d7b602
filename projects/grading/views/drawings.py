"""One drawing of a submission, for the page that waits until the worker has made its pictures."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from projects.access.polling import login_required_for_polling
from projects.access.seen import seen_by
from projects.autosave.edits import Receipt
from projects.grading.review_page import ReviewContext
from projects.models import Submission
from projects.models.attachment import PreviewState
from projects.submissions.viewer import drawing_viewers


@login_required_for_polling
@require_safe
def drawing(request: SignedInRequest, submission_id: int, attachment_id: int) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(request.user).headers(), pk=submission_id)
    attachment = get_object_or_404(submission.attachments, pk=attachment_id)
    if not request.htmx:
        return redirect(f"{submission.get_absolute_url()}#drawings")
    if attachment.preview_state == PreviewState.WAITING:
        return HttpResponse(status=204)
    seen = seen_by(request.user, submission.project)
    pinning = ReviewContext(submission, Receipt()).pinning if seen.is_instructor else None
    [viewer] = drawing_viewers([attachment], seen.decision_on(submission), pinning)
    return render(
        request, "projects/submissions/viewer/one.html", {"submission": submission, "viewer": viewer}
    )
