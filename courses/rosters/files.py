"""Read an uploaded or pasted table into sheets of text."""

import csv
import re
from collections import Counter
from collections.abc import Callable
from io import StringIO
from itertools import islice

from django.utils.translation import gettext as _

from .columns import header_roles
from .encodings import decode
from .sheets import RosterSheet, Unreadable, check_size, sheet_of
from .workbooks import is_workbook, read_workbook

__all__ = ["ALIGNED", "declared_separator", "is_workbook", "read_file", "read_sheets", "separator_of"]

ALIGNED = "  "
"""The separator of columns that are lined up with spaces."""
_SEPARATORS = "\t;,|:"
_SAMPLE_LINES = 60
_LONGEST_LINE = 5000


def read_sheets(content: bytes, code_page: str = "") -> list[RosterSheet]:
    """Return a class list's sheets that have rows, or raise `Unreadable` if there are none."""
    return list(map(_unpacked, read_file(content, code_page, separator_of)))


def read_file(content: bytes, code_page: str, guess_separator: Callable[[str], str]) -> list[RosterSheet]:
    """Return any table's sheets that have rows. How to find a text's separator depends on what it holds."""
    check_size(content)
    if content.startswith(b"%PDF"):
        raise Unreadable(_("A PDF cannot be read. Download the list as CSV or xlsx."))
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        raise Unreadable(_("This file is a picture. Upload the table as CSV or xlsx."))
    if is_workbook(content):
        sheets = read_workbook(content)
    else:
        text = decode(content, code_page).text.lstrip("\ufeff").rstrip("\x00\x1a")
        sheets = [_read_text(text, guess_separator(text))]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise Unreadable(_("The list is empty."))


def declared_separator(text: str) -> str:
    """Return the separator that a first line such as "sep=;" names for Excel, if there is one."""
    declared = re.match(r'\ufeff?"?sep="?([^\w\s"]|\t)', text)
    return declared[1] if declared else ""


def separator_of(text: str) -> str:
    """Return the separator that reveals a known header, or else the one that splits most lines alike."""
    if declared := declared_separator(text):
        return declared
    lines = list(islice((line[:_LONGEST_LINE] for line in text.splitlines() if line.strip()), _SAMPLE_LINES))

    def merit(separator: str) -> tuple[int, int]:
        records = [next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in lines]
        widths = Counter(len(record) for record in records if len(record) > 1)
        known = max((len(header_roles(record)) for record in records), default=0)
        alike = max(widths.values(), default=0)
        return known, alike if 2 * alike >= len(lines) else 0

    return max(_SEPARATORS, key=merit)


def _read_text(text: str, separator: str) -> RosterSheet:
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise Unreadable(_("This is a web page or XML. Open it in a spreadsheet and save it as xlsx or CSV."))
    if separator == ALIGNED:
        text, separator = "\n".join(re.sub(" {2,}", "\t", line.strip()) for line in text.splitlines()), "\t"
    # The csv module would swallow the rest of the file after a quotation mark that is never closed.
    padded = re.compile(rf'" +(?=[{re.escape(separator)}\r\n]|$)')
    lines = StringIO(padded.sub('"', text), newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return sheet_of("", reader)
    except csv.Error:
        message = _("A quotation mark in line {line} or above it is out of place or never closed.")
        raise Unreadable(message.format(line=reader.line_num)) from None


def _unpacked(sheet: RosterSheet) -> RosterSheet:
    """Split rows that have a whole line in their first cell, as after saving a CSV with the wrong separator."""
    if any(len(row.cells) > 1 or len(row.cells[0]) > _LONGEST_LINE for row in sheet.rows):
        return sheet
    separator = separator_of("\n".join(row.cells[0] for row in sheet.rows))
    split = sheet_of(sheet.name, (next(csv.reader(row.cells, delimiter=separator)) for row in sheet.rows))
    return split if any(len(header_roles(row.cells)) > 1 for row in split.rows[:_SAMPLE_LINES]) else sheet
