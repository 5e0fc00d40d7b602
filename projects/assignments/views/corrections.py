"""List the catalogues that a course's assignments use, and correct their rows."""

from collections.abc import Iterator
from itertools import product

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from calculations.engine import Catalogue, Column, Row
from calculations.engine.model.customisation import Corrections, columns_of, named_catalogues
from calculations.engine.typesetting import symbol
from calculations.engine.units.formatting import ALL_DIGITS, format_number, format_quantity
from courses.access import taught_course
from courses.models import Course
from projects.access.polling import login_required_for_polling
from projects.access.throttling import queues_jobs
from projects.assignments.feasibility import adopt_corrections, propose_row
from projects.assignments.forms.corrections import CorrectionForm
from projects.assignments.inputs import language

from .tasks import progress_reply


@login_required_for_polling
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def corrections(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    feasibility = course.feasibility_checks.filter(assignment=None).first()
    if request.htmx:
        return progress_reply(request, feasibility)
    if "discard" in request.POST:
        course.feasibility_checks.filter(assignment=None).delete()
        return redirect(request.get_full_path())
    if "apply" in request.POST:
        if (
            feasibility
            and request.POST["apply"] == str(feasibility.pk)
            and adopt_corrections(course, feasibility.pk)
        ):
            messages.success(request, _("The correction is in effect."))
        else:
            messages.warning(
                request, _("Something has changed since this page was shown. Look it over again.")
            )
        return redirect(request.get_full_path())
    catalogues = named_catalogues(*(each.plain_worksheet for each in course.assignments.all()))
    context: dict[str, object] = {"course": course, "feasibility": feasibility}
    if feasibility:
        context["proposed"] = list(_proposed(course, feasibility.corrections, catalogues))
    if "table" not in request.GET:
        tables = [(each, list(course.corrections.get(name, ()))) for name, each in catalogues.items()]
        return render(request, "projects/assignments/tables.html", context | {"tables": tables})
    catalogue = catalogues.get(request.GET["table"])
    if catalogue is None:
        raise Http404
    if row := next((each for each in catalogue.rows if each.name == request.GET.get("row")), None):
        return _correct(request, course, catalogue, row)
    return render(request, "projects/assignments/table.html", context | _table(course, catalogue))


def _proposed(course: Course, corrections: Corrections, catalogues: dict[str, Catalogue]) -> Iterator[str]:
    """Yield each cell that would change, with its present and its new value."""
    for name, catalogue in catalogues.items():
        old, new = course.corrections.get(name, {}), corrections.get(name, {})
        rows = (row for row in catalogue.rows if old.get(row.name) != new.get(row.name))
        for row, column in product(rows, columns_of(catalogue)):
            before, after = (_cell(row, column, cells.get(row.name, {})) for cells in (old, new))
            if before != after:
                yield f"{row}, {column.label}: {before} → {after}"


def _cell(row: Row, column: Column, corrected: dict[str, float]) -> str:
    value = (
        corrected[column.heading] * column.unit.factor
        if column.heading in corrected
        else row.cells.get(column)
    )
    return "—" if value is None else format_quantity(value, column.unit, language(), ALL_DIGITS)


def _correct(request: SignedInRequest, course: Course, catalogue: Catalogue, row: Row) -> HttpResponse:
    cells = course.corrections.get(catalogue.name, {}).get(row.name, {})
    form = CorrectionForm(catalogue, row, cells, posted(request))
    if form.is_valid():
        propose_row(course, catalogue.name, row.name, form.cells)
        return redirect(reverse("corrections", args=[course.pk], query={"table": catalogue.name}))
    context = {"course": course, "catalogue": catalogue, "row": row, "form": form}
    return render(request, "projects/assignments/row.html", context)


def _table(course: Course, catalogue: Catalogue) -> dict[str, object]:
    columns = columns_of(catalogue)

    def cells(row: Row) -> list[list[str]]:
        """Return each cell as the table prints it and as the course has corrected it."""
        corrected = course.corrections.get(catalogue.name, {}).get(row.name, {})
        pairs = (
            (row[each] / each.unit.factor if each in row.cells else None, corrected.get(each.heading))
            for each in columns
        )
        return [
            ["" if n is None else format_number(n, language(), ALL_DIGITS) for n in pair] for pair in pairs
        ]

    return {
        "catalogue": catalogue,
        "headings": [(symbol(each.symbol), each.unit.written(language()), each.label) for each in columns],
        "rows": [(row, cells(row)) for row in catalogue.rows],
    }
