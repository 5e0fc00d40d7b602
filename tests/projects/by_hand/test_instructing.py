from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from projects.grading.rubric import propose
from projects.models import Project
from projects.models.closed_practice import closing_assignments
from tests.coursework import assess, client_of, fill, hand_in, run_tasks, words
from tests.projects.by_hand.actions import AXIAL_OF_RADIUS, EQUIVALENT_CARRIED, check, set_rules


@pytest.fixture
def slipped(finished_project):
    check(finished_project, "required_core_diameter", "178")
    check(finished_project, "required_core_diameter", "17.8")
    check(finished_project, "axial_stress", AXIAL_OF_RADIUS)
    check(finished_project, "equivalent_stress", EQUIVALENT_CARRIED)
    return finished_project


def test_the_review_has_true_values_and_attempts_as_they_were_submitted(slipped, instructor):
    submission = hand_in(slipped)
    set_rules(slipped, by_hand=False)
    shown = words(client_of(instructor).get(submission.get_absolute_url()))
    for expected in ("every check passes", "61.68 MPa", "178: wrong", "17.8: correct", "A radius was put in"):
        assert expected in shown


def test_the_review_shows_a_failure_that_the_students_numbers_hide(finished_project, instructor, student):
    fill(finished_project, {"thread": "M16", "answer:required_core_diameter": "10"})
    url = hand_in(finished_project).get_absolute_url()
    assert "13.546 mm < 17.80 mm" in words(client_of(instructor).get(url))
    assert "17.80" not in words(client_of(student).get(url))


def test_the_rubric_counts_a_carried_result_and_first_attempts(slipped):
    points = {score.criterion.key: score.points for score in propose(hand_in(slipped)).scores}
    assert [str(points[key]) for key in ("answers", "first_attempts", "checks")] == ["26.7", "3.3", "40.0"]


def test_the_board_counts_causes_in_constant_queries(slipped, instructor):
    client, url = client_of(instructor), reverse("assignment", args=[slipped.assignment_id])
    with CaptureQueriesContext(connection) as queries:
        assert "1 × A radius stands" in words(client.get(url))
    few = len(queries)
    Project.objects.bulk_create(
        Project(
            assignment=slipped.assignment, worksheet_version=1, state="returned", mistakes=slipped.mistakes
        )
        for _ in range(200)
    )
    with CaptureQueriesContext(connection) as queries:
        assert "201 × A radius stands" in words(client.get(url))
    assert len(queries) <= few


def test_settings_are_checked_saved_and_applied_to_progress(finished_project, assignment, instructor):
    client, url = client_of(instructor, "pl"), reverse("by_hand", args=[assignment.pk])
    sound = {"tolerance": "0,5", "attempt_limit": "3", "asked": ["pin_bending_stress", "no_such_key"]}
    for fault in ({"asked": []}, {"tolerance": "nan"}, {"attempt_limit": "0"}, {"shown_after": "4"}):
        assert 'role="alert"' in client.post(url, sound | fault).text
    assert client.post(url, sound).status_code == 302
    run_tasks()
    project = Project.objects.get()
    assert project.assignment.by_hand_rules == ({"pin_bending_stress"}, 0.005, 3, None)
    assert (project.progress["core_strength"], project.progress["pin_bending"]) == ("done", "open")


def test_practice_is_closed_until_the_grade_and_the_deadline(
    finished_project, course, student, instructor, outsider
):
    assert not closing_assignments(student)
    set_rules(finished_project, handed_out_at=timezone.now())
    course.assignments.create(worksheet_name="tensioner", handed_out_at=timezone.now())
    assert closing_assignments(student) == [finished_project.assignment]
    assert not closing_assignments(instructor) + closing_assignments(outsider)
    assert (
        "work the same formulas out"
        in client_of(instructor).get(reverse("by_hand", args=[finished_project.assignment_id])).text
    )
    assess(hand_in(finished_project), instructor, "4.0")
    assert not closing_assignments(student)
    set_rules(finished_project, deadline=timezone.now() + timedelta(days=1))
    assert closing_assignments(student)
    set_rules(finished_project, closes_practice=False)
    assert not closing_assignments(student)
