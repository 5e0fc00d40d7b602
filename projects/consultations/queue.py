"""The order in which a group's projects come up at a consultation."""

from typing import NamedTuple

from courses.models import Group, Membership
from projects.assignments.assignees import students_by_name
from projects.models import Assignment, Project


class Turn(NamedTuple):
    project_id: int
    students: list[Membership]


def turns(assignment: Assignment, group: Group | None) -> list[Turn]:
    """Return the projects in alphabetical order. A team from several groups comes up in each of them."""
    authorships = Project.authors.through.objects.filter(project__assignment=assignment)
    project_of = dict(authorships.values_list("user", "project"))
    teams: dict[int, list[Membership]] = {}
    for student in students_by_name(assignment):
        if student.user_id in project_of:
            teams.setdefault(project_of[student.user_id], []).append(student)
    return [
        Turn(project_id, students)
        for project_id, students in teams.items()
        if group is None or any(student.group_id == group.pk for student in students)
    ]


class Position(NamedTuple):
    """A project's place in the order. Its neighbours are given by id."""

    number: int
    total: int
    previous: int | None
    next: int | None
    students: list[Membership]


def position_of(project: Project, group: Group | None) -> Position:
    """A project that is not in the order, such as a removed student's, has the number 0."""
    order = turns(project.effective_assignment, group)
    ids = [None, *(turn.project_id for turn in order), None]
    if project.pk not in ids:
        return Position(0, len(order), None, None, [])
    number = ids.index(project.pk)
    return Position(number, len(order), ids[number - 1], ids[number + 1], order[number - 1].students)
