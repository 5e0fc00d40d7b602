"""Keep the typed text when a save fails because the sign-in, the CSRF token or the database is gone."""

import sys
from functools import wraps
from typing import Any

from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views import defaults
from django.views.csrf import csrf_failure as plain_csrf_failure
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from accounts.forms import SignInForm
from accounts.requests import View
from calculations.engine import Select
from calculations.engine.typesetting import prose
from calculations.presentation.inputs import inputs_of, plain_label
from calculations.registry import get_worksheet, worksheet_names
from projects.models.project import QUESTION, REASON, REMARK
from projects.models.review import COMMENT, OWN_CHECK, SCORE

from .edits import Edit, read_edits


def login_required_keeping_edits(view: View) -> View:
    """Like `login_required`, but show the posted text again. A redirect to the sign-in page would drop it."""
    guarded = login_required(view)

    @wraps(view)
    def wrapper(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method == "POST" and not request.user.is_authenticated:
            # The user signs in on this page, because another page would renew the CSRF token and the post would
            # fail again.
            sign_in = SignInForm(request, request.POST if "password" in request.POST else None)
            if not sign_in.is_valid():
                return _unsaved_page(request, status=401, sign_in=sign_in)
            login(request, sign_in.get_user())
        return guarded(request, **arguments)

    return sensitive_post_parameters("password")(wrapper)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    if _is_own(request) and any(name.startswith("field:") for name in request.POST):
        return _unsaved_page(request, status=403, sign_in=SignInForm(request))
    return plain_csrf_failure(request, reason)


def server_error(request: HttpRequest) -> HttpResponse:
    """Answer 503 with the typed text if the database is down. No request is passed on, as its user needs a query."""
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return defaults.server_error(request)
    context: dict[str, Any] = {}
    if _is_own(request) and not request.headers.get("HX-Request") and (edits := read_edits(request.POST)):
        context = {
            "edits": _labelled(edits),
            "grade": request.POST.get("grade"),
            "csrf_token": get_token(request),
        }
    headers = {"Retry-After": "5", "Cache-Control": "no-store"}
    return HttpResponse(render_to_string("503.html", context), status=503, headers=headers)


def _is_own(request: HttpRequest) -> bool:
    """Return whether the post came from this site.

    Another site's post must not be offered again with a valid token.
    """
    return request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"


def _unsaved_page(request: HttpRequest, status: int, sign_in: SignInForm) -> HttpResponse:
    if request.headers.get("HX-Request"):
        return HttpResponse(status=status)
    context = {
        "edits": _labelled(read_edits(request.POST)),
        "grade": request.POST.get("grade"),
        "sign_in": sign_in,
    }
    return render(request, "projects/autosave/unsaved.html", context, status=status)


def _labelled(edits: list[Edit]) -> list[tuple[str, str, Edit]]:
    """Label the edits from the worksheet that fits them best.

    The sender is not signed in, so the project is not read.
    """
    names = {edit.name for edit in edits}
    known = max(
        (inputs_of(get_worksheet(name)) for name in worksheet_names()),
        key=lambda keys: len(names & keys.keys()),
    )
    texts = {
        REMARK: _("Your remark on this step"),
        REASON: _("Reason for the own value"),
        OWN_CHECK: _("Checks that pass only through own values"),
        COMMENT: _("comment"),
        SCORE: _("Points"),
        QUESTION: _("Question for the instructor"),
        "note": _("Private note"),
        "reply": _("Answer to the question"),
        "instructions": _("Instructions"),
        "assumptions": _("Assumptions"),
        "comparison": _("Reason for the choice"),
    }

    def label(name: str) -> str:
        if name in known:
            return plain_label(known[name])
        return next((text for prefix, text in texts.items() if name.startswith(prefix)), name)

    def option(edit: Edit) -> str:
        item = known.get(edit.name)
        rows = item.catalogue.rows if isinstance(item, Select) else ()
        return next((prose(row) for row in rows if row.name == edit.text), "")

    return [(label(edit.name), option(edit), edit) for edit in edits]


@never_cache
def fresh_token(request: HttpRequest) -> HttpResponse:
    """Set the CSRF cookie again for a page that has lost it."""
    get_token(request)
    return HttpResponse(status=204)
