"""What the acceptance cases leave out. Figures are worked by hand from the method."""

import random

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.search import complete
from calculations.presentation.summary import Summary
from tests.calculating import evaluate, evaluate_case, shown

THE_REST = {
    "crown_material": "E335",
    "body_material": "S235JR",
    "nut_height": 60,
    "flange_height": 8,
    "flange_diameter": 50,
    "set_screw": "M6",
    "crown_height": 25,
    "handle_length": 540,
    "handle_diameter": 22,
    "head_diameter": 50,
    "head_height": 34,
    "body_outer_diameter": 50,
    "stop_diameter": 36,
    "body_height": 405,
    "base_diameter": 190,
    "base_thickness": 10,
}
BRONZE = {"nut_material": "CuSn10Pb10"}
BEARING = {"collar_type": "thrust_bearing", "bearing": "51104"}
PULSATING = {"load_type": "pulsating"}


def example(**changes):
    """Example 6.5, with the sizes that it leaves to the pupil."""
    return evaluate_case("screw_jack-6.5", **THE_REST | changes)


def completed(start):
    completion = complete(start.worksheet, start.entries)
    assert completion.found, (completion.message, start.entries)
    return Evaluation(start.worksheet, completion.entries)


def test_a_full_sliding_face_has_no_inner_diameter():
    # 20 000·0.15·50/4
    assert shown(example(collar_inner_diameter=0), "collar_torque") == pytest.approx(37.5)


def test_the_finished_example_passes_every_check():
    assert Summary.of(example()).is_sound


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({}, "thread_shear_stress", 8.591),  # 20000 / (π · 28.5 · 3.25 · 8)
        ({}, "thread_bending_stress", 23.79),  # 3 · 20000 · 3 / (π · 28.5 · 3.25² · 8)
        ({"thread": "S36×6"}, "thread_bending_stress", 15.14),  # 3 · 20000 · 4.5 / (π · 36 · 4.44² · 8)
        ({}, "required_flange_diameter", 45.05),  # √(80000 / (π · 96) + 42²): the tube is the weaker
        ({}, "set_screw_stress", 113.3),  # 2 · 42580 / 42 over π · 4.773² / 4
        ({}, "crown_pressure", 12.63),  # 80000 / (π · (50² − 22²))
        ({}, "allowable_crown_pressure", 0.15 * 160),
        ({}, "body_stress", 34.60),  # 80000 / (π · (50² − 42²))
        ({}, "required_body_height", 325 + 60 - 8 + 24),
        ({}, "required_base_diameter", 86.16),  # √(80000 / (π · 4.5) + 42²)
        ({}, "required_base_thickness", 9.532),  # 70 · √(3 · 0.7416 / 120)
        ({}, "real_free_length", 325 + 30 + 34 + 25),
        ({}, "real_buckling_safety_factor", 1.811),  # λ = 147.2, so 91.10 MPa on 397.6 mm²
        (BRONZE, "required_nut_working_height", 41.61),  # 400000 / (π · (28² − 23²) · 12)
        (BRONZE, "required_nut_outer_diameter", 38.06),  # √(80000 / (π · 40) + 28.5²)
        (BRONZE, "required_flange_height", 6.063),  # 20000 / (π · 42 · 25)
        (BRONZE, "allowable_flange_pressure", 75),
        ({"nut_material": "Zl150"}, "allowable_thread_pressure", 0.15 * 145),
        ({"nut_material": "Zl150", **PULSATING}, "allowable_thread_pressure", 0.15 * 70),
        (PULSATING, "required_core_diameter", 18.67),  # √(4 · 26000 / (π · 95))
        (PULSATING, "equivalent_stress", 74.31),  # √(50.30² + (43.18 · 95 / 75)²)
        (BEARING, "collar_torque", 0.4),  # 20000 · 0.002 · 10 N·mm
    ],
)
def test_a_value_agrees_with_the_hand_calculation(changes, key, expected):
    assert shown(example(**changes), key) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("slenderness", "steel", "expected"),
    [(96, "C35+QT", 214.2), (64, "C35+QT", 295.3), (32, "E295", 295), (100, "S185", 197.4)],
    ids=["Euler below the line", "the line", "the yield strength", "Euler alone from the limit"],
)
def test_the_critical_stress_is_the_least_that_applies(slenderness, steel, expected):
    design = example(free_length=slenderness * 22.5 / 8, screw_material=steel)
    assert shown(design, "critical_stress") == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"crown_height": 70}, "real_buckling"),
        ({"thread_friction_coefficient": 0.05}, "self_locking"),
        ({"nut_height": 57}, "nut_height"),
        ({"set_screw": "M5"}, "set_screw_shear"),
        ({"handle_length": 500}, "handle_length"),
        ({"handle_diameter": 21}, "handle_bending"),
        ({"head_diameter": 48}, "head_diameter"),
        ({"stop_diameter": 28}, "stop_overlap"),
        ({"stop_diameter": 42}, "stop_clearance"),
        ({"body_height": 400}, "body_height"),
        ({"base_diameter": 85}, "ground_pressure"),
        (BEARING | {"bearing": "51102"}, "bearing_rating"),
    ],
)
def test_one_poor_choice_fails_its_own_check(changes, check):
    assert [each.check.key for each in example(**changes).verdicts() if not each.passed] == [check]


@pytest.mark.parametrize(
    ("key", "usual", "unusual"),
    [("working_turns", 10, 11), ("handle_length", 1000, 1010), ("required_buckling_safety", 3.5, 3)],
)
def test_an_unusual_choice_draws_advice(key, usual, unusual):
    designs = [example(**{key: value}) for value in (usual, unusual)]
    assert [bool(advice_on(design, design.result(key))) for design in designs] == [False, True]


def test_a_task_for_a_buttress_thread_refuses_a_trapezoidal_one():
    assert "Buttress threads run from" in example(thread_form="buttress").result("thread").message


def test_the_parts_list_has_the_bearing_only_when_it_is_used():
    sliding, rolling = (Summary.of(design).parts for design in (example(), example(**BEARING)))
    assert sliding[1].designation == "Tr28×5, ⌀42×60, flange ⌀50×8"
    assert [part.designation for part in rolling[len(sliding) :]] == ["20×35×10 SKF 51104"]


@pytest.mark.parametrize(
    "given", [{}, {"thread_form": "buttress"}, {"collar_type": "thrust_bearing"}, PULSATING], ids=str
)
def test_any_usual_jack_is_completed_with_a_bronze_nut_and_every_check_passed(given):
    chance = random.Random(3)
    corners = [(load, lift, safety) for load in (8, 65) for lift in (120, 550) for safety in (1.5, 5)]
    drawn = [(chance.uniform(8, 65), chance.uniform(120, 550), chance.uniform(1.5, 5)) for _ in range(30)]
    for load, lift, safety in corners + drawn:
        task = {"load": load, "lift_height": lift, "required_buckling_safety": safety}
        design = completed(evaluate("screw_jack", task | given))
        assert Summary.of(design).is_sound, task
        assert design.result("thread").value.tags == {"normal", given.get("thread_form", "trapezoidal")}
        assert design.result("nut_material").value.name == "CuSn10Pb10"
        assert 6 <= shown(design, "working_turns") <= 10


@pytest.mark.parametrize("name", ["screw_jack-6.5", "screw_jack-short-screw"])
def test_a_case_that_can_pass_is_completed(name):
    assert Summary.of(completed(evaluate_case(name))).is_sound


def test_the_search_finds_the_textbooks_thread():
    task = evaluate("screw_jack", load=20, lift_height=325, screw_material="C35+QT", nut_material="C35+QT")
    assert completed(task).result("thread").value.name == "Tr28x5"


def test_the_search_names_buckling_when_the_given_thread_is_too_thin():
    start = evaluate_case("screw_jack-6.5-first-try")
    assert complete(start.worksheet, start.entries).blocked_by == "buckling"


def test_a_heavy_jack_is_completed_with_a_thrust_bearing_unless_a_sliding_face_is_given():
    def seat(**inputs):
        start = evaluate("screw_jack", load="60", lift_height="300", **inputs)
        return Evaluation(start.worksheet, complete(start.worksheet, start.entries).entries).result(
            "collar_type"
        )

    assert seat().value.name == "thrust_bearing"
    assert seat(collar_inner_diameter="25").value.name == "sliding"
