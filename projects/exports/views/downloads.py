"""An assignment's exports, and a student's own."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse, StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.downloads import CSV, XLSX, download_headers, file_response
from courses.views.roster import KEPT_FOR
from projects.access.objects import taught_assignment, visible_project
from projects.access.polling import login_required_for_polling
from projects.access.throttling import queues_jobs, throttled
from projects.exports.archives import files_of, pieces_of, request_archive
from projects.exports.calc_file import calc_file
from projects.exports.forms import ProtocolForm
from projects.exports.gradebook import gradebook_csv, gradebook_xlsx
from projects.exports.grades import file_stem, grades_of
from projects.exports.moodle import MOODLE_KEYS, moodle_file
from projects.models import Archive, DocumentState, ProtocolUpload


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def exports(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    form = ProtocolForm(request.POST, request.FILES) if request.method == "POST" else ProtocolForm()
    if form.is_valid():
        ProtocolUpload.objects.filter(uploaded_at__lt=timezone.now() - KEPT_FOR).delete()
        upload = assignment.protocol_uploads.create(
            name=form.cleaned_data["protocol"].name, content=form.content
        )
        return redirect("protocol", upload.pk)
    results, files = grades_of(assignment), files_of(assignment)
    decisions = [result.decision for result in results if result.decision]
    archive = assignment.archives.filter(language=request.LANGUAGE_CODE).first()
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "students": len(results),
        "graded": len(decisions),
        "unreleased": sum(not decision.released_at for decision in decisions),
        "moodle_files": [moodle_file(results, key) for key in MOODLE_KEYS],
        "has_pdfs": bool(files),
        "archive": archive if archive and archive.files == files else None,
    }
    return render(request, "projects/exports/page.html", context)


@login_required
@require_safe
@never_cache
@throttled
def gradebook(request: SignedInRequest, assignment_id: int, kind: str) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    results, stem = grades_of(assignment), file_stem(str(assignment))
    if kind == "xlsx":
        return file_response(gradebook_xlsx(results), f"{stem}.xlsx", XLSX)
    return file_response(gradebook_csv(results), f"{stem}.csv", CSV)


@login_required
@require_safe
@never_cache
@throttled
def moodle(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment, key = taught_assignment(request, assignment_id), request.GET.get("by", "email")
    if key not in MOODLE_KEYS:
        raise Http404
    content = moodle_file(grades_of(assignment), key).content(str(assignment))
    return file_response(content, f"{file_stem(str(assignment))}-moodle.csv", CSV)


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
    name = file_stem(f"{project} {project.effective_assignment}")
    return file_response(calc_file(project), f"{name}.json", "application/json")
