"""Render a report to PDF. This is slow, so the web processes leave it to the worker."""

import atexit
import gc
import mimetypes
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from django.conf import settings

from .pages import NEXT_PART

_STYLE_SHEETS = ("fonts.css", "math.css", "rows.css", "report.css")


def _static() -> Path:
    return Path(settings.ASSETS_DIR, "static").resolve()


@cache
def report_style() -> str:
    return "\n".join((_static() / "css" / name).read_text(encoding="utf-8") for name in _STYLE_SHEETS)


def style_sheet_url(name: str) -> str:
    """Return the address by which a page links one more of our style sheets."""
    return (_static() / "css" / name).as_uri()


def render_pdf(
    html: str, style: str, first_page: int = 1, pictures: Mapping[str, bytes] | None = None
) -> bytes:
    """Render the HTML. Besides our static files it may load only `pictures`, which are given by address."""
    parts: list[bytes] = []
    for part in html.split(NEXT_PART):
        if parts:
            first_page += page_count(parts[-1])
            gc.collect()
        parts.append(_render_part(part, style, first_page, pictures or {}))
    return joined(parts)


def page_count(pdf: bytes) -> int:
    # The imports are inside the functions, so that web processes and calc load neither WeasyPrint nor Pango.
    from pypdf import PdfReader

    return len(PdfReader(BytesIO(pdf)).pages)


def joined(pdfs: Sequence[bytes]) -> bytes:
    """Return the PDFs as one, with their bookmarks and the first one's title and authors."""
    from pypdf import PdfWriter

    first, *others = pdfs
    if not others:
        return first
    book = PdfWriter(clone_from=BytesIO(first))
    for pdf in others:
        book.append(BytesIO(pdf))
    book.write(whole := BytesIO())
    return whole.getvalue()


def _render_part(html: str, style: str, first_page: int, pictures: Mapping[str, bytes]) -> bytes:
    from weasyprint import CSS, HTML

    sheet, fonts = _parsed(style)
    numbering = CSS(string=f"@page :first {{ counter-set: page {first_page} }}")
    with _collector_paused():
        pdf: bytes = HTML(string=html, url_fetcher=_fetcher(pictures)).write_pdf(
            stylesheets=[sheet, numbering], font_config=fonts
        )
    return pdf


@lru_cache(maxsize=2)
def _parsed(style: str) -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    base_url = (_static() / "css").as_uri() + "/"
    return CSS(string=style, base_url=base_url, url_fetcher=_fetcher({}), font_config=fonts), fonts


# The fonts must be released while the interpreter can still remove their temporary folder.
atexit.register(_parsed.cache_clear)


def own_asset(url: str) -> Path:
    """Return the path of a file in our static folder. Any other address raises ValueError."""
    parts = urlsplit(url)
    path = Path(url2pathname(parts.path)).resolve()
    if parts.scheme != "file" or parts.netloc or not path.is_relative_to(_static()):
        raise ValueError(f"A report may load only Pitchline's own assets, not {url}")
    return path


def _fetcher(pictures: Mapping[str, bytes]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssets(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url in pictures:
                return URLFetcherResponse(url, pictures[url])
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
