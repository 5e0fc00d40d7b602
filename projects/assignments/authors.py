"""Read something about the authors of many projects at once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

from django.db.models import QuerySet

from courses.models import Membership
from projects.models import Assignment, Project

Detail = TypeVar("Detail")


class Authors(NamedTuple):
    """The two are joined in Python, because SQLite would try every member against every project."""

    members: QuerySet[Membership]
    authorships: QuerySet[Any]

    def by_project(self, by_user: Mapping[int, Detail]) -> dict[int, list[Detail]]:
        found = defaultdict(list)
        for project_id, user_id in self.authorships.values_list("project", "user"):
            if user_id in by_user:
                found[project_id].append(by_user[user_id])
        return found


def authors_of(assignment: Assignment, projects: Iterable[int] | QuerySet[Project]) -> Authors:
    authorships = Project.authors.through.objects.filter(project__in=projects)
    members = Membership.objects.filter(course=assignment.course_id, user__in=authorships.values("user"))
    return Authors(members, authorships)
