"""A shaft of 600 mm with 6000 N at 100 mm: M_g = 500 N·m, which needs 41 mm of C45+N."""

from random import Random

import pytest
from django.urls import reverse

from calculations.engine.evaluation import Evaluation
from calculations.marking.attempts import ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.questions import default_questions
from calculations.registry import get_worksheet
from projects.assignments.inputs import usual_terms
from projects.assignments.views.terms import latest_terms
from projects.library.exercises import draw_exercise
from tests.coursework import client_of, fill, hand_in, points, step_url, words
from tests.projects.by_hand.actions import check, set_rules


@pytest.fixture
def shaft(course, student):
    assignment = course.assignments.create(worksheet_name="shaft", by_hand=True, asked=["moment_about_a_y"])
    project = assignment.projects.create(worksheet_version=1)
    project.authors.add(student)
    data = {"support_a_position": "0", "support_b_position": "600", "load_1_position": "100"}
    return fill(project, data | {"load_1_force_y": "6000", "material": "C45+N"})


@pytest.mark.parametrize(
    ("answer", "size"), [("-60", "44 mm in the report, d 1 = 41 mm"), ("", "none in the report")]
)
def test_default_sizes_that_the_report_does_not_have_earn_nothing(shaft, instructor, answer, size):
    check(shaft, "moment_about_a_y", answer)
    submission = hand_in(shaft)
    shown = words(client_of(instructor).get(submission.get_absolute_url()))
    assert size in shown
    assert "every check passes" not in shown
    assert points(submission)["checks"] == 0


def test_default_sizes_from_right_answers_earn_their_points(shaft):
    check(shaft, "moment_about_a_y", "-600")
    assert points(hand_in(shaft))["checks"] == 40


def test_the_last_attempt_closes_the_field_and_ticks_no_other_design(shaft, student):
    set_rules(shaft, attempt_limit=1)
    check(shaft, "moment_about_a_y", "-60")
    assert shaft.evaluate().verdict("strength").passed is None
    assert "marking closed" in client_of(student).get(step_url(shaft, "reactions")).text
    assert "was not recorded" in check(shaft, "moment_about_a_y", "-600")


def asked_in(worksheet, entries):
    rules = ByHandRules(frozenset(default_questions(worksheet)))
    return set(ByHandEvaluation(Evaluation(worksheet, entries), rules, {}, {}).asked)


def test_a_plane_without_loads_is_not_asked_about(shaft):
    asked = asked_in(shaft.worksheet, shaft.entries())
    assert "reaction_a_y" in asked
    assert asked.isdisjoint({"reaction_a_x", "load_1_bending_moment_x", "support_b_bending_moment_y"})


@pytest.mark.parametrize(
    ("name", "skills"),
    [
        ("shaft", {"load_1_tangential_force", "reaction_a_x", "load_1_equivalent_moment"}),
        ("rolling_bearing", {"axial_ratio_limit", "axial_factor", "equivalent_load"}),
    ],
)
def test_a_new_assignment_by_hand_gets_tasks_that_exercise_the_skill(course, instructor, name, skills):
    worksheet = get_worksheet(name)
    ranges = usual_terms(worksheet).ranges
    posted = {
        f"{key}-{end}": span[at] for key, span in ranges.items() for at, end in enumerate(("low", "high"))
    }
    url = reverse("new_assignment", args=[course.pk], query={"worksheet": name})
    client_of(instructor).post(url, posted | {"shown": list(ranges), "team_size": 1, "by_hand": "on"})
    assert latest_terms(course.assignments.get()) == usual_terms(worksheet, by_hand=True)
    assert skills <= asked_in(worksheet, draw_exercise(worksheet, Random(1), unlike={}))
