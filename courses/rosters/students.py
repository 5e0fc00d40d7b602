"""Find the students in a sheet's rows, and say what is wrong with the others."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from accounts.names import Name, album_key

from .columns import ColumnLayout, ColumnRole, header_roles
from .details import BadRow, is_blank, read_album_number, read_email, read_group, read_number, why_left_out
from .names import name_key, split_name, without_titles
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
    is_split: bool = False
    """True if the list has the name in one cell, so that where the surname ends is a guess."""

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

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


def identity_keys(usos_id: str, student_number: str, email: str) -> dict[str, str]:
    """Return the identifiers in a form for comparing, without the leading zeros that a spreadsheet may drop."""
    keys = (usos_id.lstrip("0"), album_key(student_number), email.lower())
    return {name: key for name, key in zip(IDENTIFIERS, keys, strict=True) if key}


def fuller(known: str, listed: str) -> str:
    """Choose between two spellings of one identifier. The known one stays, unless it has lost its leading zeros."""
    return max(known, listed, key=lambda text: (bool(text), sum(map(str.isdigit, text))))


def contradict(one: dict[str, str], other: dict[str, str]) -> bool:
    return any(other.get(name, key) != key for name, key in one.items())


def read_roster(layout: ColumnLayout, mended: Mapping[int, Name] | None = None) -> Roster:
    """Return the list's students. `mended` has the names that the instructor has corrected, by row."""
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
                if student := _student_in(row, layout, (mended or {}).get(row.number), roster.notes):
                    student.group = student.group or section
                    _add(roster, student, seen)
            except BadRow as bad:
                roster.problems.append(Remark(row.number, f"{bad} ({text})"))
    if len(roster.students) > MOST_STUDENTS:
        raise too_many_rows()
    if not roster.students and not roster.problems:
        roster.problems.append(Remark(0, _("The list has no students.")))
    if sum(not student.first_name for student in roster.students) > max(2, len(roster.students) / 2):
        roster.problems.append(Remark(0, _("Most rows have only one name. Is a column missing or empty?")))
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


def _student_in(
    row: RosterRow, layout: ColumnLayout, mended: Name | None, notes: list[Remark]
) -> Student | None:
    """Return the row's student, or None for somebody who is left out."""
    cells = [(holds, row.cell(column)) for column, holds in enumerate(layout.columns) if holds]
    held = {holds: cell for holds, cell in cells if not is_blank(cell)}
    name, is_split = (mended, False) if mended else _name_in(held)
    if not name.last_name:
        name = Name("", name.first_name)
    for holds, cell in cells:
        if note := why_left_out(holds, cell):
            notes.append(Remark(row.number, note.format(name=name)))
            return None
    number = held.get(ColumnRole.STUDENT_NUMBER, "")
    student = Student(
        row.number,
        name.last_name,
        name.first_name,
        email=read_email(held.get(ColumnRole.EMAIL, "")),
        student_number=read_album_number(number),
        usos_id=read_number(held.get(ColumnRole.USOS_ID, "")),
        group=read_group(held.get(ColumnRole.GROUP, "")),
        is_split=is_split,
    )
    _check(student)
    if number and not student.student_number:
        note = _("“{value}” is a login and not an album number, so {name} is imported without one.")
        notes.append(Remark(row.number, note.format(value=number[:80], name=student)))
    if not student.first_name:
        notes.append(Remark(row.number, _("{name} has only one name.").format(name=student)))
    return student


def _add(roster: Roster, student: Student, seen: dict[tuple[str, str], Student]) -> None:
    duplicates = [seen[key] for key in student.keys.items() if key in seen]
    if duplicates:
        _merge(duplicates, student)
        note = _("{name} is also in row {row}, and is taken once.")
        roster.notes.append(Remark(student.row, note.format(name=student, row=duplicates[0].row)))
    else:
        roster.students.append(student)
    seen.update(dict.fromkeys(student.keys.items(), duplicates[0] if duplicates else student))


def _name_in(held: dict[str, str]) -> tuple[Name, bool]:
    """Return the name, and whether it had to be split by a guess."""
    last_name = without_titles(held.get(ColumnRole.LAST_NAME, ""))
    first_name = without_titles(held.get(ColumnRole.FIRST_NAME, ""))
    for order in (ColumnRole.LAST_FIRST, ColumnRole.FIRST_LAST):
        if held.get(order) and not (last_name and first_name):
            whole = without_titles(re.sub(r"^\d+[.)] ?", "", held[order]))
            last_name, first_name = split_name(whole, order == ColumnRole.LAST_FIRST)
            return Name(first_name, last_name), True
    # Several words with nothing beside them are a remark or a shifted row, and hardly one person's only name.
    if len(list(filter(None, held.values()))) == 1 and " " in last_name + first_name:
        raise BadRow(_("The surname or the given name is missing."))
    return Name(first_name, last_name), False


def _check(student: Student) -> None:
    if not re.search(r"[^\W\d_]", student.last_name):
        raise BadRow(_("The surname or the given name is missing."))
    if any(len(getattr(student, name)) > longest for name, longest in _LONGEST.items()):
        raise BadRow(_("A name, number or address is too long."))
    if _GARBLED.search(str(student)):
        raise BadRow(_("The name has lost letters to a wrong encoding. Export the list again, in UTF-8."))
    if re.search(r"\w@\w+\.|^\d+ | \d{5,}$", str(student)):
        raise BadRow(_("A number or an address stands in place of the name. Are the columns shifted?"))


def _merge(duplicates: list[Student], student: Student) -> None:
    for duplicate in duplicates:
        if (
            duplicate is not duplicates[0]
            or duplicate.name_key != student.name_key
            or contradict(duplicate.keys, student.keys)
        ):
            message = _("Row {row} has the same number or e-mail address, but other details.")
            raise BadRow(message.format(row=duplicate.row))
    first = duplicates[0]
    for name in IDENTIFIERS:
        setattr(first, name, fuller(getattr(first, name), getattr(student, name)))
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
