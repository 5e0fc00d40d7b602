from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.coursework import work


def test_an_instructor_sets_fillet_welds_only_and_hands_out(page_of, course, instructor, student, classmate):
    page = page_of(instructor, reverse("new_assignment", args=[course.pk], query={"worksheet": "tensioner"}))
    page.locator("#another").select_option("weld_type")
    page.locator("[name=add]").click()
    for weld in ("fillet_2", "fillet_4"):
        page.locator(f"[value={weld}]").check()
    page.locator("[name=deadline]").fill("2031-01-31T23:59")
    assert_accessible(page)
    page.locator(".button.primary").click()
    expect(page.locator("progress")).to_be_visible()
    work()
    page.locator("[name=feasibility]").click()
    expect(page.locator(".notice.success")).to_be_visible()
    assert student.projects.get().assignment.terms.allowed == {"weld_type": ["fillet_2", "fillet_4"]}
    assert_accessible(page)
    for url in (
        reverse("extensions", args=[course.assignments.get().pk]),
        reverse("corrections", args=[course.pk], query={"table": "bolt_classes"}),
    ):
        page.goto(url)
        assert_accessible(page)
