"""Keep one person's slow requests from holding up everyone else's."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from accounts.rate_limits import RateLimit, spend_all
from accounts.requests import View

PDFS = RateLimit("PDFs", 40, 5, _("You have asked for many PDFs in a short time. Your work is saved."))
_BUSY = _("You have asked for many slow calculations or files in a short time. Your work is saved.")
JOBS = RateLimit("jobs", 60, 5, _BUSY)
WEB_SECONDS = RateLimit("web seconds", 30, 1, _BUSY)
AT_ONCE = RateLimit("at once", 2, 1, _BUSY)


def pdf_priority(user: User) -> int:
    """Count a request for a PDF and return its priority, which falls with each request of the same person."""
    return PDFS.of(user.pk).spend()


@contextmanager
def throttle(user: User) -> Iterator[None]:
    """Rate-limit slow work in a web process.

    It is charged one second to begin, and then each whole second it takes.
    """
    running, seconds = AT_ONCE.of(user.pk), WEB_SECONDS.of(user.pk)
    spend_all([running, seconds])
    start = time.monotonic()
    try:
        yield
    finally:
        running.refund()
        seconds.charge(int(time.monotonic() - start))


def throttled(view: View) -> View:
    """Apply `throttle` to a whole view. Put this decorator below `login_required`."""

    @wraps(view)
    def wrapper(request: Any, **arguments: Any) -> HttpResponse:
        with throttle(request.user):
            return view(request, **arguments)

    return wrapper


def queues_jobs(view: View) -> View:
    """Rate-limit the posts of a view that queues background tasks. Put this decorator below `login_required`."""

    @wraps(view)
    def wrapper(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method == "POST":
            JOBS.of(request.user.pk).spend()
        return view(request, **arguments)

    return wrapper
