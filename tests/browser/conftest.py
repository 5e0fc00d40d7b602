import pytest
from django.db import connections
from playwright.sync_api import expect, sync_playwright

from operations.system_packages import find_chromium
from tests.browser.actions import session_cookie

NO_BACKGROUND_TRAFFIC = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
]
DESKTOP = {"width": 1400, "height": 900}

expect.set_options(timeout=15_000)


@pytest.fixture(scope="package")
def browser():
    """Playwright keeps an event loop running in this thread, so it must end before other tests begin."""
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Django takes that loop for async code, and would refuse queries.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = playwright.chromium.launch(executable_path=find_chromium(), args=NO_BACKGROUND_TRAFFIC)
        yield chromium
        chromium.close()
        connections.close_all()


@pytest.fixture
def new_page(browser, live_server, transactional_db):
    """Opens a page with cookies of its own. A script error or a CSP violation in any tab fails the test."""
    contexts, faults = [], []

    def note_violation(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def open_page(locale="en", viewport=None, java_script_enabled=True):
        context = browser.new_context(
            base_url=live_server.url,
            locale=locale,
            viewport=viewport or DESKTOP,
            java_script_enabled=java_script_enabled,
        )
        context.set_default_timeout(15_000)
        context.on("weberror", lambda event: faults.append(f"Uncaught: {event.error}"))
        context.on("console", note_violation)
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults, "\n".join(faults)


@pytest.fixture
def page_of(new_page):
    """Opens an address for a person who is signed in. Takes the options of `new_page`."""

    def open_page(user, url, **options):
        page = new_page(**options)
        page.context.add_cookies([session_cookie(user)])
        page.goto(url)
        return page

    return open_page
