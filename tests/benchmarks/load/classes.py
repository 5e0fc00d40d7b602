"""Fill the database with a class: two courses for each of the three projects, one of them by hand."""

from collections.abc import Sequence
from itertools import cycle, islice
from random import Random

from django.db import transaction
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from courses.models import Membership, Role
from projects.assignments.handout import start_project
from projects.grading.review import decide
from projects.models import Assignment, Outcome, Project
from projects.records.renditions import write_renditions
from projects.submissions.submit import submit
from tests.benchmarks.demo import RANGES, drawn_task, new_course, new_user, work_on

HALF_DONE_SHARE = 1 / 3


def set_assignment(instructor: User, worksheet_name: str, *, by_hand: bool = False) -> Assignment:
    course = new_course()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    return course.assignments.create(
        worksheet_name=worksheet_name, by_hand=by_hand, handed_out_at=timezone.now()
    )


class Class:
    def __init__(self) -> None:
        self.instructor = new_user()
        self.assignments = [set_assignment(self.instructor, name) for name in RANGES]
        self.by_hand = [set_assignment(self.instructor, name, by_hand=True) for name in RANGES]
        self._chance = Random(0)

    @transaction.atomic
    def hand_out(self, count: int, *, by_hand: bool = False) -> list[Project]:
        """Give tasks to new students, each with data of their own, in the three projects by turns."""
        projects = []
        for assignment in islice(cycle(self.by_hand if by_hand else self.assignments), count):
            student = new_user()
            # `create` would make the worker look for a task for each student.
            Membership.objects.bulk_create([Membership(course=assignment.course, user=student)])
            task = drawn_task(assignment.worksheet_name, self._chance)
            projects.append(start_project(assignment, [student], task))
        return projects

    @transaction.atomic
    def work(self, projects: Sequence[Project]) -> list[Project]:
        """Fill in the projects. Most are finished, and the rest stop somewhere on the way."""
        shares = (
            self._chance.uniform(0.2, 0.8) if self._chance.random() < HALF_DONE_SHARE else 1 for _ in projects
        )
        return [work_on(project, share) for project, share in zip(projects, shares, strict=True)]

    @transaction.atomic
    def add_graded(self, count: int) -> None:
        """Each student submits a design of their own. The reports are left to the export, and no PDF is made."""
        for project in map(work_on, self.hand_out(count)):
            submission = submit(project.authors.get(), project.pk, project.revision, despite_faults=True)
            grade = project.effective_assignment.course.grade_labels[-1]
            decide(self.instructor, submission.pk, Outcome.GRADED, grade, None)
        DBTaskResult.objects.filter(task_path=write_renditions.module_path).delete()
