"""The tensioner has Q = 20 kN and a bolt of class 5.6, so d_3min = √(4·20 000 / (π·0.75·107.14)) = 17.80 mm."""

import re

import pytest

from calculations.engine import Select
from calculations.engine.evaluation.consequences import first_adequate
from calculations.presentation.guidance import hiding_the_row
from projects.assignments.handout import start_project
from tests.calculating import evaluate
from tests.coursework import SOUND_DESIGN, client_of, fill, stored
from tests.projects.by_hand.actions import check, set_rules
from tests.projects.choices.pages import listed, page_of, plain, url_of
from tests.projects.library.actions import start


def test_an_empty_choice_says_what_it_must_meet(project):
    page = page_of(fill(project, {"bolt_class": "5.6"}), "thread")
    assert listed(page, "grounds", "thread") == ["Least core diameter d3min = 17.80 mm"]
    assert "Core diameter d3 ≥ 17.80 mm" in listed(page, "consequences", "thread")
    assert 'data-opens-at="M24"' in page


def test_a_recheck_brings_the_checks_of_later_steps_with_the_governing_one_first(finished_project, student):
    posted = {"field:thread": "M20", "base:thread": finished_project.revision}
    reply = client_of(student).post(
        url_of(finished_project, "thread"), posted, headers={"HX-Request": "true"}
    )
    lines = listed(reply.text, "consequences", "thread")
    loads = [int(re.search(r"(\d+) %", line)[1]) for line in lines]
    assert loads == sorted(loads, reverse=True)
    assert "Core diameter 105 % ×× not satisfied" in lines  # 17.80 / 16.933
    assert 'href="../core_strength/#check-equivalent_stress"' in reply.text


def test_the_module_stands_beside_its_diameters_and_fails_on_the_spot(gearbox):
    page = page_of(fill(gearbox, {"stage_1.normal_module": "1.5"}), "stage_1.normal_module")
    grounds = " ".join(listed(page, "grounds", "stage_1.normal_module"))
    assert all(symbol in grounds for symbol in ("dest =", "dwał =", "mest ="))
    assert "u0 =" in listed(page, "grounds", "stage_1.wheel_teeth")[0]
    assert "not satisfied" in listed(page, "consequences", "stage_1.normal_module")[0]
    journal = listed(page_of(gearbox, "shaft_2.journal_diameter"), "grounds", "shaft_2.journal_diameter")
    assert "d′2 =" in journal[0]


def test_by_hand_the_grounds_and_the_table_follow_the_students_own_answer(project):
    set_rules(project, by_hand=True, asked=["required_core_diameter"])
    page = page_of(fill(project, {"bolt_class": "5.6"}), "thread")
    assert listed(page, "grounds", "thread") == ["Least core diameter d3min = ?"]
    assert "data-opens-at" not in page
    check(project, "required_core_diameter", "10")
    page = page_of(project, "thread")
    assert 'data-opens-at="M16"' in page  # M12 has 9.853 mm.
    assert "17.8" not in plain(page)


@pytest.mark.parametrize(
    ("worksheet", "inputs", "key", "row"),
    [
        # 6 kW / (0.98 · 0.98² · 0.99³) = 6.57 kW
        ("gearbox", {"output_power": 6, "output_speed": 100, "stage_count": 2}, "motor", "132S-2/7.5"),
        ("gearbox", {}, "motor", None),
        ("tensioner", {"rope_tension": 20}, "bolt_class", None),
    ],
)
def test_a_table_opens_where_the_figures_beside_it_are_first_met(worksheet, inputs, key, row):
    evaluation = evaluate(worksheet, inputs)
    found = first_adequate(evaluation, evaluation.item(key))
    assert (found and found.name) == row


def test_a_shaft_that_is_one_piece_with_its_pinion_has_no_table_of_steels(gearbox):
    table = 'name="field:shaft_1.material"'
    assert table not in page_of(fill(gearbox, {"stage_1.pinion_material": "42CrMo4+QT"}), "shaft_1.material")
    # No steel of the shafts' table is named for cast iron, so the designer picks one.
    iron = next(
        row for row in gearbox.evaluate().item("stage_1.pinion_material").catalogue.rows if "GJ" in row.name
    )
    fill(gearbox, {"stage_1.pinion_material": iron.name, "shaft_1.material": "E295"})
    assert table in page_of(gearbox, "shaft_1.material")
    assert gearbox.evaluate().result("shaft_1.material").value.name == "E295"


def test_picking_a_row_offers_to_clear_the_own_values_that_hide_it(student):
    client = client_of(student)
    deviations = {"hole_upper_deviation": "25", "hole_lower_deviation": "0"}
    deviations |= {"shaft_upper_deviation": "-25", "shaft_lower_deviation": "-50"}
    fit = fill(start(client, "fit", "empty"), {"nominal_diameter": "40", **deviations})
    assert 'name="clear"' not in page_of(fit, "fit")
    clears = re.search(r'name="clear" value="([^"]+)"', page_of(fill(fit, {"fit": "H7/s6"}), "fit"))[1]
    client.post(url_of(fit, "fit"), {"clear": clears})
    assert stored(fit) == {"nominal_diameter": "40", "fit": "H7/s6"}
    # ISO 286 gives s6 at 40 mm as +59 and +43 µm.
    assert fit.evaluate().known["shaft_lower_deviation"] == pytest.approx(0.043)


def test_only_the_own_values_of_that_row_are_offered():
    design = evaluate("tensioner", SOUND_DESIGN, rope_tension=20, core_diameter=19, torsion_allowance=0.7)
    assert [each.key for each in hiding_the_row(design, design.item("thread"))] == ["core_diameter"]
    assert isinstance(steel := design.item("pin_material"), Select)
    assert hiding_the_row(design, steel) == ()


def test_a_phone_gets_digits_unless_the_field_may_be_negative(gearbox, course, classmate):
    def keyboard(project, key):
        return "inputmode" in re.search(rf'<input[^>]* name="field:{key}"[^>]*>', page_of(project, key))[0]

    assert keyboard(gearbox, "stage_1.normal_module")
    assert not keyboard(gearbox, "stage_1.pinion_profile_shift")
    assert not keyboard(
        start_project(course.assignments.create(worksheet_name="fit"), [classmate], {}), "fit"
    )
