"""The lists into which an instructor types grades, for an assignment or for a column."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.locks import lock_course
from courses.models import Course, Membership
from projects.grades import grades_of
from projects.grading.release import awaiting_release, delete_graded_pdfs, lock_grading, release_grades
from projects.models import Assignment, Grading, Project, ProjectState
from projects.models.gradebook import ChangeKind, ExamTerm, GradeChange, GradeColumn
from projects.models.news import NewsKind
from projects.news.events import announce_grades

from .book import read_column, students_of
from .proposal import Averaging


@dataclass
class Slot:
    """One student's place in a list."""

    member: Membership
    source: Any
    """The `StudentGrade` or `FinalGrade` that the place shows."""
    entered: str
    fallback: str = ""
    """The grade that counts when none is entered: the review's, or the proposal."""
    awaits_grade: bool = False
    """True if grading everybody who lacks a grade takes in this student."""
    shows_at_once: bool = False
    is_locked: bool = False
    """True if the grade is the review's to give. An entered one can still be taken back."""


@dataclass
class GradeList(ABC):
    course: Course
    term: int = field(default=ExamTerm.FIRST, kw_only=True)

    kind = ChangeKind.GRADE

    @property
    def subject(self) -> str:
        return ""

    @property
    def target(self) -> dict[str, Any]:
        """The fields that put a `GradeEntry` in this list."""
        return {"term": self.term}

    def students(self) -> list[Membership]:
        return students_of(self.course).alphabetical()

    def lock(self) -> None:
        self.course = lock_course(self.course.pk)

    @abstractmethod
    def slots(self, members: Sequence[Membership]) -> list[Slot]: ...

    @abstractmethod
    def entered(self, grades: list[tuple[Slot, str]], by: User) -> None:
        """Do what follows from new entries."""

    def change(self, kind: ChangeKind, member: Membership, before: str, after: str, by: User) -> GradeChange:
        return GradeChange(
            course=self.course,
            membership=member,
            kind=kind,
            subject=self.subject,
            term=self.term,
            before=before,
            after=after,
            changed_by=by,
        )


def _told_at_once(grades: list[tuple[Slot, str]]) -> list[int]:
    return [slot.member.user_id for slot, grade in grades if slot.shows_at_once and (grade or slot.fallback)]


@dataclass
class AssignmentGrades(GradeList):
    assignment: Assignment

    @property
    def subject(self) -> str:
        return str(self.assignment)

    @property
    def target(self) -> dict[str, Any]:
        return {"assignment": self.assignment}

    def students(self) -> list[Membership]:
        return self.assignment.students.alphabetical()

    def lock(self) -> None:
        super().lock()
        if not Assignment.objects.filter(pk=self.assignment.pk).exists():
            raise NotAllowed(_("Not saved: somebody has just deleted “{title}”.").format(title=self.subject))
        # The projects' locks order an entry against submitting and against the review.
        list(self.assignment.projects.select_for_update().order_by("pk").values("pk"))
        lock_grading(self.assignment)

    def slots(self, members: Sequence[Membership]) -> list[Slot]:
        as_given = Grading.of(self.assignment).releases_as_given
        slots = []
        for result in grades_of(self.assignment, members):
            # A grade for work that waits for review is a new grade, and not a correction of the released one.
            waits = bool(result.project and result.project.state == ProjectState.SUBMITTED)
            slots.append(
                Slot(
                    result.member,
                    result,
                    entered=result.entry.grade if result.entry else "",
                    fallback=result.decision.grade if result.decision else "",
                    awaits_grade=not result.grade and (result.is_returned or not result.submission),
                    shows_at_once=as_given
                    or (result.is_released and (result.is_graded_in_review or not waits)),
                    is_locked=result.is_graded_in_review,
                )
            )
        return slots

    def entered(self, grades: list[tuple[Slot, str]], by: User) -> None:
        printed: list[Project] = [slot.source.project for slot, _grade in grades if slot.source.decision]
        delete_graded_pdfs(printed)
        announce_grades(
            NewsKind.GRADED, self.course.pk, _told_at_once(grades), assignment_id=self.assignment.pk
        )

    def awaiting_release(self) -> list[Membership]:
        return awaiting_release(self.assignment)

    def release(self, by: User) -> int:
        return release_grades(self.assignment, by=by)


@dataclass
class ColumnGrades(GradeList):
    column: GradeColumn

    @property
    def subject(self) -> str:
        return self.column.title

    @property
    def target(self) -> dict[str, Any]:
        return {"column": self.column, "term": self.term}

    def lock(self) -> None:
        super().lock()
        if not GradeColumn.objects.filter(pk=self.column.pk).exists():
            raise NotAllowed(_("Not saved: somebody has just deleted “{title}”.").format(title=self.subject))

    def slots(self, members: Sequence[Membership]) -> list[Slot]:
        fails, slots = Averaging(self.course.grade_labels).fails, []
        for cell in read_column(self.column, members):
            result = cell.retake if self.term == ExamTerm.RETAKE else cell.first
            grade = result.grade if result else ""
            is_expected = self.term == ExamTerm.FIRST or fails(cell.first.grade)
            slots.append(
                Slot(
                    cell.first.member,
                    cell,
                    grade,
                    awaits_grade=is_expected and not grade,
                    shows_at_once=bool(result and result.is_released),
                )
            )
        return slots

    def entered(self, grades: list[tuple[Slot, str]], by: User) -> None:
        announce_grades(NewsKind.GRADED, self.course.pk, _told_at_once(grades), topic=self.subject)

    def _unreleased(self) -> list[Slot]:
        return [slot for slot in self.slots(self.students()) if slot.entered and not slot.shows_at_once]

    def awaiting_release(self) -> list[Membership]:
        return [slot.member for slot in self._unreleased()]

    @transaction.atomic
    def release(self, by: User) -> int:
        self.lock()
        waiting = self._unreleased()
        members = [slot.member for slot in waiting]
        entries = self.column.grade_entries.filter(term=self.term, membership__in=members, released_at=None)
        entries.update(released_at=timezone.now())
        GradeChange.objects.bulk_create(
            self.change(ChangeKind.RELEASE, slot.member, "", slot.entered, by) for slot in waiting
        )
        announce_grades(
            NewsKind.GRADED, self.course.pk, [each.user_id for each in members], topic=self.subject
        )
        return len(waiting)
