from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, press
from tests.coursework import step_url, stored


def test_entries_are_undone_one_by_one_and_a_variant_is_adopted(page_of, finished_project, student):
    page = page_of(student, step_url(finished_project, "fork_width"))
    width = field(page, "fork_width")
    width.select_text()
    for digit in "18":
        page.keyboard.type(digit)
        expect_status(page, "saved")
    # Inside a field the keys are the field's own.
    page.keyboard.press("Control+Shift+Z")
    width.select_text()
    page.keyboard.type("20")
    press(page, "Undo")
    expect(page.locator(".moved")).to_contain_text("20 mm → 18 mm")
    page.locator("h1").click()
    page.keyboard.press("Control+z")
    expect(width).to_have_value("15")
    page.wait_for_load_state()
    page.locator("h1").click()
    page.keyboard.press("Control+y")
    expect(width).to_have_value("18")

    page.get_by_role("link", name="History and variants").click()
    page.get_by_role("link", name="Variants", exact=True).click()
    page.get_by_label("Name of the variant").fill("Wide")
    press(page, "Keep as a variant")
    page.get_by_role("link", name="History", exact=True).click()
    page.get_by_role("button", name="Restore").nth(-2).click()
    expect(page.locator(".moved")).to_contain_text("18 mm → 15 mm")
    assert_accessible(page)
    page.get_by_role("link", name="Variants", exact=True).click()
    assert_accessible(page)
    page.locator(".compared").get_by_role("button", name="Adopt").click()
    page.locator("#back-to-work").click()
    expect(width).to_have_value("18")
    assert stored(finished_project)["fork_width"] == "18"
