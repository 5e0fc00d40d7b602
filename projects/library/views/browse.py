"""The library's lists of worksheets and tables, and the guide to couplings."""

from collections.abc import Iterator

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.models import User
from accounts.requests import SignedInRequest
from calculations.engine import Catalogue, Row
from calculations.engine.model.customisation import columns_of, with_corrections
from calculations.engine.typesetting import prose
from calculations.library.coupling_guide import GUIDE
from calculations.library.search import LONGEST_QUERY, by_topic, search
from calculations.library.tables import rows_matching, standard_tables, tables_matching
from calculations.presentation.choices import headings_of, option_of
from courses.models import Course
from projects.autosave.edits import clean


def _query(request: SignedInRequest) -> str:
    return clean(request.GET.get("q", "")).strip()[:LONGEST_QUERY]


@login_required
@require_safe
def worksheets(request: SignedInRequest) -> HttpResponse:
    query = _query(request)
    context = {
        "query": query,
        "found": search(query),
        "topics": by_topic(),
    }
    return render(request, "projects/library/worksheets.html", context)


@login_required
@require_safe
def tables(request: SignedInRequest) -> HttpResponse:
    query, language = _query(request), request.LANGUAGE_CODE
    if "table" not in request.GET:
        listed = [(each, bool(query and rows_matching(each, query))) for each in tables_matching(query)]
        return render(request, "projects/library/tables.html", {"query": query, "tables": listed})
    table = standard_tables().get(request.GET["table"])
    if table is None:
        raise Http404
    columns = columns_of(table)
    context = {
        "query": query,
        "table": table,
        "reference": table.source and table.source.work.reference,
        "caveat": prose(table.caveat),
        "headings": headings_of(columns, language),
        "rows": [option_of(row, columns, language) for row in rows_matching(table, query)],
        "corrections": [
            (course, [option_of(row, columns, language) for row in rows])
            for course, rows in _corrected_rows(request.user, table)
        ],
    }
    return render(request, "projects/library/table.html", context)


def _corrected_rows(user: User, table: Catalogue) -> Iterator[tuple[Course, list[Row]]]:
    """A student who looks a value up for an assignment must find the figure that they will be marked by."""
    for course in Course.objects.attended_by(user) | Course.objects.taught_by(user):
        corrected = with_corrections(table, course.corrections.get(table.name, {}))
        if rows := [row for row in corrected.rows if row.corrected]:
            yield course, rows


@login_required
@require_safe
def coupling_guide(request: SignedInRequest) -> HttpResponse:
    context = {"guide": GUIDE}
    return render(request, "projects/library/coupling_guide.html", context)
