"""An open by-hand assignment withholds its formulas from private calculations, and nothing else."""

import pytest
from django.urls import reverse
from django.utils import timezone

from calculations.engine.evaluation import Status
from calculations.marking.questions import default_questions
from calculations.marking.shared import shared_keys
from calculations.presentation.calc_output import calc_output
from calculations.registry import get_worksheet, worksheet_names
from projects.library.private_calculations import start_calculation
from projects.models import Project
from projects.workspace.completion import complete_calculation
from projects.workspace.hints import HintKind, hint_for
from tests.coursework import client_of, download_pdf, fill, skip_layout, step_url, words
from tests.projects.by_hand.test_no_leaks import numbers_in

WHY = "Withheld while you work"


def hand_out(course, name, **rules):
    return course.assignments.create(worksheet_name=name, by_hand=True, handed_out_at=timezone.now(), **rules)


def example(student, name, **how):
    return Project.objects.get(
        pk=start_calculation(student, get_worksheet(name), "en", example=True, **how).pk
    )


def shared(name, assigned, *asked):
    assigned = get_worksheet(assigned)
    return shared_keys(get_worksheet(name), assigned, frozenset(asked or default_questions(assigned)))


@pytest.mark.parametrize(
    ("name", "key", "assigned", "asked"),
    [
        ("gearbox", "shaft_2.bearings.b_life_hours", "rolling_bearing", "life_hours"),
        ("rolling_bearing", "life_hours", "gearbox", "shaft_2.bearings.b_life_hours"),
        ("gearbox", "shaft_2.load_1_min_diameter", "shaft", "load_1_min_diameter"),
        ("gearbox", "shaft_2.moment_about_a_y", "shaft", "moment_about_a_y"),
        # 4F/(πd²·i), with one plane, is 4Q/(πd²).
        ("rigid_coupling", "shear_stress", "tensioner", "axial_stress"),
        # M/W with W = πd³/16 is 16M/(πd³).
        ("spline", "torsion_stress", "tensioner", "torsional_stress"),
        # D + ES gives ES away.
        ("fit", "hole_max_diameter", "interference_fit", "hole_upper_deviation"),
    ],
)
def test_the_same_formula_is_found_under_any_name(name, key, assigned, asked):
    assert key in shared(name, assigned, asked)


def test_a_worksheet_shares_all_that_it_asks_with_itself_and_nothing_with_a_stranger():
    for name in worksheet_names():
        assert shared(name, name) >= set(default_questions(get_worksheet(name)))
    assert not shared("gearbox", "wedge") | shared("helical_spring", "rolling_bearing")


@pytest.mark.once
def test_a_bearing_exercise_leaves_the_rest_of_a_gearbox_usable(course, student):
    hand_out(course, "rolling_bearing")
    project, client = example(student, "gearbox"), client_of(student)
    seen = project.evaluate()
    assert seen.withheld
    assert all(".bearings." in key for key in seen.withheld)
    ours, true = calc_output(seen)["values"], calc_output(seen.truth)["values"]
    assert {key for key in true if ours.get(key) != true[key]} == seen.withheld
    unjudged = {each.check.key for each in seen.verdicts() if each.passed is None}
    assert unjudged
    assert all(".bearings." in key for key in unjudged)
    key = "shaft_2.bearings.b_life_hours"
    assert WHY in words(client.get(step_url(project, project.worksheet.step_of[key].key)))
    assert client.get(reverse("draft_sheets", args=[project.pk])).status_code == 200


def test_no_page_or_file_of_a_private_calculation_has_a_withheld_value(course, student, monkeypatch):
    skip_layout(monkeypatch)
    project, client = example(student, "tensioner"), client_of(student)
    truth, asked = project.evaluate(), ["axial_stress", "equivalent_stress", "pin_bending_stress"]
    secrets = numbers_in(" ".join(f"{truth.known[key]:.4g}" for key in asked))

    def found():
        urls = [step_url(project, key) for key in (*project.progress, "decisions", "summary")]
        texts = [client.get(url).text for url in (*urls, reverse("example", args=["tensioner"]))]
        texts.append(download_pdf(client, reverse("draft_pdf", args=[project.pk])).decode())
        return [secrets & numbers_in(text) for text in texts]

    assert len(secrets) >= 2
    assert found()[-2:] == [secrets, secrets]
    old_pdf = reverse("document_file", args=[project.documents.get().pk])
    assignment = hand_out(course, "tensioner", asked=asked)
    assert client.get(old_pdf).status_code == 403
    assert not any(found())
    assert "You are to work “Screw tensioner” by hand" in words(client.get(reverse("example", args=["bolt"])))

    calc_file = reverse("calc_file", args=[project.pk])
    assert client.get(calc_file).status_code == 403
    assert calc_file not in client.get(step_url(project, "summary")).text
    assignment.delete()
    assert client.get(calc_file).status_code == 200
    assert calc_file in client.get(step_url(project, "summary")).text


def test_hints_and_completion_keep_a_withheld_least_size_to_themselves(course, student):
    hand_out(course, "bonded_joint", asked=["required_overlap_length", "shear_stress"])
    project = fill(example(student, "bonded_joint"), {"overlap_length": "", "plate_width": ""})
    assert WHY in hint_for(student, project, "overlap_length", HintKind.SMALLEST).obstacle
    complete_calculation(student, project, "en")
    project.refresh_from_db()
    assert "plate_width" in project.texts("")
    assert "overlap_length" not in project.texts("")


def test_practice_does_not_ask_for_what_an_assignment_asks(course, student):
    hand_out(course, "tensioner", asked=["friction_angle"])
    seen = example(student, "tensioner", by_hand=True).evaluate()
    assert "axial_stress" in seen.asked
    assert "friction_angle" not in seen.asked
    assert (seen.result("friction_angle").status, seen.result("friction_angle").value) == (
        Status.WITHHELD,
        None,
    )


def test_the_calc_file_of_assigned_work_waits_for_the_results_by_hand(
    course, finished_project, student, instructor
):
    course.assignments.update(by_hand=True, asked=["axial_stress"])
    url = reverse("calc_file", args=[finished_project.pk])
    assert [client_of(user).get(url).status_code for user in (student, instructor)] == [403, 200]
    assert url not in client_of(student).get(step_url(finished_project, "summary")).text
    client_of(student).post(step_url(finished_project, "core_strength"), {"check:axial_stress": "61.7"})
    assert client_of(student).get(url).status_code == 200


@pytest.mark.parametrize(
    ("name", "asked", "telling", "harmless"),
    [
        ("helical_spring", "coil_deflection", "required_active_coil_count", "torsional_stress"),
        ("shaft", "load_1_bending_moment_y", "load_1_bending_moment", "reaction_a"),
    ],
)
def test_what_could_be_solved_back_for_a_withheld_value_is_withheld(
    course, student, name, asked, telling, harmless
):
    hand_out(course, name, asked=[asked])
    for by_hand in (False, True):
        seen = example(student, name, by_hand=by_hand).evaluate()
        assert telling not in seen.hidden
        assert seen.result(telling).value is None
        assert harmless not in seen.withheld


def test_an_exercise_with_nothing_to_answer_is_refused(course, student):
    hand_out(course, "rolling_bearing")
    posted = {"worksheet": "rolling_bearing", "start": "exercise"}
    assert "nothing to practise" in words(
        client_of(student).post(reverse("calculations"), posted, follow=True)
    )
    assert not Project.objects.private_to(student)
