"""test_typing_is_never_lost.py has the other half: the same person signs in again, and the text is sent."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from accounts.guessing_limits import CODES_OF_VISITOR
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, press
from tests.coursework import PASSWORD, step_url, stored

STORAGE = "() => JSON.stringify([{...localStorage}, {...sessionStorage}])"
UNSENT = "15,4321"


@pytest.fixture
def page(page_of, student, project):
    return page_of(student, step_url(project, "fork_width"))


def assert_no_trace(page):
    expect(page.get_by_role("link", name="Pitchline")).to_be_visible()
    for trace in ("Żółkiewska ·", UNSENT):
        assert trace not in page.content() + page.evaluate(STORAGE)


def test_signing_out_leaves_nothing_in_other_tabs_history_or_storage(page, project):
    page.context.route(
        "**/steps/*/", lambda route: route.abort() if route.request.post_data else route.continue_()
    )
    field(page, "fork_width").fill(UNSENT)
    expect_status(page, "offline")
    tab = page.context.new_page()
    tab.goto(step_url(project, "weld"))
    tab.goto(reverse("home"))
    tab.goto(reverse("account"))
    assert UNSENT in tab.evaluate(STORAGE)
    tab.on("dialog", lambda dialog: dialog.accept())
    press(tab, "Sign out")

    for each in (tab, page):
        expect(each.get_by_role("heading", name="Sign in")).to_be_visible()
        assert_no_trace(each)
    for _page_before in range(3):
        tab.go_back()
        expect(tab.get_by_role("heading", name="Sign in")).to_be_visible()
        assert_no_trace(tab)


def test_a_refusal_is_explained_accessibly(page_of, student):
    CODES_OF_VISITOR.of(student.pk).spend()
    CODES_OF_VISITOR.of(student.pk).charge(CODES_OF_VISITOR.most)
    page = page_of(student, "/join/?code=AAAAA", locale="pl", viewport={"width": 390, "height": 800})
    expect(page.get_by_role("alert")).to_contain_text("Spróbuj ponownie za 5 min.")
    assert_accessible(page)


def test_the_next_person_finds_nothing_of_an_expired_sign_in(page, project, teammate):
    page.context.clear_cookies(name="sessionid")
    field(page, "fork_width").fill(UNSENT)
    expect_status(page, "signedOut")
    tab = page.context.new_page()
    tab.goto(reverse("login"))
    assert UNSENT in tab.evaluate(STORAGE)
    tab.locator("[name=username]").fill(teammate.username)
    tab.get_by_label("Password").fill(PASSWORD)
    press(tab, "Sign in")

    for each in (tab, page):
        expect(each.locator(".person")).to_contain_text("Tomasz Wrona")
        assert_no_trace(each)
    assert stored(project) == {}
