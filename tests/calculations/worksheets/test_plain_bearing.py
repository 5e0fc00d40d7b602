"""What the cases leave out. Figures are worked by hand."""

import pytest

from calculations.presentation.calc_output import calc_output
from tests.calculating import evaluate, evaluate_case, shown


def test_the_tables_give_the_figures_of_example_10_1():
    bearing = evaluate(
        "plain_bearing", material="St6", bearing_material="white_metal", application="machine_tool"
    )
    figures = [shown(bearing, f"allowable_{key}") for key in ("bending_stress", "pressure", "pv")]
    assert figures == pytest.approx([75, 6, 2.5])


def test_a_long_journal_runs_cool_but_bends():
    bearing = evaluate_case("plain_bearing-10.1", journal_length=50)
    assert shown(bearing, "bending_stress") == pytest.approx(3000 * 25 / 785.4, rel=1e-4)
    assert calc_output(bearing)["checks"] == {"bending": False, "pressure": True, "heating": True}


def test_a_ring_inside_out_has_no_pressure():
    assert evaluate_case("plain_bearing-thrust", inner_diameter=90).result("pressure").value is None
