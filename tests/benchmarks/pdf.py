"""The whole report as a PDF, against its table alone holding unformatted text. Sheets are timed apart."""

import gc
import io
import subprocess
import sys
from collections.abc import Callable
from statistics import median

from pypdf import PdfReader

from calculations.presentation.pages import report_html
from calculations.presentation.pdf import render_pdf, report_style
from projects.documents.drawing_sheets import sheets_of
from projects.documents.pdfs import report_of
from projects.models import Project

from .demo import LANGUAGE, finished
from .plain_table import plain_html
from .timing import Figures, brief, say, timed

ROUNDS = 5


def report_pdf(project: Project, *, with_sheets: bool = False) -> bytes:
    """From the stored entries to the file, as the worker makes a draft."""
    sheets = sheets_of(project, LANGUAGE) if with_sheets else []
    return render_pdf(report_html(report_of(project, LANGUAGE), sheets, draft=True), report_style())


def run() -> Figures:
    project = finished("tensioner")
    html = plain_html(report_of(project, LANGUAGE))
    sides: tuple[Callable[[], bytes], ...] = (
        lambda: report_pdf(project),
        lambda: render_pdf(html, report_style()),
        lambda: report_pdf(project, with_sheets=True),
    )
    # This first render of each also loads WeasyPrint and the fonts.
    pages, plain_pages, _with_sheets = (len(PdfReader(io.BytesIO(side())).pages) for side in sides)
    rounds = []
    for turn in range(1, ROUNDS + 1):
        say(f"  round {turn} of {ROUNDS}")
        rounds.append([_render_time(side) for side in sides])
    full, plain, with_sheets = (median(times) for times in zip(*rounds, strict=True))
    return {
        "pdf_vs_plain": brief(full / plain),
        "pdf_ms": brief(full),
        "plain_pdf_ms": brief(plain),
        "pdf_with_sheets_ms": brief(with_sheets),
        "pdf_pages": pages,
        "plain_pdf_pages": plain_pages,
        "pdf_peak_mb": brief(_peak_megabytes(project)),
        "gearbox_pdf_peak_mb": brief(_peak_megabytes(finished("gearbox"))),
    }


def _render_time(render: Callable[[], bytes]) -> float:
    # Neither side may pay for collecting what the other left.
    gc.collect()
    return timed(render)[0]


def _peak_megabytes(project: Project) -> float:
    command = [sys.executable, "-m", "tests.benchmarks.pdf_memory", str(project.pk)]
    return int(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout) / 1e6
