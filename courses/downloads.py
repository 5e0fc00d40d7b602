"""Responses that a browser saves as a file."""

import re
import unicodedata

from django.http import HttpResponse
from django.utils.http import content_disposition_header

CSV = "text/csv; charset=utf-8"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def safe_file_name(given: str) -> str:
    """Return an uploaded file's name with only those characters that every file system takes."""
    # macOS sends a Polish letter as a plain one and an accent.
    return re.sub(r"[^\w .,()+-]", "_", unicodedata.normalize("NFC", given))


def download_headers(name: str, media_type: str) -> dict[str, str]:
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return {"Content-Type": media_type, "Content-Disposition": disposition or ""}


def file_response(content: bytes, name: str, media_type: str) -> HttpResponse:
    return HttpResponse(content, headers=download_headers(name, media_type))
