"""Each kind of slip, worked by hand on a worksheet's example, is named with the symbol concerned."""

from math import atan, cos, degrees, pi, radians, sqrt, tan

import pytest
from django.utils import translation

from calculations.engine.reading import Entry
from calculations.marking.marks import mark
from calculations.registry import get_worksheet
from tests.calculating import evaluate, evaluate_case

# The tensioner has Q = 20 kN and M24: d₂ = 22.051 mm, d₃ = 20.319 mm, μ = 0.15, γ = 2.480°, ρ′ = 9.826°.
# Its torque is 10 kN · d₂ · tan 12.306° = 48.10 N·m.
AXIAL, TORSIONAL = 80_000 / (pi * 20.319**2), 16 * 48_100 / (pi * 20.319**3)
# The block brake has M_T = 50 N·m, μ = 0.4, D = 320 mm and n = 800 rpm.
SLIPS = [
    ("tensioner", "friction_angle", degrees(atan(0.15)), "cos α_r is missing from the divisor."),
    ("tensioner", "friction_angle", degrees(atan(0.15 * cos(radians(30)))), "You multiplied by cos α_r"),
    (
        "tensioner",
        "thread_torque",
        10 * 22.051 * tan(radians(9.826 - 2.480)),
        "γ was taken with the wrong sign.",
    ),
    ("tensioner", "equivalent_stress", AXIAL + TORSIONAL, "σ_r and τ_s were added."),
    ("tensioner", "equivalent_stress", sqrt(AXIAL**2 + (3 * TORSIONAL) ** 2), "All of 3·τ_s was raised"),
    ("tensioner", "axial_stress", 80_000 / (pi * 16.933**2), "d_3 was read from a neighbouring row"),
    ("tensioner", "axial_stress", 80_000 / (pi * 20.319**3), "d_3 has the wrong exponent."),
    ("block_brake", "normal_force", 2 * 50 / 0.4 * 0.32, "The divisor μ·D needs brackets"),
    ("block_brake", "sliding_speed", pi * 0.23 * 800 / 60, "Two digits of D have changed places."),
    # The shaft's second wheel takes 15 kW at 1400 rpm, or 102.3 N·m, and the third has a diameter of 100 mm.
    ("shaft", "load_2_tangential_force", 2 * 102.31 / 0.1, "D_3 was put in for D_2."),
    ("helical_spring", "spring_rate", 27.44 / 1000, "The ratio F_k/f is upside down."),
    (
        "gear_pair",
        "axial_force",
        2 * 120_000 * cos(radians(12)) / 92 * cos(radians(12)),
        "cos β was used in place",
    ),
]


def marked(name, **answers):
    design = evaluate(name, get_worksheet(name).example.inputs)
    return mark(design, {key: Entry(f"{number:.4g}") for key, number in answers.items()})


@pytest.mark.parametrize(("name", "key", "number", "said"), SLIPS)
def test_the_message_names_the_symbol(name, key, number, said):
    assert said in str(marked(name, **{key: number})[key].mistake.message)


def test_two_slips_with_one_result_are_both_given():
    # The clutch's overload factor is 2, as is the constant in F_w = 2·M_max/(μ·D_m) = 13 263 N.
    message = str(marked("friction_clutch", pressing_force=6631)["pressing_force"].mistake.message)
    assert "The factor 2 is missing. Or: M was put in for M_max." in message


def test_a_message_uses_polish_notation():
    found = marked("tensioner", thread_torque=20 * 22.051 * tan(radians(12.306)))["thread_torque"]
    with translation.override("pl"):
        assert str(found.mistake.message) == "Pominięto czynnik 0,5."


def test_a_cause_is_found_from_the_students_own_rounded_answers():
    # With γ = 2.5° and ρ′ = 9.8°, and the half left out: 20 · 22.051 · tan 12.3° = 96.16 N·m.
    found = marked("tensioner", lead_angle=2.5, friction_angle=9.8, thread_torque=96.16)
    assert found["thread_torque"].mistake.name == "dropped_factor"


def test_a_pressure_may_follow_from_a_wrong_force_beside_it():
    # The worksheet takes p from the torque, but p = F_w/(π · 200 mm · 45 mm) is as valid.
    found = marked("friction_clutch", pressing_force=12_000, pressure=12_000 / (pi * 200 * 45))
    assert (found["pressure"].verdict, found["pressure"].origins) == ("carried", ("pressing_force",))


@pytest.mark.parametrize(
    ("wrong", "moment"),
    [
        # From the left: 731 N · 350 mm + R_yA · 200 mm. From the right: R_yB · 350 mm − 1181 N · 200 mm.
        ({"reaction_a_y": 900}, 0.35 * 730.7 + 0.2 * 900),
        ({"reaction_b_y": 1280}, 0.35 * 1280 - 0.2 * 1181.4),
    ],
)
def test_a_bending_moment_may_follow_from_a_wrong_reaction_on_either_side(wrong, moment):
    answers = {
        key: Entry(f"{number:.4g}") for key, number in (wrong | {"load_2_bending_moment_y": moment}).items()
    }
    found = mark(evaluate_case("shaft-9.2"), answers)["load_2_bending_moment_y"]
    assert (found.verdict, found.origins) == ("carried", tuple(wrong))


def test_a_three_digit_answer_that_a_program_padded_keeps_its_cause():
    # d² = F/(λ·k_o) = 3000/(1.6 · 6) = 312.5 mm², with no root taken.
    design = evaluate("plain_bearing", get_worksheet("plain_bearing").example.inputs)
    assert mark(design, {"min_diameter": Entry("312.0")})["min_diameter"].mistake.name == "dropped_root"
