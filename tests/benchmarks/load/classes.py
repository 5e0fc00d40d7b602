"""Fill the database with a class: a course for each of the three projects."""

from collections.abc import Sequence
from itertools import cycle, islice
from random import Random

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from courses.models import Membership, Role
from projects.assignments.handout import start_project
from projects.grading.review import decide
from projects.models import Assignment, Outcome, Project, Review, Submission
from projects.submissions.submit import submit
from tests.benchmarks.demo import RANGES, drawn_task, new_course, new_user, work_on

HALF_DONE_SHARE = 1 / 3


def set_assignment(instructor: User, worksheet_name: str) -> Assignment:
    course = new_course()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    return course.assignments.create(worksheet_name=worksheet_name, handed_out_at=timezone.now())


class Class:
    def __init__(self) -> None:
        self.instructor = new_user()
        self.assignments = [set_assignment(self.instructor, name) for name in RANGES]
        self._chance = Random(0)

    @transaction.atomic
    def hand_out(self, count: int) -> list[Project]:
        """Give tasks to new students, each with data of their own, in the three projects by turns."""
        projects = []
        for assignment in islice(cycle(self.assignments), count):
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
        return [work_on(project, share).project for project, share in zip(projects, shares, strict=True)]

    @transaction.atomic
    def add_graded(self, count: int) -> None:
        """Submitting is slow, so an assignment's students hand in copies of one report. No PDF is made."""
        originals: dict[Assignment, Submission] = {}
        for project in self.hand_out(count):
            if original := originals.get(project.effective_assignment):
                submission = _copy(original, project)
            else:
                revision = work_on(project).project.revision
                submission = originals[project.effective_assignment] = submit(
                    project.authors.get(), project.pk, revision
                )
            decide(
                self.instructor,
                submission.pk,
                Outcome.GRADED,
                project.effective_assignment.course.grade_labels[-1],
                None,
            )


def _copy(original: Submission, project: Project) -> Submission:
    submission = project.submissions.create(
        number=1,
        submitted_by=project.authors.get(),
        worksheet_version=original.worksheet_version,
        record=original.record,
        reports=original.reports,
        style=original.style,
    )
    Review.objects.create(submission=submission)
    return submission
