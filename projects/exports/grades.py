"""Grades as the files for USOS and Moodle read them."""

from typing import NamedTuple

from django.utils.text import slugify

from courses.models import Course, Membership, Role
from projects.gradebook.book import Gradebook, read_gradebook
from projects.gradebook.proposal import Averaging
from projects.grades import grades_of
from projects.models import Assignment, Decision
from projects.models.gradebook import ExamTerm


class ListedGrade(NamedTuple):
    member: Membership
    grade: str = ""
    is_released: bool = False
    is_expected: bool = True
    """False for a student who needs no grade here, such as one who passed before the retake term."""

    def __str__(self) -> str:
        return str(self.member)

    @property
    def student_number(self) -> str:
        return self.member.student_number or self.member.user.student_number

    @property
    def email(self) -> str:
        return self.member.email or self.member.user.email


def assignment_grades(assignment: Assignment) -> list[ListedGrade]:
    return [ListedGrade(each.member, each.grade, each.is_released) for each in grades_of(assignment)]


def final_grades(book: Gradebook, term: int | None = None) -> list[ListedGrade]:
    """Return each student's final grade in a term or, without one, in the last term in which they have one."""
    finals = (row.final(term) for row in book.rows)
    return [ListedGrade(each.member, each.grade, each.is_released) for each in finals]


def term_grades(course: Course, term: int) -> list[ListedGrade]:
    """Return the final grades of one term. Whoever has passed and retakes nothing needs no second one."""
    book, fails = read_gradebook(course), Averaging(course.grade_labels).fails
    return [
        listed._replace(
            is_expected=term == ExamTerm.FIRST
            or row.is_retaking
            or not row.first.grade
            or fails(row.first.grade)
        )
        for listed, row in zip(final_grades(book, term), book.rows, strict=True)
    ]


def with_the_rest(course: Course, grades: list[ListedGrade]) -> list[ListedGrade]:
    """Add the removed students, and those who are not admitted to a retake, so that a protocol knows them."""
    listed = {each.member.pk for each in grades}
    members = course.memberships.exclude(role=Role.INSTRUCTOR).select_related("user")
    return grades + [ListedGrade(each, is_expected=False) for each in members if each.pk not in listed]


def grades_by_project(assignment: Assignment) -> dict[int, Decision]:
    """Return the review's grade for each project that has one, also if its authors have left the course."""
    members = assignment.course.memberships.select_related("user")
    decisions = (each.decision for each in grades_of(assignment, members) if each.decision)
    return {decision.submission.project_id: decision for decision in decisions}


def file_stem(words: str) -> str:
    """Return the words as a file name that is valid and short enough on any system."""
    return slugify(words, allow_unicode=True).encode()[:150].decode(errors="ignore") or "pitchline"
