"""The history of a project, and undo and redo from any of its pages. Instructors may look."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from projects.access.objects import visible_project
from projects.access.seen import seen_by
from projects.autosave.edits import read_edits
from projects.autosave.views import login_required_keeping_edits
from projects.models import Project
from projects.models.history import MOST_MOVES, MoveKind
from projects.workspace.entries import save_entries

from .undoing import Rewrite, first_point, restore, take_back
from .wording import Wording, subject_of

MOVES_A_PAGE = 40
_MOST_TOLD = 3


def posted_number(posted: QueryDict, name: str) -> int:
    """Return -1, which names nothing, for anything but a number that a database can hold."""
    text = posted.get(name, "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else -1


def authored_project(request: SignedInRequest, project_id: int) -> Project:
    return get_object_or_404(Project.objects.authored_by(request.user), pk=project_id)


def page_context(request: SignedInRequest, project: Project) -> dict[str, Any]:
    seen = seen_by(request.user, project)
    return {"project": project, "is_author": seen.is_author, "editable": seen.is_editable}


def tell(request: SignedInRequest, act: Callable[[], Rewrite | None], nothing: str) -> Rewrite | None:
    """Do it, and say on the next page what was changed and where."""
    try:
        done = act()
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
        return None
    if done is None or not (done.after or done.kept or done.refused):
        messages.info(request, nothing, extra_tags="moved")
        return None
    wording = Wording(done.project)
    changes = wording.changes(done.before, done.after)
    context = {
        "project": done.project,
        "kind": done.action.kind,
        "subject": subject_of(done.action.origin or done.action.kind, done.action.variant_name),
        "changes": changes[:_MOST_TOLD],
        "more": len(changes[_MOST_TOLD:]),
        "kept": [(each, wording.person(done.kept[each.name])) for each in wording.fields(done.kept)],
        "refused": [(each, done.refused[each.name]) for each in wording.fields(done.refused)],
    }
    level = messages.WARNING if done.kept or done.refused else messages.SUCCESS
    text = render_to_string("projects/history/outcome.html", context)
    messages.add_message(request, level, text, extra_tags=f"moved {done.action.kind}")
    return done


def undo_if_asked(request: SignedInRequest, project_id: int) -> Rewrite | None:
    nothing = {"undo": _("There is nothing of yours to undo."), "redo": _("There is nothing to redo.")}
    if (kind := request.POST.get("take_back", "")) not in (MoveKind.UNDO, MoveKind.REDO):
        return None
    return tell(
        request, lambda: take_back(request.user, project_id, kind, request.LANGUAGE_CODE), nothing[kind]
    )


@login_required_keeping_edits
@require_POST
def undo(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    """Save what a step's form holds, then undo or redo, and go back to that step."""
    saved = save_entries(request.user, project_id, read_edits(request.POST), request.LANGUAGE_CODE)
    url = reverse("step", args=[project_id, step_key])
    if saved.receipt.rejections:
        # The step takes the same post, and shows the text that could not be saved.
        return HttpResponseRedirect(url, preserve_request=True)
    done = undo_if_asked(request, project_id)
    changes = Wording(done.project).changes(done.before, done.after) if done else []
    # The page of all decisions has the rows of every step.
    is_step = saved.project.worksheet.step(step_key) is not None
    rows = (each.url.partition("#") for each in changes)
    return redirect(
        url + next((f"#{row}" for page, _hash, row in rows if row and (page == url or not is_step)), "")
    )


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def history(request: SignedInRequest, project_id: int) -> HttpResponse:
    if request.method == "POST":
        authored_project(request, project_id)
        undo_if_asked(request, project_id)
        if "restore" in request.POST:
            point, revision = (posted_number(request.POST, name) for name in ("restore", "revision"))
            tell(
                request,
                lambda: restore(request.user, project_id, point, revision, request.LANGUAGE_CODE),
                _("The entries already are as they were then."),
            )
        return redirect("history", project_id)
    project = visible_project(request, project_id)
    wording = Wording(project)
    page = Paginator(project.moves.effective(), MOVES_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "moves": [
            (
                move,
                wording.person(move.author_id),
                subject_of(move.origin, move.variant_name),
                wording.changes(move.before, move.after),
            )
            for move in page
        ],
        "zone": project.effective_assignment.course.zone,
        "first_point": first_point(project),
        "limit": MOST_MOVES,
    }
    return render(request, "projects/history/history.html", page_context(request, project) | context)
