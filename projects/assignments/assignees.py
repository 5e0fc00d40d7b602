"""Find the assignees of an assignment. The assignees of one task are a team, or a student who works alone."""

from collections import defaultdict
from typing import TypeAlias

from courses.models import Membership
from projects.models import Assignment, Project

Assignees: TypeAlias = list[Membership]


def students_by_name(assignment: Assignment) -> list[Membership]:
    return assignment.students.alphabetical()


def assignees_of(assignment: Assignment) -> list[Assignees]:
    numbers = dict(assignment.team_members.values_list("membership", "number"))
    all_assignees = defaultdict(list)
    for student in students_by_name(assignment):
        all_assignees[numbers.get(student.pk, -student.pk)].append(student)
    return list(all_assignees.values())


def assignees_without_task(assignment: Assignment) -> list[Assignees]:
    authors = Project.authors.through.objects.filter(project__assignment=assignment)
    busy = set(authors.values_list("user", flat=True))
    waiting = (
        [each for each in assignees if each.user_id not in busy] for assignees in assignees_of(assignment)
    )
    return list(filter(None, waiting))
