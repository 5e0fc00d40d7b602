from io import BytesIO

from pypdf import PdfReader

from calculations.presentation import pdf
from calculations.presentation.pages import report_html
from calculations.presentation.report import TitlePage, write_report
from tests.calculating import evaluate
from tests.coursework import pdf_pages


def test_a_report_set_in_pieces_reads_as_one(monkeypatch):
    monkeypatch.setattr("calculations.presentation.pages._PART_SIZE", 0)
    report = write_report(evaluate("tensioner"), TitlePage())
    report["steps"] = [{**step, "opens_group": True} for step in report["steps"][:3]]
    content = pdf.render_pdf(report_html(report, draft=True), pdf.report_style())
    pages = pdf_pages(content)
    for number, page in enumerate(pages[1:], 2):
        assert page.endswith(f" {number}")
        assert "Screw tensioner" in page
        assert "Draft: not submitted" in page
    assert ["Materials" in page for page in pages].index(True) == 3
    bookmarks = str(PdfReader(BytesIO(content)).outline)
    assert all(title in bookmarks for title in ("Assumptions", "Materials", "Literature"))
