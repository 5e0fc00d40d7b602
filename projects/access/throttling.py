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
    """A PDF's priority. It falls with each request, so anyone's first goes before another's second."""
    return PDFS.of(user.pk).spend()


@contextmanager
def throttle(user: User) -> Iterator[None]:
    """For work in a web process. It costs a second to begin, and then each whole second that it takes."""
    running, seconds = AT_ONCE.of(user.pk), WEB_SECONDS.of(user.pk)
    spend_all([running, seconds])
    start = time.monotonic()
    try:
        yield
    finally:
        running.refund()
        seconds.charge(int(time.monotonic() - start))


def throttled(view: View) -> View:
    """`throttle` for a whole view. It goes inside `login_required`."""

    @wraps(view)
    def wrapper(request: Any, **arguments: Any) -> HttpResponse:
        with throttle(request.user):
            return view(request, **arguments)

    return wrapper


def queues_jobs(view: View) -> View:
    """For a view whose posts set the worker going. It goes inside `login_required`."""

    @wraps(view)
    def wrapper(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method == "POST":
            JOBS.of(request.user.pk).spend()
        return view(request, **arguments)

    return wrapper
