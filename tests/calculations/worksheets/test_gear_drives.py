"""What the cases of the textbook's five worksheets on gears leave out. Figures are worked by hand."""

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.presentation.summary import Summary
from calculations.registry import get_worksheet
from tests.calculating import evaluate, evaluate_case, shown

# Examples 11.6 and 11.7, with every factor left to the tables.
LATHE = {
    "torque": 200,
    "speed": 600,
    "service_life": 5000,
    "duty": "light_10h",
    "pinion_teeth": 18,
    "wheel_teeth": 72,
    "material": "55T",
    "module": 4,
}


def lathe(**changes):
    return evaluate("gear_strength_simplified", LATHE, **changes)


def completed(name, task):
    worksheet = get_worksheet(name)
    completion = complete(worksheet, {key: Entry(str(value)) for key, value in task.items()})
    assert completion.found, completion.message
    return Evaluation(worksheet, completion.entries)


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("gear_geometry", {}),
        ("gear_strength_simplified", {"duty": "heavy_24h"}),
        ("bevel_gear", {"duty": "heavy_24h"}),
        ("worm_gear", {}),
        ("planetary_train", {}),
    ],
)
def test_the_usual_task_has_a_sound_design(name, more, end):
    task = {key: span[end] for key, span in get_worksheet(name).usual_task.items()}
    assert Summary.of(completed(name, task | more)).is_sound


def test_the_tables_give_the_textbooks_factors():
    printed = {
        "overload_factor": 1.1,
        "form_factor": 3.4,
        "allowable_bending_stress": 320,
        "required_dynamic_factor": 1.25,
        "elastic_coefficient": 478.2,
        "life_factor": 2.25,
    }
    design = lathe()
    assert {key: shown(design, key) for key in printed} == pytest.approx(printed)


def test_tables_are_interpolated_both_ways():
    design = lathe(pinion_teeth=22, pinion_shift_coefficient=0.125, speed=750, service_life=15_000)
    assert shown(design, "form_factor") == pytest.approx((3.208 + 2.778) / 2)
    assert shown(design, "life_factor") == pytest.approx((2.55 + 2.82 + 2.85 + 3.2) / 4)


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("form_factor", {"pinion_teeth": 9}),
        ("form_factor", {"pinion_teeth": 12, "pinion_shift_coefficient": -0.1}),
        ("life_factor", {"speed": 3001}),
        ("life_factor", {"service_life": 4000}),
    ],
)
def test_tables_are_not_extrapolated(key, changes):
    design = lathe(**changes)
    assert design.result(key).value is None
    assert "Enter your own" in str(design.result(f"{key}_rows").message)


def test_a_courses_correction_reaches_the_interpolation():
    corrections = {"gear_life_factors": {"1000": {"5000": 2.7}}}
    worksheet = customise(get_worksheet("gear_strength_simplified"), corrections, {}, {})
    assert shown(evaluate(worksheet, LATHE), "life_factor") == pytest.approx(2.3)


def test_too_low_a_dynamic_factor_fails():
    # 72 mm at 1000 rpm is 3.77 m/s, for which the table has 1.35.
    assert lathe(speed=1000, dynamic_factor=1.25).verdict("dynamic_factor").passed is False
    assert lathe(speed=1000, dynamic_factor=1.35).verdict("dynamic_factor").passed


def test_power_stands_in_for_torque():
    assert shown(lathe(torque="", power=5.5, speed=1450), "torque") == pytest.approx(36.22, rel=1e-3)


def test_shifts_are_found_for_a_required_centre_distance():
    task = {"module": 5, "pinion_teeth": 19, "wheel_teeth": 47, "required_centre_distance": 170}
    assert evaluate("gear_geometry", task).verdict("centre_distance").passed is False
    assert shown(completed("gear_geometry", task), "centre_distance") == pytest.approx(170, abs=0.01)


def test_teeth_are_proposed_for_a_ring():
    design = evaluate(
        "gear_geometry", mesh="internal", module=2, required_ratio=4, required_centre_distance=60
    )
    assert [shown(design, f"{gear}_teeth") for gear in ("pinion", "wheel")] == [20, 80]


def test_the_limits_of_teeth_at_15_degrees_are_the_textbooks():
    design = evaluate_case("gear_geometry-11.1", pressure_angle="15")
    assert [shown(design, f"limit_teeth_{kind}") for kind in ("theoretical", "practical")] == [30, 25]
    assert design.verdict("pinion_no_undercut").passed is False


@pytest.mark.parametrize(
    ("assembly", "pinion", "ring", "fits"),
    [("axial", 23, 33, True), ("axial", 18, 32, False), ("radial", 26, 40, False), ("radial", 25, 40, True)],
)
def test_a_ring_needs_enough_teeth(assembly, pinion, ring, fits):
    design = evaluate_case("gear_geometry-internal", assembly=assembly, pinion_teeth=pinion, wheel_teeth=ring)
    assert design.verdict("internal_interference").passed is fits


def test_a_large_shift_on_few_teeth_leaves_no_tip():
    design = evaluate_case("gear_geometry-11.4", pinion_shift_coefficient=1, wheel_shift_coefficient=-1)
    assert design.verdict("pinion_not_pointed").passed is False


@pytest.mark.parametrize(("width", "fits"), [(33, False), (34, True), (44, True), (45, False)])
def test_a_bevel_gears_face_has_two_bounds(width, fits):
    assert evaluate_case("bevel_gear-strength", face_width=width).verdict("face_width").passed is fits


def test_a_worm_must_lock_only_if_the_task_says_so():
    assert evaluate_case("worm_gear-11.11").verdict("self_locking").passed is False
    assert Summary.of(evaluate_case("worm_gear-11.11", locking="not_required")).is_sound


def test_a_worm_multiplies_torque_by_its_ratio_and_efficiency():
    design = evaluate_case("worm_gear-self_locking", speed=1450, power=5.5)
    assert shown(design, "output_torque") == pytest.approx(36.22 * 50 * 0.40753, rel=1e-3)


@pytest.mark.parametrize(("fixed", "ratio"), [("sun", 108 / 88), ("carrier", -4.4)])
def test_the_fixed_member_sets_the_ratio(fixed, ratio):
    assert shown(evaluate_case("planetary_train-simple", fixed_member=fixed), "ratio") == pytest.approx(ratio)


@pytest.mark.parametrize(("count", "spaced", "clear"), [(4, True, True), (5, False, False), (6, True, False)])
def test_planets_must_divide_the_teeth_and_clear_each_other(count, spaced, clear):
    # 108 teeth in all; a planet is 36 modules across, and neighbours are 54·sin(180°/k) apart.
    design = evaluate_case("planetary_train-simple", planet_count=count)
    assert [design.verdict(key).passed for key in ("assembly", "planet_clearance")] == [spaced, clear]
    assert Summary.of(design).is_sound is (spaced and clear)


def test_equal_pairs_have_no_ratio():
    design = evaluate_case("planetary_train-11.12a", gear_3_teeth=104, gear_4_teeth=100)
    assert "stands still" in str(design.result("ratio").message)
