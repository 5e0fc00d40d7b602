"""An assignment's exports, and a student's own."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse, StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.downloads import CSV, XLSX, download_headers, file_response
from courses.models import Course
from courses.views.roster import KEPT_FOR
from projects.access.objects import taught_assignment, visible_project
from projects.access.polling import login_required_for_polling
from projects.access.seen import seen_by
from projects.access.throttling import queues_jobs, throttled
from projects.exports.archives import files_of, pieces_of, request_archive
from projects.exports.calc_file import calc_file
from projects.exports.forms import ProtocolForm
from projects.exports.gradebook import assignment_table
from projects.exports.grades import ListedGrade, assignment_grades, file_stem
from projects.exports.moodle import MOODLE_KEYS, moodle_file
from projects.exports.spreadsheets import table_csv, tables_xlsx
from projects.gradebook.filters import StudentFilter
from projects.models import Archive, Assignment, DocumentState, ProtocolUpload


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def exports(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    files = files_of(assignment)
    archive = assignment.archives.filter(language=request.LANGUAGE_CODE).first()
    context = {
        "assignment": assignment,
        "has_pdfs": bool(files),
        "archive": archive if archive and archive.files == files else None,
    }
    return exports_page(request, assignment, assignment_grades(assignment), context)


def exports_page(
    request: SignedInRequest, owner: Assignment | Course, grades: list[ListedGrade], context: dict[str, Any]
) -> HttpResponse:
    """Show the exports of an assignment's grades or of a course's final ones, and take a protocol for them."""
    form = ProtocolForm(request.POST, request.FILES) if request.method == "POST" else ProtocolForm()
    if form.is_valid():
        ProtocolUpload.objects.filter(uploaded_at__lt=timezone.now() - KEPT_FOR).delete()
        upload = owner.protocol_uploads.create(name=form.cleaned_data["protocol"].name, content=form.content)
        return redirect("protocol", upload.pk)
    given = [each for each in grades if each.grade]
    context |= {
        "course": owner.course if isinstance(owner, Assignment) else owner,
        "form": form,
        "students": len(grades),
        "graded": len(given),
        "unreleased": sum(not each.is_released for each in given),
        "moodle_files": [moodle_file(grades, key) for key in MOODLE_KEYS],
    }
    return render(request, "projects/exports/page.html", context)


@login_required
@require_safe
@never_cache
@throttled
def gradebook(request: SignedInRequest, assignment_id: int, kind: str) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    table, stem = assignment_table(assignment), file_stem(str(assignment))
    if kind == "xlsx":
        return file_response(tables_xlsx([(_("Gradebook"), table)]), f"{stem}.xlsx", XLSX)
    return file_response(table_csv(table), f"{stem}.csv", CSV)


@login_required
@require_safe
@never_cache
@throttled
def moodle(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    title = str(assignment)
    return moodle_response(request, assignment.course, assignment_grades(assignment), title, title)


def moodle_response(
    request: SignedInRequest, course: Course, grades: list[ListedGrade], grade_item: str, name: str
) -> HttpResponse:
    key, group = request.GET.get("by", "email"), StudentFilter(course, request.GET).group
    if key not in MOODLE_KEYS:
        raise Http404
    file = moodle_file(grades, key)
    if group:
        file = file._replace(included=[each for each in file.included if each.member.group == group])
    stem = file_stem(f"{name} {group or ''}")
    return file_response(file.content(grade_item, request.GET.get("spelling", "")), f"{stem}-moodle.csv", CSV)


@login_required_for_polling
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@queues_jobs
def archive(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if request.method == "POST":
        request_archive(assignment, request.LANGUAGE_CODE)
    if not request.htmx:
        return redirect("exports", assignment.pk)
    context = {
        "assignment": assignment,
        "archive": assignment.archives.filter(language=request.LANGUAGE_CODE).first(),
    }
    return render(request, "projects/exports/archive.html", context)


@login_required
@require_safe
@never_cache
def archive_file(request: SignedInRequest, archive_id: int) -> HttpResponseBase:
    stored = get_object_or_404(Archive.objects.visible_to(request.user), pk=archive_id)
    if stored.state != DocumentState.READY or stored.files != files_of(stored.assignment):
        return redirect("exports", stored.assignment_id)
    headers = download_headers(f"{file_stem(str(stored.assignment))}.zip", "application/zip")
    return StreamingHttpResponse(pieces_of(stored), headers=headers | {"Content-Length": str(stored.size)})


@login_required
@require_safe
@never_cache
def entries(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = visible_project(request, project_id)
    seen_by(request.user, project).require_calc_file()
    name = file_stem(f"{project} {project.effective_assignment}")
    return file_response(calc_file(project), f"{name}.json", "application/json")
