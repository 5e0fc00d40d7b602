"""Read a USOS protocol with the position of each cell, so that grades can be filled in and no other byte changes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from courses.rosters.columns import ColumnRole, header_roles
from courses.rosters.encodings import decode
from courses.rosters.files import is_workbook, read_sheets, separator_of
from courses.rosters.sheets import Unreadable, folded, tidy

_GRADE_HEADING = re.compile(r"(termin ?\w+ )?(ocena|grade)( (termin ?)?\d+| koncowa)?")
_LATER_TERM = re.compile(r"[2-9]|(?<![a-z])ii|popraw")


class Cell(NamedTuple):
    start: int
    raw: str
    """The cell's text with its quotation marks."""

    @property
    def is_quoted(self) -> bool:
        return self.raw.lstrip(" ").startswith('"')

    @property
    def text(self) -> str:
        return tidy(self.raw.strip()[1:-1].replace('""', '"') if self.is_quoted else self.raw)


@dataclass
class Protocol:
    text: str
    encoding: str
    separator: str
    header: list[str]
    rows: list[list[Cell]]

    def __post_init__(self) -> None:
        known = sorted(header_roles(self.header).items(), key=lambda item: item[1], reverse=True)
        self.columns = {role: column for column, (_rank, role) in known}

    @property
    def grade_columns(self) -> dict[int, str]:
        """The headings of the grade columns, by position."""
        return {
            column: name for column, name in enumerate(self.header) if _GRADE_HEADING.fullmatch(folded(name))
        }

    def is_for_retake(self, column: int) -> bool:
        """Return whether a grade column's heading names a term after the first, as termin2_ocena does."""
        return bool(_LATER_TERM.search(folded(self.header[column])))

    def read(self, row: list[Cell], role: ColumnRole) -> str:
        return text_at(row, self.columns.get(role, len(row)))

    def with_grades(self, column: int, grades: dict[int, str]) -> bytes:
        """Return the file with `grades`, by index in `rows`, written into the column."""
        parts, position = [], 0
        for index, grade in sorted(grades.items()):
            row = self.rows[index]
            if column < len(row):
                start, end, padding = row[column].start, row[column].start + len(row[column].raw), ""
            else:
                start = end = row[-1].start + len(row[-1].raw)
                padding = self.separator * (column - len(row) + 1)
            parts += [self.text[position:start], padding, self._written(grade, row, column)]
            position = end
        try:
            return "".join([*parts, self.text[position:]]).encode(self.encoding)
        except UnicodeEncodeError:
            raise Unreadable(_("A grade has a letter that the protocol's encoding lacks.")) from None

    def _written(self, grade: str, row: list[Cell], column: int) -> str:
        was_quoted = column < len(row) and row[column].is_quoted
        row_is_quoted = all(cell.is_quoted for cell in row if cell.raw)
        if was_quoted or row_is_quoted or self.separator in grade or '"' in grade:
            return '"' + grade.replace('"', '""') + '"'
        return grade


def text_at(row: list[Cell], column: int) -> str:
    return row[column].text if column < len(row) else ""


def read_protocol(content: bytes) -> Protocol:
    if is_workbook(content):
        raise Unreadable(_("Upload the protocol as the CSV file that USOS gives, not as a workbook."))
    read_sheets(content)  # Refuses whatever is too large, or is no table.
    text, encoding = decode(content)
    separator = separator_of(text)
    records = _records(text, separator)
    for record in records:
        protocol = Protocol(text, encoding, separator, [cell.text for cell in record], [])
        if protocol.grade_columns and protocol.columns.keys() & {
            ColumnRole.USOS_ID,
            ColumnRole.STUDENT_NUMBER,
        }:
            protocol.rows = [row for row in records if any(cell.text for cell in row)]
            return protocol
    raise Unreadable(
        _("This is not a USOS protocol: it needs a column os_id or nr_albumu, and one such as termin1_ocena.")
    )


def _records(text: str, separator: str) -> Iterator[list[Cell]]:
    """Parse the CSV by hand, because the csv module does not say where a cell lies or how it was quoted."""
    mark = re.escape(separator)
    cell = re.compile(rf'( *"(?:[^"]|"")*+" *|[^{mark}\r\n]*)({mark}|[\r\n]+|\Z)')
    record: list[Cell] = []
    for found in cell.finditer(text, 1 if text.startswith("\ufeff") else 0):
        record.append(Cell(found.start(), found[1]))
        if found[2] != separator:
            yield record
            record = []
