"""What the cases leave out. Figures are worked by hand."""

import pytest

from calculations.engine.search import complete
from tests.calculating import evaluate, shown

RIM = {"torque": 2600, "hub_length": 70, "shaft_bore": 80, "hub_outer_diameter": 300, "fit": "280 H7/s6"}


def test_the_textbooks_rim_with_its_true_deviations():
    # 20 + 1.25·0.190/(11e-6·280)
    heated = evaluate("interference_fit", RIM, assembly="shrink")
    assert shown(heated, "heating_temperature") == pytest.approx(97.11, abs=0.01)
    cooled = evaluate("interference_fit", RIM, assembly="shrink", shrink_method="cooling")
    assert shown(cooled, "cooling_temperature") == pytest.approx(-57.11, abs=0.01)


def test_torque_and_force_act_by_their_resultant():
    # 2·4200/0.28 = 30 kN with 40 kN is 50 kN, over 0.08·π·280·70 mm².
    both = evaluate("interference_fit", RIM, torque=4200, axial_force=40)
    assert shown(both, "required_pressure") == pytest.approx(10.15, abs=0.01)


def test_grey_iron_brings_its_own_strength_and_friction():
    iron = evaluate("interference_fit", RIM, shaft_material_kind="grey_iron")
    assert shown(iron, "shaft_allowable_pressure") == pytest.approx(112.5)  # 0.5·(1 − 4/49)·245
    assert shown(iron, "assembly_friction_coefficient") == 0.14


def test_completion_takes_the_lightest_fit_that_holds():
    # 91 µm is needed; r6 gives 94 − 52 and s6 158 − 52.
    task = evaluate("interference_fit", RIM, fit="", nominal_diameter=280)
    assert complete(task.worksheet, task.entries).entries["fit"].text == "H7/s6"
