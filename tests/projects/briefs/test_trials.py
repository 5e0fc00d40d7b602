from dataclasses import asdict

import pytest
from django.urls import reverse

from courses.errors import NotAllowed
from courses.members import remove_member
from projects.assignments.handout import delete_assignment
from projects.models import OwnValues, Project, Terms
from tests.coursework import SOUND_DESIGN, client_of, fill, hand_in, step_url, words

TERMS = Terms(
    ranges={"rope_tension": [20, 20, 0]}, fixed={"rope_angle": "30"}, allowed={"bolt_class": ["5.6", "8.8"]}
)


def set_terms(assignment, terms, **settings):
    vars(assignment).update(stored_terms=asdict(terms), **settings)
    assignment.save()


def press(instructor, assignment, button="try"):
    return client_of(instructor).post(reverse("brief", args=[assignment.pk]), {button: ""}, follow=True)


@pytest.fixture
def trial(assignment, instructor):
    set_terms(assignment, TERMS)
    assert "You are trying this assignment as a student." in words(press(instructor, assignment))
    return assignment.trials.get()


def test_a_trial_is_a_task_under_the_assignments_rules(trial, assignment, instructor):
    assert trial.givens == {"rope_tension": "20", "rope_angle": "30"}
    assert fill(trial, {"bolt_class": "4.6"}).evaluate().result("bolt_class").status.name == "REFUSED"
    client, first = client_of(instructor), step_url(trial, trial.worksheet.steps[0].key)
    assert "Complete it for me" not in words(client.get(first))
    assert "one of: 5.6; 8.8" in words(client.get(reverse("task_sheet", args=[trial.pk])))

    assert fill(trial, SOUND_DESIGN).evaluate().result("axial_stress").value
    set_terms(assignment, TERMS, by_hand=True, asked=["axial_stress"], own_values=OwnValues.FORBIDDEN)
    assert Project.objects.get(pk=trial.pk).evaluate().result("axial_stress").value is None
    for step in [*(step.key for step in trial.worksheet.steps), "summary"]:
        assert "terms have changed" not in words(client.get(step_url(trial, step)))


def test_a_trial_is_never_submitted_listed_or_seen_by_others(
    trial, assignment, instructor, second_instructor
):
    client = client_of(instructor)
    assert "A trial is never handed in." in words(client.get(reverse("submit", args=[trial.pk])))
    with pytest.raises(NotAllowed):
        hand_in(trial)
    assert not assignment.projects.exists()
    for route, arguments in (("home", []), ("calculations", []), ("assignment", [assignment.pk])):
        assert f"/projects/{trial.pk}/" not in client.get(reverse(route, args=arguments)).text
    assert client.get(reverse("calculation", args=[trial.pk])).status_code == 404
    assert client_of(second_instructor).get(trial.get_absolute_url()).status_code == 404


def test_a_trial_goes_on_until_it_is_started_again_under_the_new_terms(trial, assignment, instructor):
    fill(trial, {"thread": "M24"})
    set_terms(assignment, Terms(table=[{"rope_tension": "12", "rope_angle": "45"}]))
    assert "The terms have changed since you began." in words(press(instructor, assignment))
    assert "terms have changed" not in words(press(instructor, assignment, "restart"))
    again = assignment.trials.get()
    assert (again.givens, again.fields) == ({"rope_tension": "12", "rope_angle": "45"}, {})


def test_terms_that_cannot_be_solved_are_named_and_the_old_trial_stays(trial, assignment, instructor):
    set_terms(assignment, Terms(table=[{"rope_tension": "20", "rope_angle": "30"}], fixed={"thread": "M6"}))
    assert "cannot be solved" in words(press(instructor, assignment, "restart"))
    assert assignment.trials.get() == trial


def test_a_trial_ends_with_its_assignment(trial, assignment):
    fill(trial, {"thread": "M24"})
    delete_assignment(assignment)
    assert not Project.objects.exists()


def test_a_trial_ends_when_its_instructor_leaves(trial, instructor, second_instructor):
    remove_member(instructor.memberships.get())
    assert not Project.objects.exists()
