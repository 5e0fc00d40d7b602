import pytest
from playwright.sync_api import expect

from projects.documents.previews import make_preview
from tests.browser.accessibility import assert_accessible
from tests.coursework import hand_in, stored
from tests.projects.documents.test_drawings import attached, pdf_of


def test_comments_are_pinned_by_mouse_and_by_keyboard_and_reach_the_student(
    page_of, project, instructor, student
):
    drawing = attached(project, "fork.pdf", pdf_of((400, 200), (200, 200)))
    submission = hand_in(project)
    page = page_of(instructor, submission.get_absolute_url())
    expect(page.get_by_text("being prepared for viewing")).to_be_visible()
    make_preview.call(drawing.pk)

    page.get_by_role("button", name="Pin a comment").click()
    sheet = page.locator(".paper:visible")
    box = sheet.bounding_box()
    sheet.click(position={"x": box["width"] / 4, "y": box["height"] / 2})
    page.keyboard.type("By mouse")
    page.get_by_role("button", name="Zoom in").click()
    assert round(sheet.bounding_box()["width"] / box["width"], 1) == 1.5

    page.locator(".viewport").focus()
    for key in ("0", "PageDown", "Enter", "ArrowRight", "Shift+ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.keyboard.type("By keyboard")
    page.get_by_role("button", name="Move the pin").last.click()
    for key in ("ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert_accessible(page)
    page.get_by_role("button", name="Return for correction").click()
    expect(page.get_by_text("The project has been returned.")).to_be_visible()
    places = {text: list(map(int, name.split(":")[4:])) for name, text in stored(submission.review).items()}
    assert places == {
        "By mouse": pytest.approx([1, 250, 500], abs=3),
        "By keyboard": pytest.approx([2, 580, 496], abs=3),
    }

    page = page_of(student, project.get_absolute_url() + "steps/summary/")
    page.get_by_role("link", name="See 2 comments on the drawings").click()
    page.get_by_role("link", name="Show on the drawing: 2").click()
    expect(page.locator(".paper:visible .pin")).to_have_text("2")
    expect(page.get_by_text("By keyboard")).to_be_visible()
