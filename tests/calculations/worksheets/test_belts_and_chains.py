"""What the cases of the friction, belt and chain drives leave out. Figures are worked by hand."""

import pytest

from tests.calculating import evaluate, shown


def test_a_belt_that_speeds_up_is_wrapped_and_bent_on_its_smaller_pulley():
    drive = evaluate(
        "flat_belt",
        driver_diameter="600",
        driven_diameter="200",
        centre_distance="800",
        belt_thickness="4",
        material="cotton",
    )
    # sin(γ/2) = 0.25: strands 2·774.60, half circles 1256.64, and 0.25268·400 more on the larger pulley.
    assert shown(drive, "wrap_angle") == pytest.approx(151.04, abs=0.01)
    assert shown(drive, "belt_length") == pytest.approx(2906.9, abs=0.1)
    assert shown(drive, "bending_stress") == pytest.approx(0.8)


def test_pulleys_that_overlap_have_no_wrap():
    drive = evaluate("flat_belt", driver_diameter="200", driven_diameter="400", centre_distance="250")
    assert "overlap" in str(drive.result("wrap_angle").message)


@pytest.mark.parametrize(
    ("distance", "passes"), [("289", False), ("290", True), ("960", True), ("961", False)]
)
def test_a_v_belt_drive_may_be_neither_too_short_nor_too_long(distance, passes):
    drive = evaluate("v_belt", driver_diameter="125", driven_diameter="355", centre_distance=distance)
    assert drive.verdict("centre_distance").passed is passes


def test_equal_pulleys_need_no_correction_and_pull_with_both_tensions():
    drive = evaluate(
        "v_belt", power="3", speed="1000", slip="0", driver_diameter="200", driven_diameter="200",
        centre_distance="500", standard_belt_length="1600",
    )  # fmt: skip
    assert shown(drive, "ratio_factor") == pytest.approx(1)
    assert shown(drive, "wrap_factor") == pytest.approx(1)
    assert shown(drive, "adjusted_centre_distance") == pytest.approx(485.84, abs=0.01)
    # F = 286.48 N and m = exp(0.61431π) = 6.889, so F·(m + 1)/(m − 1) = 383.8 N.
    assert shown(drive, "shaft_load") == pytest.approx(383.8, abs=0.1)


@pytest.mark.parametrize(
    ("worksheet", "entries"),
    [
        ("v_belt", {"driver_diameter": "125", "driven_diameter": "355", "standard_belt_length": "1250"}),
        ("roller_chain", {"chain": "10B", "driver_teeth": "25", "driven_teeth": "63", "link_count": "70"}),
    ],
)
def test_a_loop_that_cannot_reach_says_so(worksheet, entries):
    assert "too short" in str(evaluate(worksheet, entries).result("adjusted_centre_distance").message)


@pytest.mark.parametrize(("driver", "driven"), [("20", "80"), ("80", "20")])
def test_a_ratio_above_three_moves_the_sprockets_apart(driver, driven):
    drive = evaluate(
        "roller_chain",
        driver_teeth=driver,
        driven_teeth=driven,
        driver_outer_diameter="250",
        driven_outer_diameter="250",
    )
    assert shown(drive, "min_centre_distance") == pytest.approx(325)


def test_the_adopted_links_set_the_centre_distance():
    drive = evaluate("roller_chain", chain="10B-1", driver_teeth="25", driven_teeth="63", link_count="126")
    # 15.875/4·(82 + √(82² − 8·36.577))
    assert shown(drive, "adjusted_centre_distance") == pytest.approx(643.7, abs=0.1)


def test_wheels_that_miss_the_required_ratio_fail():
    drive = evaluate(
        "friction_drive", required_ratio="3", slip="0", driver_diameter="100", driven_diameter="280"
    )
    assert drive.verdict("ratio").passed is False
