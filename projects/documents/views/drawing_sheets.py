"""The drawing sheets of a draft or of a submission: all as a page, or the one named by `key` as DXF."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from calculations.drawing.sheets.plot import Plot
from calculations.drawing.sheets.svg import to_svg
from courses.downloads import file_response
from projects.access.objects import visible_project
from projects.access.seen import seen_by
from projects.access.throttling import throttled
from projects.documents.drawing_sheets import draft_sheets, dxf_name, offers_sheets
from projects.models import Project, Submission
from projects.records.renditions import sheets_of_record


@login_required
@require_safe
@never_cache
@throttled
def draft(request: SignedInRequest, project_id: int, key: str = "") -> HttpResponse:
    project = visible_project(request, project_id)
    plots = draft_sheets(project, request.LANGUAGE_CODE)
    return _dxf(project, plots, key) if key else _page(request, project, plots)


@login_required
@require_safe
@never_cache
@throttled
def submitted(request: SignedInRequest, submission_id: int, key: str = "") -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(request.user), pk=submission_id)
    project = submission.project
    record = seen_by(request.user, project).record_of(submission)
    plots = sheets_of_record(record, request.LANGUAGE_CODE) if offers_sheets(submission) else []
    return _dxf(project, plots, key) if key else _page(request, project, plots, submission)


def _page(
    request: SignedInRequest, project: Project, plots: list[Plot], submission: Submission | None = None
) -> HttpResponse:
    if not plots:
        raise Http404
    sheets = [(plot, to_svg(plot)) for plot in plots]
    return render(
        request,
        "projects/documents/drawing_sheets.html",
        {"project": project, "submission": submission, "sheets": sheets},
    )


def _dxf(project: Project, plots: list[Plot], key: str) -> HttpResponse:
    plot = next((plot for plot in plots if plot["key"] == key), None)
    if plot is None:
        raise Http404
    from calculations.drawing.sheets.dxf import to_dxf

    return file_response(to_dxf(plot), dxf_name(project, plot), "image/vnd.dxf")
