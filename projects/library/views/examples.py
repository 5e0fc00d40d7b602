"""A worked example, which is read without making a copy."""

from functools import lru_cache

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.marking.levels import Level
from calculations.marking.withholding import withholding
from calculations.presentation.pages import steps_table
from calculations.presentation.report import Report, TitlePage, write_report
from calculations.registry import get_worksheet, worksheet_names
from projects.models.closed_practice import closing_assignments, closures_of, reasons_of


@login_required
@require_safe
def example(request: SignedInRequest, worksheet_name: str) -> HttpResponse:
    if worksheet_name not in worksheet_names() or not (worksheet := get_worksheet(worksheet_name)).example:
        raise Http404
    closures = closures_of(worksheet, closing_assignments(request.user))
    report = _report(worksheet, request.LANGUAGE_CODE, frozenset(reasons_of(closures).items()))
    context = {
        "worksheet": worksheet,
        "closures": closures,
        "levels": Level.choices,
        "report": report,
        "calculations": steps_table(report["steps"]),
    }
    return render(request, "projects/library/example.html", context)


# A class opens the same example at once, and the gearbox's is slow to typeset.
@lru_cache(maxsize=4)
def _report(worksheet: Worksheet, language: str, reasons: frozenset[tuple[str, str]]) -> Report:
    entries = worksheet.example.entries(language) if worksheet.example else {}
    truth = Evaluation(worksheet, entries)
    return write_report(withholding(truth, dict(reasons)), TitlePage())
