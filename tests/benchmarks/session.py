"""A signed-in browser, as the WSGI application sees one.

Django's test client skips the CSRF check, and its own work would be counted on both sides of a ratio.
"""

import time
from collections.abc import Mapping
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler, WSGIRequest
from django.test import Client, RequestFactory
from django.utils.crypto import get_random_string

from accounts.middleware import PERSON_COOKIE
from accounts.models import User

from .timing import timed


def cookies_of(user: User, language: str) -> SimpleCookie:
    """Return the cookies of a browser in which the user has signed in."""
    client = Client()
    client.force_login(user)
    client.cookies[settings.CSRF_COOKIE_NAME] = get_random_string(32)
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
    # Without it every reply would set cookies, which would pad the floor.
    client.cookies[PERSON_COOKIE] = str(user.pk)
    return client.cookies


class Session:
    def __init__(self, user: User, language: str) -> None:
        cookies = cookies_of(user, language)
        token = cookies[settings.CSRF_COOKIE_NAME].value
        self._application = WSGIHandler()
        self._requests = RequestFactory(
            headers={"HX-Request": "true", "Origin": "https://testserver", "X-CSRFToken": token}
        )
        self._requests.cookies = cookies

    def post(self, path: str, form: Mapping[str, object], status: int = 200) -> tuple[float, str]:
        """Milliseconds on the wall clock, since a request may wait for the disk, and the reply."""
        request = self._requests.post(path, urlencode(form), "application/x-www-form-urlencoded", secure=True)
        return self._time(request, status)

    def get(self, path: str) -> tuple[float, str]:
        return self._time(self._requests.get(path, secure=True), 200)

    def _time(self, request: WSGIRequest, status: int) -> tuple[float, str]:
        elapsed, (answered, body) = timed(lambda: self._serve(request.environ), time.perf_counter)
        assert answered == status, f"{request.path} answered {answered}."
        return elapsed, body.decode()

    def _serve(self, environ: dict[str, Any]) -> tuple[int, bytes]:
        response = self._application(environ, _start_response)
        body = b"".join(response)
        response.close()
        return response.status_code, body


def _start_response(*arguments: Any, **options: Any) -> Any:
    return None
