from playwright.sync_api import expect

from calculations.marking.levels import option_id
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import field, row
from tests.coursework import step_url
from tests.projects.by_hand.actions import set_rules


def test_a_formula_is_picked_and_help_is_taken_without_leaving_the_page(page_of, finished_project, student):
    project = finished_project
    set_rules(project, by_hand=True, asked=["axial_stress"], level="chosen")
    right, wrong, *_others = sorted(
        project.evaluate().options("axial_stress"), key=lambda each: len(each.causes)
    )
    page = page_of(student, step_url(project, "core_strength"))
    page.evaluate("window.neverReloaded = true")
    axial = row(page, "axial_stress")

    field(page, "answer:axial_stress").fill("6")
    page.locator(f"#option-axial_stress-{option_id(wrong)}").click()
    expect(page.locator("#announcement")).to_contain_text("Wrong")
    axial.get_by_role("button", name="Help: the idea").dblclick()
    expect(axial).to_contain_text("It grows with")
    assert_accessible(page)

    page.locator(f"#option-axial_stress-{option_id(right)}").press("Enter")
    expect(axial).to_contain_text("That is the right formula")
    expect(field(page, "answer:axial_stress")).to_be_focused()
    expect(field(page, "answer:axial_stress")).to_have_value("6")
    assert page.evaluate("window.neverReloaded")
    project.refresh_from_db()
    assert project.help_taken["axial_stress"]["rungs"] == ["idea"]
