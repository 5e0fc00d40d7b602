"""Find the students in a sheet's rows, and say what is wrong with the others."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from accounts.names import album_key

from .columns import ColumnLayout, ColumnRole, header_roles
from .names import name_key, split_name
from .sheets import MOST_STUDENTS, RosterRow, folded, too_many_rows

IDENTIFIERS = ("usos_id", "student_number", "email")
_LONGEST = {
    "last_name": 150,
    "first_name": 150,
    "email": 254,
    "student_number": 32,
    "usos_id": 32,
    "group": 100,
}
_BLANKS = {"-", "–", "—", "brak", "n/a", "#n/a", "#n/d", "null"}
_NO = {"", "0", "0 0", "0 00", "n a", "brak", "n", "nie", "no", "f", "false", "falsz"}
_YES = {"1", "1 0", "1 00", "t", "tak", "y", "yes", "true", "prawda", "x"}
_LEFT = re.compile(r"skresl|z?rezygn|struck|withdr|resign")
_FOOTER = re.compile(r"(razem|suma|lacznie|liczba|total|wygenerowano|generated|exported|podpis|prowadzacy)\b")
_GROUP_TITLE = re.compile(r"(grupa|group|gr) ")
# Polish letters turn into these characters in the wrong encoding.
_GARBLED = re.compile("[?\ufffd\x80-\x9f]|[ÃĂÄÅĹ][‚„…†‡™›šşºł³“”¼½Ľ»«¹ą˜]")


@dataclass
class Student:
    row: int
    last_name: str
    first_name: str
    email: str = ""
    student_number: str = ""
    usos_id: str = ""
    group: str = ""

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}"

    @property
    def name_key(self) -> str:
        return name_key(self.last_name, self.first_name)

    @property
    def keys(self) -> dict[str, str]:
        return identity_keys(self.usos_id, self.student_number, self.email)


class Remark(NamedTuple):
    row: int
    text: str

    def __str__(self) -> str:
        return _("Row {row}: {text}").format(row=self.row, text=self.text) if self.row else self.text


@dataclass
class Roster:
    students: list[Student] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    """Any of these stops the import."""
    notes: list[Remark] = field(default_factory=list)


class _BadRow(Exception):
    pass


def identity_keys(usos_id: str, student_number: str, email: str) -> dict[str, str]:
    """Return the identifiers in a form for comparing, without the leading zeros that a spreadsheet may drop."""
    keys = (usos_id.lstrip("0"), album_key(student_number), email.lower())
    return {name: key for name, key in zip(IDENTIFIERS, keys, strict=True) if key}


def contradict(one: dict[str, str], other: dict[str, str]) -> bool:
    return any(other.get(name, key) != key for name, key in one.items())


def read_roster(layout: ColumnLayout) -> Roster:
    if objection := _objection_to(layout):
        return Roster(problems=[Remark(0, objection)])
    roster, section = Roster(), ""
    seen: dict[tuple[str, str], Student] = {}
    for row in layout.body:
        text, filled = " ".join(filter(None, row.cells))[:200], sum(map(bool, row.cells))
        if _is_filler(row, layout):
            continue
        is_aside = filled == 1 and not layout.columns[len(row.cells) - 1]
        if filled == 1 and _GROUP_TITLE.match(folded(text)):
            section = text
        elif "@" not in text and (is_aside or (filled <= 2 and _FOOTER.match(folded(text)))):
            roster.notes.append(Remark(row.number, _("“{text}” is not a student.").format(text=text)))
        else:
            try:
                _add(roster, row, layout, section, seen)
            except _BadRow as bad:
                roster.problems.append(Remark(row.number, f"{bad} ({text})"))
    if len(roster.students) > MOST_STUDENTS:
        raise too_many_rows()
    if not roster.students and not roster.problems:
        roster.problems.append(Remark(0, _("The list has no students.")))
    _choose_groups(roster.students)
    _note_namesakes(roster)
    return roster


def _objection_to(layout: ColumnLayout) -> str:
    if layout.repeated:
        return _("Two columns are marked “{holds}”. Leave one out.").format(holds=layout.repeated[0].label)
    return "" if layout.has_names else _("No columns with the surname and the given name were found.")


def _is_filler(row: RosterRow, layout: ColumnLayout) -> bool:
    """Return whether the row is a numbered but empty one, a ruled line, or the header again."""
    if re.fullmatch(r"\d{0,3}\.?[-=_ ]*", "".join(row.cells)):
        return True
    header = layout.header
    return bool(header and folded(row.cell(0)) == folded(header.cell(0)) and header_roles(row.cells))


def _add(
    roster: Roster, row: RosterRow, layout: ColumnLayout, section: str, seen: dict[tuple[str, str], Student]
) -> None:
    cells = [(holds, row.cell(column)) for column, holds in enumerate(layout.columns) if holds]
    held = {holds: cell for holds, cell in cells if cell.lower() not in _BLANKS}
    last_name, first_name = _names(held)
    if any(_has_left(holds, cell) for holds, cell in cells):
        note = _("{name} is struck off or has resigned, and is left out.")
        roster.notes.append(Remark(row.number, note.format(name=f"{first_name} {last_name}")))
        return
    student = Student(
        row.number,
        last_name,
        first_name,
        email=_email(held.get(ColumnRole.EMAIL, "")),
        student_number=_number(held.get(ColumnRole.STUDENT_NUMBER, "")),
        usos_id=_number(held.get(ColumnRole.USOS_ID, "")),
        group=held.get(ColumnRole.GROUP) or section,
    )
    _check(student)
    duplicates = [seen[key] for key in student.keys.items() if key in seen]
    if duplicates:
        _merge(duplicates, student)
        note = _("{name} is also in row {row}, and is taken once.")
        roster.notes.append(Remark(row.number, note.format(name=student, row=duplicates[0].row)))
    else:
        roster.students.append(student)
    seen.update(dict.fromkeys(student.keys.items(), duplicates[0] if duplicates else student))


def _names(held: dict[str, str]) -> tuple[str, str]:
    last_name, first_name = held.get(ColumnRole.LAST_NAME, ""), held.get(ColumnRole.FIRST_NAME, "")
    for order in (ColumnRole.LAST_FIRST, ColumnRole.FIRST_LAST):
        if held.get(order) and not (last_name and first_name):
            return split_name(re.sub(r"^\d+[.)] ?", "", held[order]), order == ColumnRole.LAST_FIRST)
    return last_name, first_name


def _has_left(holds: str, cell: str) -> bool:
    if holds not in (ColumnRole.STRUCK_OFF, ColumnRole.STATUS):
        return False
    word = folded(cell)
    if _LEFT.match(word):
        return True
    if holds == ColumnRole.STRUCK_OFF and word not in _YES | _NO:
        raise _BadRow(
            _("“{value}” does not say whether the student is struck off. Use 1 or 0.").format(value=cell)
        )
    return holds == ColumnRole.STRUCK_OFF and word in _YES


def _email(cell: str) -> str:
    address = re.sub(r"^[^<]*<(.*)>$", r"\1", cell).lower().removeprefix("mailto:").rstrip(",;")
    try:
        if address:
            validate_email(address)
    except ValidationError:
        raise _BadRow(_("“{value}” is not an e-mail address.").format(value=cell[:80])) from None
    return address


def _number(cell: str) -> str:
    """Undo a spreadsheet's formatting of a number, such as 410 001 or 410001,00, if no digit was lost."""
    number = re.sub(r"(?<=\d)[.,]00?$", "", cell)
    if re.fullmatch(r"\d{1,3}([ ,.']\d{3})+", number):
        return re.sub(r"\D", "", number)
    if number and not re.fullmatch(r"(?!\d+[eE]\d+$)(?=.*\d)\w[\w/-]*", number):
        message = _("“{value}” is not an album number or an os_id. Format the column as text.")
        raise _BadRow(message.format(value=cell[:80]))
    return number


def _check(student: Student) -> None:
    if not student.last_name or not student.first_name:
        raise _BadRow(_("The surname or the given name is missing."))
    if any(len(getattr(student, name)) > longest for name, longest in _LONGEST.items()):
        raise _BadRow(_("A name, number or address is too long."))
    if _GARBLED.search(str(student)):
        raise _BadRow(_("The name has lost letters to a wrong encoding. Export the list again, in UTF-8."))
    if re.search(r"\w@\w+\.|^\d+ | \d{5,}$", str(student)):
        raise _BadRow(_("A number or an address stands in place of the name. Are the columns shifted?"))


def _merge(duplicates: list[Student], student: Student) -> None:
    for duplicate in duplicates:
        if (
            duplicate is not duplicates[0]
            or duplicate.name_key != student.name_key
            or contradict(duplicate.keys, student.keys)
        ):
            message = _("Row {row} has the same number or e-mail address, but other details.")
            raise _BadRow(message.format(row=duplicate.row))
    first = duplicates[0]
    for name in IDENTIFIERS:
        setattr(first, name, max(getattr(first, name), getattr(student, name), key=len))
    first.group = f"{first.group};{student.group}"


def _choose_groups(students: list[Student]) -> None:
    """Pick one group for each student. Of "PRO101, WYK1" it is the project class, or else the smallest group."""
    listed = [
        [name for part in re.split(";|,(?!\\d)", one.group) if (name := part.strip())] for one in students
    ]
    sizes = Counter(name for names in listed for name in names)

    def rank(name: str) -> tuple[bool, bool, int]:
        return not name.upper().startswith("PRO"), name.upper().startswith("WYK"), sizes[name]

    for student, names in zip(students, listed, strict=True):
        student.group = min(names, key=rank, default="")


def _note_namesakes(roster: Roster) -> None:
    first_rows: dict[str, Student] = {}
    for student in roster.students:
        first = first_rows.setdefault(student.name_key, student)
        if first is not student and not (first.keys and student.keys):
            note = _("{name} has the same name as row {row}, and is taken as another person.")
            roster.notes.append(Remark(student.row, note.format(name=student, row=first.row)))
