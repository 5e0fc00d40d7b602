import pytest
from playwright.sync_api import expect

from calculations.engine import Candidates, Choice, Formula, Sheet
from calculations.engine.units import mm
from calculations.literature import design_practice
from projects.assignments.handout import start_project
from tests.browser.actions import choose, expect_status, field, press, row, step_state
from tests.coursework import fill, picture, step_url, stored


def result(page, key):
    return row(page, key).locator(".result")


def test_each_kind_of_weld_has_its_own_rows_and_stresses(page_of, student, finished_project):
    page = page_of(student, step_url(finished_project, "weld"))
    # Q sin β = 10 kN on n welds of a × (90 − 2a): 6.3 × 77.4 mm² for a fillet, 15 × 60 mm² for a butt.
    for kind, stress in [("fillet_2", "10.25 MPa"), ("fillet_4", "5.127 MPa"), ("butt", "5.556 MPa")]:
        choose(page, "weld_type", kind)
        expect(result(page, "weld_tensile_stress")).to_contain_text(stress)
        expect(row(page, "weld_throat_factor")).to_be_visible(visible=kind != "butt")


def test_a_looked_up_value_can_be_replaced_and_restored(page_of, student, finished_project):
    page = page_of(student, step_url(finished_project, "washer"))
    thickness = row(page, "washer_thickness")
    thickness.locator("summary").click()
    field(page, "washer_thickness").fill("2,5")
    expect(thickness).to_contain_text("own value, in place of 4 mm")
    field(page, "washer_thickness").fill("")
    expect(result(page, "washer_thickness")).to_contain_text("4 mm")
    expect(thickness).not_to_contain_text("in place of")


def tab_to(page, target):
    for _ in range(80):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    raise AssertionError(f"Tab never reaches {target}")


def test_a_size_button_fills_the_field_and_keeps_the_focus(page_of, student, finished_project):
    page = page_of(student, step_url(finished_project, "pin_length"))
    size = page.get_by_role("button", name="85", exact=True)
    size.press("Enter")
    expect(size).to_have_attribute("aria-pressed", "true")
    expect(size).to_be_focused()
    assert stored(finished_project)["pin_length"] == "85"


def test_a_step_can_be_done_and_the_work_submitted_by_keyboard_alone(page_of, student, finished_project):
    page = page_of(student, step_url(finished_project, "weld"))
    tab_to(page, page.get_by_role("link", name="Skip to the content"))
    page.keyboard.press("Enter")
    tab_to(page, page.get_by_label("Two butt welds"))
    page.keyboard.press("ArrowUp")
    tab_to(page, field(page, "weld_arm"))
    page.keyboard.type("48\n")
    expect_status(page, "saved")
    expect(field(page, "weld_arm")).to_be_focused()
    tab_to(page, page.get_by_role("button", name="Next", exact=True))
    page.keyboard.press("Enter")
    page.wait_for_url("**/summary/")
    tab_to(page, page.get_by_role("button", name="Go on to submit"))
    page.keyboard.press("Enter")
    page.wait_for_url("**/submit/")
    tab_to(page, page.get_by_role("button", name="Submit", exact=True))
    page.keyboard.press("Enter")
    expect(page.get_by_text("Your project has been submitted.")).to_be_visible()
    assert stored(finished_project).items() >= {"weld_type": "fillet_4", "weld_arm": "48"}.items()


def test_the_work_can_be_done_and_submitted_without_javascript(page_of, student, finished_project):
    fill(finished_project, {"weld_type": "", "weld_arm": ""})
    page = page_of(student, step_url(finished_project, "weld"), java_script_enabled=False)
    choose(page, "weld_type", "butt")
    field(page, "weld_arm").fill("50")
    press(page, "Save and check")
    expect(result(page, "weld_bending_stress")).to_contain_text("48.11 MPa")
    press(page, "Next")
    press(page, "Go on to submit")
    press(page, "Submit")
    expect(page.get_by_text("Your project has been submitted.")).to_be_visible()


@pytest.mark.parametrize("with_script", [True, False])
def test_a_chosen_drawing_is_never_left_behind(page_of, student, finished_project, with_script):
    page = page_of(student, step_url(finished_project, "summary"), java_script_enabled=with_script)
    page.locator("#drawings").set_input_files(
        {"name": "fork.png", "mimeType": "image/png", "buffer": picture()}
    )
    if with_script:
        expect(page.get_by_text("Attached: fork.png")).to_be_visible()
    press(page, "Go on to submit")
    press(page, "Submit")
    expect(page.get_by_role("link", name="fork.png")).to_be_visible()
    assert finished_project.submissions.get().attachments.count() == 1


def test_keys_and_steps_with_a_dot_are_rechecked_live(page_of, student, assignment, monkeypatch):
    def stage(sheet):
        s = sheet.part("stage_1.", "Stage 1")
        s.step("teeth", "Teeth", "The module sets their size.")
        s.normal_module = Choice("m", "Module", mm, series=Candidates(lambda: (2, 4)))
        s.depth = Formula("h", "Depth", mm, 2.25 * s.normal_module, source=design_practice())

    worksheet = Sheet.write("gears", "Gears", [stage], version=1)
    monkeypatch.setattr("projects.models.assignment.get_worksheet", lambda name: worksheet)
    project = start_project(assignment, [student], {})
    page = page_of(student, project.get_absolute_url())
    press(page, "4")
    expect(result(page, "stage_1.depth")).to_contain_text("9 mm")
    expect(step_state(page, "stage_1.teeth")).to_have_accessible_name("done")
    expect(page.get_by_role("button", name="4", exact=True)).to_be_focused()

    page.get_by_text("Your remark on this step").click()
    field(page, "remark:stage_1.teeth").fill("First series")
    press(page, "Next")
    page.wait_for_url("**/summary/")
    assert stored(project) == {"stage_1.normal_module": "4", "remark:stage_1.teeth": "First series"}
