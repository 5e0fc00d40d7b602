from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, press
from tests.coursework import PASSWORD, step_url


def test_on_a_phone_the_steps_sketches_and_foot_work_and_a_tab_keeps_its_place(
    page_of, student, finished_project
):
    page = page_of(student, step_url(finished_project, "task"), viewport={"width": 390, "height": 800})
    expect(page.get_by_role("navigation", name="Steps")).to_be_hidden()
    press(page, "Steps")
    page.locator('nav.steps a[href="../fork_width/"]').click()

    field(page, "fork_width").fill("5")
    field(page, "fork_width").press("Enter")
    expect_status(page, "saved")
    expect(page.locator("text.lit").first).to_have_text("w = 5")
    expect(page.locator("#to-mend")).to_contain_text("%")
    assert page.locator(".step-foot").bounding_box()["height"] < 60
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    small = page.locator("#pictures svg").bounding_box()["width"]
    page.get_by_role("button", name="Enlarge").click()
    press(page, "Zoom in")
    assert page.locator("#enlarged svg").bounding_box()["width"] > 1.5 * small
    assert_accessible(page)
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Enlarge")).to_be_focused()

    other = page.context.new_page()
    other.goto("/")
    press(other, "Sign out")
    page.locator("[name=username]").fill(student.username)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(field(page, "fork_width")).to_have_value("5")
