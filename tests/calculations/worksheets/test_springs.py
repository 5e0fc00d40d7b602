"""What the cases of the springs leave out. Figures are from the textbook's tables or worked by hand."""

import pytest

from tests.calculating import evaluate, shown


@pytest.mark.parametrize(
    ("load", "torsion", "bending"), [("static", 430, 720), ("pulsating", 330, 550), ("reversed", 190, 320)]
)
def test_the_load_picks_the_allowable_stress(load, torsion, bending):
    entries = {"material": "50 HG", "load_type": load}
    assert shown(evaluate("helical_spring", entries), "allowable_torsional_stress") == torsion
    assert shown(evaluate("leaf_spring", entries), "allowable_bending_stress") == bending


def test_a_preload_above_the_greatest_force_is_named():
    spring = evaluate("helical_spring", force="100", preload="120", working_stroke="10")
    assert "less than the greatest force" in str(spring.result("required_deflection").message)


@pytest.mark.parametrize(("leaves", "factor"), [("1", 1), ("2", 1.16), ("5", 1.32), ("10", 1.39)])
def test_the_trapezoid_factor_follows_table_7_3(leaves, factor):
    assert shown(evaluate("leaf_spring", leaf_count=leaves), "trapezoid_factor") == pytest.approx(
        factor, abs=0.006
    )


@pytest.mark.parametrize(
    ("support", "stress", "deflection", "ideal"),
    [("simply_supported", 375, 3.125, 4), ("clamped", 187.5, 0.78125, 2)],
)
def test_a_strip_held_at_both_ends(support, stress, deflection, ideal):
    spring = evaluate(
        "leaf_spring", support=support, force="400", spring_length="200", max_deflection="5", leaf_width="20",
        leaf_thickness="4", elastic_modulus="200", allowable_bending_stress="600",
    )  # fmt: skip
    assert shown(spring, "bending_stress") == pytest.approx(stress)
    assert shown(spring, "deflection") == pytest.approx(deflection)
    assert shown(spring, "ideal_thickness") == pytest.approx(ideal)
