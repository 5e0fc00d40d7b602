"""The names and course details on a project's title page and in its title blocks."""

from accounts.models import User
from calculations.presentation.report import TitlePage
from courses.models import Membership
from projects.models import Project


def title_page_of(project: Project) -> TitlePage:
    course = project.effective_assignment.course
    authors = project.authors.order_by("last_name", "first_name")
    memberships = Membership.objects.filter(course__assignments__projects=project, user__in=authors)
    listed_numbers = dict(memberships.values_list("user", "student_number"))
    return TitlePage(
        title=str(project.effective_assignment),
        university=course.university,
        faculty=course.faculty,
        course=course.name,
        academic_year=course.academic_year,
        semester=course.semester,
        authors=[_signature(author, listed_numbers.get(author.pk, "")) for author in authors],
    )


def _signature(author: User, listed_number: str) -> str:
    number = listed_number or author.student_number
    return f"{author} ({number})" if number else str(author)
