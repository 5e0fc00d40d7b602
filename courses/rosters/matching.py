"""Recognise a list's students among a course's members, so that nobody is imported twice."""

from collections import defaultdict
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from courses.models import Membership
from courses.models.membership import group_key

from .names import name_key
from .students import Remark, Student, contradict, identity_keys


@dataclass
class Matches:
    members: dict[int, Membership] = field(default_factory=dict)
    """The matched memberships, by row."""
    problems: list[Remark] = field(default_factory=list)


def keys_of(member: Membership) -> dict[str, str]:
    """Return a member's identifiers. For someone who joined by the course code they come from the account."""
    user = member.user
    return identity_keys(
        member.usos_id, member.student_number or user.student_number, member.email or user.email
    )


def with_known_splits(students: list[Student], members: list[Membership]) -> list[Student]:
    """Split whole names as the course has them, so that a name that was mended once stays mended."""
    known = {
        whole: member.name
        for member in members
        for whole in (str(member.name), f"{member.name.last_name} {member.name.first_name}")
    }
    splits = {
        student.row: name
        for student in students
        for whole in (f"{student.last_name} {student.first_name}", str(student))
        if student.is_split and (name := known.get(whole)) and name.last_name != student.last_name
    }
    # If most plain names differ, the list is being imported again to put its order of names right.
    if 2 * sum(len(str(name).split()) == 2 for name in splits.values()) > len(students):
        return students
    return [replace(one, **splits[one.row]._asdict()) if one.row in splits else one for one in students]


def match(students: list[Student], members: list[Membership]) -> Matches:
    matches = Matches()
    strangers = _match_by_identifiers(students, members, matches)
    taken = {member.pk for member in matches.members.values()}
    free: dict[str, list[Membership]] = defaultdict(list)
    for member in members:
        if member.pk not in taken:
            free[_name_of(member)].append(member)
    namesakes: dict[str, list[Student]] = defaultdict(list)
    for student in strangers:
        namesakes[student.name_key].append(student)
    for name, rows in namesakes.items():
        _match_namesakes(rows, free[name], matches)
    return matches


def _name_of(member: Membership) -> str:
    return member.listed_name or name_key(member.user.last_name, member.user.first_name)


def _match_by_identifiers(
    students: list[Student], members: list[Membership], matches: Matches
) -> list[Student]:
    """Match students by os_id, album number or address. Return those who are not found."""
    index = {("email", member.user.email.lower()): member for member in members}
    # An identifier from a class list wins over one from an account.
    index |= {key: member for member in members for key in keys_of(member).items()}
    for member in sorted(members, key=lambda member: not member.came_by_code):
        index |= dict.fromkeys(
            identity_keys(member.usos_id, member.student_number, member.email).items(), member
        )
    strangers, taken = [], set()
    for student in students:
        found = [index[key] for key in student.keys.items() if key in index]
        if not found:
            strangers.append(student)
        elif len(set(found)) > 1 or found[0] in taken or _is_somebody_else(student, found[0]):
            message = _("The number or e-mail address of {name} belongs to {other} in this course.")
            matches.problems.append(Remark(student.row, message.format(name=student, other=found[-1])))
        else:
            taken.add(found[0])
            matches.members[student.row] = found[0]
    return strangers


def _is_somebody_else(student: Student, member: Membership) -> bool:
    """Return whether the row is another person: its name is wholly different, or both it and an identifier differ."""
    known = _name_of(member)
    if known == student.name_key:
        return False
    if contradict(student.keys, identity_keys(member.usos_id, member.student_number, member.email)):
        return True
    words = [set(name.replace(",", "").split()) for name in (known, student.name_key)]
    return not words[0] & words[1]


def _match_namesakes(students: list[Student], members: list[Membership], matches: Matches) -> None:
    def fits(student: Student, member: Membership) -> bool:
        return not contradict(student.keys, keys_of(member))

    def in_group(student: Student, member: Membership) -> bool:
        return group_key(student.group) == group_key(member.group.name if member.group else "")

    # A row with only a name cannot tell namesakes in one group apart, so any of them will do.
    waiting = []
    for student in students:
        same = None if student.keys else next((one for one in members if in_group(student, one)), None)
        if same:
            members.remove(same)
            matches.members[student.row] = same
        else:
            waiting.append(student)
    for student in waiting:
        candidates = [member for member in members if fits(student, member)]
        if not candidates:
            continue
        rivals = [
            other for other in waiting if other.row not in matches.members and fits(other, candidates[0])
        ]
        if (len(candidates) == 1 and len(rivals) == 1) or not (student.keys or student.group):
            members.remove(candidates[0])
            matches.members[student.row] = candidates[0]
        else:
            message = _("Several people are called {name}. Give them album numbers here and in the course.")
            matches.problems.append(Remark(student.row, message.format(name=student)))
