from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible


def test_from_a_search_to_a_kept_example(page_of, student):
    page = page_of(student, reverse("library"))
    page.get_by_role("searchbox").fill("wpustów")
    page.get_by_role("button", name="Search").click()
    assert_accessible(page)
    page.get_by_role("link", name="Worked example").first.click()
    expect(page.get_by_text("Choose the parallel key and its length.")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Change it in a copy").click()
    page.get_by_role("link", name="name and settings").click()
    for link in ("My calculations", "Choosing a coupling or brake", "Standard tables", "Parallel keys"):
        page.get_by_role("link", name=link).click()
        assert_accessible(page)
