"""The names and course details on a project's title page and in its title blocks."""

from accounts.names import account_name, alphabetical
from calculations.presentation.report import TitlePage
from courses.models import Membership
from projects.models import Project, SubmissionAuthor
from projects.models.briefs import Brief


def title_page_of(project: Project) -> TitlePage:
    assignment = project.effective_assignment
    course = assignment.course
    return TitlePage(
        title=assignment.title,
        university=course.university,
        faculty=course.faculty,
        course=course.name,
        academic_year=course.academic_year,
        semester=course.semester,
        authors=list(map(str, authors_of(project))),
        assumptions=Brief.of(assignment).assumptions,
    )


def authors_of(project: Project) -> list[SubmissionAuthor]:
    """Return the authors as the class list names and numbers them, in alphabetical order. They are not saved."""
    users = list(project.authors.all())
    memberships = Membership.objects.filter(course__assignments__projects=project, user__in=users)
    listed = {each.user_id: each for each in memberships.select_related("user")}
    names = {user: listed[user.pk].name if user.pk in listed else account_name(user) for user in users}
    return [
        SubmissionAuthor(
            user=user,
            name=str(names[user]),
            student_number=(user.pk in listed and listed[user.pk].student_number) or user.student_number,
        )
        for user in sorted(users, key=lambda user: alphabetical(names[user]))
    ]
