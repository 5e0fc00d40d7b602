"""Save the grades that an instructor has typed into a list."""

from collections.abc import Mapping
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from courses.grades import find_grade, grade_key, shown_grade
from projects.models.gradebook import GradeChange, GradeEntry

from .grade_lists import GradeList, Slot


class Typed(NamedTuple):
    text: str
    was: str = ""
    """The entered grade that the instructor's page showed."""

    @property
    def is_changed(self) -> bool:
        return grade_key(self.text) != grade_key(self.was)


class GradesRefused(Exception):
    def __init__(self, problems: dict[int, str]) -> None:
        self.problems = problems
        """What is wrong, by the id of the membership."""


def not_a_grade(labels: list[str], text: str) -> str:
    message = _("“{text}” is not in the scale: {grades}.")
    return message.format(text=text.replace("\0", "")[:32], grades="; ".join(map(shown_grade, labels)))


@transaction.atomic
def enter_grades(grade_list: GradeList, typed: Mapping[int, Typed], by: User, reason: str = "") -> int:
    """Save all the changed grades or none, and return their number. An empty text takes a grade back."""
    grade_list.lock()
    changed = {pk: each for pk, each in typed.items() if each.is_changed}
    slots = grade_list.slots([member for member in grade_list.students() if member.pk in changed])
    labels, grades = grade_list.course.grade_labels, []
    problems = dict.fromkeys(changed.keys() - {slot.member.pk for slot in slots}, "")
    for slot in slots:
        grade = find_grade(labels, changed[slot.member.pk].text)
        if problem := _problem(slot, changed[slot.member.pk], grade, labels):
            problems[slot.member.pk] = problem
        elif grade != slot.entered:
            grades.append((slot, grade))
    if problems:
        raise GradesRefused(problems)
    now = timezone.now()
    GradeEntry.objects.bulk_create(
        GradeEntry(
            membership=slot.member,
            grade=grade,
            entered_by=by,
            entered_at=now,
            released_at=now if slot.shows_at_once else None,
            **grade_list.target,
        )
        for slot, grade in grades
    )
    changes = [
        grade_list.change(
            grade_list.kind, slot.member, slot.entered or slot.fallback, grade or slot.fallback, by
        )
        for slot, grade in grades
    ]
    for change in changes:
        change.reason = reason
    GradeChange.objects.bulk_create(changes)
    grade_list.entered(grades, by)
    return len(grades)


def _problem(slot: Slot, typed: Typed, grade: str, labels: list[str]) -> str:
    if typed.text.strip() and not grade:
        return not_a_grade(labels, typed.text)
    if grade == slot.entered:
        return ""
    if grade and slot.is_locked:
        return _("This student has submitted work. Grade it in the review.")
    if grade_key(typed.was) != grade_key(slot.entered):
        message = _("Somebody has just changed this to {grade}. Save again to replace it.")
        return message.format(grade=shown_grade(slot.entered) or "—")
    return ""
