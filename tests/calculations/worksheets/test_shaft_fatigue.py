"""What the acceptance case leaves out. Figures are worked by hand from the method."""

import pytest

from calculations.elements.shaft.strength import steel
from calculations.elements.shaft_fatigue.safety import at_keyway, at_shoulder, fatigue_limits
from calculations.engine import Sheet
from tests.calculating import evaluate, shown

SECTION = {"shaft_diameter": 40, "bending_moment": 300, "torque": 170, "tensile_strength": 600}
KEYWAY = {"keyway_count": 1, "keyway_width": 12, "keyway_depth": 5}
SHOULDER = {"shoulder_diameter": 50, "fillet_radius": 2}


def section(**changes):
    return evaluate("shaft_fatigue", SECTION | changes)


def test_a_shoulders_factors():
    # Under the roots: 0.248 + 0.7018 + 0.01024 in bending, 1.36 + 2.299 + 0.128 in torsion.
    shoulder = section(**SHOULDER)
    assert shown(shoulder, "bending_shape_factor") == pytest.approx(2.0206, abs=1e-4)
    assert shown(shoulder, "torsion_shape_factor") == pytest.approx(1.5139, abs=1e-4)
    assert shown(shoulder, "bending_notch_factor") == pytest.approx(1 + 0.9 * 1.0206 + 1.1 - 1, abs=1e-4)


@pytest.mark.parametrize(("count", "more"), [(1, 1), (2, 1.15)])
def test_a_keyway_is_not_counted_twice(count, more):
    # 3·0.6^0.38 = 2.4707 on the full section's 47.746 MPa; 0.56·2.4707 + 0.1 on its 13.528 MPa.
    keyed = section(**KEYWAY | {"keyway_count": count})
    for kind, peak in (("bending", 2.4707 * 47.746), ("torsion", 1.4836 * 13.528)):
        found = shown(keyed, f"{kind}_notch_factor") * shown(keyed, f"{kind}_stress")
        assert found == pytest.approx(more * peak, rel=1e-4)


def test_a_keyway_of_no_size_leaves_the_full_section():
    whole = section(keyway_count=1, keyway_width=0, keyway_depth=0)
    assert shown(whole, "bending_stress") == pytest.approx(47.746, abs=1e-3)


@pytest.mark.parametrize(("diameter", "factor"), [(5, 1), (7.5, 1), (40, 0.8882), (150, 0.8), (300, 0.8)])
def test_the_size_factor_is_level_outside_its_range(diameter, factor):
    assert shown(section(shaft_diameter=diameter), "size_factor") == pytest.approx(factor, abs=1e-4)


@pytest.mark.parametrize(("absent", "factor"), [("torque", 4.566), ("bending_moment", 17.19)])
def test_one_stress_alone_gives_the_safety(absent, factor):
    # 270·0.8882/(1.1·47.746) and 288·0.8882/(1.1·13.528)
    assert shown(section(**{absent: 0}), "safety_factor") == pytest.approx(factor, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        (SHOULDER | {"shoulder_diameter": 40}, "shoulder_height", "thicker"),
        (SHOULDER | {"fillet_radius": 0.1}, "bending_shape_factor", "too sharp"),
        (KEYWAY | {"keyway_depth": 30}, "bending_section_modulus", "too large"),
    ],
)
def test_an_impossible_notch_is_explained(changes, key, cause):
    assert cause in section(**changes).result(key).message


@pytest.mark.parametrize(
    ("step", "composed", "alone"), [(at_keyway, {}, KEYWAY), (at_shoulder, SHOULDER, SHOULDER)]
)
def test_a_composed_section_is_as_safe_as_the_same_one_alone(step, composed, alone):
    def write(s):
        s.step("steel", "Steel", "For a test.")
        steel(s)
        fatigue_limits(s)
        step(s, s)

    design = evaluate(Sheet.write("d", "D", [write], version=1), SECTION | composed)
    assert shown(design, "safety_factor") == pytest.approx(shown(section(**alone), "safety_factor"))
