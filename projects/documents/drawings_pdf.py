"""The drawings at the end of an assessed PDF: a list of them with their comments, and then each page with its pins.

The pages are the pictures that the worker made, so nothing of an uploaded file's own gets into the PDF.
"""

from collections.abc import Iterator, Mapping

from django.template.loader import render_to_string
from django.utils import translation

from calculations.presentation.pdf import render_pdf, report_style, style_sheet_url
from calculations.presentation.report import Report
from projects.models import Attachment, Submission
from projects.models.attachment import DrawingPage

from .drawings import ShownDrawing, ShownPage, shown_drawings
from .previews import make_preview

MOST_PLAIN_PAGES = 40
"""How many pages without a comment one PDF takes. A page with a comment is always there."""
_PICTURE = "picture:page"
_SHORTEST_SIDE, _LONGEST_SIDE = 100, 1189
_PIN_RADIUS = 3.5


def drawing_pdfs(
    submission: Submission, comments: Mapping[str, str], report: Report, first_page: int
) -> Iterator[bytes]:
    """Yield the parts one by one, so that only one picture is decoded at a time."""
    for file in Attachment.objects.awaiting_preview().filter(submissions=submission):
        make_preview.call(file.pk)
    drawings = shown_drawings(submission.attachments.all(), comments)
    if not drawings:
        return
    pages = [(drawing, page) for drawing in drawings for page in drawing.pages]
    left_out = [(drawing, page) for drawing, page in pages if not page.comments][MOST_PLAIN_PAGES:]
    listing = _html("drawings_list", report, drawings=drawings, left_out=len(left_out))
    yield render_pdf(listing, report_style(), first_page)
    for drawing, page in pages:
        if (drawing, page) not in left_out:
            yield _page_pdf(report, drawing, page)


def _page_pdf(report: Report, drawing: ShownDrawing, page: ShownPage) -> bytes:
    """A PDF's page keeps its own size up to A0, and so its scale."""
    scale = min(1, _LONGEST_SIDE / max(page.width, page.height))
    width, height = page.width * scale, page.height * scale
    paper = max(width, _SHORTEST_SIDE), max(height, _SHORTEST_SIDE)
    pins = [
        (
            each.number,
            _inside(each.pin.x * width / 1000, paper[0]),
            _inside(each.pin.y * height / 1000, paper[1]),
        )
        for each in page.comments
    ]
    html = _html(
        "drawing_page", report, drawing=drawing.file, page=page, size=(width, height), paper=paper, pins=pins
    )
    picture = DrawingPage.objects.get(attachment=drawing.file, number=page.number)
    return render_pdf(html, report_style(), pictures={_PICTURE: bytes(picture.content)})


def _inside(position: float, side: float) -> float:
    return min(max(position, _PIN_RADIUS), side - _PIN_RADIUS)


def _html(name: str, report: Report, **context: object) -> str:
    context |= {"report": report, "picture": _PICTURE, "style_sheet": style_sheet_url("drawings_print.css")}
    with translation.override(report["language"]):
        return render_to_string(f"projects/documents/{name}.html", context)
