"""Read a table of tasks pasted from a spreadsheet."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.errors import Refused
from calculations.engine.model.items import Quantity, is_given
from calculations.presentation.inputs import inputs_of, plain_label
from courses.models import Membership
from projects.models import Terms

from .inputs import stored_form, typed_form

MOST_ROWS = 5000
_HEADING = re.compile(r"(.*?)(?:\[(.*)\])?", re.DOTALL)
_ORDINALS = {"lp", "l.p", "nr", "no", "#", "wariant", "variant"}
_OWNER = re.compile(
    r"((nr|numer)\W*)?(album|indeks)u?( number)?|student( number)?|(adres )?e-?mail( address)?", re.I
)


def read_table(
    worksheet: Worksheet, text: str, students: Sequence[Membership]
) -> tuple[list[dict[str, str]], list[int | None]]:
    """Return the rows and their owners. Raise `Refused` for the first fault, naming its row and column."""
    lines = _cells(text)
    if not lines:
        return [], []
    if not 1 < len(lines) <= MOST_ROWS + 1:
        raise Refused(_("The table needs a line of headings and 1 to {most} rows.").format(most=MOST_ROWS))
    inputs = inputs_of(worksheet)
    columns = [_column(inputs, heading) for heading in lines[0]]
    keys = [key for key, _unit in columns if key]
    if not keys:
        raise Refused(_("No column names an input."))
    if len(set(keys)) < len(keys):
        raise Refused(_("Two columns name the same input."))
    rows: dict[tuple[tuple[str, str], ...], int] = {}
    for number, cells in enumerate(lines[1:], 1):
        if len(cells) > len(columns):
            raise Refused(_("Row {number} has more cells than there are headings.").format(number=number))
        row = {}
        for (key, unit), cell in zip(columns, cells + [""] * len(columns), strict=False):
            try:
                if key:
                    row[key] = _read_cell(inputs[key], cell, unit)
            except Refused as refusal:
                place = _("Row {number}, “{label}”:").format(number=number, label=plain_label(inputs[key]))
                raise Refused(f"{place} {refusal.message}") from None
        if (earlier := rows.setdefault(tuple(row.items()), number)) != number:
            raise Refused(_("Rows {first} and {second} are the same.").format(first=earlier, second=number))
    return list(map(dict, rows)), _owners(lines, students)


def written_table(worksheet: Worksheet, terms: Terms, students: Sequence[Membership]) -> str:
    inputs, rows = inputs_of(worksheet), terms.table
    keys = [key for key in inputs if rows and key in rows[0]]
    lines = [keys, *([typed_form(inputs[key], row[key]) for key in keys] for row in rows)]
    identifiers: dict[int | None, str] = {each.pk: next(iter(_identifiers(each)), "") for each in students}
    if identifiers.keys() & terms.row_owners:
        column = ["student", *(identifiers.get(owner, "") for owner in terms.row_owners)]
        lines = [[mark, *line] for mark, line in zip(column, lines, strict=True)]
    return "\n".join(map("; ".join, lines))


def _identifiers(student: Membership) -> list[str]:
    account = student.user
    return list(
        filter(None, [student.student_number or account.student_number, student.email, account.email])
    )


def _comparable(mark: str) -> str:
    """Normalise an album number or address. A spreadsheet may have dropped leading zeros."""
    return mark.casefold().lstrip("0")


def _owners(lines: list[list[str]], students: Sequence[Membership]) -> list[int | None]:
    column = next((place for place, heading in enumerate(lines[0]) if _OWNER.fullmatch(heading)), None)
    if column is None:
        return []
    known = defaultdict(set)
    for student in students:
        for mark in _identifiers(student):
            known[_comparable(mark)].add(student.pk)
    owners: list[int | None] = []
    for number, cells in enumerate(lines[1:], 1):
        mark = cells[column] if column < len(cells) else ""
        found = known[_comparable(mark)] if mark else set()
        if mark and len(found) != 1:
            message = _(
                "Row {number}: “{mark}” is not the album number or e-mail of one student of this course."
            )
            raise Refused(message.format(number=number, mark=mark[:100]))
        owner = next(iter(found), None)
        if owner and owner in owners:
            message = _("Rows {first} and {second} are for the same student.")
            raise Refused(message.format(first=owners.index(owner) + 1, second=number))
        owners.append(owner)
    return owners


def _cells(text: str) -> list[list[str]]:
    headings = text.strip().partition("\n")[0]
    separator = next((sign for sign in "\t;," if sign in headings), "\t")
    try:
        lines = [
            [cell.strip() for cell in line] for line in csv.reader(io.StringIO(text), delimiter=separator)
        ]
    except csv.Error:
        raise Refused(_("This cannot be read as a table.")) from None
    for line in lines:
        while line and not line[-1]:
            line.pop()
    return list(filter(None, lines))


def _column(inputs: Mapping[str, Quantity | Select], heading: str) -> tuple[str, str]:
    """Return the key that a heading names and the unit of its bare numbers.

    Numbering and owner columns have no key.
    """
    parts = _HEADING.fullmatch(heading)
    assert parts
    name, unit = parts[1].strip(), parts[2] or ""
    if name.casefold().rstrip(".") in _ORDINALS or _OWNER.fullmatch(heading):
        return "", ""

    def is_named(item: Quantity | Select) -> bool:
        if isinstance(item, Quantity) and name.replace("_", "") == item.symbol.replace("_", ""):
            return True
        return name.casefold() == plain_label(item).casefold()

    matches = [name] if name in inputs else [key for key, item in inputs.items() if is_named(item)]
    matches = [key for key in matches if is_given(inputs[key])] or matches
    if len(matches) != 1:
        examples = matches or [key for key, item in inputs.items() if is_given(item)]
        message = _("The heading “{heading}” does not name one input. Use a key, such as: {keys}.")
        raise Refused(message.format(heading=heading[:100], keys=", ".join(examples[:8])))
    return matches[0], unit


def _read_cell(item: Quantity | Select, cell: str, unit: str) -> str:
    if not cell:
        raise Refused(_("The cell is empty."))
    is_bare = isinstance(item, Quantity) and cell[-1].isdigit()
    return stored_form(item, f"{cell} {unit}" if is_bare and unit else cell)
