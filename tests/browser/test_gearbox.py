import pytest
from playwright.sync_api import expect

from projects.assignments.handout import start_project
from projects.grading.release import release_grades
from tests.browser.actions import choose, expect_status, field, press, row, step_state
from tests.calculating import case
from tests.coursework import fill, pdf_text, run_tasks, step_url

pytestmark = pytest.mark.peer

ENTERED_BELOW = (
    "motor",
    "stage_1.normal_module",
    "shaft_2.bearings.bearing_type",
    "shaft_2.bearings.bearing",
)


def test_a_two_stage_helical_gearbox_is_carried_to_a_graded_pdf(page_of, course, student, instructor):
    inputs = case("gearbox-two-stage-helical")["inputs"]
    givens = {key: inputs.pop(key) for key in ("output_power", "output_speed", "service_life", "stage_count")}
    project = start_project(course.assignments.create(worksheet_name="gearbox"), [student], givens)
    # One entry of each kind is left to the browser.
    fill(project, {key: text for key, text in inputs.items() if key not in ENTERED_BELOW})
    page = page_of(student, step_url(project, "motor"))

    def open_step(key):
        expect_status(page, "saved")
        page.goto(step_url(project, key))

    choose(page, "motor", "132M-4/7.5")
    expect(row(page, "motor_speed")).to_contain_text("1462")
    open_step("shaft_2.steps")
    choose(page, "shaft_2.bearings.bearing_type", "tapered")
    press(page, "Next")
    # The journal is 35 mm, which is bore code 07.
    expect(field(page, "shaft_2.bearings.bearing").first).to_have_value("30207")
    choose(page, "shaft_2.bearings.bearing", "30207")
    expect(row(page, "shaft_2.bearings.width")).to_contain_text("18.25")

    open_step("stage_1.size")
    field(page, "stage_1.normal_module").fill("1.5")
    expect(row(page, "stage_1.centre_distance")).to_contain_text("105 mm")
    expect(step_state(page, "stage_1.forces")).to_have_accessible_name("check fails")
    field(page, "stage_1.normal_module").fill("2.5")
    expect(row(page, "stage_1.helix_angle")).to_contain_text("12.06°")
    expect(step_state(page, "stage_1.forces")).to_have_accessible_name("done")

    open_step("summary")
    expect(page.get_by_text("every check passes")).to_be_visible()
    expect(page.get_by_role("region", name="Gear data")).to_contain_text("215 mm")
    press(page, "Go on to submit")
    press(page, "Submit")
    expect(page.get_by_text("Your project has been submitted.")).to_be_visible()

    reviewer = page_of(instructor, "/")
    reviewer.get_by_role("link", name="Gear reducer").click()
    reviewer.get_by_role("link", name="Review", exact=True).click()
    reviewer.get_by_label("4.5", exact=True).check()
    release_grades(project.assignment, from_now_on=True)
    press(reviewer, "Give the grade")
    press(reviewer, "Graded PDF")
    expect(reviewer.get_by_text("being prepared")).to_be_visible()
    run_tasks()
    with reviewer.expect_download() as download:
        reviewer.get_by_role("link", name="Download the PDF").click()
    text = pdf_text(download.value.path().read_bytes())
    for expected in ["Grade 4.5", "Shaft 3", "30207", "100.6 rpm", "Gear data", "Parts list"]:
        assert expected in text
    assert "not satisfied" not in text
