"""Render a report to PDF. This is slow, so the web processes leave it to the worker."""

import atexit
import gc
import mimetypes
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import translation

from calculations.drawing.sheets.plot import Plot
from calculations.drawing.sheets.svg import to_svg

from .report import Report, ReportStep

_STYLE_SHEETS = ("fonts.css", "math.css", "rows.css", "report.css")
_NEXT_PART = "<!-- next volume -->"
_PART_SIZE = 250_000
"""The size of one part in characters of HTML, which is about twenty pages."""


def _static() -> Path:
    return Path(settings.ASSETS_DIR, "static").resolve()


@cache
def report_style() -> str:
    return "\n".join((_static() / "css" / name).read_text(encoding="utf-8") for name in _STYLE_SHEETS)


def report_html(
    report: Report, sheets: Sequence[Plot] = (), *, draft: bool = False, stamp: str = "", appendix: str = ""
) -> str:
    """`stamp` goes on the title page and `appendix` at the end, before the sheets. Both are HTML."""
    parts = _parts(report["steps"])
    context = {"report": report, "draft": draft, "stamp": stamp, "appendix": appendix}
    with translation.override(report["language"]):
        pieces = [
            render_to_string(
                "calculations/report/document.html",
                context | {"steps": steps, "is_first": steps is parts[0], "is_last": steps is parts[-1]},
            )
            for steps in parts
        ]
        if sheets:
            context["sheets"] = [(plot, to_svg(plot)) for plot in sheets]
            pieces.append(render_to_string("calculations/report/sheets.html", context))
    return _NEXT_PART.join(pieces)


def _parts(steps: list[ReportStep]) -> list[list[ReportStep]]:
    """Split a long report into parts that are rendered one by one. WeasyPrint holds about 3 MB for each page."""
    parts: list[list[ReportStep]] = [[]]
    for step in steps:
        if step["opens_group"] and sum(len(earlier["rows"]) for earlier in parts[-1]) > _PART_SIZE:
            parts.append([])
        parts[-1].append(step)
    return parts


def render_pdf(html: str, style: str) -> bytes:
    # The import is here so that web processes and calc load neither pypdf, WeasyPrint nor Pango.
    from pypdf import PdfWriter

    first, *others = html.split(_NEXT_PART)
    pdf = _render_part(first, style)
    if not others:
        return pdf
    book = PdfWriter(clone_from=BytesIO(pdf))
    for part in others:
        gc.collect()
        book.append(BytesIO(_render_part(part, style, first_page=len(book.pages) + 1)))
    book.write(whole := BytesIO())
    return whole.getvalue()


def _render_part(html: str, style: str, first_page: int = 1) -> bytes:
    from weasyprint import CSS, HTML

    sheet, fonts = _parsed(style)
    numbering = CSS(string=f"@page :first {{ counter-set: page {first_page} }}")
    with _collector_paused():
        pdf: bytes = HTML(string=html, url_fetcher=_fetcher()).write_pdf(
            stylesheets=[sheet, numbering], font_config=fonts
        )
    return pdf


@lru_cache(maxsize=2)
def _parsed(style: str) -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    base_url = (_static() / "css").as_uri() + "/"
    return CSS(string=style, base_url=base_url, url_fetcher=_fetcher(), font_config=fonts), fonts


# The fonts must be released while the interpreter can still remove their temporary folder.
atexit.register(_parsed.cache_clear)


def own_asset(url: str) -> Path:
    """Return the path of a file in our static folder. Any other address raises ValueError."""
    parts = urlsplit(url)
    path = Path(url2pathname(parts.path)).resolve()
    if parts.scheme != "file" or parts.netloc or not path.is_relative_to(_static()):
        raise ValueError(f"A report may load only Pitchline's own assets, not {url}")
    return path


def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssets(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            path = own_asset(url)
            media_type = mimetypes.guess_type(path)[0] or "application/octet-stream"
            return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": media_type})

    return OwnAssets()


@contextmanager
def _collector_paused() -> Iterator[None]:
    # Layout creates many objects that all stay alive, so collecting garbage meanwhile only wastes time.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
