"""Marks and charts on the tensioner, whose core needs 17.80 mm and whose pin needs 77 mm."""

import re

import pytest
from django.urls import reverse

from calculations.engine.evaluation import Evaluation
from calculations.engine.search.trials import Outcome, Trials
from projects.choices.views import REFRESHES
from tests.coursework import GIVENS, SOUND_DESIGN, client_of, fill, hand_in, stored
from tests.projects.by_hand.actions import check, set_rules
from tests.projects.choices.pages import marks_in, page_of, plain, url_of
from tests.projects.library.actions import start

pytestmark = pytest.mark.usefixtures("hinting")
REFUSAL = "This would solve your own task"


def refresh(user, project, key="thread", kind="marks"):
    return client_of(user).get(reverse("hint", args=[project.pk, kind, key]))


def taken(project):
    project.refresh_from_db()
    return project.hints


def test_marks_say_which_rows_pass_and_why_not(finished_project):
    marks = marks_in(page_of(finished_project, "thread", marks="thread"))
    assert marks["M20"] == ("fails", "×fails: Core diameter 105 %")  # 17.80 / 16.933
    assert marks["M24"] == ("passes", "✓passes: Core diameter 88 %")  # 17.80 / 20.319
    # The eye of M30 is wider, so the pin of 80 mm would be too short.
    assert marks["M30"][0] != "passes"


def test_a_row_of_an_unfinished_design_passes_only_so_far(project):
    marks = marks_in(page_of(fill(project, {"bolt_class": "5.6"}), "thread", marks="thread"))
    assert (marks["M20"][0], marks["M24"][0]) == ("fails", "so-far")


@pytest.mark.parametrize("key", ["motor", "stage_1.pinion_material", "shaft_2.bearings.bearing"])
@pytest.mark.once
def test_a_row_is_ticked_exactly_when_the_design_is_sound_with_it(gearbox, key):
    truth = gearbox.true_evaluation()
    trials = Trials(truth, truth.item(key))
    outcomes = set()
    for row in (*truth.item(key).catalogue.rows[::3], truth.known[key]):
        outcomes.add(outcome := trials.of(row).outcome)
        afresh = Evaluation(truth.worksheet, trials.evaluation.entries)
        assert (outcome is Outcome.PASSES) == all(each.passed for each in afresh.verdicts()), row.name
    assert {Outcome.PASSES, Outcome.FAILS} <= outcomes


def test_the_hint_names_the_governing_check_and_its_button_adopts_it(project, student):
    page = page_of(fill(project, {"bolt_class": "5.6"}), "thread", hint="thread")
    assert "M24 Adopt Governing check: Core diameter" in plain(page)
    name, value = re.search(r'<button class="button" name="(field:[^"]+)" value="([^"]+)"', page).groups()
    client_of(student).post(url_of(project, "thread"), {name: value, "shown:thread": "", "base:thread": "0"})
    assert stored(project)["thread"] == "M24"


def test_a_chart_draws_the_checks_against_the_standard_sizes(finished_project):
    page = page_of(finished_project, "pin_length", chart="pin_length")
    sizes = [plain(each) for each in re.findall(r'<button name="field:pin_length".*?</button>', page, re.S)]
    assert sizes[2:4] == ["75 ×fails: Length of the pin 103 %", "80 ✓passes: Length of the pin 96 %"]
    # 77/80 is 96.25 %, on a plot 120 high whose top is 150 %.
    assert "L210 43.0" in page


@pytest.mark.parametrize("kind", ["marks", "chart"])
def test_they_are_announced_noted_and_cost_the_choice_its_points(project, student, instructor, kind):
    fill(project, SOUND_DESIGN | {"thread": "M20"})
    before = page_of(project, "thread")
    assert "Your instructor sees the hints that you take" in before
    assert not marks_in(before)
    assert "data-marks" not in before
    assert refresh(student, project, kind=kind).status_code == 404
    client_of(instructor).get(url_of(project, "thread"), {kind: "thread"})
    assert taken(project) == {}

    client_of(student).post(url_of(project, "thread"), {kind: "thread"}, follow=True)
    assert taken(project) == {"thread": "M20"}
    assert "data-marks" in page_of(project, "thread")
    assert 'class="passes"' in refresh(student, project).json()["marks"]["M24"]
    assert hand_in(fill(project, {"thread": "M24"})).hinted_keys() == {"thread"}
    assert refresh(student, project).status_code == 404


def test_marks_that_tell_nothing_cost_nothing(project):
    assert "wait for other entries" in page_of(project, "pin_material", marks="pin_material")
    assert taken(project) == {}


def test_they_are_refused_to_others_without_leave_and_for_odd_keys(
    finished_project, student, classmate, client
):
    page_of(finished_project, "thread", marks="thread")
    assert refresh(classmate, finished_project).status_code == 404
    assert client.get(reverse("hint", args=[finished_project.pk, "marks", "thread"])).status_code == 302
    for kind, key in (("hint", "thread"), ("other", "thread"), ("marks", "nothing"), ("marks", "\x00")):
        assert refresh(student, finished_project, key, kind).status_code == 404
    set_rules(finished_project, allows_hints=False)
    assert refresh(student, finished_project).status_code == 404
    assert 'class="trial"' not in page_of(finished_project, "thread", marks="thread")


def test_too_many_refreshes_are_told_to_wait(finished_project, student):
    page_of(finished_project, "thread", marks="thread")
    assert refresh(student, finished_project).json()["marks"]
    REFRESHES.of(student.pk).charge(REFRESHES.most)
    reply = refresh(student, finished_project).json()
    assert (reply["marks"], "Try again in 1 min." in reply["html"]) == ({}, True)


def test_by_hand_they_wait_for_the_answers_and_then_show_no_figures(finished_project):
    set_rules(finished_project, by_hand=True, asked=["required_core_diameter"])
    for kind in ("marks", "chart"):
        page = page_of(finished_project, "thread", **{kind: "thread"})
        assert "get the results that decide it right" in page
        assert 'class="fails"' not in page
    assert taken(finished_project) == {}
    check(finished_project, "required_core_diameter", "17.8")
    marks = marks_in(page_of(finished_project, "thread", marks="thread"))
    assert marks["M20"] == ("fails", "×fails: Core diameter")
    chart = page_of(finished_project, "thread", chart="thread")
    assert 'class="fails"' in chart
    assert 'class="plot"' not in chart


def test_by_hand_no_mark_rests_on_a_result_that_is_still_withheld(finished_project):
    # With M30 the pin is too short, but its least length is still to be worked out.
    set_rules(finished_project, by_hand=True, asked=["required_pin_length"])
    marks = marks_in(page_of(finished_project, "thread", marks="thread"))
    assert marks["M24"][0] == "so-far"
    assert not any("Length of the pin" in words for _outcome, words in marks.values())


def test_a_private_calculation_is_marked_at_once_unless_it_would_solve_a_task(project, student):
    private = fill(start(client_of(student), "tensioner", "empty"), GIVENS | {"bolt_class": "5.6"})
    assert "data-marks" in page_of(private, "thread")
    # No design has so narrow a fork, which must not hide the likeness.
    for spoilt in ({}, {"fork_width": "1"}, {"fork_material": "nonsense"}):
        fill(private, spoilt)
        for kind in ("marks", "chart"):
            reply = refresh(student, private, kind=kind).json()
            assert (REFUSAL in reply["html"], reply["marks"]) == (True, {})
    fill(private, {"rope_tension": "5 kN", "fork_width": "", "fork_material": ""})
    assert 'class="so-far"' in refresh(student, private).json()["marks"]["M12"]  # 17.80 / 2 ≤ 9.853
