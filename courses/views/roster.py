"""Upload a class list, look at what it would change, and import it."""

from datetime import timedelta

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from courses.access import taught_course
from courses.models import Course, RosterUpload
from courses.rosters.columns import guess_layout, likeliest_sheet
from courses.rosters.encodings import CODE_PAGES, decode
from courses.rosters.files import is_workbook, read_sheets
from courses.rosters.forms import ColumnsForm, UploadForm, mended_names
from courses.rosters.importer import import_roster, plan_import
from courses.rosters.sheets import Unreadable
from courses.rosters.students import read_roster

KEPT_FOR = timedelta(days=1)


def keep_upload(course: Course, content: bytes) -> RosterUpload:
    """Keep a file while its preview is open, and delete those that were abandoned."""
    RosterUpload.objects.filter(uploaded_at__lt=timezone.now() - KEPT_FOR).delete()
    return course.roster_uploads.create(content=content)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        return redirect("roster_preview", course.pk, keep_upload(course, form.content).pk)
    return render(request, "courses/roster/upload.html", {"course": course, "form": form})


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def preview(request: SignedInRequest, course_id: int, upload_id: int) -> HttpResponse:
    stored = get_object_or_404(taught_course(request, course_id).roster_uploads, pk=upload_id)
    try:
        return _preview(request, stored)
    except Unreadable as refusal:
        messages.error(request, str(refusal))
        return redirect("roster_upload", course_id)


def _preview(request: SignedInRequest, stored: RosterUpload) -> HttpResponse:
    course, content = stored.course, bytes(stored.content)
    code_page = next((name for name in CODE_PAGES if name == request.GET.get("encoding")), "")
    sheets = read_sheets(content, code_page)
    asked = [sheet for sheet in sheets if sheet.name == request.GET.get("sheet")]
    sheet = asked[0] if asked else sheets[likeliest_sheet(sheets)]
    form = ColumnsForm(guess_layout(sheet), request.POST or None)
    mended = mended_names(request.POST)
    roster, columns = read_roster(form.layout, mended), ",".join(form.layout.columns)
    # The button names the columns that were previewed, so that nothing is imported unseen.
    confirmed = request.POST.get("import") == columns
    plan = (import_roster if confirmed else plan_import)(course, roster)
    if confirmed and not plan.problems:
        messages.success(request, _("The list has been imported.") + " " + plan.summary)
        if len(sheets) > 1:
            return redirect(request.get_full_path())
        stored.delete()
        return redirect("people", course.pk)
    encoding = "utf-8" if is_workbook(content) else decode(content, code_page).encoding
    context = {
        "course": course,
        "form": form,
        "plan": plan,
        "columns": columns,
        "mended": mended,
        "opened": request.POST.get("mend"),
        # A name that cannot be imported as it was typed has no row in the table, but must not be lost.
        "refused_names": {
            row: mended[row] for row in mended.keys() - {one.student.row for one in plan.changes}
        },
        "sheet": sheet,
        "sheets": sheets,
        "encoding": encoding,
        "code_pages": {} if encoding.startswith("utf") else CODE_PAGES,
        "columns_changed": "import" in request.POST and not confirmed,
    }
    return render(request, "courses/roster/preview.html", context)
