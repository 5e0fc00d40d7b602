from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from calculations.registry import get_worksheet
from courses.models import Role
from projects.assignments.handout import start_project
from projects.grading.board import cell_of, columns_of
from projects.models import Decision, Project
from tests.coursework import GIVENS, SOUND_DESIGN, assess, client_of, fill, hand_in, person, words


@pytest.fixture
def board(assignment, instructor):
    client = client_of(instructor)
    return lambda **query: client.get(reverse("assignment", args=[assignment.pk]), query)


def listed(response):
    return [str(row.project) for row in response.context["rows"]]


def days_ago(days):
    return timezone.now() - timedelta(days=days)


def work(assignment, name, idle_days=0, **texts):
    project = start_project(assignment, [person(name, assignment.course)], GIVENS)
    fill(project, SOUND_DESIGN | texts)
    Project.objects.filter(pk=project.pk).update(saved_at=days_ago(idle_days))
    return project


def test_stuck_are_those_who_left_a_failing_step_or_never_began(assignment, project, board):
    work(assignment, "Bea Stuck", 4, thread="M16")
    work(assignment, "Cyryl Trying", 2, thread="M16")
    work(assignment, "Dora Resting", 9)
    response = board(state="stuck")
    assert listed(response) == ["Bea Stuck", "Anna Żółkiewska"]
    assert "Bea Stuck draft stuck" in words(response)
    assert "Anna Żółkiewska not started" in words(response)


def test_a_removed_students_draft_leaves_the_board(course, project, student, board):
    course.memberships.filter(user=student).update(role=Role.REMOVED)
    assert listed(board()) == []


def test_the_days_of_returned_work_count_from_its_return(assignment, instructor, board):
    assess(hand_in(work(assignment, "Bea Stuck", 9, thread="M16")), instructor)
    assert listed(board(state="stuck")) == []
    Decision.objects.update(decided_at=days_ago(4))
    assert listed(board(state="stuck")) == ["Bea Stuck"]


def test_the_commonest_failure_comes_first_and_leads_to_its_students(assignment, board):
    work(assignment, "Bea Thin", thread="M16")
    work(assignment, "Cyryl Thin", thread="M16")
    work(assignment, "Dora Low", fork_height="50")
    first = board().context["failures"][0]
    assert first.projects >= 2
    assert listed(board(check="equivalent_stress")) == ["Bea Thin", "Cyryl Thin"]


def test_a_group_narrows_the_board_and_the_queue(course, assignment, instructor, board):
    group = course.groups.create(name="L1")
    first, other, last = (hand_in(work(assignment, name)) for name in ("Bea A", "Cyryl B", "Dora C"))
    course.memberships.filter(user__last_name__in="AC").update(group=group)
    assert listed(board(group=group.pk)) == ["Bea A", "Dora C"]
    assert len(listed(board(group="x", state="x", page="x"))) == 3

    client = client_of(instructor)
    assert client.get(first.get_absolute_url()).context["review_context"].position.next == other.pk
    posted = {"outcome": "graded_and_next", "grade": "5,0", "group": group.pk}
    led_to = [client.post(each.get_absolute_url(), posted).url for each in (last, first)]
    targets = [first.get_absolute_url(), reverse("assignment", args=[assignment.pk])]
    assert led_to == [f"{target}?group={group.pk}" for target in targets]


def test_the_gearbox_has_a_column_for_each_group_of_steps():
    gearbox = get_worksheet("gearbox")
    columns = columns_of(gearbox)
    assert len(columns) < 20
    assert [step for column in columns for step in column.steps] == list(gearbox.steps)


def test_a_thousand_students_take_as_many_queries_as_ten(assignment, submission, board):
    def queries_with(numbers):
        users = User.objects.bulk_create(User(username=f"s{number}") for number in numbers)
        projects = Project.objects.bulk_create(
            Project(assignment=assignment, worksheet_version=1) for _ in users
        )
        through = Project.authors.through
        through.objects.bulk_create(through(project=p, user=u) for p, u in zip(projects, users, strict=True))
        with CaptureQueriesContext(connection) as captured:
            return len(listed(board())), len(captured)

    _rows, few = queries_with(range(9))
    assert queries_with(range(9, 999)) == (50, few)


def test_names_follow_the_alphabet_and_times_the_courses_zone(course, assignment, instructor):
    course.time_zone = "Asia/Tokyo"
    course.save()
    for name in ("Piotr Zając", "Jan Ćwik", "Ewa Bąk"):
        start_project(assignment, [person(name, course)], GIVENS)
    Project.objects.update(saved_at="2031-01-10T03:17Z")
    page = words(client_of(instructor, "pl").get(reverse("assignment", args=[assignment.pk])))
    assert page.index("Bąk") < page.index("Ćwik") < page.index("Zając")
    assert "12:17" in page


def test_steps_that_do_not_apply_are_not_counted_as_done():
    column = columns_of(get_worksheet("gearbox"))[0]
    first, second, *others = (step.key for step in column.steps)
    cell = cell_of(
        Project(progress={first: "done", second: "open"} | dict.fromkeys(others, "inactive")), column
    )
    assert others
    assert (cell.done, cell.total) == (1, 2)
