"""What the cases of allowable stresses, notches, rings and pipes leave out. Figures are worked by hand."""

import pytest

from calculations.engine.search import complete
from tests.calculating import evaluate, evaluate_case, shown


@pytest.mark.parametrize(
    ("kind", "cycle", "figures"),
    [
        ("bending", "pulsating", (99, 128.57, 115)),
        ("torsion", "reversed", (33, 42.86, 40)),
        ("torsion", "static", (100.33, 115.38, 110)),
    ],
)
def test_the_range_and_the_table_follow_the_load(kind, cycle, figures):
    steel = evaluate("allowable_stress", material="C45+N", load_type=kind, load_cycle=cycle)
    found = [shown(steel, f"{name}_allowable_stress") for name in ("min", "max", "tabulated")]
    assert found == pytest.approx(figures, abs=0.01)


@pytest.mark.parametrize("diagram", ["smith", "haigh"])
def test_a_nearly_steady_cycle_is_limited_by_yielding(diagram):
    assert shown(evaluate_case(f"notch_fatigue-{diagram}", stress_ratio=0.6), "cycle_fatigue_limit") == 430


def test_a_shoulder_gives_the_shape_factor():
    # 1 + (0.62·0.4 + 11.6·0.05·1.21 + 0.2·0.064·0.8)^−0.5
    bar = evaluate("notch_fatigue", shaft_diameter=40, shoulder_diameter=50, fillet_radius=2)
    assert shown(bar, "stress_concentration_factor") == pytest.approx(2.0206, abs=1e-4)


def test_a_fifth_pair_of_rings_fails_its_check():
    assert evaluate_case("clamping_rings-lecture", pair_count=5).verdict("pair_count").passed is False


@pytest.mark.parametrize("outer", [127, 130])
def test_a_gasket_may_be_neither_slack_nor_crushed(outer):
    # (127² − 104²)·5.5/25 000 = 1.17, and 130 mm gives 1.34.
    joint = evaluate_case("pipe_joint-8.2", gasket_outer_diameter=outer)
    assert joint.verdict("gasket_force_ratio").passed is False


def test_a_high_pressure_takes_the_gasket_off_an_open_seat():
    task = evaluate("pipe_joint", flow_rate=50, flow_velocity=2, pressure=6.4)
    entries = complete(task.worksheet, task.entries).entries
    assert (entries["inner_diameter"].text, entries["gasket_type"].text) == ("100", "half_closed")
