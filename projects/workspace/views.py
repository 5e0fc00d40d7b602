"""The student's page: one step at a time, rechecked as they type. Instructors may look but not type."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.worksheet import Step
from calculations.presentation.progress import FINISHED, StepState, states_of
from calculations.presentation.standing import next_to_do
from projects.access.objects import visible_project
from projects.access.seen import seen_by
from projects.autosave.edits import Receipt, read_edits
from projects.autosave.views import login_required_keeping_edits
from projects.by_hand.answers import CHECK, read_checks
from projects.by_hand.help import read_help
from projects.documents.pdfs import request_draft
from projects.models import Project, ProjectState, Submission
from projects.news.events import decision_url
from projects.progress import refresh_project
from projects.records.renditions import written_report

from .completion import complete_on_request
from .decisions_page import DecisionsPage
from .entries import save_entries
from .hints import hint_address, requested_hint
from .method_changes import dismiss_changes
from .navigation import DECISIONS, SUMMARY, ProjectPage
from .recheck import receipt_html, recheck_reply
from .step_page import StepPage
from .submitted_page import SubmittedPage

TO_DO = "to-do"
"""The value of the button that goes to whatever needs the student next."""


def _step_of(project: Project, key: str) -> Step | None:
    step = project.worksheet.step(key)
    if step is None and key not in (SUMMARY, DECISIONS):
        raise Http404
    return step


def _page(project: Project, receipt: Receipt, key: str, evaluation: Evaluation) -> StepPage:
    if key == DECISIONS:
        return DecisionsPage.of(project, receipt, evaluation)
    return StepPage(project, receipt, _step_of(project, key), evaluation)


@login_required
@require_safe
def resume(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = visible_project(request, project_id)
    if not project.is_open:
        return redirect("step", project.pk, SUMMARY)
    if project.state == ProjectState.RETURNED:
        return redirect(decision_url(project.pk))
    if not project.fields:
        return redirect("step", project.pk, project.worksheet.steps[0].key)
    unfinished = (key for key, state in states_of(project.evaluate()).items() if state not in FINISHED)
    return redirect("step", project.pk, next(unfinished, SUMMARY))


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def step(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    if request.method == "POST":
        return _save(request, project_id, step_key)
    project = visible_project(request, project_id)
    if not project.is_open:
        return _show_submitted(request, project, step_key, Receipt())
    step = _step_of(project, step_key)
    if step and step.key != step_key:
        return _redirect_to_section(request, project, step, step_key)
    if project.is_outdated:
        refresh_project(project.pk)
        project.refresh_from_db()
    with project.evaluating() as evaluation:
        project.progress = _progress(project, evaluation)
    return _show(request, _page(project, Receipt(), step_key, evaluation))


def _redirect_to_section(request: SignedInRequest, project: Project, step: Step, key: str) -> HttpResponse:
    """Release 0.1.0 gave every section a page of its own."""
    return redirect(
        reverse("step", args=[project.pk, step.key], query=request.GET, fragment=f"section-{key}")
    )


def _show_submitted(
    request: SignedInRequest, project: Project, step_key: str, receipt: Receipt
) -> HttpResponse:
    submission = Submission.objects.filter(project=project).latest("number")
    submission.project = project
    record = seen_by(request.user, project).record_of(submission)
    report = written_report(record, request.LANGUAGE_CODE)["report"]
    page = SubmittedPage.of(submission, report, step_key, receipt)
    if page.key != step_key and not receipt.rejections:
        if page.step:
            return _redirect_to_section(request, project, page.step, step_key)
        # Today's worksheet may have a step that this work does not.
        _step_of(project, step_key)
        return redirect("step", project.pk, SUMMARY)
    return _show(request, page, status=409 if receipt.rejections else 200)


def _progress(project: Project, evaluation: Evaluation) -> dict[str, StepState]:
    """Return the state of each step.

    An untouched project uses its stored states, since a whole class opens at once.
    """
    if not project.fields and project.progress.keys() == {step.key for step in evaluation.worksheet.steps}:
        return {key: StepState(state) for key, state in project.progress.items()}
    return states_of(evaluation)


def _save(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    edits, help_wanted = read_edits(request.POST), read_help(request.POST)
    project, evaluation, receipt = save_entries(
        request.user,
        project_id,
        edits,
        request.LANGUAGE_CODE,
        read_checks(request.POST),
        help_wanted=help_wanted,
    )
    if evaluation is None:
        if request.htmx:
            return HttpResponse(receipt_html(ProjectPage(project, receipt, None)))
        return (
            _show_submitted(request, project, step_key, receipt) if receipt.rejections else redirect(project)
        )
    page = _page(project, receipt, step_key, evaluation)
    if request.htmx:
        return HttpResponse(recheck_reply(page))
    if receipt.rejections:
        return _show(request, page, status=409)
    if "pdf" in request.POST:
        return redirect(request_draft(project, request.LANGUAGE_CODE, request.user))
    if "seen_changes" in request.POST:
        dismiss_changes(request.user, project.pk)
    if "complete" in request.POST and project.is_private:
        complete_on_request(request, project)
    if address := hint_address(project, request.POST):
        return redirect(reverse("step", args=[project.pk, step_key]) + address)
    key = help_wanted[0][0] if help_wanted else request.POST.get(CHECK, "")
    if key in project.worksheet.definitions:
        return redirect(reverse("step", args=[project.pk, step_key], fragment=f"value-{key}"))
    return redirect(_destination(page, request.POST.get("go", "")))


def _destination(page: StepPage, target: str) -> str:
    project, anchor = page.project, None
    if target == TO_DO:
        target, anchor = next_to_do(page.evaluation, project.progress, page.key) or (SUMMARY, None)
    elif target not in (SUMMARY, DECISIONS) and not project.worksheet.step(target):
        target = page.key
    return reverse("step", args=[project.pk, target], fragment=anchor)


def _show(request: SignedInRequest, page: ProjectPage, status: int = 200) -> HttpResponse:
    project = page.project
    seen = seen_by(request.user, project)
    decision = seen.last_decision()
    comments = decision.comments if decision else {}
    context = {
        "page": page,
        "project": project,
        "is_author": seen.is_author,
        "is_instructor": not seen.is_author,
        "editable": seen.is_editable,
        "hint": requested_hint(request.user, project, request.GET),
        "offers_calc_file": not page.step and seen.offers_calc_file(),
        "decision": decision,
        "comments": [(each, comments[each.key]) for each in page.sections if each.key in comments],
        "commented": {
            step.key for step, _state in page.statuses for each in step.sections if each.key in comments
        },
        "submissions": Submission.objects.filter(project=project).headers().prefetch_related("decisions"),
    }
    return render(request, "projects/workspace/page.html", context, status=status)
