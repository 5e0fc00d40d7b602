"""Plausible wrong choices in joints, couplings and springs, each of which only one check catches."""

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.search import complete
from calculations.presentation.calc_output import calc_output
from calculations.presentation.comparison import compare
from calculations.registry import get_worksheet
from tests.calculating import evaluate, evaluate_case, shown

FLANGE = {
    "kind": "flange_fitted",
    "torque": 400,
    "overload_factor": 1.5,
    "shaft_diameter": 40,
    "shear_material": "E295",
    "bolt_circle_diameter": 120,
    "bolt_count": 4,
    "bolt_shank_diameter": 17,
}
SLEEVE = {
    "kind": "sleeve",
    "torque": 30,
    "overload_factor": 1.5,
    "shaft_diameter": 25,
    "shear_material": "E295",
    "pin_diameter": 6,
}
BUTT = {"force": 60, "plate_thickness": 12, "plate_width": 140}
BRACKET = {
    "joint_type": "bending",
    "bending_moment": 20,
    "material": "S235",
    "weld_leg": 10,
    "weld_length": 45,
}
PRESSED = {
    "torque": 200,
    "nominal_diameter": 40,
    "hub_length": 200,
    "hub_outer_diameter": 100,
    "fit": "H7/s6",
}
SHRUNK = {
    "assembly": "shrink",
    "torque": 100,
    "nominal_diameter": 30,
    "hub_length": 40,
    "hub_outer_diameter": 80,
    "hub_material": "20MnCr5",
    "fit": "H7/u6",
}
SPRING = {
    "force": 100,
    "working_stroke": 150,
    "material": "50HG",
    "wire_diameter": 2.5,
    "mean_diameter": 20,
    "active_coil_count": 73,
}
EXTENSION = SPRING | {"spring_type": "extension"}
RIVETS = {
    "force": 100,
    "plate_thickness": 9,
    "rivet_diameter": 16,
    "strap_thickness": 8,
    "material": "S235",
    "rivet_count": 4,
    "last_row_rivet_count": 3,
    "plate_width": 180,
    "rivet_pitch": 64,
}


def example(name):
    return get_worksheet(name).example.inputs


@pytest.mark.parametrize(
    ("name", "sound", "change", "check"),
    [
        # 120·sin(180°/24) = 15.7 mm between bolts of 17 mm.
        ("rigid_coupling", FLANGE, {"bolt_count": 24}, "bolt_spacing"),
        ("rigid_coupling", FLANGE, {"bolt_circle_diameter": 80}, "hub_clearance"),
        ("rigid_coupling", SLEEVE, {"pin_diameter": 12}, "pin_fits_shaft"),
        ("rigid_coupling", SLEEVE, {"shear_plane_count": 12}, "sleeve_length"),
        ("rigid_coupling", SLEEVE, {"sleeve_outer_diameter": 31}, "sleeve_wall"),
        ("rigid_coupling", example("rigid_coupling"), {"coupling_length": 100}, "clamp_length"),
        (
            "rigid_coupling",
            example("rigid_coupling"),
            {"bolt_count": 2, "bolt_core_diameter": 25.7},
            "clamp_bolts",
        ),
        (
            "shear_pin_coupling",
            example("shear_pin_coupling"),
            {"power": 30, "pin_diameter": 12, "overload_factor": 1.8, "shaft_material": "42CrMo4"},
            "pin_fits_shaft",
        ),
        (
            "interference_fit",
            PRESSED | {"hub_length": 80},
            {"hub_length": 200, "shaft_material": "S235"},
            "shaft_pressing",
        ),
        (
            "interference_fit",
            example("interference_fit"),
            {"hub_outer_diameter": 284, "hub_length": 2000, "hub_yield_strength": 380},
            "hub_pressing",
        ),
        # √3·16·1 400 000/(π·30³) = 457 MPa against 430.
        (
            "interference_fit",
            SHRUNK | {"fit": "H7/s6", "hub_material": "C45+N"},
            {"torque": 1400, "hub_length": 200},
            "shaft_yield",
        ),
        # 20 + 1.25·0.086/(11·10⁻⁶·50) = 215 °C.
        (
            "interference_fit",
            SHRUNK | {"fit": "H7/s6", "nominal_diameter": 50},
            {"fit": "H7/u6"},
            "heating_temperature",
        ),
        ("clamping_rings", example("clamping_rings"), {"ring_width": 12}, "cone_fits"),
        ("clamping_rings", example("clamping_rings"), {"hub_outer_diameter": 55}, "hub_pressure"),
        ("butt_weld", BUTT | {"material": "S355"}, {"material": "41Cr4"}, "weldability"),
        ("fillet_weld", BRACKET, {"material": "C45+N"}, "weldability"),
        ("fillet_weld", BRACKET, {"weld_length": 20}, "weld_length"),
        ("fillet_weld", BRACKET, {"weld_leg": 5, "weld_throat": 7}, "throat_fits_leg"),
        ("fillet_weld", BRACKET, {"force": 50}, "weld_stress"),
        ("fillet_weld", example("fillet_weld"), {"strap_width": 100}, "side_weld_room"),
        ("fillet_weld", example("fillet_weld"), {"weld_leg": 10}, "leg_fits_strap"),
        ("spot_weld", example("spot_weld"), {"material": "C55+N"}, "weldability"),
        ("spot_weld", example("spot_weld"), {"spot_count": 11}, "spot_rows"),
        ("spot_weld", example("spot_weld"), {"force": 1, "plate_width": 10}, "edge_distance"),
        ("riveted_joint", RIVETS, {"hole_diameter": 15}, "hole_diameter"),
        ("riveted_joint", RIVETS, {"hole_diameter": 20}, "hole_diameter"),
        ("riveted_joint", RIVETS, {"rivet_count": 14}, "row_count"),
        ("riveted_joint", RIVETS, {"rivet_count": 3}, "row_count"),
        ("riveted_joint", RIVETS, {"strap_thickness": 40}, "grip_length"),
        ("riveted_joint", RIVETS, {"row_spacing": 15}, "row_spacing"),
        # The rows 1 and 4: 0.8·238 000/(9·(240 − 4·17)) = 123 MPa, and 119 MPa at the first row.
        (
            "riveted_joint",
            RIVETS,
            {
                "force": 238,
                "rivet_material": "St4N",
                "rivet_count": 5,
                "last_row_rivet_count": 4,
                "plate_width": 240,
            },
            "second_row_stress",
        ),
        ("helical_spring", SPRING | {"seating": "guided"}, {"seating": "plates"}, "buckling"),
        ("helical_spring", example("helical_spring"), {"coil_gap_ratio": 0}, "coil_gap"),
        ("helical_spring", EXTENSION, {"hook_length": 3}, "hook_length"),
        ("helical_spring", EXTENSION, {"mean_diameter": 6, "active_coil_count": 2700}, "spring_index"),
        ("leaf_spring", example("leaf_spring"), {"leaf_thickness": 12, "leaf_width": 3}, "leaf_lies_flat"),
    ],
)
def test_one_check_catches_the_wrong_choice(name, sound, change, check):
    assert calc_output(evaluate(name, sound))["sound"]
    checks = calc_output(evaluate(name, sound | change))["checks"]
    assert [key for key, passed in checks.items() if passed is False] == [check]


def test_a_brackets_least_weld_is_fully_stressed():
    bracket = evaluate_case("fillet_weld-bracket")
    exact = evaluate_case("fillet_weld-bracket", weld_length=shown(bracket, "required_weld_length"))
    assert shown(exact, "weld_stress") == pytest.approx(70)


def test_the_rings_press_on_the_hub():
    # 48 000/(0.24 + 0.3)/(π·45·6.6) = 95.3 MPa, against 0.58·0.75·355 = 154.4 MPa.
    verdict = evaluate_case("clamping_rings-lecture").verdict("hub_pressure")
    assert (verdict.left, verdict.right) == pytest.approx((95.3, 154.4), abs=0.05)


def test_the_press_compresses_the_shaft():
    # c = 0.7 and 1.681, so p = 0.059·210 000/(40·2.381) = 130.1 MPa, and σ = 4·0.2·130.1·200/40.
    assert shown(evaluate("interference_fit", PRESSED), "shaft_pressing_stress") == pytest.approx(
        520.4, abs=0.1
    )


def test_a_spring_between_plates_is_stable_up_to_five_and_a_quarter_diameters():
    # Absolute stability, 2.63·D/ν, is reached at a deflection of 0.81 of the length.
    spring = evaluate("helical_spring", SPRING, force=780, working_stroke=1170, coil_gap_ratio=0.4)
    assert shown(spring, "relative_deflection") == pytest.approx(0.81, abs=0.01)
    assert shown(spring, "critical_length") == pytest.approx(2.63 * 20 / 0.5, rel=0.01)


def test_a_steel_that_needs_preheating_draws_advice():
    weld = calc_output(evaluate("butt_weld", BUTT, material="E335"))
    assert weld["sound"]
    assert "material" in weld["advice"]


def test_a_butt_welds_width_is_a_size_under_load():
    # 60 000/(12·0.8·120) + 2·12 = 76.1 mm.
    task = evaluate("butt_weld", force=60, plate_thickness=12)
    model = Evaluation(task.worksheet, complete(task.worksheet, task.entries).entries)
    assert shown(model, "plate_width") == 80
    wide = evaluate("butt_weld", BUTT, material="S235", plate_width=400)
    assert [row.key for row in compare(wide, model) if row.excess] == ["plate_width"]
    assert "plate_width" in calc_output(wide)["advice"]
