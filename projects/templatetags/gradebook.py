"""Grades on the pages of other features."""

from typing import Any

from django import template
from django.template import Context

from calculations.engine import Select
from calculations.engine.model.items import Quantity
from calculations.engine.typesetting import symbol
from calculations.presentation.inputs import plain_label
from courses.grades import shown_grade
from courses.models import Course, Membership
from projects.gradebook.book import read_gradebook, students_of
from projects.gradebook.proposal import Averaging
from projects.gradebook.weights import weight_text
from projects.grades import StudentGrade, grades_of_authors, individual_grades
from projects.models import Assignment, Decision, Project, ProjectState
from projects.models.gradebook import GradeColumn

register = template.Library()
register.filter("plain_label", plain_label)
register.simple_tag(individual_grades)


@register.filter
def symbol_of(item: Quantity | Select) -> str:
    return symbol(item.symbol) if isinstance(item, Quantity) and item.symbol else ""


@register.filter
def is_column(part: Assignment | GradeColumn) -> bool:
    return isinstance(part, GradeColumn)


@register.filter
def has_mean(course: Course) -> bool:
    return Averaging(course.grade_labels).is_numeric


@register.filter
def weight(part: Assignment | GradeColumn) -> str:
    return shown_grade(weight_text(part.weight))


@register.inclusion_tag("projects/gradebook/semester.html")
def semester_grades(member: Membership) -> dict[str, Any]:
    """Show one student's row to an instructor."""
    [row] = read_gradebook(member.course, [member]).rows
    return {"row": row, "course": member.course, "is_instructor": True}


@register.inclusion_tag("projects/gradebook/semester.html", takes_context=True)
def own_grades(context: Context, course: Course, *, says_if_none: bool = False) -> dict[str, Any]:
    """Show the reader their released grades in a course."""
    members = list(students_of(course).filter(user=context["user"]))
    for row in read_gradebook(course, members, released_only=True).rows:
        if any(each.grade for each in row.finals) or any(each.grade for each in row.results):
            # An assignment that is still being prepared is not the student's to know of.
            cells = [
                cell for cell in row.cells if is_column(cell.part) or cell.first.project or cell.first.grade
            ]
            return {"row": row._replace(cells=cells), "course": course}
    return {"says_if_none": says_if_none}


@register.simple_tag(takes_context=True)
def readers_grade(context: Context, decision: Decision) -> str:
    """Return the decision's grade or, for an author whose grade differs from the team's, their own."""
    own = (each.grade for each in individual_grades(decision) if each.member.user_id == context["user"].pk)
    return shown_grade(next(own, decision.grade))


@register.simple_tag(takes_context=True)
def current_grade(context: Context, project: Project) -> str:
    """Return the reader's released grade for the work or, for an instructor, the one that its authors share."""
    results = grades_of_authors(project, released_only=True)
    own = [each for each in results if each.member.user_id == context["user"].pk]
    grades = {each.grade for each in own or results}
    return shown_grade(grades.pop()) if len(grades) == 1 else ""


@register.simple_tag
def authors_grades(project: Project) -> list[StudentGrade]:
    """Return the authors' grades, released or not, where the review's own grade does not tell the whole of them."""
    results = grades_of_authors(project)
    has_older_grade = project.state != ProjectState.GRADED and any(each.grade for each in results)
    return results if len(results) > 1 or has_older_grade or any(each.entry for each in results) else []
