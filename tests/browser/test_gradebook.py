from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible


def test_a_class_is_graded_by_typing_and_at_once(page_of, course, assignment, instructor, student, classmate):
    page = page_of(instructor, reverse("gradebook", args=[course.pk]))
    page.get_by_role("link", name=str(assignment)).click()
    page.get_by_label("Grade: Anna Żółkiewska").fill("4,5")
    page.get_by_text("Grade many students at once").click()
    page.get_by_label("The same grade for all of them").select_option("2.0")
    page.get_by_role("button", name="Fill in the list").click()
    assert_accessible(page)
    page.get_by_label("Grade: Celina Kos").press("Enter")
    expect(page.get_by_text("Grades saved: 2.")).to_be_visible()
    page.get_by_role("button", name="Release the grades (2)").click()
    expect(page.get_by_text("Grades released: 2.")).to_be_visible()
    page.get_by_role("link", name="Gradebook").click()
    page.get_by_role("link", name="Final grades").click()
    page.get_by_role("button", name="Release the final grades (2)").click()
    expect(page.get_by_role("row", name="Kos Celina")).to_contain_text("2.0 failed: Screw tensioner")
    own = page_of(student, reverse("my_grades", args=[course.pk]))
    expect(own.get_by_role("row", name="Final grade")).to_contain_text("4.5")
