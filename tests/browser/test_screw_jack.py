from playwright.sync_api import expect

from projects.assignments.handout import start_project
from tests.browser.actions import choose, go_to, press, row
from tests.coursework import pdf_text, run_tasks, step_url


def test_example_6_5_buckles_with_tr26_and_passes_with_tr28(page_of, course, student):
    assignment = course.assignments.create(worksheet_name="screw_jack")
    project = start_project(assignment, [student], {"load": "20 kN", "lift_height": "325 mm"})
    page = page_of(student, step_url(project, "materials"))
    choose(page, "screw_material", "C35+QT")
    choose(page, "nut_material", "C35+QT")

    # The book prints 1.4 and 2.03, having taken π as 3.14.
    for thread, safety, verdict in [("Tr26x5", "1.406", "not satisfied"), ("Tr28x5", "2.041", "satisfied")]:
        go_to(page, "core")
        choose(page, "thread", thread)
        expect(row(page, "core_diameter", "check")).to_contain_text("satisfied")
        go_to(page, "buckling")
        expect(row(page, "buckling_safety_factor")).to_contain_text(safety)
        expect(row(page, "buckling", "check")).to_contain_text(verdict)
    expect(row(page, "buckling", "check")).not_to_contain_text("not satisfied")

    press(page, "Draft PDF")
    expect(page.get_by_text("being prepared")).to_be_visible()
    run_tasks()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    text = pdf_text(download.value.path().read_bytes())
    for expected in ["Screw jack", "Tr28×5", "138.7", "2.041"]:
        assert expected in text
    assert "not satisfied" not in text
