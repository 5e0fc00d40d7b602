"""What pages say while the database or the worker is down. tests/production takes the real ones down."""

from django.db import OperationalError
from playwright.sync_api import expect

from operations.worker.recovery import send_heartbeat
from projects.documents.pdfs import request_draft
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, press
from tests.coursework import step_url, stored


def take_database_down(patch):
    def refuse(*args, **options):
        raise OperationalError

    patch.setattr("django.contrib.sessions.backends.db.SessionStore.load", refuse)


def test_typing_says_not_saved_until_the_database_is_back(page_of, student, project, monkeypatch):
    page = page_of(student, step_url(project, "fork_width"))
    with monkeypatch.context() as patch:
        take_database_down(patch)
        field(page, "fork_width").fill("15")
        expect(page.locator("#save-status")).to_contain_text("Not saved")
        other_tab = page.context.new_page()
        other_tab.goto(page.url)
        expect(other_tab.locator("h1")).to_have_text("The database is not answering")
        assert_accessible(other_tab)
    expect_status(page, "saved")
    assert stored(project) == {"fork_width": "15"}


def test_a_plain_post_is_held_and_can_be_sent_again(page_of, student, project, monkeypatch):
    page = page_of(student, step_url(project, "fork_width"), java_script_enabled=False)
    field(page, "fork_width").fill("15")
    with monkeypatch.context() as patch:
        take_database_down(patch)
        press(page, "Next")
        expect(page.locator("textarea")).to_have_value("15")
    press(page, "Send again")
    expect(field(page, "fork_width")).to_have_value("15")
    assert stored(project) == {"fork_width": "15"}


def test_a_waiting_pdf_misses_the_worker_until_it_is_back(page_of, student, project):
    page = page_of(student, request_draft(project, "pl").get_absolute_url(), locale="pl")
    expect(page.locator(".notice")).to_contain_text("nie działa proces")
    assert_accessible(page)
    send_heartbeat("back")
    expect(page.locator(".notice")).to_have_count(0)
