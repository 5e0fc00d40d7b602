"""Work out what a class list changes in a course, and change it."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from courses.locks import lock_course
from courses.models import Course, Group, Invitation, Membership, Role
from courses.models.membership import group_key
from courses.placeholders import create_memberships

from .matching import match, with_known_splits
from .students import IDENTIFIERS, Remark, Roster, Student, fuller, identity_keys


class Effect(models.TextChoices):
    NEW = "new", _("new")
    CHANGED = "changed", _("to be updated")
    SAME = "same", _("already in the course")


class RosterChange(NamedTuple):
    student: Student
    member: Membership | None
    details: dict[str, str]
    """The details that the list has and the membership lacks."""

    @property
    def effect(self) -> Effect:
        if self.member is None:
            return Effect.NEW
        return Effect.CHANGED if self.details else Effect.SAME


@dataclass
class ImportPlan:
    changes: list[RosterChange]
    problems: list[Remark]
    notes: list[Remark]

    @property
    def summary(self) -> str:
        counts = Counter(change.effect for change in self.changes)
        return _("New: {new}. Updated: {changed}. Unchanged: {same}.").format(
            **{effect.value: counts[effect] for effect in Effect}
        )


def plan_import(course: Course, roster: Roster) -> ImportPlan:
    members = list(course.memberships.select_related("user", "group").order_by("pk"))
    instructors = {member.user.email.lower() for member in members if member.role == Role.INSTRUCTOR} - {""}
    students = [student for student in roster.students if student.email not in instructors]
    students = with_known_splits(students, members)
    notes = [
        Remark(student.row, _("{name} teaches this course, and is left out.").format(name=student))
        for student in roster.students
        if student.email in instructors
    ]
    matches = match(students, [member for member in members if member.role != Role.INSTRUCTOR])
    removed = {row: member for row, member in matches.members.items() if member.role == Role.REMOVED}
    note = _("{name} was removed from this course, and stays out.")
    notes += [Remark(row, note.format(name=member)) for row, member in removed.items()]
    skipped = {problem.row for problem in matches.problems} | removed.keys()
    changes = [_change(one, matches.members.get(one.row)) for one in students if one.row not in skipped]
    return ImportPlan(changes, sorted(roster.problems + matches.problems), sorted(roster.notes + notes))


@transaction.atomic
def import_roster(course: Course, roster: Roster) -> ImportPlan:
    """Import the whole list, or nothing if the plan has problems. Nobody is ever removed."""
    lock_course(course.pk)
    plan = plan_import(course, roster)
    if plan.problems:
        return plan
    groups = _groups(course, [change.student.group for change in plan.changes])
    readdressed = [
        one.member for one in plan.changes if one.member and one.member.email and "email" in one.details
    ]
    newcomers, changed, renamed = [], [], []
    for student, known, details in plan.changes:
        if known and not details:
            continue
        member = known or Membership(user=User())
        for name in details.keys() & {*IDENTIFIERS, "listed_name"}:
            setattr(member, name, details[name])
        if "group" in details:
            member.group = groups[group_key(student.group)]
        if details.keys() & {"first_name", "last_name"}:
            for named in (member, member.user):
                named.first_name, named.last_name = student.first_name, student.last_name
            if known:
                renamed.append(member.user)
        if known:
            changed.append(member)
        else:
            newcomers.append(member)
    # A changed address ends the invitation, because the link may have gone to the wrong person.
    Invitation.objects.filter(membership__in=readdressed).delete()
    create_memberships(course, newcomers)
    listed = [*IDENTIFIERS, "first_name", "last_name", "listed_name", "group"]
    Membership.objects.bulk_update(changed, listed, batch_size=200)
    User.objects.filter(is_placeholder=True).bulk_update(renamed, ["first_name", "last_name"], batch_size=200)
    return plan


def _change(student: Student, member: Membership | None) -> RosterChange:
    listed = {name: getattr(student, name) for name in (*IDENTIFIERS, "group", "first_name", "last_name")}
    listed["listed_name"] = student.name_key
    present = _details_of(member, student) if member else {}
    return RosterChange(
        student, member, {name: new for name, new in listed.items() if new and new != present.get(name)}
    )


def _details_of(member: Membership, student: Student) -> dict[str, str]:
    """Return a member's details to compare with the list.

    Where a difference must not cause a change, such as a group's capitals, the list's own spelling is returned.
    """
    details = {
        name: getattr(member, name) for name in (*IDENTIFIERS, "first_name", "last_name", "listed_name")
    }
    for name, key in identity_keys(member.usos_id, member.student_number, member.email).items():
        listed = getattr(student, name)
        if student.keys.get(name) == key and fuller(details[name], listed) == details[name]:
            details[name] = listed
    # One name in the list for somebody who has two is an empty cell, and no new name.
    if member.name.first_name and not student.first_name:
        details |= {"last_name": student.last_name, "listed_name": student.name_key}
    if member.group and group_key(member.group.name) == group_key(student.group):
        details["group"] = student.group
    return details


def _groups(course: Course, names: list[str]) -> dict[tuple[str, ...], Group]:
    """Create the named groups that the course lacks, and return all its groups by `group_key`."""
    groups = {group_key(group.name): group for group in course.groups.all()}
    for name in filter(None, names):
        groups.setdefault(group_key(name), Group(course=course, name=name))
    Group.objects.bulk_create([group for group in groups.values() if group.pk is None])
    return groups
