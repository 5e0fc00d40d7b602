"""A class list or a table of task data as rows of text, whatever file it came in."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import islice
from typing import NamedTuple

from django.utils.translation import gettext as _

LARGEST_FILE = 5 * 2**20
MOST_STUDENTS = 5000
MOST_COLUMNS = 200
# Titles and the header do not count as students.
MOST_ROWS = MOST_STUDENTS + 50
THREE_DECIMALS = re.compile(r"(?<![\d.,])(?<!\d )[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")
"""A number such as 20.000, whose point or comma may also mark thousands."""
_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1b\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


class Unreadable(Exception):
    """The whole file is refused. The message names the cause."""


class RosterRow(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class RosterSheet(NamedTuple):
    name: str
    rows: list[RosterRow]
    """The rows, without the empty ones."""


def check_size(content: bytes) -> None:
    if len(content) > LARGEST_FILE:
        raise Unreadable(_("The file is larger than 5 MB."))


def too_many_rows() -> Unreadable:
    return Unreadable(_("The list has more than 5,000 rows. Split it."))


def sheet_of(name: str, records: Iterable[Iterable[str]]) -> RosterSheet:
    # A workbook may repeat one text in a million cells.
    rows, tidied = [], cache(tidy)
    for number, record in enumerate(records, 1):
        cells = [cell and tidied(cell) for cell in islice(record, MOST_COLUMNS)]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(RosterRow(number, cells))
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
    return RosterSheet(name, rows)


def tidy(cell: str) -> str:
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", cell)).split())
    # People keep a spreadsheet from dropping leading zeros by writing ="041003" or '041003.
    protected = re.fullmatch(r"""="(.*)"|'(\d+)'?""", text)
    return protected[1] or protected[2] or "" if protected else text


def unmistakable(number: str) -> str:
    """Add a zero to a decimal such as 1.125, so that nobody can take it for thousands."""
    return THREE_DECIMALS.sub(r"\g<0>0", number)


def folded(text: str) -> str:
    """Return the words in lower case, without diacritics or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return " ".join(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters)))
