"""The student's page: one step at a time, rechecked as they type. Instructors may look but not type."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.rate_limits import RateLimitExceeded
from accounts.requests import SignedInRequest
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.result_cache import reusing_results
from calculations.engine.model.worksheet import Step
from calculations.presentation.progress import FINISHED, StepState, states_of
from courses.errors import NotAllowed
from projects.access.objects import visible_project
from projects.access.practice import require_open_practice
from projects.access.throttling import throttle
from projects.autosave.edits import Receipt, read_edits
from projects.autosave.views import login_required_keeping_edits
from projects.by_hand.answers import CHECK, read_checks
from projects.documents.pdfs import request_draft
from projects.models import Decision, Project, Submission

from .completion import complete_calculation
from .entries import save_entries
from .hints import Hint, hint_for, offers_hint
from .recheck import recheck_reply
from .step_page import SUMMARY, StepPage


def _step_of(project: Project, key: str) -> Step | None:
    step = project.worksheet.step(key)
    if step is None and key != SUMMARY:
        raise Http404
    return step


@login_required
@require_safe
def resume(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = visible_project(request, project_id)
    if not project.fields:
        return redirect("step", project.pk, project.worksheet.steps[0].key)
    unfinished = (key for key, state in states_of(project.evaluate()).items() if state not in FINISHED)
    return redirect("step", project.pk, next(unfinished, SUMMARY) if project.is_open else SUMMARY)


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def step(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    if request.method == "POST":
        return _save(request, project_id, step_key)
    project = visible_project(request, project_id)
    evaluation = project.evaluate()
    project.progress = _progress(project, evaluation)
    return _show(request, StepPage(project, evaluation, Receipt(), _step_of(project, step_key)))


def _progress(project: Project, evaluation: Evaluation) -> dict[str, StepState]:
    """Return the state of each step.

    An untouched project uses its stored states, since a whole class opens at once.
    """
    if not project.fields and project.progress.keys() == {step.key for step in evaluation.worksheet.steps}:
        return {key: StepState(state) for key, state in project.progress.items()}
    with reusing_results(evaluation, project.pk):
        return states_of(evaluation)


def _save(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    edits = read_edits(request.POST)
    project, evaluation, receipt = save_entries(
        request.user, project_id, edits, request.LANGUAGE_CODE, read_checks(request.POST)
    )
    # This comes after saving, so that text typed just as practice closed is kept.
    require_open_practice(request.user, project)
    page = StepPage(project, evaluation, receipt, _step_of(project, step_key))
    if request.htmx:
        return HttpResponse(recheck_reply(page))
    if receipt.rejections:
        return _show(request, page, status=409)
    if "pdf" in request.POST:
        return redirect(request_draft(project, request.LANGUAGE_CODE, request.user))
    if "complete" in request.POST and project.is_private:
        _complete(request, project)
    if offers_hint(project, key := request.POST.get("hint", "")):
        return redirect(
            reverse("step", args=[project.pk, step_key], query={"hint": key}, fragment=f"value-{key}")
        )
    if (key := request.POST.get(CHECK, "")) in project.worksheet.definitions:
        return redirect(reverse("step", args=[project.pk, step_key], fragment=f"value-{key}"))
    target = request.POST.get("go", "")
    return redirect(
        "step", project.pk, target if target == SUMMARY or project.worksheet.step(target) else step_key
    )


def _hint(request: SignedInRequest, project: Project) -> Hint | None:
    key = request.GET.get("hint", "")
    if not offers_hint(project, key):
        return None
    try:
        with throttle(request.user):
            return hint_for(project, key)
    except RateLimitExceeded as refusal:
        return Hint(key, "", refusal.message)


def _complete(request: SignedInRequest, project: Project) -> None:
    try:
        with throttle(request.user):
            complete_calculation(request.user, project, request.LANGUAGE_CODE)
    except (NotAllowed, RateLimitExceeded) as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, _("The open choices are filled in. Your own entries are as you left them."))


def _show(request: SignedInRequest, page: StepPage, status: int = 200) -> HttpResponse:
    project = page.project
    is_author = project.authors.filter(pk=request.user.pk).exists()
    decisions = Decision.objects.filter(submission__project=project)
    decision = (decisions.exclude(released_at=None) if is_author else decisions).last()
    comments = decision.comments if decision else {}
    context = {
        "page": page,
        "project": project,
        "is_author": is_author,
        "is_instructor": not is_author,
        "editable": is_author and project.is_open,
        "hint": _hint(request, project),
        "decision": decision,
        "comments": comments,
        "comment": comments.get(page.key),
        "submissions": Submission.objects.filter(project=project).headers().prefetch_related("decisions"),
    }
    return render(request, "projects/workspace/page.html", context, status=status)
