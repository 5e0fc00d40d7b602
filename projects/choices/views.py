"""Keep a table's marks and a size's chart up to date, apart from the recheck."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.rate_limits import RateLimit, RateLimitExceeded
from accounts.requests import SignedInRequest
from projects.access.objects import visible_project
from projects.workspace.hints import Hint, HintKind, hint_for

from .marks import mark_html

REFRESHES = RateLimit(
    "hint refreshes", 90, 1, _("The marks have been refreshed many times in a short while.")
)


@login_required
@require_safe
@never_cache
def hint(request: SignedInRequest, project_id: int, kind: str, key: str) -> JsonResponse:
    """Answer only for a hint that is free or already taken, so that no script ever takes one for the student."""
    project = visible_project(request, project_id)
    is_paid_for = project.is_private or key in project.hints
    if (
        kind not in (HintKind.MARKS, HintKind.CHART)
        or key not in project.worksheet.definitions
        or not is_paid_for
    ):
        raise Http404
    try:
        REFRESHES.of(request.user.pk).spend()
        found = hint_for(request.user, project, key, HintKind(kind))
    except RateLimitExceeded as refusal:
        found = Hint(key, HintKind(kind), refusal.message)
    if found is None:
        raise Http404
    template = "chart" if kind == HintKind.CHART else "marks_note"
    marks = {name: mark_html(mark, request.LANGUAGE_CODE) for name, mark in (found.marks or {}).items()}
    html = render_to_string(f"projects/choices/{template}.html", {"hint": found})
    return JsonResponse({"html": html, "marks": marks})
