"""What the start page says of a student's projects, and of an instructor's assignments."""

from collections import Counter
from operator import attrgetter
from typing import NamedTuple

from django.db.models import Count, Q

from accounts.models import User
from courses.models import Course, Role
from projects.consultations.status import StageStatus, stages_of
from projects.gradebook.proposal import Averaging
from projects.grades import grades_for
from projects.grading.board import begun, graded_drafts, on_board
from projects.models import Assignment, Project, ProjectState
from projects.models.consultations import Question
from projects.models.project import OPEN_STATES


class ProjectCard(NamedTuple):
    project: Project
    grade: str
    """The student's own grade, once it is released."""
    stages: list[StageStatus]
    """The stages that are overdue, and the next one that has a date."""
    is_failed: bool


class CourseCards(NamedTuple):
    course: Course
    is_attended: bool
    cards: list[ProjectCard]


class AssignmentCard(NamedTuple):
    assignment: Assignment
    total: int = 0
    graded: int = 0
    submitted: int = 0
    unsolvable: int = 0
    questions: int = 0


def student_cards(user: User) -> list[CourseCards]:
    """Return the student's projects by course, the newest course first."""
    members = {each.course_id: each for each in user.memberships.select_related("course")}
    projects = list(
        Project.objects.authored_by(user)
        .exclude(assignment=None)
        .annotate(is_begun=begun())
        .defer("fields", "attempts", "snapshot")
        .select_related("assignment__course")
        .order_by("assignment", "pk")
    )
    assignments = [project.effective_assignment for project in projects]
    grades = grades_for(assignments, members.values(), released_only=True)
    courses = {
        pk: CourseCards(each.course, True, []) for pk, each in members.items() if each.role == Role.STUDENT
    }
    for project, assignment in zip(projects, assignments, strict=True):
        member = members.get(assignment.course_id)
        grade = grades[assignment.pk, member.pk].grade if member else ""
        is_due = project.state == ProjectState.DRAFT and not grade
        is_failed = Averaging(assignment.course.grade_labels).fails(grade)
        card = ProjectCard(project, grade, _pressing_stages(project) if is_due else [], is_failed)
        courses.setdefault(assignment.course_id, CourseCards(assignment.course, False, [])).cards.append(card)
    return [courses[pk] for pk in sorted(courses, reverse=True)]


def _pressing_stages(project: Project) -> list[StageStatus]:
    dated = [each for each in stages_of(project, for_authors=True) if each.due and not each.sign_off]
    dated.sort(key=attrgetter("due"))
    return [each for each in dated if each.is_late] + [each for each in dated if not each.is_late][:1]


def instructor_cards(assignments: list[Assignment]) -> list[AssignmentCard]:
    """Count as the course page does, but for all the assignments at once."""
    totals = (
        Project.objects.filter(on_board(), assignment__in=assignments)
        .values("assignment")
        .annotate(
            total=Count("pk"),
            graded=Count("pk", filter=Q(state=ProjectState.GRADED)),
            submitted=Count("pk", filter=Q(state=ProjectState.SUBMITTED)),
            unsolvable=Count("pk", filter=Q(state__in=OPEN_STATES) & ~Q(obstacle={})),
        )
    )
    counts = {row["assignment"]: row for row in totals}
    open_questions = Question.objects.unanswered().filter(project__assignment__in=assignments)
    questions = Counter(open_questions.values_list("project__assignment", flat=True))
    drafts = Counter(project.assignment_id for project in graded_drafts(assignments))
    return [
        AssignmentCard(
            each,
            total=row["total"],
            graded=row["graded"] + drafts[each.pk],
            submitted=row["submitted"],
            unsolvable=row["unsolvable"],
            questions=questions[each.pk],
        )
        if (row := counts.get(each.pk))
        else AssignmentCard(each)
        for each in assignments
    ]
