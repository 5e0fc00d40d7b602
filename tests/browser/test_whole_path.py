from playwright.sync_api import expect

from projects.grading.release import release_grades
from tests.browser.actions import choose, field, go_to, press, row, step_state
from tests.coursework import PASSWORD, pdf_text, run_tasks


def test_a_student_designs_a_tensioner_and_gets_the_graded_pdf(new_page, page_of, project, instructor):
    page = new_page()
    page.goto("/")
    page.locator("[name=username]").fill("anna")
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    page.get_by_role("link", name="Screw tensioner").click()
    expect(row(page, "rope_tension")).to_contain_text("20 kN")

    press(page, "Next")
    page.wait_for_url("**/materials/")
    for name, option in {"bolt_class": "5.6", "pin_material": "C55+N", "fork_material": "S275"}.items():
        choose(page, name, option)
    press(page, "Next")
    page.wait_for_url("**/preliminary_size/")

    choose(page, "thread", "M16")
    expect(row(page, "core_diameter", "check")).to_contain_text("not satisfied")
    expect(row(page, "core_diameter", "check")).to_contain_text("Take a larger thread")
    expect(step_state(page, "core_strength")).to_have_accessible_name("check fails")
    expect(page.locator("#to-mend")).to_contain_text("Needs mending: II")
    sketch = page.locator("#pictures").inner_html()
    choose(page, "thread", "M24")
    expect(step_state(page, "preliminary_size")).to_have_accessible_name("done")
    expect(page.locator("#to-mend")).to_be_empty()
    assert page.locator("#pictures").inner_html() != sketch

    for step, name, text in [
        ("core_strength", "bolt_length", "160"),
        ("fork_width", "fork_width", "15"),
        ("fork_height", "fork_height", "9 cm"),
        ("pin_length", "pin_length", "80"),
        ("split_pin", "split_pin_length", "32"),
        ("weld", "weld_arm", "60"),
    ]:
        go_to(page, step)
        field(page, name).fill(text)
    choose(page, "weld_type", "butt")
    go_to(page, "summary")
    expect(page.get_by_text("every check passes")).to_be_visible()
    press(page, "Go on to submit")
    press(page, "Submit")
    expect(page.get_by_text("Your project has been submitted.")).to_be_visible()

    reviewer = page_of(instructor, "/")
    reviewer.get_by_role("link", name="Screw tensioner").click()
    reviewer.get_by_role("link", name="Review", exact=True).click()
    reviewer.locator("#step-weld > summary").click()
    field(reviewer, "comment:weld").fill("Shorten the arm to 50 mm.")
    press(reviewer, "Return for correction")
    expect(reviewer.get_by_text("The project has been returned.")).to_be_visible()

    page.get_by_role("link", name="Back to the project").click()
    go_to(page, "weld")
    expect(page.locator(".step-head")).to_contain_text("Shorten the arm to 50 mm.")
    field(page, "weld_arm").fill("50")
    page.get_by_text("Your remark on this step").click()
    field(page, "remark:weld").fill("Shortened as asked.")
    press(page, "Next")
    press(page, "Go on to submit")
    press(page, "Submit")
    expect(page.get_by_role("heading", name="Submission 2")).to_be_visible()

    reviewer.reload()
    reviewer.get_by_role("link", name="Submission 2").click()
    field(reviewer, "comment:overall").fill("Sound work.")
    reviewer.get_by_label("4.5", exact=True).check()
    release_grades(project.assignment, from_now_on=True)
    press(reviewer, "Give the grade")
    expect(reviewer.get_by_role("heading", name="Grade: 4.5")).to_be_visible()
    press(reviewer, "Graded PDF")
    expect(reviewer.get_by_text("being prepared")).to_be_visible()
    run_tasks()
    with reviewer.expect_download() as download:
        reviewer.get_by_role("link", name="Download the PDF").click()

    assert download.value.suggested_filename == "anna-żółkiewska-screw-tensioner-graded.pdf"
    text = pdf_text(download.value.path().read_bytes())
    for expected in [
        "Grade 4.5",
        "Irena Nowak",
        "Sound work.",
        "Shortened as asked.",
        "61.68 MPa",
        "48.11 MPa",
    ]:
        assert expected in text
