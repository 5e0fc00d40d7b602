"""Middleware that limits a request's size and rate, and leaves nothing behind on a shared computer."""

from functools import partial
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import SESSION_KEY, user_logged_out
from django.contrib.auth.views import redirect_to_login
from django.contrib.messages.storage.cookie import CookieStorage
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRefresh

from .clients import BROWSER_COOKIE, browser_token
from .rate_limits import RateLimitExceeded

# static/js/presence.js reads these. The server never trusts them.
PERSON_COOKIE, NOBODY = "person", "nobody"
_SIGNED_OUT = "pitchline.signed_out"
_YEAR = 365 * 24 * 60 * 60


class LimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        """Refuse an oversized request. Django limits a form's text, but would write files of any size to disk."""
        length = request.headers.get("Content-Length", "")
        size = int(length) if length.isdecimal() else 0
        if size > settings.LARGEST_REQUEST:
            reason = _("At most {limit} MB can be sent at once. Go back and send fewer or smaller files.")
            return _refusal(request, reason.format(limit=settings.LARGEST_REQUEST // 2**20), 413)
        is_upload = request.content_type == "multipart/form-data"
        if is_upload and size > settings.FILE_UPLOAD_MAX_MEMORY_SIZE and not request.user.is_authenticated:
            return redirect_to_login(request.get_full_path())
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, RateLimitExceeded):
            return None
        if request.headers.get("HX-Request"):
            messages.error(request, error.message)
            return HttpResponseClientRefresh()
        response = _refusal(request, error.message, 429)
        response["Retry-After"] = error.seconds
        return response


def _refusal(request: HttpRequest, reason: str, status: int) -> HttpResponse:
    return render(request, "refused.html", {"reason": reason, "is_for_now": status == 429}, status=status)


@receiver(user_logged_out)
def _note_sign_out(request: HttpRequest, **details: Any) -> None:
    request.META[_SIGNED_OUT] = True


class SharedComputerMiddleware(MiddlewareMixin):
    """Forbid caching, and set a cookie from which open pages learn that their user has signed out.

    A sign-in that merely expires leaves the cookie, so that unsent text waits for its owner.
    """

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        add_never_cache_headers(response)
        set_cookie = partial(response.set_cookie, secure=settings.SESSION_COOKIE_SECURE, samesite="Lax")
        # Reading a session that the view did not need would cost a query. After an error it may not be readable.
        person = response.status_code < 500 and request.session.accessed and request.session.get(SESSION_KEY)
        if request.META.get(_SIGNED_OUT):
            set_cookie(PERSON_COOKIE, NOBODY)
            response.delete_cookie(CookieStorage.cookie_name, samesite="Lax")
        elif person and person != request.COOKIES.get(PERSON_COOKIE):
            set_cookie(PERSON_COOKIE, person)
            set_cookie(BROWSER_COOKIE, browser_token(person), max_age=_YEAR, httponly=True)
        return response
