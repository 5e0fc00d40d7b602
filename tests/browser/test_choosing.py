from playwright.sync_api import expect

from projects.assignments.handout import start_project
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import choose, expect_status, field, row, session_cookie
from tests.coursework import SOUND_DESIGN, client_of, fill, step_url, stored
from tests.projects.library.actions import start

GEARBOX = {"output_power": "6", "output_speed": "100", "service_life": "20000", "stage_count": "2"}


def table_row(page, name):
    return page.locator(f'tr:has([value="{name}"])')


def test_a_table_opens_at_the_first_adequate_row_filters_and_follows_its_type(page_of, course, student):
    project = start_project(course.assignments.create(worksheet_name="gearbox"), [student], GEARBOX)
    page = page_of(student, step_url(project, "motor"))
    search = row(page, "motor").get_by_role("searchbox")
    search.evaluate("(search) => search.scrollIntoView({ block: 'center' })")
    # 6.57 kW are needed.
    expect(table_row(page, "132S-2/7.5")).to_be_in_viewport()
    expect(row(page, "motor").locator("tbody tr").first).not_to_be_in_viewport()
    search.fill("132m 7,5")
    expect(row(page, "motor").get_by_role("status")).to_have_text("Rows: 1 of 51")
    search.press("Enter")
    expect(row(page, "motor").locator(".consequences li").first).to_contain_text("88 %")
    assert stored(project) == {"motor": "132M-4/7.5"}

    page.goto(step_url(fill(project, {"shaft_2.journal_diameter": "35"}), "decisions"))
    choose(page, "shaft_2.bearings.bearing_type", "tapered")
    expect(field(page, "shaft_2.bearings.bearing").first).to_have_value("30207")
    choose(page, "shaft_2.bearings.bearing", "30207")
    expect(row(page, "shaft_2.bearings.bearing").locator(".result")).to_contain_text("30207")


def test_hints_follow_the_entries_and_are_taken_with_a_click(page_of, student):
    private = fill(start(client_of(student), "tensioner", "empty"), SOUND_DESIGN | {"rope_tension": "20"})
    page = page_of(student, step_url(private, "preliminary_size"))
    row(page, "thread").scroll_into_view_if_needed()
    expect(table_row(page, "M20")).to_contain_text("fails: Core diameter")
    expect(table_row(page, "M24")).to_be_in_viewport()
    field(page, "bolt_safety_factor").fill("2")
    row(page, "thread").scroll_into_view_if_needed()
    expect(table_row(page, "M20")).not_to_contain_text("Core diameter")
    page.get_by_role("button", name="Chart of the checks").click()
    page.locator(".tried").get_by_role("button", name="M30").click()
    expect(page.locator('.tried [aria-pressed="true"]')).to_contain_text("M30")
    assert_accessible(page)
    page.get_by_role("button", name="Smallest that passes").click()
    page.get_by_role("button", name="Adopt").click()
    expect_status(page, "saved")
    assert stored(private)["thread"] == "M20"

    fill(private, {"core_diameter": "19"})
    page.reload()
    page.get_by_role("button", name="Clear them and use the row").click()
    expect(row(page, "core_diameter").locator(".result")).to_contain_text("16.933")


def test_a_phone_offers_digits_and_the_full_keyboard(
    browser, live_server, transactional_db, project, student
):
    with browser.new_context(base_url=live_server.url, has_touch=True, is_mobile=True, locale="en") as phone:
        phone.add_cookies([session_cookie(student)])
        page = phone.new_page()
        page.goto(step_url(project, "fork_width"))
        width = field(page, "fork_width")
        width.tap()
        expect(width).to_have_attribute("inputmode", "decimal")
        page.get_by_role("button", name="Keyboard with letters").tap()
        expect(width).to_have_attribute("inputmode", "text")
        expect(width).to_be_focused()
