from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, row, step_state
from tests.coursework import hand_in, step_url
from tests.projects.by_hand.actions import (
    AXIAL,
    AXIAL_OF_RADIUS,
    EQUIVALENT,
    EQUIVALENT_CARRIED,
    set_rules,
    verdicts,
)


def answer(page, key, text):
    field(page, f"answer:{key}").fill(text)
    field(page, f"answer:{key}").press("Enter")


def test_a_slip_is_made_carried_explained_and_mended(page_of, finished_project, student, instructor):
    project = finished_project
    set_rules(project, by_hand=True, asked=["axial_stress", "equivalent_stress"], attempt_limit=3)
    page = page_of(student, step_url(project, "core_strength"))
    page.evaluate("window.neverReloaded = true")
    axial, equivalent = row(page, "axial_stress"), row(page, "equivalent_stress")

    field(page, "answer:axial_stress").fill(AXIAL_OF_RADIUS)
    expect(axial).to_contain_text("Not checked yet")
    axial.get_by_role("button", name="Check").click()
    expect(axial).to_contain_text("A radius was put in for the diameter")
    expect(axial).to_contain_text("2 attempts left")
    expect(page.locator("#announcement")).to_contain_text("Wrong")

    answer(page, "equivalent_stress", EQUIVALENT_CARRIED)
    expect(equivalent).to_contain_text("Right for your earlier value")
    expect(row(page, "equivalent_stress", "check")).to_contain_text("not checked")
    assert_accessible(page)

    equivalent.get_by_role("link", name="Tensile stress").click()
    page.wait_for_url("**#value-axial_stress")
    answer(page, "axial_stress", AXIAL)
    expect(equivalent).to_contain_text("Out of date")
    answer(page, "equivalent_stress", EQUIVALENT)
    expect(row(page, "equivalent_stress", "check")).to_contain_text("✓")
    expect(step_state(page, "core_strength")).to_have_attribute("aria-label", "done")
    expect_status(page, "saved")
    assert page.evaluate("window.neverReloaded")
    assert verdicts(project, "axial_stress") == ["wrong", "correct"]

    page = page_of(instructor, reverse("by_hand", args=[project.assignment_id]))
    assert_accessible(page)
    page.goto(hand_in(project).get_absolute_url())
    page.locator("#step-core_strength > summary").click()
    expect(page.locator(".marks")).to_contain_text("61.68")
    assert_accessible(page)
