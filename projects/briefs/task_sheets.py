"""All that is set for a student in an assignment, for their own page and for the printed sheet."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from accounts.names import alphabetical
from courses.models import Membership
from projects.assignments.deadlines import format_deadline, project_deadlines
from projects.assignments.task_terms import TaskTerm, task_terms
from projects.consultations.status import stage_statuses
from projects.models import Assignment, Project


class TaskSheet(NamedTuple):
    student: Membership | None
    """Whose printed sheet it is."""
    authors: list[str]
    data: list[TaskTerm]
    restrictions: list[TaskTerm]
    """The designer's choices that the assignment fixes or limits."""
    stages: list[tuple[str, date | None]]
    deadline: str


def sheet_of_project(project: Project) -> TaskSheet:
    return _sheets(project.effective_assignment, [project])[project.pk]


def sheets_of_students(assignment: Assignment, membership_ids: Sequence[int]) -> list[TaskSheet]:
    """Return the sheets in the given order, passing over whoever no longer has a task."""
    students = {each.pk: each for each in assignment.students.filter(pk__in=membership_ids)}
    own = assignment.projects.filter(authors__in=[each.user_id for each in students.values()])
    projects = list(own.order_by("pk").prefetch_related("authors__memberships"))
    sheets = _sheets(assignment, projects)
    by_user = {author.pk: sheets[project.pk] for project in projects for author in project.authors.all()}
    return [
        by_user[student.user_id]._replace(student=student)
        for student in map(students.get, membership_ids)
        if student and student.user_id in by_user
    ]


def _sheets(assignment: Assignment, projects: list[Project]) -> dict[int, TaskSheet]:
    deadlines = project_deadlines(assignment, [project.pk for project in projects])
    statuses = stage_statuses(assignment, projects, for_authors=True)

    def sheet(project: Project) -> TaskSheet:
        terms, deadline = task_terms(project), deadlines[project.pk].moment
        return TaskSheet(
            student=None,
            authors=list(map(str, sorted(project.author_names(), key=alphabetical))),
            data=[term for term in terms if term.is_given],
            restrictions=[term for term in terms if not term.is_given],
            stages=[(each.stage.name, each.due) for each in statuses[project.pk]],
            deadline=format_deadline(deadline, assignment.course.zone) if deadline else "",
        )

    return {project.pk: sheet(project) for project in projects}
