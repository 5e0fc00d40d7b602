"""The student's page: one step at a time, rechecked as they type. Instructors may look but not type."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.limits import TooOften
from accounts.requests import SignedInRequest
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.result_cache import reusing_results
from calculations.engine.model.worksheet import Step
from calculations.presentation.progress import FINISHED, StepState, states_of
from projects import submitting
from projects.by_hand.answering import CHECK, read_checks
from projects.documents import request_draft
from projects.drafting import save_entries
from projects.editing import Receipt, read_edits
from projects.fair_use import slow_work
from projects.models import Decision, Project, Submission
from projects.private.keeping import complete_calculation
from projects.solving import Hint, hint_for, offers_hint

from .library.closed import closed_reply
from .recheck import recheck_reply
from .step_page import SUMMARY, StepPage
from .unsaved import keeps_typing


def _visible_project(request: SignedInRequest, project_id: int) -> Project:
    """Mostly an author asks, and that query is half the work of `visible_to`."""
    wanted = Project.objects.select_related("assignment__course").filter(pk=project_id)
    return wanted.authored_by(request.user).first() or get_object_or_404(wanted.taught_by(request.user))


def _step_of(project: Project, key: str) -> Step | None:
    step = project.worksheet.step(key)
    if step is None and key != SUMMARY:
        raise Http404
    return step


@login_required
@require_safe
def resume(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = _visible_project(request, project_id)
    if closed := closed_reply(request, project):
        return closed
    if not project.fields:
        return redirect("step", project.pk, project.worksheet.steps[0].key)
    unfinished = (key for key, state in states_of(project.evaluate()).items() if state not in FINISHED)
    return redirect("step", project.pk, next(unfinished, SUMMARY) if project.is_open else SUMMARY)


@keeps_typing
@require_http_methods(["GET", "HEAD", "POST"])
def step(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    if request.method == "POST":
        return _save(request, project_id, step_key)
    project = _visible_project(request, project_id)
    if closed := closed_reply(request, project):
        return closed
    evaluation = project.evaluate()
    project.progress = _progress(project, evaluation)
    return _show(request, StepPage(project, evaluation, Receipt(), _step_of(project, step_key)))


def _progress(project: Project, evaluation: Evaluation) -> dict[str, StepState]:
    """A whole class opens untouched projects at once, and those stand as they were handed out."""
    if not project.fields and project.progress.keys() == {step.key for step in evaluation.worksheet.steps}:
        return {key: StepState(state) for key, state in project.progress.items()}
    with reusing_results(evaluation, project.pk):
        return states_of(evaluation)


def _save(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    edits = read_edits(request.POST)
    project, evaluation, receipt = save_entries(
        request.user, project_id, edits, request.LANGUAGE_CODE, read_checks(request.POST)
    )
    # Only after saving: what was typed as practice closed is kept, though not answered.
    if closed := closed_reply(request, project):
        return closed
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
        with slow_work(request.user):
            return hint_for(project, key)
    except TooOften as refusal:
        return Hint(key, "", refusal.message)


def _complete(request: SignedInRequest, project: Project) -> None:
    try:
        with slow_work(request.user):
            complete_calculation(request.user, project, request.LANGUAGE_CODE)
    except (submitting.NotAllowed, TooOften) as refusal:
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


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def submit(request: SignedInRequest, project_id: int) -> HttpResponse:
    if request.method != "POST":
        # Where signing in again leads, after the button was pressed with an expired sign-in.
        return redirect("step", _visible_project(request, project_id).pk, SUMMARY)
    try:
        revision = int(request.POST.get("revision", ""))
    except ValueError:
        revision = -1
    try:
        submitting.submit(request.user, project_id, revision, despite_faults="despite_faults" in request.POST)
    except submitting.NotAllowed as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, _("Your project has been submitted."))
    return redirect("step", project_id, SUMMARY)
