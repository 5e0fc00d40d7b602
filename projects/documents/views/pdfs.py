"""Ask for a PDF, wait for the worker, and download it.

A GET of an address that asks for a PDF comes from signing in again, and leads back to the work.
"""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.downloads import file_response
from operations.models import Heartbeat
from projects.access.objects import visible_document, visible_project
from projects.access.polling import login_required_for_polling
from projects.access.seen import seen_by
from projects.documents.pdfs import file_name, request_draft, request_submitted
from projects.models import Document, DocumentState, Submission


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def draft_pdf(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = visible_project(request, project_id)
    if request.method != "POST":
        return redirect(project)
    return redirect(request_draft(project, request.LANGUAGE_CODE, request.user))


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def submission_pdf(request: SignedInRequest, submission_id: int) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(request.user).headers(), pk=submission_id)
    if request.method != "POST":
        return redirect(submission)
    is_instructor = seen_by(request.user, submission.project).is_instructor
    return redirect(
        request_submitted(submission, request.LANGUAGE_CODE, request.user, for_authors=not is_instructor)
    )


@login_required_for_polling
@require_safe
@never_cache
def status(request: SignedInRequest, document_id: int) -> HttpResponse:
    document = visible_document(request, Document.objects.defer("content"), document_id)
    is_waiting = document.state == DocumentState.WAITING
    stalled = is_waiting and not Heartbeat.objects.alive().exists()
    # A screen reader would read the same words out at every poll.
    if request.htmx and is_waiting and stalled == ("stalled" in request.GET):
        return HttpResponse(status=204)
    template = (
        "projects/documents/document_status.html" if request.htmx else "projects/documents/document.html"
    )
    return render(request, template, {"document": document, "stalled": stalled})


@login_required
@require_safe
@never_cache
def download(request: SignedInRequest, document_id: int) -> HttpResponse:
    document = visible_document(request, Document.objects.all(), document_id)
    if document.state != DocumentState.READY:
        return redirect(document)
    return file_response(bytes(document.content), file_name(document), "application/pdf")
