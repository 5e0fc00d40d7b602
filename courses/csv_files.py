"""Write CSV files in which a spreadsheet cannot take a name for a formula."""

import csv
import re
from collections.abc import Iterable
from io import StringIO

from django.utils.formats import get_format


def csv_for_excel(table: Iterable[Iterable[str]]) -> bytes:
    """Return the table as CSV with the separator and encoding that Excel expects in the reader's language."""
    separator = ";" if get_format("DECIMAL_SEPARATOR") == "," else ","
    return csv_text(table, separator).encode("utf-8-sig")


def csv_text(table: Iterable[Iterable[str]], separator: str) -> str:
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(map(_as_text, row) for row in table)
    return text.getvalue()


def _as_text(cell: str) -> str:
    """CSV has no types, so only an apostrophe keeps a spreadsheet from running a name as a formula."""
    return f"'{cell}" if re.match(r"\s*[-=+@]", cell) else cell
