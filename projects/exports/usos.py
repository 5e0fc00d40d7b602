"""Decide which grade goes into which row of a USOS protocol."""

from collections import defaultdict
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from courses.grades import grade_key, grade_value
from courses.models import Role
from courses.rosters.columns import ColumnRole
from courses.rosters.sheets import folded
from courses.rosters.students import identity_keys

from .grades import ListedGrade
from .protocol import Cell, Protocol, text_at

_NAME_COLUMNS = (ColumnRole.FIRST_NAME, ColumnRole.LAST_NAME, ColumnRole.FIRST_LAST, ColumnRole.LAST_FIRST)

Index = dict[tuple[str, str], list[ListedGrade]]


@dataclass
class ProtocolChanges:
    grades: dict[int, str] = field(default_factory=dict)
    """The grades to write, by row."""
    unchanged: int = 0
    differing: list[str] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)
    ungraded: list[str] = field(default_factory=list)
    not_expected: int = 0
    """The number of rows whose students need no grade in this column."""
    absent: list[ListedGrade] = field(default_factory=list)
    """The students who have a grade here but no row in the protocol."""

    @property
    def in_words(self) -> list[str]:
        """The grades to write that are no numbers. USOS takes only those of the protocol's own scale."""
        return sorted({grade for grade in self.grades.values() if grade_value(grade) is None})


class _NoMatch(Exception):
    pass


def plan_changes(
    protocol: Protocol, column: int, results: list[ListedGrade], *, replace: bool = False
) -> ProtocolChanges:
    """Work out the changes to a protocol. A grade already there is never blanked, and is replaced only on request."""
    index: Index = defaultdict(list)
    for result in results:
        for key in identity_keys(result.member.usos_id, result.student_number, "").items():
            index[key].append(result)
    changes, found = ProtocolChanges(), set()
    for position, row in enumerate(protocol.rows):
        name = " ".join(filter(None, (protocol.read(row, role) for role in _NAME_COLUMNS)))
        number = protocol.read(row, ColumnRole.STUDENT_NUMBER) or protocol.read(row, ColumnRole.USOS_ID)
        who = f"{name} ({number})".strip() if number else name
        try:
            result = _student_in(protocol, row, name, index)
        except _NoMatch as cause:
            changes.unmatched.append(f"{who}: {cause}")
            continue
        found.add(result.member.pk)
        present = text_at(row, column)
        grade = usos_spelling(result.grade)
        if not (grade or result.is_expected):
            changes.not_expected += 1
        elif not grade:
            changes.ungraded.append(who)
        elif grade_key(present) == grade_key(grade):
            changes.unchanged += 1
        else:
            if present:
                message = _("{name}: {theirs} in the protocol, {ours} in Pitchline")
                changes.differing.append(message.format(name=who, theirs=present, ours=grade))
            if replace or not present:
                changes.grades[position] = grade
    changes.absent = [result for result in results if result.grade and result.member.pk not in found]
    return changes


def _student_in(protocol: Protocol, row: list[Cell], name: str, index: Index) -> ListedGrade:
    if any(cell.text for cell in row[len(protocol.header) :]):
        raise _NoMatch(_("the row has more cells than the header"))
    keys = identity_keys(
        protocol.read(row, ColumnRole.USOS_ID), protocol.read(row, ColumnRole.STUDENT_NUMBER), ""
    )
    kind, holders = next(((key[0], index[key]) for key in keys.items() if key in index), ("", []))
    if not holders:
        raise _NoMatch(_("nobody in the course has this os_id or album number"))
    holders = [each for each in holders if each.member.role != Role.REMOVED] or holders[:1]
    if len(holders) > 1:
        raise _NoMatch(_("several students of the course have this number"))
    [result] = holders
    if kind == ColumnRole.STUDENT_NUMBER:
        # The surname must agree too, because a mistyped album number must not grade somebody else.
        surname = protocol.read(row, ColumnRole.LAST_NAME) or name
        known = folded(f"{result} {result.member.user} {result.member.listed_name}").split()
        has_other_id = "usos_id" in keys and result.member.usos_id
        if has_other_id or (surname and not set(folded(surname).split()) & set(known)):
            raise _NoMatch(_("in the course this album number belongs to {name}").format(name=result))
    if result.member.role == Role.REMOVED:
        raise _NoMatch(_("removed from the course"))
    return result


def usos_spelling(grade: str) -> str:
    """USOS writes 4 and 4,5. A grade in words stays as the scale has it."""
    return grade if grade_value(grade) is None else grade_key(grade).replace(".", ",")
