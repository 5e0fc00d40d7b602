import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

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
    return [str(row.standing) for row in response.context["rows"]]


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
    assert listed(board(state="stalled")) == ["Bea Stuck"]
    assert listed(board(state="not_started")) == ["Anna Żółkiewska"]


def test_a_student_who_never_started_has_no_ticks(project, board):
    def marks():
        return board().text.partition("<tbody>")[2].partition("</tbody>")[0].count("state done")

    assert "done" in project.progress.values()
    assert marks() == 0
    fill(project, {"thread": "M24"})
    assert marks() > 0


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("zolk", ["Anna Żółkiewska"]),
        ("ŻÓŁKIEWSKA, anna", ["Anna Żółkiewska"]),
        ("s123456", ["Anna Żółkiewska"]),
        ("41003", ["Łukasz Bąk, Ewa Śliwa"]),
        ("lukasz bak", ["Łukasz Bąk, Ewa Śliwa"]),
        ("lukasz sliwa", []),
        ("%\0", []),
        (" ", ["Łukasz Bąk, Ewa Śliwa", "Anna Żółkiewska"]),
    ],
)
def test_search_finds_a_name_or_a_number(query, names, course, assignment, project, board):
    team = [person("Ewa Śliwa", course, student_number="041003"), person("Łukasz Bąk", course)]
    start_project(assignment, team, GIVENS)
    assert listed(board(q=query)) == names


def test_each_member_of_a_team_has_their_own_grade(assignment, submission, teammate, instructor, board):
    assess(submission, instructor, "4.0")
    assignment.grade_entries.create(membership=teammate.memberships.get(), grade="3,5", entered_by=instructor)
    assert "3.5 * (not released) 4.0" in words(board())
    assert listed(board(state="graded")) == ["Tomasz Wrona, Anna Żółkiewska"]


def test_a_removed_students_draft_leaves_the_board(course, project, student, board):
    course.memberships.filter(user=student).update(role=Role.REMOVED)
    assert listed(board()) == []


def test_a_removed_students_submission_stays_and_says_so(course, submission, student, board):
    course.memberships.filter(user=student).update(role=Role.REMOVED)
    assert "Anna Żółkiewska submitted removed student" in words(board())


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


def test_names_follow_the_alphabet_and_times_the_courses_zone(course, assignment, instructor):
    course.time_zone = "Asia/Tokyo"
    course.save()
    for name in ("Piotr Zając", "Jan Ćwik", "Ewa Bąk", "Ola Czyż", "Iga Baran"):
        start_project(assignment, [person(name, course)], GIVENS)
    Project.objects.update(saved_at="2031-01-10T03:17Z")
    for route, target in (("people", course), ("assignment", assignment)):
        page = words(client_of(instructor, "pl").get(reverse(route, args=[target.pk])))
        assert re.findall("Baran|Bąk|Czyż|Ćwik|Zając", page) == ["Baran", "Bąk", "Czyż", "Ćwik", "Zając"]
    assert "12:17" in page


def test_steps_that_do_not_apply_are_not_counted_as_done():
    column = columns_of(get_worksheet("gearbox"))[0]
    first, second, *others = (step.key for step in column.steps)
    cell = cell_of(
        Project(progress={first: "done", second: "open"} | dict.fromkeys(others, "inactive")), column
    )
    assert others
    assert (cell.done, cell.total) == (1, 2)


def test_the_number_of_steps_is_a_bound_where_the_task_decides_it(course, instructor):
    shown = words(client_of(instructor).get(reverse("new_assignment", args=[course.pk])))
    assert f"Steps: up to {len(get_worksheet('gearbox').steps)}, depending on the task" in shown
    assert "Screw tensioner Steps: 14 " in shown


def test_a_project_is_either_a_draft_or_not_started(assignment, instructor, finished_project, classmate):
    start_project(assignment, [classmate], GIVENS)
    page = words(client_of(instructor).get(reverse("assignment", args=[assignment.pk])))
    assert "Everyone 2 Not started 1 Drafts 1" in page
