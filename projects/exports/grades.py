"""Each student's grade for an assignment, as every export reads it."""

from dataclasses import dataclass

from django.db.models import Max, QuerySet
from django.utils.text import slugify

from accounts.names import alphabetical
from courses.models import Membership, Role
from projects.models import Assignment, Decision, Outcome, Project


@dataclass
class StudentGrade:
    member: Membership
    project: Project | None
    decision: Decision | None
    """The current grade, released or not."""

    def __str__(self) -> str:
        return str(self.member)

    @property
    def grade(self) -> str:
        return self.decision.grade if self.decision else ""

    @property
    def student_number(self) -> str:
        return self.member.student_number or self.member.user.student_number

    @property
    def email(self) -> str:
        return self.member.email or self.member.user.email


def current_grades(assignment: Assignment) -> QuerySet[Decision]:
    decisions = Decision.objects.filter(submission__project__assignment=assignment)
    last = decisions.order_by().values("submission__project").annotate(last=Max("pk")).values("last")
    return Decision.objects.filter(pk__in=last, outcome=Outcome.GRADED)


def grades_by_project(assignment: Assignment) -> dict[int, Decision]:
    grades = current_grades(assignment).select_related("submission")
    light = grades.defer("comments", "submission__entries", "submission__marks", "submission__remarks")
    return {decision.submission.project_id: decision for decision in light}


def grades_of(assignment: Assignment) -> list[StudentGrade]:
    """Return a row for each student of the course, sorted by name. Each member of a team has their own."""
    grades = grades_by_project(assignment)
    projects = {project.pk: project for project in assignment.projects.only("state", "assignment")}
    links = Project.authors.through.objects.filter(project__assignment=assignment).values_list(
        "user", "project"
    )
    # Should somebody have two projects, the graded one counts.
    project_of = dict(sorted(links, key=lambda link: (link[1] in grades, link[1])))
    members = Membership.objects.filter(course=assignment.course_id, role=Role.STUDENT)
    results = []
    for member in members.select_related("user", "group").order_by("pk"):
        project_id = project_of.get(member.user_id, 0)
        results.append(StudentGrade(member, projects.get(project_id), grades.get(project_id)))
    return sorted(results, key=lambda one: alphabetical(one.member.name))


def file_stem(words: str) -> str:
    """Return the words as a file name that is valid and short enough on any system."""
    return slugify(words, allow_unicode=True).encode()[:150].decode(errors="ignore") or "pitchline"
