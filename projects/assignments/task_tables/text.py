"""Turn a file into the text of a table, and write stored terms back as such text."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import StringIO

from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Quantity
from calculations.presentation.inputs import inputs_of
from courses.models import Membership
from courses.rosters.files import ALIGNED, declared_separator, read_file
from courses.rosters.sheets import RosterSheet, Unreadable, unmistakable
from projects.assignments.inputs import full_plain_label, language, typed_form
from projects.models import Terms

from .cells import is_number, is_unit, rows_named
from .columns import column_for
from .layout import guess_layout
from .owners import mark_of

_SAMPLE_LINES = 60
_LONGEST_TEXT = 2**20
"""The text comes back with each post of the page, whose size Django limits."""
_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")


def sheets_in(content: bytes, code_page: str = "") -> list[RosterSheet]:
    """Return a file's sheets, or raise `Unreadable`. A table that lies whole in one column is split."""
    sheets = read_file(content, code_page, _separator_of)
    return [sheet if any(row.cells[1:] for row in sheet.rows) else _split(sheet) for sheet in sheets]


def sheet_in(text: str) -> RosterSheet:
    return sheets_in(text.encode("utf-8-sig", errors="replace"))[0]


def likeliest_sheet(worksheet: Worksheet, sheets: Sequence[RosterSheet]) -> RosterSheet:
    return max(sheets, key=lambda sheet: len(guess_layout(worksheet, sheet).keys))


def text_of(sheet: RosterSheet) -> str:
    text = _joined(row.cells for row in sheet.rows)
    if len(text.encode()) > _LONGEST_TEXT:
        raise Unreadable(_("This sheet holds more than 1 MB of text. Leave only the task data in it."))
    return text


def written_table(worksheet: Worksheet, terms: Terms, students: Sequence[Membership]) -> str:
    """Return text that reads back as the terms' table."""
    items = [item for key, item in inputs_of(worksheet).items() if terms.table and key in terms.table[0]]
    if not items:
        return ""
    lines = [
        [_heading(worksheet, item) for item in items],
        *([_cell(item, row[item.key]) for item in items] for row in terms.table),
    ]
    marks: dict[int | None, str] = {student.pk: mark_of(student) for student in students}
    if marks.keys() & terms.row_owners:
        column = ["Student", *(marks.get(owner, "") for owner in terms.row_owners)]
        lines = [[mark, *line] for mark, line in zip(column, lines, strict=True)]
    return _joined(lines)


def _heading(worksheet: Worksheet, item: Quantity | Select) -> str:
    unit = item.unit.written(language()) if isinstance(item, Quantity) else ""
    heading = full_plain_label(worksheet, item) + (f" [{unit}]" if unit else "")
    column = column_for(worksheet, [heading], [])
    return heading if column.holds == item.key and not column.question else item.key


def _cell(item: Quantity | Select, stored: str) -> str:
    if isinstance(item, Quantity):
        return unmistakable(typed_form(item, stored))
    label = next((str(row) for row in item.catalogue.rows if row.name == stored), stored)
    return label if [row.name for row in rows_named(item, label)] == [stored] else stored


def _joined(lines: Iterable[list[str]]) -> str:
    text = StringIO()
    # A tab after a lone cell keeps its commas from being taken for separators.
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        line + [""] * (2 - len(line)) for line in lines
    )
    return text.getvalue()


def _separator_of(text: str) -> str:
    """A comma comes last, because it is also the decimal sign, and stands before the unit in "Q, kN"."""
    lines = [line[:5000] for line in text[:500_000].splitlines() if line.strip()][:_SAMPLE_LINES]
    if declared := declared_separator(text):
        return declared
    for sign in "\t;|":
        if sum(sign in line for line in lines) >= max(2, len(lines) / 4):
            return sign
    if sum(bool(_GAP.search(line)) and not re.search(",  ", line) for line in lines) > len(lines) / 2:
        return ALIGNED
    if not any(is_number(line) and "," in line for line in lines):
        return "," if 2 * sum("," in line for line in lines) > len(lines) else "\t"
    first = next(index for index, line in enumerate(lines) if is_number(line))
    heading = lines[first - 1] if first else ""
    is_row_of_units = first > 1 and "," in lines[first - 2] and is_unit(heading.partition(",")[0])
    unit = re.fullmatch(r"[^,]*,( .+|..+)", heading)
    return "," if is_row_of_units or ("," in heading and not (unit and is_unit(unit[1].strip()))) else "\t"


def _split(sheet: RosterSheet) -> RosterSheet:
    text = "\n".join(row.cells[0] for row in sheet.rows)
    if not sheet.name or _separator_of(text) not in ";|,":
        return sheet
    return read_file(text.encode("utf-8-sig"), "", _separator_of)[0]._replace(name=sheet.name)
