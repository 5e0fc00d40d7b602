"""Show what would go into an uploaded USOS protocol, and give it back filled."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.downloads import file_response
from courses.models import Course
from courses.rosters.sheets import Unreadable
from projects.access.throttling import throttled
from projects.exports.forms import TermForm
from projects.exports.grades import assignment_grades, file_stem, term_grades, with_the_rest
from projects.exports.protocol import read_protocol
from projects.exports.usos import plan_changes
from projects.models import ProtocolUpload
from projects.models.gradebook import ExamTerm


@login_required
@require_safe
@never_cache
@throttled
def protocol(request: SignedInRequest, protocol_id: int) -> HttpResponse:
    taught = Course.objects.taught_by(request.user)
    uploads = ProtocolUpload.objects.filter(Q(course__in=taught) | Q(assignment__course__in=taught))
    upload = get_object_or_404(uploads, pk=protocol_id)
    assignment, table = upload.assignment, read_protocol(bytes(upload.content))
    course = assignment.course if assignment else taught.get(protocol_uploads=upload)
    form = TermForm(table, request.GET, has_finals=assignment is None)
    context: dict[str, object] = {"course": course, "assignment": assignment, "upload": upload, "form": form}
    if form.is_valid():
        column = form.cleaned_data["term"]
        if assignment:
            grades = assignment_grades(assignment)
        else:
            named = ExamTerm.RETAKE if table.is_for_retake(column) else ExamTerm.FIRST
            exam_term = ExamTerm(form.cleaned_data["grades"] or named)
            grades = term_grades(course, exam_term)
            context["exam_term"] = exam_term.label
        changes = plan_changes(
            table, column, with_the_rest(course, grades), replace=form.cleaned_data["replace"]
        )
        context |= {"changes": changes, "term": table.grade_columns[column]}
        if "download" in request.GET:
            name = f"{file_stem(upload.name.removesuffix('.csv'))}.csv"
            try:
                return file_response(table.with_grades(column, changes.grades), name, "text/csv")
            except Unreadable as refusal:
                messages.error(request, str(refusal))
    return render(request, "projects/exports/protocol.html", context)
