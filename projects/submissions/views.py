"""Submit a project, and attach, remove or download its drawings."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.downloads import file_response
from courses.errors import NotAllowed
from projects.access.objects import visible_project
from projects.models import Attachment, Project
from projects.workspace.step_page import SUMMARY

from .attachments import attach, detach
from .submit import submit


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def submit_project(request: SignedInRequest, project_id: int) -> HttpResponse:
    if request.method != "POST":
        # A GET comes from signing in again after the button was pressed with an expired sign-in.
        return redirect("step", visible_project(request, project_id).pk, SUMMARY)
    try:
        revision = int(request.POST.get("revision", ""))
    except ValueError:
        revision = -1
    try:
        submit(request.user, project_id, revision, despite_faults="despite_faults" in request.POST)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, _("Your project has been submitted."))
    return redirect("step", project_id, SUMMARY)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def drawings(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = get_object_or_404(Project.objects.authored_by(request.user), pk=project_id)
    if "remove" in request.POST:
        _remove(request, project)
    elif request.method == "POST":
        _add(request, project)
    return redirect("step", project.pk, SUMMARY)


def _add(request: SignedInRequest, project: Project) -> None:
    uploads = request.FILES.getlist("drawings")
    if not uploads:
        messages.error(request, _("Choose a drawing to attach."))
    for upload in uploads:
        try:
            attachment = attach(request.user, project.pk, upload)
        except NotAllowed as refusal:
            messages.error(request, f"{upload.name}: {refusal.message}")
        else:
            messages.success(request, _("Attached: {name}").format(name=attachment))


def _remove(request: SignedInRequest, project: Project) -> None:
    # A drawing that is already gone needs no message, since the page no longer lists it.
    listed = {str(each.pk): each for each in Attachment.objects.current().filter(project=project)}
    if attachment := listed.get(request.POST.get("remove", "")):
        try:
            detach(request.user, attachment.pk)
        except NotAllowed as refusal:
            messages.error(request, refusal.message)


@login_required
@require_safe
@never_cache
def drawing_file(request: SignedInRequest, attachment_id: int) -> HttpResponse:
    attachments = Attachment.objects.visible_to(request.user).select_related("file")
    attachment = get_object_or_404(attachments, pk=attachment_id)
    return file_response(bytes(attachment.file.content), attachment.name, attachment.media_type)
