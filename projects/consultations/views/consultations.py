"""A group's list for a consultation, and the page for one project."""

from collections import Counter
from collections.abc import Mapping

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Max
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from courses.models import Group
from projects.access.objects import chosen_group, taught_assignment
from projects.access.polling import login_required_for_polling
from projects.access.seen import seen_by
from projects.assignments.student_search import matches
from projects.autosave.views import login_required_keeping_edits
from projects.consultations.consultation_page import REPLY, ConsultationPage
from projects.consultations.consulting import delete_comment, record_consultation, unseal, withdraw_sign_off
from projects.consultations.places import page_key
from projects.consultations.queue import position_of, turns
from projects.consultations.stage_names import quoted_names
from projects.consultations.status import stage_statuses, stages_of, today_in
from projects.consultations.step_rows import step_table
from projects.models import Project
from projects.models.consultations import Consultation, Question
from projects.models.review import COMMENT
from projects.progress import refresh_project

from .posts import ids_in, typed_texts


@login_required
@require_safe
def consultations(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    course, group, search = assignment.course, chosen_group(request, assignment), request.GET.get("q", "")
    order = [
        turn for turn in turns(assignment, group) if any(matches(each, search) for each in turn.students)
    ]
    projects = assignment.projects.only(
        "assignment", "state", "revision", "progress", "saved_at", "failed_checks"
    )
    by_id = {each.pk: each for each in projects.filter(pk__in=[turn.project_id for turn in order])}
    statuses = stage_statuses(assignment, by_id.values())
    held = Consultation.objects.filter(project__assignment=assignment).order_by().values_list("project")
    last = {pk: timezone.localdate(at, course.zone) for pk, at in held.annotate(Max("held_at"))}
    asked = Question.objects.unanswered().filter(project__assignment=assignment)
    questions, today = Counter(asked.values_list("project", flat=True)), today_in(course)
    context = {
        "course": course,
        "assignment": assignment,
        "group": group,
        "search": search,
        "stages": assignment.stages.all(),
        "today": today,
        "rows": [
            (by_id[pk], students, statuses[pk], last.get(pk), questions[pk])
            for pk, students in order
            if pk in by_id
        ],
        "next": next((turn for turn in order if last.get(turn.project_id) != today), None),
    }
    return render(request, "projects/consultations/list.html", context)


def _taught_project(request: SignedInRequest, project_id: int) -> Project:
    projects = Project.objects.taught_by(request.user).select_related("assignment__course")
    project = get_object_or_404(projects, pk=project_id)
    if project.is_outdated or (project.is_open and not project.snapshot):
        refresh_project(project.pk)
        project.refresh_from_db()
    return project


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def consultation(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = _taught_project(request, project_id)
    group, typed = chosen_group(request, project.effective_assignment), typed_texts(request)
    context: dict[str, object] = {"course": project.effective_assignment.course, "project": project}
    if request.method == "POST":
        try:
            _save(request, project, typed)
        except NotAllowed as refusal:
            context |= {"refusal": refusal.message, "ticked": ids_in(request.POST.getlist("stages"))}
        else:
            return _go_on(request, project, group)
    context["page"] = ConsultationPage(seen_by(request.user, project), group, typed)
    status = 409 if "refusal" in context else 200
    return render(request, "projects/consultations/consultation.html", context, status=status)


@transaction.atomic
def _save(request: SignedInRequest, project: Project, typed: Mapping[str, str]) -> None:
    """Every button stores the typed texts. Only leafing through, with nothing typed, records no consultation."""
    action, sealed = request.POST.get("action", ""), request.POST.get("seen")
    stage_ids = ids_in(request.POST.getlist("stages")) if action == "sign" else []
    if action == "sign" and not stage_ids:
        raise NotAllowed(_("Tick the stage to sign off."))
    comments: dict[str, str] = {}
    answers: dict[int, str] = {}
    for name, text in typed.items():
        if name.startswith(COMMENT):
            key = page_key(project, name.removeprefix(COMMENT))
            comments[key] = f"{comments.get(key, '')}\n\n{text}"
        elif name.startswith(REPLY):
            answers |= dict.fromkeys(ids_in([name.removeprefix(REPLY)]), text)
    answers = dict.fromkeys(ids_in(request.POST.getlist("in_person")), "") | answers
    signed = []
    if comments or answers or action in ("sign", "seen"):
        seen = unseal(project, sealed) if sealed else None
        signed = record_consultation(
            request.user, project.pk, seen, comments=comments, answers=answers, stage_ids=stage_ids
        )
    for sign_off_id in ids_in(request.POST.getlist("withdraw")):
        withdraw_sign_off(request.user, project.pk, sign_off_id)
        messages.success(request, _("The sign-off has been taken back."))
    for comment_id in ids_in(request.POST.getlist("delete")):
        delete_comment(request.user, project.pk, comment_id)
    if signed:
        _report_sign_off(request, project, stage_ids)
    elif comments or answers or action == "seen":
        messages.success(request, _("{authors}: the consultation has been saved.").format(authors=project))


def _report_sign_off(request: SignedInRequest, project: Project, stage_ids: list[int]) -> None:
    project.refresh_from_db()
    statuses = [each for each in stages_of(project, for_authors=False) if each.stage.pk in stage_ids]
    details = {"authors": project, "stages": quoted_names(each.stage for each in statuses)}
    if any(each.is_changed for each in statuses):
        message = _(
            "{authors}: signed off as you saw it ({stages}). The work has changed since, and is flagged."
        )
        messages.warning(request, message.format(**details))
    else:
        messages.success(request, _("{authors}: signed off ({stages}).").format(**details))


def _go_on(request: SignedInRequest, project: Project, group: Group | None) -> HttpResponse:
    action, query = request.POST.get("action"), {"group": str(group.pk)} if group else {}
    target: int | None = project.pk
    if action in ("sign", "seen", "next", "previous"):
        position = position_of(project, group)
        target = position.previous if action == "previous" else position.next
    if target is None:
        return redirect(reverse("consultations", args=[project.assignment_id], query=query))
    return redirect(reverse("consultation", args=[target], query=query))


@login_required_for_polling
@require_safe
def step_rows(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    project = _taught_project(request, project_id)
    step = project.worksheet.step(step_key)
    if step is None:
        raise Http404
    if not request.htmx:
        return redirect("step", project.pk, step.key)
    context = {
        "project": project,
        "step": step,
        "table": step_table(project, step, request.LANGUAGE_CODE),
        "has_moved_on": request.GET.get("revision", str(project.revision)) != str(project.revision),
    }
    return render(request, "projects/consultations/step_rows.html", context)
