"""The class board and the exports in production, for a class and for one ten times its size."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from statistics import median

from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from accounts.models import User
from courses.models import Membership
from projects.models import Assignment, Decision, Outcome, Project, ProjectState, Record, Submission
from tests.benchmarks.load.browser import Browser
from tests.benchmarks.load.classes import set_assignment
from tests.benchmarks.load.servers import behind_proxy, production

from .demo import finished, new_user
from .timing import Figures, brief, timed

SMALL, LARGE = 300, 3000
ROUNDS = 5
PAGES = {
    "board": "assignment",
    "exports_page": "exports",
    "xlsx": "gradebook_xlsx",
    "csv": "gradebook_csv",
    "moodle": "moodle_file",
}
STATES = (ProjectState.DRAFT, ProjectState.SUBMITTED, ProjectState.GRADED, ProjectState.GRADED)
Timer = Callable[[str], float]
"""Takes the name of a route, and gives milliseconds."""


def run() -> Figures:
    # Each has a site of its own, so that the large class's rows cannot slow the small one.
    with _site_with_class(SMALL) as small, _site_with_class(LARGE) as large:
        times = {page: _by_turns([small, large], route) for page, route in PAGES.items()}
    growth = {page: brief(slow / quick) for page, (quick, slow) in times.items()}
    return {
        "tenfold_class_worst_growth": max(growth.values()),
        "tenfold_class_growth": growth,
        f"class_of_{SMALL}_ms": {page: brief(quick) for page, (quick, _slow) in times.items()},
        f"class_of_{LARGE}_ms": {page: brief(slow) for page, (_quick, slow) in times.items()},
    }


@contextmanager
def _site_with_class(size: int) -> Iterator[Timer]:
    with production() as site:
        model, instructor = finished("gearbox"), new_user()
        assignment = set_assignment(instructor, model.worksheet.name)
        _fill(assignment, instructor, model, size)
        browser = Browser(behind_proxy(site.start_web(WEB_CONCURRENCY="1").port), instructor)

        def time_of(route: str) -> float:
            with browser:
                return timed(partial(browser.get, reverse(route, args=[assignment.pk])), time.perf_counter)[0]

        yield time_of


def _by_turns(timers: Sequence[Timer], route: str) -> list[float]:
    _first, *rounds = ([time_of(route) for time_of in timers] for _round in range(ROUNDS + 1))
    return [median(times) for times in zip(*rounds, strict=True)]


def _fill(assignment: Assignment, instructor: User, model: Project, size: int) -> None:
    """Fill the class with copies of the model. Their submissions hold no report, which none of these pages reads."""
    names = [get_random_string(12) for _ in range(size)]
    students = User.objects.bulk_create(
        User(username=name, last_name=name, email=f"{name}@example.org", student_number=str(100_000 + number))
        for number, name in enumerate(names)
    )
    Membership.objects.bulk_create(Membership(course=assignment.course, user=each) for each in students)
    work = {name: getattr(model, name) for name in ("givens", "fields", "progress", "worksheet_version")}
    projects = Project.objects.bulk_create(
        Project(assignment=assignment, state=STATES[number % len(STATES)], saved_at=timezone.now(), **work)
        for number in range(size)
    )
    pairs = list(zip(projects, students, strict=True))
    authorship = Project.authors.through
    authorship.objects.bulk_create(authorship(project=project, user=student) for project, student in pairs)
    submissions = Submission.objects.bulk_create(
        Submission(project=project, number=1, submitted_by=student, worksheet_version=1)
        for project, student in pairs
        if project.state != ProjectState.DRAFT
    )
    grade = assignment.course.grade_labels[-1]
    records = Record.objects.bulk_create(
        Record(submission=submission, method_revision=1, rules={}, findings={}, values={})
        for submission in submissions
        if submission.project.state == ProjectState.GRADED
    )
    Decision.objects.bulk_create(
        Decision(
            submission=record.submission,
            record=record,
            outcome=Outcome.GRADED,
            grade=grade,
            decided_by=instructor,
        )
        for record in records
    )
