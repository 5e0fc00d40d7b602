"""One student's work on every assignment of their course."""

from typing import NamedTuple

from django.db.models import Q

from courses.models import Membership
from projects.grades import StudentGrade, grades_for
from projects.models import Assignment
from projects.models.consultations import Question

from .standings import Standing, in_course_order, standings_of


class SemesterPart(NamedTuple):
    assignment: Assignment
    standing: Standing | None
    """It is None if the student has no task."""
    grade: StudentGrade
    questions: list[Question]


def semester_of(member: Membership) -> list[SemesterPart]:
    own = member.course.assignments.filter(Q(retake_of=None) | Q(pk__in=member.retakes.all()))
    assignments = in_course_order(own)
    grades = grades_for(assignments, [member])
    questions = list(
        Question.objects.filter(project__assignment__in=assignments, project__authors=member.user_id)
    )
    parts = []
    for assignment in assignments:
        grade = grades[assignment.pk, member.pk]
        # Merging two memberships can leave a person with two projects.
        standings = standings_of(assignment, assignment.projects.filter(authors=member.user_id))
        parts += [
            SemesterPart(assignment, each, grade, [q for q in questions if q.project_id == each.project.pk])
            for each in standings
        ] or [SemesterPart(assignment, None, grade, [])]
    return parts
