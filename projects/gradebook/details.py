"""What lies behind a grade for an assignment: lateness, the team and the task's data."""

from typing import NamedTuple

from calculations.engine import Select
from calculations.engine.model.items import Quantity
from calculations.presentation.inputs import inputs_of
from projects.assignments.deadlines import marked_late
from projects.assignments.inputs import shown_form
from projects.grades import StudentGrade
from projects.models import Assignment


class WorkDetails(NamedTuple):
    result: StudentGrade
    is_late: bool
    teammates: list[str]
    task: list[tuple[Quantity | Select, str]]
    """Each given that any of the listed tasks has, with this task's value."""


def late_work(assignment: Assignment, results: list[StudentGrade]) -> set[int]:
    return marked_late(assignment, {each.submission.project_id for each in results if each.submission})


def details_of(assignment: Assignment, results: list[StudentGrade]) -> list[WorkDetails]:
    late = late_work(assignment, results)
    names = {member.user_id: str(member) for member in assignment.course.memberships.select_related("user")}
    keys = {key for each in results if each.project for key in each.project.givens}
    items = [item for key, item in inputs_of(assignment.plain_worksheet).items() if key in keys]

    def details(result: StudentGrade) -> WorkDetails:
        givens = result.project.givens if result.project else {}
        return WorkDetails(
            result,
            is_late=bool(result.project and result.project.pk in late),
            teammates=[name for pk in result.team if pk != result.member.user_id and (name := names.get(pk))],
            task=[
                (item, shown_form(item, givens[item.key]) if givens.get(item.key) else "") for item in items
            ],
        )

    return list(map(details, results))
