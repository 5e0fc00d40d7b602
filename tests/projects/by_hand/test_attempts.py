from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calculations.engine import Values
from calculations.presentation.calc_output import calc_output
from calculations.registry import get_worksheet
from courses.errors import NotAllowed
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.submissions.submit import submit
from projects.workspace.entries import save_entries
from tests.coursework import autosave, client_of, fill, hand_in, report_of_submission, step_url, words
from tests.projects.by_hand.actions import (
    AXIAL,
    AXIAL_OF_RADIUS,
    EQUIVALENT,
    EQUIVALENT_CARRIED,
    check,
    page,
    set_rules,
    verdicts,
)


@pytest.fixture
def work(finished_project):
    return finished_project


def test_typing_shows_the_reading_and_no_verdict(work):
    fill(work, {"answer:axial_stress": "0.0617 GPa"})
    shown = page(work, "core_strength")
    assert "Read as 61.7 MPa. Not checked yet." in shown
    assert "Correct" not in shown
    assert not work.attempts


def test_unreadable_repeated_and_premature_answers_are_no_attempts(project):
    assert "cannot be checked until" in check(project, "axial_stress", "50")
    fill(project, {"thread": "M24"})
    for text in ("abc", "", "5 kg", "9" * 500, "50", "50", "50.0 MPa", "51", "50"):
        check(project, "axial_stress", text)
    assert verdicts(project, "axial_stress") == ["wrong", "wrong"]
    assert project.evaluate().result("axial_stress").value == 50


def test_a_carried_answer_is_asked_again_at_no_cost_once_its_origin_is_mended(work):
    set_rules(work, attempt_limit=2)
    assert "A radius was put in" in check(work, "axial_stress", AXIAL_OF_RADIUS)
    assert "Mend first: Tensile stress" in check(work, "equivalent_stress", EQUIVALENT_CARRIED)
    assert "Out of date" in check(work, "axial_stress", AXIAL)
    assert work.evaluate().history("equivalent_stress").attempts_left == 2
    check(work, "equivalent_stress", EQUIVALENT)
    assert verdicts(work, "equivalent_stress") == ["carried", "correct"]
    assert work.progress["core_strength"] == "done"


def test_a_new_choice_outdates_an_answer_and_does_not_mark_it_again(work):
    check(work, "axial_stress", "88.8")  # Right for M20: 4·20 000 / (π·16.933²).
    fill(work, {"thread": "M20"})
    assert "Out of date" in page(work, "core_strength")
    assert work.evaluate().result("axial_stress").value is None
    check(work, "axial_stress", "88.8")
    assert verdicts(work, "axial_stress") == ["wrong", "correct"]


def test_no_answer_is_marked_past_the_limit_even_on_another_design(work):
    set_rules(work, attempt_limit=2)
    assert "1 attempt left" in check(work, "axial_stress", "50")
    check(work, "axial_stress", "51")
    assert "was not recorded" in check(work, "axial_stress", AXIAL)
    fill(work, {"thread": "M20"})
    assert "Correct" not in check(work, "axial_stress", "88.8")
    assert verdicts(work, "axial_stress") == ["wrong", "wrong", "unchecked"]


def test_the_value_is_shown_after_so_many_wrong_answers(work):
    set_rules(work, shown_after=2)
    assert "61.68" not in check(work, "axial_stress", "50")
    assert "61.68" in check(work, "axial_stress", "51")
    check(work, "axial_stress", "61.68")
    assert verdicts(work, "axial_stress") == ["wrong", "wrong"]


def test_the_tolerance_is_the_assignments(work):
    check(work, "axial_stress", "63.5")
    set_rules(work, tolerance=5)
    check(work, "axial_stress", "63.6")
    assert verdicts(work, "axial_stress") == ["wrong", "correct"]


def test_a_check_and_a_hint_wait_for_the_results_under_them(work):
    fill(work, {"thread": "M16"})
    check(work, "required_core_diameter", "10")
    shown = page(work, "preliminary_size", "?hint=thread")
    # The thread's other checks rest on no asked result, and are judged beside it.
    assert "not checked" in shown.rpartition("Core diameter")[2]
    assert "131" not in shown  # 17.80 / 13.546
    assert "First choose a size" in shown
    assert "core_diameter" in work.failed_checks
    assert "Too small by" in check(work, "required_core_diameter", "17.8")
    assert "First choose a size" in page(work, "preliminary_size", "?hint=thread")
    check(work, "axial_stress", "138.8")  # 4·20 000 / (π·13.546²)
    set_rules(work, asked=["required_core_diameter", "axial_stress"])
    assert "First choose a size" not in page(work, "preliminary_size", "?hint=thread")


def test_with_no_attempts_left_a_check_gives_the_true_verdict_without_figures(work):
    set_rules(work, attempt_limit=1)
    fill(work, {"thread": "M16"})
    shown = check(work, "required_core_diameter", "10")
    assert "not satisfied" in shown
    assert not any(figure in shown for figure in ("17.8", "Too small", "131"))


def test_an_asked_look_up_is_not_in_the_table_and_cannot_be_replaced(work, student):
    fill(work, {"core_diameter": "19"})
    assert "16.933" in page(work, "preliminary_size")
    set_rules(work, asked=["core_diameter"])
    assert "16.933" not in page(work, "preliminary_size")
    receipt = autosave(
        client_of(student), step_url(work, "preliminary_size"), "core_diameter", "18", work.revision
    )
    assert "cannot be replaced" in receipt["problems"]["core_diameter"]
    for text in ("19", "20.3", "20.319"):
        check(work, "core_diameter", text)
    assert verdicts(work, "core_diameter") == ["wrong", "wrong", "correct"]


def test_without_javascript_only_the_pressed_answer_is_checked(work, student):
    posted = {
        "field:answer:axial_stress": AXIAL,
        "field:answer:equivalent_stress": "1",
        "check": "axial_stress",
    }
    client, url = client_of(student), step_url(work, "core_strength")
    assert client.post(url, posted).url == f"{url}#value-axial_stress"
    assert "Correct" in words(client.post(url, posted, follow=True))
    assert client.post(url, {"check": "\0", "check:thread": "1"}).status_code == 302
    assert (verdicts(work, "axial_stress"), verdicts(work, "equivalent_stress")) == (["correct"], [])


def test_an_answer_in_conflict_is_not_checked(work, student):
    fill(work, {"answer:axial_stress": "50"})
    posted = {"field:answer:axial_stress": "51", "check": "axial_stress"}
    assert client_of(student).post(step_url(work, "core_strength"), posted).status_code == 409
    assert verdicts(work, "axial_stress") == []


def test_submitting_commits_what_is_typed_but_a_refusal_tells_nothing(work, student):
    set_rules(work, asked=["axial_stress", "equivalent_stress"])
    fill(work, {"answer:equivalent_stress": EQUIVALENT, "answer:axial_stress": AXIAL})
    with pytest.raises(NotAllowed, match="unfinished"):
        submit(student, work.pk, work.revision)
    report = report_of_submission(hand_in(work))
    assert "every check passes" in report["attention"]
    assert "79.8\xa0MPa" in report["back"]
    check(work, "axial_stress", "50")
    assert verdicts(work, "axial_stress") == ["correct"]


def test_typing_by_hand_takes_no_more_queries_than_an_ordinary_recheck(work, student):
    client, counts = client_of(student), []
    for by_hand in (True, False):
        set_rules(work, by_hand=by_hand)
        with CaptureQueriesContext(connection) as queries:
            autosave(client, step_url(work, "weld"), "weld_arm", f"5{by_hand:d}", work.revision)
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.once
@pytest.mark.parametrize("name", ["tensioner", "gearbox"])
def test_reused_results_equal_fresh_ones_whatever_is_typed_and_answered(course, student, name):
    worksheet, chance = get_worksheet(name), Random(name)
    assignment = course.assignments.create(worksheet_name=name, by_hand=True, attempt_limit=2)
    example = {key: entry.text for key, entry in worksheet.example.entries("en").items()}
    project = fill(start_project(assignment, [student], {}), example)
    numbers = [key for key in example if isinstance(project.true_evaluation().known[key], float)]
    for _turn in range(40):
        truth, factor = project.true_evaluation(), chance.choice([1, 1, 1.1])
        key = chance.choice(project.evaluate().asked if chance.random() < 0.8 else numbers)
        result = truth.result(key)
        text = f"{((result and result.value) or 1) / truth.item(key).unit.factor * factor:.4g}"
        edits, checks = ([Edit(key, text, project.revision)], {}) if key in numbers else ([], {key: text})
        project, reused, _receipt = save_entries(student, project.pk, edits, "en", checks)
        assert calc_output(reused) == calc_output(project.evaluate())
        assert dict(Values(reused)) == dict(Values(project.evaluate()))
