"""The instructor's page of the brief, the student's task sheet, and their files."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.downloads import file_response
from courses.errors import NotAllowed
from projects.access.objects import chosen_group, taught_assignment, visible_project
from projects.access.polling import login_required_for_polling
from projects.access.throttling import throttle
from projects.autosave.edits import Receipt, read_edits
from projects.autosave.fields import Fields
from projects.autosave.views import login_required_keeping_edits
from projects.models import Assignment, DocumentState
from projects.models.briefs import ASSUMPTIONS, INSTRUCTIONS, Brief, BriefFile, TaskSheets

from .editing import add_file, remove_file, save_brief
from .printing import file_name, request_task_sheets
from .task_sheets import sheet_of_project
from .trials import start_trial, trial_of


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    """The page is one form, so that each of its buttons first saves what was typed."""
    assignment = taught_assignment(request, assignment_id)
    if request.method != "POST":
        return _show(request, Brief.of(assignment), Receipt())
    brief, receipt = save_brief(assignment, read_edits(request.POST), request.LANGUAGE_CODE)
    _change_files(request, assignment)
    if receipt.rejections:
        return _show(request, brief, receipt)
    if receipt.changed:
        messages.success(request, _("The instructions and assumptions have been saved."))
    try:
        return _go_on(request, assignment)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
        return redirect("brief", assignment.pk)


def _change_files(request: SignedInRequest, assignment: Assignment) -> None:
    if "remove" in request.POST:
        remove_file(assignment, request.POST.get("remove", ""))
    for upload in request.FILES.getlist("files"):
        try:
            messages.success(request, _("Attached: {name}").format(name=add_file(assignment, upload)))
        except NotAllowed as refusal:
            messages.error(request, f"{upload.name}: {refusal.message}")


def _go_on(request: SignedInRequest, assignment: Assignment) -> HttpResponse:
    if "print" in request.POST:
        group = chosen_group(request, assignment)
        if request.POST.get("group") and group is None:
            raise NotAllowed(_("This group no longer exists."))
        return redirect(request_task_sheets(request.user, assignment, group, request.LANGUAGE_CODE))
    if "try" in request.POST and (trial := trial_of(request.user, assignment)):
        return redirect(trial)
    if "try" in request.POST or "restart" in request.POST:
        with throttle(request.user):
            return redirect(start_trial(request.user, assignment))
    return redirect("brief", assignment.pk)


def _show(request: SignedInRequest, brief: Brief, receipt: Receipt) -> HttpResponse:
    assignment = brief.assignment
    labels = {INSTRUCTIONS: _("Instructions"), ASSUMPTIONS: _("Assumptions")}
    fields = Fields(brief, receipt, lambda name: labels.get(name, name))
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "instructions": fields.field(INSTRUCTIONS),
        "assumptions": fields.field(ASSUMPTIONS),
        "notices": fields.notices(),
        "trial": trial_of(request.user, assignment),
    }
    return render(request, "projects/briefs/edit.html", context, status=409 if receipt.rejections else 200)


@login_required
@require_safe
def task_sheet(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = visible_project(request, project_id)
    if project.is_private:
        raise Http404
    assignment = project.effective_assignment
    context = {
        "project": project,
        "assignment": assignment,
        "sheet": sheet_of_project(project),
        "brief": Brief.of(assignment),
        "files": assignment.brief_files.all(),
    }
    return render(request, "projects/briefs/task_sheet.html", context)


@login_required
@require_safe
@never_cache
def brief_file(request: SignedInRequest, file_id: int) -> HttpResponse:
    file = get_object_or_404(BriefFile.objects.visible_to(request.user).select_related("stored"), pk=file_id)
    return file_response(bytes(file.stored.content), file.name, "application/octet-stream")


@login_required_for_polling
@require_safe
@never_cache
def task_sheets(request: SignedInRequest, sheets_id: int) -> HttpResponse:
    sheets = get_object_or_404(TaskSheets.objects.visible_to(request.user), pk=sheets_id)
    if request.htmx:
        return render(request, "projects/briefs/progress.html", {"sheets": sheets})
    assignment = sheets.assignment
    students = assignment.students.filter(group=sheets.group) if sheets.group else assignment.students
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "sheets": sheets,
        "without_task": students.exclude(user__in=assignment.projects.values("authors")).alphabetical(),
    }
    return render(request, "projects/briefs/task_sheets.html", context)


@login_required
@require_safe
@never_cache
def task_sheets_file(request: SignedInRequest, sheets_id: int) -> HttpResponse:
    sheets = get_object_or_404(TaskSheets.objects.visible_to(request.user), pk=sheets_id)
    if sheets.state != DocumentState.READY:
        return redirect(sheets)
    return file_response(bytes(get_object_or_404(sheets.parts).content), file_name(sheets), "application/pdf")
