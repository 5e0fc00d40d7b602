"""What a person does and sees on the self-saving pages."""

from django.conf import settings
from playwright.sync_api import expect

from tests.coursework import PASSWORD, client_of


def session_cookie(user):
    name = settings.SESSION_COOKIE_NAME
    return {"name": name, "value": client_of(user).cookies[name].value, "domain": "localhost", "path": "/"}


def field(page, name):
    return page.locator(f'[name="field:{name}"]')


def choose(page, name, option):
    page.locator(f'[name="field:{name}"][value="{option}"]').check()


def row(page, key, kind="value"):
    return page.locator(f'[id="{kind}-{key}"]')


def step_state(page, step):
    return page.locator(f'[id="state-{step}"]')


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def upload(page, name, content):
    page.locator("[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).or_(page.get_by_role("button", name=name)).click()
    return started.value.path()


def set_password(page):
    for box in page.locator("[type=password]").all():
        box.fill(PASSWORD)
    page.locator("main .primary").click()


def go_to(page, step):
    page.locator(f'nav.steps a[href="../{step}/"]').click()
    page.wait_for_url(f"**/steps/{step}/")


def expect_status(page, state):
    expect(page.locator("#save-status")).to_have_attribute("data-state", state)


class HeldReplies:
    """Lets the page's saves reach the server, and keeps each reply until the test releases it."""

    def __init__(self, page):
        self.page, self.routes = page, []
        page.route(page.url, self._hold)

    def _hold(self, route):
        if route.request.headers.get("hx-request"):
            self.routes.append(route)
            self.page.evaluate("window.held = true")
        else:
            route.continue_()

    def wait(self):
        self.page.wait_for_function("() => window.held")

    def _next(self):
        self.wait()
        self.page.evaluate("window.held = false")
        route = self.routes.pop(0)
        return route, route.fetch()

    def release(self):
        route, response = self._next()
        route.fulfill(response=response)

    def lose(self):
        self._next()[0].abort()
