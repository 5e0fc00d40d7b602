from random import Random

import pytest
from django.urls import reverse

from calculations.engine.evaluation import Evaluation
from calculations.marking.questions import default_questions
from calculations.presentation.progress import is_sound
from calculations.registry import get_worksheet, worksheet_names
from courses.errors import NotAllowed
from projects.library.exercises import draw_exercise
from projects.library.private_calculations import delete_calculation, start_calculation
from projects.models import Project
from tests.coursework import client_of, hand_in, person, step_url, words
from tests.projects.by_hand.actions import AXIAL_OF_RADIUS, check, set_rules

RADIUS = "A radius stands where the formula has a diameter"


def new_numbers(user, name="tensioner", language="en", **more):
    posted = {"worksheet": name, "start": "exercise", **more}
    response = client_of(user, language).post(reverse("calculations"), posted)
    assert response.status_code == 302
    return Project.objects.private_to(user).latest("pk")


def answers(evaluation):
    return [evaluation.known[key] for key in default_questions(evaluation.worksheet)]


def slips_of(user):
    return words(client_of(user).get(reverse("calculations")))


@pytest.mark.parametrize("name", worksheet_names())
def test_every_worksheet_gives_a_sound_design_with_other_answers(name):
    worksheet = get_worksheet(name)
    first = draw_exercise(worksheet, Random(1), unlike={})
    second = draw_exercise(worksheet, Random(1), unlike=first)
    designs = [Evaluation(worksheet, each) for each in (worksheet.example.entries("en"), first, second)]
    assert all(map(is_sound, designs))
    assert len({tuple(answers(each)) for each in designs}) == 3


def test_new_numbers_replace_the_last_exercise_and_keep_its_level(student):
    first = new_numbers(student, level="data")
    second = new_numbers(student, language="pl", level="nonsense")
    assert list(Project.objects.private_to(student)) == [second]
    assert second.private_level == "data"
    assert answers(second.true_evaluation()) != answers(first.true_evaluation())
    assert is_sound(second.true_evaluation())
    assert "Work it out from the data" in words(client_of(student).get(step_url(second, "core_strength")))


def test_a_renamed_exercise_and_other_calculations_are_kept(student):
    client = client_of(student)
    client.post(reverse("calculations"), {"worksheet": "tensioner", "start": "by_hand"})
    kept = new_numbers(student)
    client.post(reverse("calculation", args=[kept.pk]), {"title": "Mine", "by_hand": "on", "level": "chosen"})
    new_numbers(student)
    kept.refresh_from_db()
    assert (Project.objects.private_to(student).count(), kept.private_level) == (3, "chosen")


def test_a_refused_design_is_never_drawn():
    def refuse(_design):
        raise NotAllowed("It would solve a task.")

    worksheet = get_worksheet("tensioner")
    drawn = draw_exercise(worksheet, Random(1), unlike={}, vet=refuse)
    assert drawn["thread"] == worksheet.example.entries("en")["thread"]


def test_slips_add_up_over_assignments_and_practice_and_are_ones_own(finished_project, student, course):
    teammate = person("Team Mate", course)
    set_rules(finished_project, by_hand=True, asked=["axial_stress"], closes_practice=False)
    check(finished_project, "axial_stress", AXIAL_OF_RADIUS)
    check(finished_project, "axial_stress", AXIAL_OF_RADIUS)
    finished_project.authors.add(teammate)
    hand_in(finished_project)
    practice = start_calculation(student, get_worksheet("tensioner"), "en", example=True, by_hand=True)
    check(practice, "axial_stress", AXIAL_OF_RADIUS)
    delete_calculation(student, practice.pk)
    assert f"2 × {RADIUS}" in slips_of(student)
    assert RADIUS not in slips_of(teammate)
    client_of(student).post(reverse("calculations"), {"forget_slips": ""})
    assert RADIUS not in slips_of(student)


def test_a_slip_that_only_submitting_found_is_not_told(finished_project, student):
    set_rules(finished_project, by_hand=True, asked=["axial_stress"])
    client_of(student).post(
        step_url(finished_project, "core_strength"), {"field:answer:axial_stress": AXIAL_OF_RADIUS}
    )
    assert hand_in(finished_project).marks[0][1]["state"] == "wrong"
    assert RADIUS not in slips_of(student)
