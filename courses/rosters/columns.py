"""Guess what each column holds, from its heading or else from its cells."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from .names import first_name_odds, surname_leads
from .sheets import RosterRow, RosterSheet, folded

_TITLE_ROWS = 40


class ColumnRole(models.TextChoices):
    NOTHING = "", _("(leave out)")
    LAST_NAME = "last_name", _("Surname")
    FIRST_NAME = "first_name", _("Given name")
    LAST_FIRST = "last_first", _("Surname, then given name")
    FIRST_LAST = "first_last", _("Given name, then surname")
    EMAIL = "email", _("E-mail address")
    STUDENT_NUMBER = "student_number", _("Album number")
    USOS_ID = "usos_id", _("USOS os_id")
    GROUP = "group", _("Group")
    STRUCK_OFF = "struck_off", _("Struck off (yes or no)")
    STATUS = "status", _("Status in words")
    ROLE = "role", _("Role in Moodle")


# Patterns for a heading without diacritics, spaces or punctuation. Of two columns, the earlier pattern wins.
_NO = "(nr|no|num|numer|number)"
_WHOSE = "(studenta|studentki|uczestnika)?"
_SURNAME = "(nazwisko|nazwiska|surname|lastname|familyname|nachname|familienname)"
_GIVEN = "(imie|imiona|firstnames?|givennames?|forenames?|vorname)"
_GROUP_OF = f"{_NO}?(gr|grup[ay])"
_EITHER_ORDER = "name"
_HEADINGS = [
    (ColumnRole.LAST_NAME, f"(student)?{_SURNAME}{_WHOSE}|last"),
    (ColumnRole.FIRST_NAME, f"(student|pierwsze)?{_GIVEN}1?{_WHOSE}|first"),
    (ColumnRole.LAST_FIRST, f"{_SURNAME}(i|oraz|and)?({_GIVEN}|name){_WHOSE}"),
    (ColumnRole.FIRST_LAST, f"({_GIVEN}|name|first)(i|oraz|and)?{_SURNAME}{_WHOSE}"),
    (_EITHER_ORDER, "(full|students?)?name|student(ka|ci|s)?|osoba|uczestnik|pelnanazwa"),
    (ColumnRole.EMAIL, f"(adres|student)?e?mail(owy)?(address|adres|adresse)?{_WHOSE}"),
    (ColumnRole.EMAIL, "(adres)?e?mail(uczelniany|studencki)|(adres)?poczt[ay].*|loginoffice365"),
    (
        ColumnRole.STUDENT_NUMBER,
        f"{_NO}?(album|indeks)u?{_NO}?{_WHOSE}|{_NO}(alb|ind|studenta)|(student|index){_NO}",
    ),
    (
        ColumnRole.STUDENT_NUMBER,
        f"matri.*(nr|no|nummer|number)|student(id|idnumber)|id(studenta|number)|{_NO}?indexu?",
    ),
    (ColumnRole.STUDENT_NUMBER, f"{_NO}(id|identyfikacyjny)"),
    (ColumnRole.USOS_ID, "osid|usosid|idusos|idosoby"),
    (
        ColumnRole.GROUP,
        f"{_GROUP_OF}(p|pr|proj(ekt(u|owa|owej|owe)?)?)|projectgroup",
    ),
    (ColumnRole.GROUP, f"{_GROUP_OF}(lab|cw|zaj)[a-z]*|{_GROUP_OF}{_NO}?|(lab)?groups?(name|{_NO})?|gruppe"),
    (ColumnRole.GROUP, f"{_GROUP_OF}(dz|dziek[a-z]*)|nazwagrupy"),
    (ColumnRole.STRUCK_OFF, "(czy)?skreslon[ya]|skreslenie|rezygnacja|struckoff|withdrawn|resigned"),
    (ColumnRole.STRUCK_OFF, "suspended|zawieszon[ya]|zawieszeni"),
    (ColumnRole.STATUS, f"status{_WHOSE}|enroll?mentstatus|statuszapisu|stan"),
    (ColumnRole.ROLE, "roles?|rola"),
]
_PATTERNS = [(holds, re.compile(pattern)) for holds, pattern in _HEADINGS]
_MAY_REPEAT = (ColumnRole.NOTHING, ColumnRole.STRUCK_OFF, ColumnRole.STATUS)
_EMAIL = re.compile(r".*\S@\S+\.\S+")
_ALBUM_NUMBER = re.compile(r"[A-Za-z]{0,2}\d{4,9}")
_NAME = re.compile(r"[^\W\d_]+(?:[-–'’ ,.]+[^\W\d_]+)*")
_GROUP = re.compile(r"(?i:gr|pro|lab|cw)\w*\.? ?\d.*|(?i:grupa|group) .*")


class ColumnLayout(NamedTuple):
    header: RosterRow | None
    body: list[RosterRow]
    columns: list[str]
    """The `ColumnRole` of each column."""

    @property
    def has_names(self) -> bool:
        held = set(self.columns)
        return (
            bool(held & {ColumnRole.LAST_FIRST, ColumnRole.FIRST_LAST})
            or {ColumnRole.LAST_NAME, ColumnRole.FIRST_NAME} <= held
        )

    @property
    def repeated(self) -> list[ColumnRole]:
        return [holds for holds in ColumnRole if holds not in _MAY_REPEAT and self.columns.count(holds) > 1]


def header_roles(cells: Sequence[str]) -> dict[int, tuple[int, str]]:
    """Return the rank and the role of each recognised heading, by column."""
    known: dict[int, tuple[int, str]] = {}
    for column, cell in enumerate(cells[:200]):
        heading = folded(re.sub(r"\(.*\)|\[.*]", "", cell[:80])).replace(" ", "")
        for rank, (holds, pattern) in enumerate(_PATTERNS):
            if "@" not in cell and pattern.fullmatch(heading):
                known.setdefault(column, (rank, holds))
    return known


def guess_layout(sheet: RosterSheet) -> ColumnLayout:
    header = _header_of(sheet.rows)
    body = sheet.rows[sheet.rows.index(header) + 1 :] if header else _below_titles(sheet.rows)
    width = max(len(row.cells) for row in [header or body[0], *body])
    values = [[cell for row in body if (cell := row.cell(column))] for column in range(width)]
    columns: list[str] = [ColumnRole.NOTHING] * width
    known = header_roles(header.cells) if header else {}
    for column in sorted(known, key=lambda column: (not values[column], known[column])):
        holds = known[column][1]
        is_ordinal = holds == ColumnRole.STUDENT_NUMBER and _counts_rows(values[column])
        if (holds in _MAY_REPEAT or holds not in columns) and not is_ordinal:
            columns[column] = holds
    _settle_names(columns, values)
    _guess_from_cells(ColumnLayout(header, body, columns), values, known.keys())
    return ColumnLayout(header, body, columns)


def likeliest_sheet(sheets: Sequence[RosterSheet]) -> int:
    def merit(index: int) -> tuple[bool, bool, bool]:
        layout = guess_layout(sheets[index])
        identifies = {ColumnRole.EMAIL, ColumnRole.STUDENT_NUMBER} & set(layout.columns)
        return layout.has_names and bool(layout.body), bool(identifies), layout.header is not None

    return max(range(len(sheets)), key=merit)


def _header_of(rows: list[RosterRow]) -> RosterRow | None:
    def merit(row: RosterRow) -> int:
        is_data = any(_EMAIL.fullmatch(cell[:300]) or _ALBUM_NUMBER.fullmatch(cell) for cell in row.cells)
        known = len(header_roles(row.cells))
        # "Student" may be somebody's status, and "Grupa" the label of a title.
        is_label = known == 1 and any(
            holds == ColumnRole.GROUP for _, holds in header_roles(row.cells).values()
        )
        return 0 if is_label or (is_data and known < 3) else known

    best = max(rows[:_TITLE_ROWS], key=merit)
    return best if merit(best) else None


def _below_titles(rows: list[RosterRow]) -> list[RosterRow]:
    """Return the rows below any titles. In a list without a header, a title is a leading row with one cell."""
    wide = [index for index, row in enumerate(rows) if sum(map(bool, row.cells)) > 1]
    start = wide[0] if wide and len(wide) >= wide[0] else 0
    while start and first_name_odds(rows[start - 1].cells[-1].split()[-1]) > 0:
        start -= 1
    return rows[start:]


def _counts_rows(values: list[str]) -> bool:
    return len(values) > 1 and [value.rstrip(".") for value in values[:3]] in (
        ["0", "1", "2"],
        ["1", "2", "3"],
    )


def _mostly(pattern: re.Pattern[str], values: list[str]) -> bool:
    return 2 * sum(bool(pattern.fullmatch(value[:300])) for value in values) > len(values)


def _whole_name(values: list[str]) -> str:
    return ColumnRole.LAST_FIRST if surname_leads(values) else ColumnRole.FIRST_LAST


def _settle_names(columns: list[str], values: list[list[str]]) -> None:
    """Decide which columns hold which names.

    "Name" is the half that no other column has, or else the whole name. A lone "surname" may be the whole name too.
    """
    missing = [half for half in (ColumnRole.LAST_NAME, ColumnRole.FIRST_NAME) if half not in columns]
    if _EITHER_ORDER in columns:
        column = columns.index(_EITHER_ORDER)
        if not missing or {ColumnRole.LAST_FIRST, ColumnRole.FIRST_LAST} & set(columns):
            columns[column] = ColumnRole.NOTHING
        else:
            columns[column] = missing[0] if len(missing) == 1 else _whole_name(values[column])
    elif missing == [ColumnRole.FIRST_NAME]:
        column = columns.index(ColumnRole.LAST_NAME)
        if values[column] and all(" " in value for value in values[column]):
            columns[column] = _whole_name(values[column])


def _guess_from_cells(layout: ColumnLayout, values: list[list[str]], headed: Container[int]) -> None:
    columns, header = layout.columns, layout.header
    free = [column for column in range(len(columns)) if values[column] and column not in headed]
    # Under an unknown heading only e-mail addresses are trusted, since a number may be a telephone number.
    unnamed = [column for column in free if not (header and header.cell(column))]
    for holds, pattern, among in [
        (ColumnRole.EMAIL, _EMAIL, free),
        (ColumnRole.STUDENT_NUMBER, _ALBUM_NUMBER, unnamed),
        (ColumnRole.GROUP, _GROUP, unnamed),
    ]:
        found = [column for column in among if not columns[column] and _mostly(pattern, values[column])]
        # Of two columns of numbers, either could be the os_id.
        if found and holds not in columns and (len(found) == 1 or holds != ColumnRole.STUDENT_NUMBER):
            columns[found[0]] = holds
    if {ColumnRole.LAST_NAME, ColumnRole.FIRST_NAME, ColumnRole.LAST_FIRST, ColumnRole.FIRST_LAST} & set(
        columns
    ):
        return
    names = [column for column in free if not columns[column] and _mostly(_NAME, values[column])]
    if names and _mostly(re.compile(".+ .+"), values[names[0]]):
        columns[names[0]] = _whole_name(values[names[0]])
    elif len(names) > 1:
        left, right = (sum(map(first_name_odds, values[column])) for column in names[:2])
        last, first = names[:2] if left <= right else names[1::-1]
        columns[last], columns[first] = ColumnRole.LAST_NAME, ColumnRole.FIRST_NAME
