from math import pi, radians, sqrt, tan

import pytest

from calculations.engine import ANY_SIGN, Formula, Given
from calculations.engine.functions import ceiling
from calculations.engine.reading import Entry
from calculations.engine.units import ONE, mm
from calculations.marking.marks import mark
from tests.calculating import case, evaluate, evaluate_case, one_step, shown

# Rutkowski, example 6.5, as printed.
PRINTED = {
    "required_core_diameter": "1,36 cm",
    "slenderness": "138,7",
    "critical_stress": "102,5",
    "buckling_safety_factor": "2,03",
    "lead_angle": "3°34'",
    "friction_angle": "5°54'",
    "thread_torque": "4,25 kN·cm",
    "collar_torque": "5,4 kN·cm",
    "total_torque": "9,65 kN·cm",
    "axial_stress": "5,03 kN/cm²",
    "torsional_stress": "42,4",
    "equivalent_stress": "83,3",
    "thread_efficiency": "0,374",
    "allowable_thread_pressure": "27",
    "required_nut_working_height": "1,85 cm",
    "required_working_turns": "3,7",
    "required_nut_height": "58",
}


def marks(design, tolerance=0.01, **answers):
    return mark(design, {key: Entry(str(text), "pl") for key, text in answers.items()}, tolerance)


def jack(tolerance=0.01, **answers):
    return marks(evaluate_case("screw_jack-6.5"), tolerance, **answers)


def verdicts(found):
    return [each.verdict for each in found.values()]


@pytest.mark.parametrize("tolerance", [0.01, 0.001])
def test_the_textbooks_printed_answers_are_correct_together_and_alone(tolerance):
    assert set(verdicts(jack(tolerance, **PRINTED))) == {"correct"}
    assert [key for key in PRINTED if jack(tolerance, **{key: PRINTED[key]})[key].verdict != "correct"] == []


TORQUE = 10_000 * 25.5 * tan(radians(9 + 28 / 60))
TORSION = (TORQUE + 54_000) / (0.2 * 22.5**3)
COMPRESSION = 80_000 / (3.14 * 22.5**2)


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("required_core_diameter", 1.13 * sqrt(26_000 / 180)),
        ("axial_stress", COMPRESSION),
        ("critical_stress", 3.14**2 * 2e5 / (780 / 5.625) ** 2),
        ("lead_angle", "3°34'"),
        ("friction_angle", "5°55'"),
        ("thread_torque", TORQUE / 1000),
        ("torsional_stress", TORSION),
        ("equivalent_stress", sqrt(COMPRESSION**2 + (180 / 115 * TORSION) ** 2)),
    ],
)
def test_roundings_and_their_mixtures_pass_the_tightest_tolerance(key, answer):
    assert jack(1e-5, **{key: answer})[key].verdict == "correct"


def test_9550_and_a_tenth_of_the_cube_pass_it_too():
    gearbox = evaluate_case("gearbox-two-stage-helical")
    torque = 9550 * shown(gearbox, "shaft_1.power") / 1462
    least = (1000 * shown(gearbox, "shaft_2.load_1_equivalent_moment") / 0.1) ** (1 / 3)
    least /= shown(gearbox, "shaft_2.allowable_bending_stress") ** (1 / 3)
    answers = {"shaft_1.torque": torque, "shaft_2.load_1_min_diameter": least}
    assert verdicts(marks(gearbox, 1e-5, **answers)) == ["correct", "correct"]


@pytest.mark.parametrize(
    ("tolerance", "factor", "verdict"),
    [(0.01, 1.0099, "correct"), (0.01, 1.0101, "wrong"), (0.01, 0.9899, "wrong"), (0.002, 0.995, "wrong")],
)
def test_the_tolerance_is_kept(tolerance, factor, verdict):
    assert verdicts(jack(tolerance, axial_stress=factor * 80_000 / (pi * 22.5**2))) == [verdict]


def test_what_lies_between_the_exact_and_the_rounded_modulus_is_not_correct():
    assert verdicts(jack(0.002, torsional_stress=42.8)) == ["wrong"]


@one_step
def toy(s):
    s.a = Given("a", "a", mm)
    s.b = Given("b", "b", mm)
    s.gap = Formula("g", "g", mm, s.a - s.b, source=None, limits=ANY_SIGN)
    s.count = Formula("n", "n", ONE, ceiling(200 * s.a / s.b), source=None)


def test_whole_numbers_and_catalogue_values_must_be_exact():
    design = evaluate(toy, a=5, b=5)
    assert [marks(design, count=n)["count"].verdict for n in (200, 201)] == ["correct", "wrong"]
    assert [jack(core_diameter=d)["core_diameter"].verdict for d in ("2,25 cm", 22.4)] == ["correct", "wrong"]


def test_only_zero_is_zero():
    design = evaluate(toy, a=5, b=5)
    assert [marks(design, gap=gap)["gap"].verdict for gap in (0, "-0,0", 0.001)] == [
        "correct",
        "correct",
        "wrong",
    ]


def test_a_slip_is_carried_along_a_chain_and_points_to_its_origin():
    # Last first: the order of the answers does not matter.
    found = jack(equivalent_stress=97.99, torsional_stress=53.66, total_torque=120, thread_torque=66)
    assert verdicts(found) == ["carried", "carried", "carried", "wrong"]
    assert found["equivalent_stress"].origins == ("thread_torque",)


def test_a_result_with_no_answer_may_be_true_or_follow_from_the_slip():
    assert jack(thread_torque=66, torsional_stress=53.66)["torsional_stress"].origins == ("thread_torque",)
    assert jack(thread_torque=66, torsional_stress=43.19)["torsional_stress"].verdict == "correct"
    found = jack(thread_torque=66, axial_stress=32.48, equivalent_stress=75.0)
    assert found["equivalent_stress"].origins == ("axial_stress",)


def test_a_slip_is_carried_into_the_formula_that_it_calls_for():
    found = jack(slenderness=69.33, critical_stress=335 - 0.62 * 69.33)
    assert found["slenderness"].mistake.name == "buckling_length_not_doubled"
    assert found["critical_stress"].verdict == "carried"


def test_a_second_slip_is_named_from_the_students_own_value():
    found = jack(total_torque=120, torsional_stress=107.3)
    assert found["torsional_stress"].mistake.name == "bending_for_polar_modulus"


def test_a_value_looked_up_rightly_can_still_be_mixed_up_later():
    found = jack(core_diameter=22.5, axial_stress=32.48)
    assert found["axial_stress"].mistake.name == "nominal_for_core_diameter"


@pytest.mark.parametrize("number", [0, 1e-7, 7e8])
def test_implausible_values_all_the_way_earn_nothing(number):
    found = jack(axial_stress=number, torsional_stress=number, equivalent_stress=1.8574 * number)
    assert [(each.verdict, each.mistake) for each in found.values()] == [("wrong", None)] * 3


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("axial_stress", 50.30 * 60),
        ("axial_stress", 50.30 * 2 * pi),
        ("thread_torque", 42.59 * 180 / pi),
        ("slenderness", -138.7),
        ("core_diameter", 11.25),
    ],
)
def test_no_cause_is_named_that_makes_no_sense_for_the_formula(key, answer):
    assert jack(**{key: answer})[key].mistake is None


def test_an_unreadable_answer_says_why_and_counts_as_none():
    found = jack(total_torque="96 kg", torsional_stress=43.19)
    assert verdicts(found) == ["unreadable", "correct"]
    assert "another quantity" in found["total_torque"].message


def test_an_answer_waits_while_its_result_is_not_known():
    assert verdicts(marks(evaluate("screw_jack"), axial_stress=50)) == ["waiting"]


def test_a_value_that_the_designer_replaced_has_no_working_to_slip_in():
    design = evaluate("parallel_key", case("parallel_key-5.1")["inputs"], allowable_pressure=90)
    assert marks(design, allowable_pressure=9)["allowable_pressure"].mistake is None
