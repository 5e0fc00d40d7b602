"""Read a course's gradebook: each student's grade for each part, and their final grades."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeAlias

from django.db.models import QuerySet

from courses.models import Course, Membership, Role
from courses.models.membership import MembershipQuerySet
from projects.grades import StudentGrade, grades_for, visible
from projects.models import Assignment
from projects.models.gradebook import ExamTerm, GradeColumn, GradeEntry, ReleasedFinalGrade

from .proposal import Averaging, FinalProposal, Part

Entries: TypeAlias = dict[tuple[int | None, int, int], GradeEntry]
"""Entries by column, membership and term. A final grade has no column."""


class Cell(NamedTuple):
    part: Part
    first: StudentGrade
    retake: StudentGrade | None
    """None for a student who is not retaking this part."""

    def grade_in(self, term: int) -> str:
        """Return the grade that counts towards a term's final grade."""
        return (self.retake if self.retake and term == ExamTerm.RETAKE else self.first).grade


@dataclass
class FinalGrade:
    member: Membership
    term: ExamTerm
    proposal: FinalProposal = field(default_factory=FinalProposal)
    override: str = ""
    released: str = ""

    @property
    def due(self) -> str:
        """The grade that a release would give today."""
        return self.override or self.proposal.grade

    @property
    def grade(self) -> str:
        """The grade in force, which exports give. A released one stays until an instructor changes it."""
        return self.released or self.due

    @property
    def is_released(self) -> bool:
        return bool(self.released)

    @property
    def differs(self) -> bool:
        return self.is_released and self.released != self.due


class Row(NamedTuple):
    member: Membership
    cells: list[Cell]
    first: FinalGrade
    retake: FinalGrade

    def final(self, term: int | None) -> FinalGrade:
        """Return the final grade of a term or, without one, of the last term that has a grade."""
        return self.retake if term == ExamTerm.RETAKE or (not term and self.retake.grade) else self.first

    @property
    def results(self) -> list[StudentGrade]:
        """The grades for all the parts, in both terms."""
        return [each for cell in self.cells for each in (cell.first, cell.retake) if each]

    @property
    def is_retaking(self) -> bool:
        return bool(self.retake.grade) or any(cell.retake for cell in self.cells)

    @property
    def finals(self) -> list[FinalGrade]:
        return [self.first, self.retake]


class Gradebook(NamedTuple):
    parts: list[Part]
    retakes: dict[int | None, Assignment]
    """Each retake by the id of the assignment that it repeats."""
    rows: list[Row]


def students_of(course: Course) -> MembershipQuerySet:
    return Membership.objects.filter(course=course, role=Role.STUDENT)


def parts_of(course: Course) -> list[Part]:
    return [*course.assignments.filter(retake_of=None), *course.grade_columns.all()]


def read_gradebook(
    course: Course, members: Sequence[Membership] | None = None, *, released_only: bool = False
) -> Gradebook:
    """Read the rows of these members, or of all the students. With `released_only`, nothing is proposed."""
    members = students_of(course).alphabetical() if members is None else members
    parts = parts_of(course)
    retakes = {each.retake_of_id: each for each in course.assignments.exclude(retake_of=None)}
    assignments = [*(part for part in parts if isinstance(part, Assignment)), *retakes.values()]
    grades = grades_for(assignments, members, released_only=released_only)
    retakers = Assignment.retakers.through.objects.filter(assignment__course=course)
    admitted = set(retakers.values_list("assignment", "membership"))
    typed = GradeEntry.objects.filter(membership__in=members, assignment=None)
    entries = _standing_entries(visible(typed, released_only))
    told = ReleasedFinalGrade.objects.filter(membership__in=members)
    released = {(each.membership_id, each.term): each.grade for each in told}
    averaging = Averaging(course.grade_labels)

    # A class has few different sets of grades, and exact fractions are slow.
    @cache
    def propose(*grades: str) -> FinalProposal:
        return averaging.propose(list(zip(parts, grades, strict=True)))

    def cell(part: Part, member: Membership) -> Cell:
        if isinstance(part, Assignment):
            retake = retakes.get(part.pk)
            key = (retake.pk if retake else 0, member.pk)
            return Cell(part, grades[part.pk, member.pk], grades[key] if key in admitted else None)
        return _column_cell(part, member, entries)

    def row(member: Membership) -> Row:
        cells = [cell(part, member) for part in parts]
        first, retake = finals = [FinalGrade(member, term) for term in ExamTerm]
        for final in finals:
            final.released = released.get((member.pk, final.term), "")
            if override := entries.get((None, member.pk, final.term)):
                final.override = override.grade
        if not released_only:
            first.proposal = propose(*(each.first.grade for each in cells))
            if any(each.retake for each in cells):
                retake.proposal = propose(*(each.grade_in(ExamTerm.RETAKE) for each in cells))
        return Row(member, cells, first, retake)

    return Gradebook(parts, retakes, list(map(row, members)))


def read_column(column: GradeColumn, members: Sequence[Membership]) -> list[Cell]:
    entries = _standing_entries(column.grade_entries.all())
    return [_column_cell(column, member, entries) for member in members]


def _column_cell(column: GradeColumn, member: Membership, entries: Entries) -> Cell:
    first, second = (entries.get((column.pk, member.pk, term)) for term in ExamTerm)
    return Cell(
        column, StudentGrade(member, entry=first), StudentGrade(member, entry=second) if second else None
    )


def _standing_entries(entries: QuerySet[GradeEntry]) -> Entries:
    latest = {(entry.column_id, entry.membership_id, entry.term): entry for entry in entries}
    return {key: entry for key, entry in latest.items() if entry.grade}
