from datetime import timedelta

from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.projects.overview.classes import enrol_class, set_to_work

LAPTOP = {"width": 1366, "height": 768}
ROWS_IN_VIEW = """rows => rows.filter(row => row.getBoundingClientRect().bottom <= innerHeight).length"""
OVERFLOW = """boxes => Math.max(...boxes.map(box => box.scrollWidth - box.clientWidth))"""


def test_fifteen_students_fit_a_laptops_screen(page_of, course, instructor):
    members = enrol_class(course, range(25))
    page = page_of(instructor, reverse("home"), locale="pl", viewport=LAPTOP)
    for name in ("screw_jack", "tensioner", "gearbox"):
        assignment = course.assignments.create(
            worksheet_name=name, deadline=timezone.now() - timedelta(days=1)
        )
        set_to_work(assignment, members, instructor)
        page.goto(reverse("assignment", args=[assignment.pk]))
        page.evaluate("document.fonts.ready")
        assert page.locator(".board tbody tr").evaluate_all(ROWS_IN_VIEW) >= 15, name
        assert page.locator("html, .scrolls, .tabs").evaluate_all(OVERFLOW) == 0, name
        for link in ("Zacznij sprawdzać (5)", "Sprawdź"):
            expect(page.get_by_role("link", name=link, exact=True).first).to_be_in_viewport(ratio=1)

    page.get_by_role("searchbox").fill("cwik jan")
    page.keyboard.press("Enter")
    expect(page.locator(".board tbody th")).to_have_text(["Jan Ćwik"])
    assert_accessible(page)
