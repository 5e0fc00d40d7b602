"""A signed-in browser on a real connection. It parses no HTML, so that it takes little from the server's cores."""

from collections.abc import Mapping
from http.client import HTTPConnection
from urllib.parse import urlencode

from django.conf import settings

from accounts.models import User
from tests.benchmarks.demo import LANGUAGE
from tests.benchmarks.session import cookies_of
from tests.servers.network import LOOPBACK

from .servers import Address

PATIENCE_SECONDS = 60


class BadReply(Exception):
    pass


class Browser:
    """A `with` block opens a connection, and closes it. It is opened again if the server closes it."""

    def __init__(self, address: Address, user: User) -> None:
        self._connection = HTTPConnection(LOOPBACK, address.port, timeout=PATIENCE_SECONDS)
        self._headers = address.headers
        self._cookies = cookies_of(user, LANGUAGE)

    def __enter__(self) -> None:
        self._connection.connect()

    def __exit__(self, *error: object) -> None:
        self._connection.close()

    def choose_language(self, language: str) -> None:
        self._cookies[settings.LANGUAGE_COOKIE_NAME] = language

    def get(self, path: str) -> bytes:
        return self._ask("GET", path, None, {})

    def post(self, path: str, form: Mapping[str, object]) -> bytes:
        """Post a form as htmx does."""
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "HX-Request": "true",
            "X-CSRFToken": self._cookies[settings.CSRF_COOKIE_NAME].value,
        }
        return self._ask("POST", path, urlencode(form).encode(), headers)

    def _ask(self, method: str, path: str, body: bytes | None, headers: Mapping[str, str]) -> bytes:
        cookies = "; ".join(f"{name}={cookie.coded_value}" for name, cookie in self._cookies.items())
        self._connection.request(method, path, body, {**self._headers, **headers, "Cookie": cookies})
        response = self._connection.getresponse()
        content = response.read()
        for cookie in response.headers.get_all("Set-Cookie", []):
            self._cookies.load(cookie)
        target = response.headers.get("Location", "")
        if response.status == 302 and method == "GET" and target.startswith(path) and target != path:
            # From a project to its step. Any other redirect, such as to the sign-in page, is a fault.
            return self.get(target)
        if response.status == 302 and method == "POST" and target == path:
            # From submitting to its receipt.
            return self.get(target)
        if response.status != 200:
            raise BadReply(f"{method} {path} answered {response.status}.")
        return content
