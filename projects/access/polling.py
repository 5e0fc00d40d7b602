"""Require a sign-in on pages that htmx polls."""

from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django_htmx.http import HttpResponseClientRefresh

from accounts.requests import View


def login_required_for_polling(view: View) -> View:
    """Like `login_required`, but reload the page. htmx would follow the redirect and embed the sign-in page."""
    guarded = login_required(view)

    @wraps(view)
    def wrapper(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.headers.get("HX-Request") and not request.user.is_authenticated:
            return HttpResponseClientRefresh()
        return guarded(request, **arguments)

    return wrapper
