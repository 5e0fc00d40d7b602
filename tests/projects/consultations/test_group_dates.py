from datetime import UTC, date, datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from projects.assignments.deadlines import deadline_of, late_projects, student_deadlines
from projects.consultations.status import stages_of
from projects.grading.rubric import rules_for
from projects.models import Assignment, Project, Submission
from projects.models.closed_practice import closing_assignments
from projects.submissions.submit import reason_not_to_submit
from tests.coursework import assess, step_url, words
from tests.projects.assignments.actions import confirm, propose
from tests.projects.consultations.actions import hidden, put_in_group

# Noon in Warsaw, two days before the clocks go forward.
COMMON = datetime(2030, 3, 29, 11, tzinfo=UTC)


@pytest.fixture
def assignment(course):
    course.time_zone = "Europe/Warsaw"
    course.save()
    return course.assignments.create(worksheet_name="tensioner", deadline=COMMON)


@pytest.fixture
def group(course, student):
    put_in_group(student, group := course.groups.create(name="Monday"))
    return group


def set_dates(client, assignment, group, **fields):
    url = reverse("group_dates", args=[assignment.pk])
    posted = {f"group-{group.pk}-{name}": value for name, value in ({"deadline": ""} | fields).items()}
    return client.post(url, posted | {"version": hidden(client.get(url), "version")}, follow=True)


def test_a_shift_moves_every_date_of_the_group_and_keeps_the_hour(
    assignment, stages, group, project, teacher
):
    assignment.stages.update(due=date(2030, 3, 1))
    set_dates(teacher, assignment, group, shift=3, **{f"stage_{stages[1].pk}": "2030-03-20"})
    assert [each.due.day for each in stages_of(project, for_authors=True)] == [4, 20, 4, 4]
    assert deadline_of(project) == datetime(2030, 4, 1, 10, tzinfo=UTC)
    set_dates(teacher, assignment, group)
    assert [each.due.day for each in stages_of(project, for_authors=True)] == [1, 1, 1, 1]
    assert deadline_of(project) == COMMON


def test_a_groups_earlier_deadline_refuses_late_work_until_it_is_extended(
    assignment, group, project, student, teacher, learner
):
    assignment.refuses_late = True
    assignment.save()
    saved = set_dates(teacher, assignment, group, deadline="2020-01-10T12:00")
    assert "The deadline has already passed: Monday" in words(saved)
    assert "deadline has passed" in reason_not_to_submit(student, project)
    assert "extended for you" not in words(learner.get(step_url(project, "summary")))
    assignment.extensions.create(membership=student.memberships.get(), deadline=COMMON - timedelta(1))
    assert reason_not_to_submit(student, project) == ""
    assert "extended for you" in words(learner.get(step_url(project, "summary")))


def test_a_team_from_two_groups_has_the_later_deadline(assignment, group, project, teammate):
    assignment.group_deadlines.create(group=group, deadline=COMMON - timedelta(2))
    assert deadline_of(project) == COMMON
    assert sorted(student_deadlines(assignment).values()) == [COMMON - timedelta(2), COMMON]


def test_lateness_follows_the_group_until_the_work_is_graded(assignment, group, submission, instructor):
    assert not late_projects(assignment, [submission.project_id])
    assignment.group_deadlines.create(group=group, deadline=timezone.now() - timedelta(1))
    assert late_projects(assignment, [submission.project_id])
    assess(submission, instructor, "4.0")
    assignment.group_deadlines.all().delete()
    assert rules_for(Submission.objects.get())["is_late"]


def test_practice_stays_closed_until_the_groups_deadline(assignment, group, project, student):
    past = timezone.now() - timedelta(1)
    Assignment.objects.update(by_hand=True, deadline=past, handed_out_at=past)
    Project.objects.update(state="graded")
    assert not closing_assignments(student)
    assignment.group_deadlines.create(group=group, deadline=COMMON)
    assert closing_assignments(student) == [assignment]


def test_extensions_are_filtered_and_count_from_each_groups_deadline(
    assignment, group, student, classmate, teacher
):
    assignment.group_deadlines.create(group=group, deadline=COMMON - timedelta(10))
    url = reverse("extensions", args=[assignment.pk])
    for query in (f"?group={group.pk}", "?q=zolkiew+ANNA"):
        shown = words(teacher.get(url + query))
        assert "Żółkiewska" in shown
        assert "Celina" not in shown
    teacher.post(url, {"students": list(assignment.students.values_list("pk", flat=True)), "days": 1})
    assert sorted(student_deadlines(assignment).values()) == [COMMON - timedelta(9), COMMON + timedelta(1)]


def test_handing_out_with_a_deadline_in_the_past_warns(assignment, student, teacher):
    warning = "The deadline has already passed: Jan. 10, 2020"
    assert warning in words(propose(teacher, assignment, deadline="2020-01-10T12:00"))
    confirm(teacher, assignment)
    assert warning in words(teacher.get(reverse("tasks", args=[assignment.pk])))
