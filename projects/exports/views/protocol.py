"""Show what would go into an uploaded USOS protocol, and give it back filled."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.downloads import file_response
from courses.rosters.sheets import Unreadable
from projects.access.throttling import throttled
from projects.exports.forms import TermForm
from projects.exports.grades import file_stem, grades_of
from projects.exports.protocol import read_protocol
from projects.exports.usos import plan_changes
from projects.models import Assignment, ProtocolUpload


@login_required
@require_safe
@never_cache
@throttled
def protocol(request: SignedInRequest, protocol_id: int) -> HttpResponse:
    uploads = ProtocolUpload.objects.filter(assignment__in=Assignment.objects.set_by(request.user))
    upload = get_object_or_404(uploads, pk=protocol_id)
    assignment, table = upload.assignment, read_protocol(bytes(upload.content))
    form = TermForm(table, request.GET)
    context = {"course": assignment.course, "assignment": assignment, "upload": upload, "form": form}
    if form.is_valid():
        column = form.cleaned_data["term"]
        changes = plan_changes(table, column, grades_of(assignment), replace=form.cleaned_data["replace"])
        context |= {"changes": changes, "term": table.grade_columns[column]}
        if "download" in request.GET:
            name = f"{file_stem(upload.name.removesuffix('.csv'))}.csv"
            try:
                return file_response(table.with_grades(column, changes.grades), name, "text/csv")
            except Unreadable as refusal:
                messages.error(request, str(refusal))
    return render(request, "projects/exports/protocol.html", context)
