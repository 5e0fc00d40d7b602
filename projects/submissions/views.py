"""Submit a project, and attach, remove or download its drawings."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from calculations.presentation.lines import links_to
from calculations.presentation.summary import Summary
from courses.downloads import file_response
from courses.errors import NotAllowed
from projects.access.objects import visible_project
from projects.access.polling import login_required_for_polling
from projects.models import Attachment, Project, ProjectState, Submission
from projects.models.attachment import DrawingPage, PreviewState
from projects.workspace.navigation import SUMMARY

from .attachments import attach, detach
from .submit import reason_not_to_submit, submit, unexplained
from .viewer import drawing_viewers


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def submit_project(request: SignedInRequest, project_id: int) -> HttpResponse:
    if request.method != "POST":
        return _confirmation(request, visible_project(request, project_id))
    try:
        revision = int(request.POST.get("revision", ""))
    except ValueError:
        revision = -1
    try:
        submit(request.user, project_id, revision, despite_faults="despite_faults" in request.POST)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
        return redirect("step", project_id, SUMMARY)
    messages.success(request, _("Your project has been submitted."))
    return redirect("submit", project_id)


def _confirmation(request: SignedInRequest, project: Project) -> HttpResponse:
    """Show what is about to be submitted or, afterwards, what was."""
    is_author = project.authors.contains(request.user)
    if project.is_private or project.is_outdated or project.state == ProjectState.GRADED or not is_author:
        return redirect("step", project.pk, SUMMARY)
    if not project.is_open:
        submission = Submission.objects.filter(project=project).headers().last()
        return render(
            request, "projects/submissions/receipt.html", {"project": project, "submission": submission}
        )
    with project.evaluating() as evaluation:
        context = {
            "project": project,
            "summary": Summary.of_findings(evaluation),
            "refusal": reason_not_to_submit(request.user, project),
            "unexplained": links_to(evaluation, unexplained(project, evaluation)),
            "hints": links_to(evaluation, project.hints.keys() & evaluation.worksheet.definitions.keys()),
        }
    return render(request, "projects/submissions/confirm.html", context)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def drawings(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = get_object_or_404(Project.objects.authored_by(request.user), pk=project_id)
    if "remove" in request.POST:
        _remove(request, project)
    elif request.method == "POST" and _add(request, project) and "submit" in request.POST:
        return redirect("submit", project.pk)
    return redirect("step", project.pk, SUMMARY)


def _add(request: SignedInRequest, project: Project) -> bool:
    """Attach the posted drawings, and return whether none was refused."""
    uploads, all_attached = request.FILES.getlist("drawings"), True
    if not uploads and "submit" not in request.POST:
        messages.error(request, _("Choose a drawing to attach."))
    for upload in uploads:
        try:
            attachment = attach(request.user, project.pk, upload)
        except NotAllowed as refusal:
            messages.error(request, f"{upload.name}: {refusal.message}")
            all_attached = False
        else:
            messages.success(request, _("Attached: {name}").format(name=attachment))
    return all_attached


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
    name = attachment.name
    if not attachment.project.authors.contains(request.user):
        # An instructor's folder would otherwise fill with files that are all called rysunek.pdf.
        name = f"{slugify(str(attachment.project), allow_unicode=True)[:80]}_{name}"
    return file_response(bytes(attachment.file.content), name, attachment.media_type)


@login_required
@require_safe
@never_cache
def drawing_page(request: SignedInRequest, attachment_id: int, number: int) -> HttpResponse:
    attachment = get_object_or_404(Attachment.objects.visible_to(request.user), pk=attachment_id)
    picture = get_object_or_404(DrawingPage, attachment=attachment, number=number)
    return HttpResponse(bytes(picture.content), content_type=picture.media_type)


@login_required_for_polling
@require_safe
def drawing_viewer(request: SignedInRequest, attachment_id: int) -> HttpResponse:
    """Answer the page of a draft that waits until the worker has made a drawing's pictures."""
    attachment = get_object_or_404(Attachment.objects.visible_to(request.user), pk=attachment_id)
    if not request.htmx:
        return redirect("step", attachment.project_id, SUMMARY)
    if attachment.preview_state == PreviewState.WAITING:
        return HttpResponse(status=204)
    return render(
        request, "projects/submissions/viewer/one.html", {"viewer": drawing_viewers([attachment])[0]}
    )
