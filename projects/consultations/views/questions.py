"""A student sends a question from a step, and instructors answer from the course's list."""

from collections.abc import Iterable
from typing import NamedTuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.access import taught_course
from courses.errors import NotAllowed
from courses.models import Course, Membership
from projects.autosave.edits import clean, read_edits
from projects.autosave.views import login_required_keeping_edits
from projects.consultations.places import address_of, heading_of, page_key
from projects.consultations.questions import answer, answer_version, ask, withdraw_question
from projects.models import Project
from projects.models.consultations import Question
from projects.models.project import QUESTION, REMARK
from projects.workspace.views import step

from .posts import ids_in, typed_texts

_ON_A_PAGE = 30


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def send_question(request: SignedInRequest, project_id: int, step_key: str) -> HttpResponse:
    """The button is in the step's own form, so the step's view first saves whatever else was typed."""
    own = Project.objects.authored_by(request.user).exclude(assignment=None)
    project = get_object_or_404(own.select_related("assignment"), pk=project_id)
    if request.method != "POST":
        return redirect("step", project.pk, step_key)
    key = page_key(project, step_key)
    own_field, remark = QUESTION + step_key, request.POST.get("ask_remark")
    text = clean(request.POST.get(f"field:{REMARK + remark if remark else own_field}", ""))
    if project.questions.filter(step_key=key, text=text.strip(), answered_at=None).exists() and not remark:
        # The first of two posts has emptied the field, and the second would conflict with that.
        without = request.POST.copy()
        without.pop(f"field:{own_field}", None)
        request.POST = without  # type: ignore[assignment]
    if project.is_open or any(edit.name != own_field for edit in read_edits(request.POST)):
        saved = step(request, project_id=project_id, step_key=step_key)
        if saved.status_code != 302 or request.POST.keys().isdisjoint(["ask", "ask_remark", "withdraw"]):
            return saved
    if "withdraw" in request.POST:
        for question_id in ids_in([request.POST["withdraw"]]):
            withdraw_question(request.user, project.pk, question_id)
        if project.is_open or not text.strip():
            return redirect(address_of(project, step_key, "questions"))
        return _unsent(request, project, step_key, text, "")
    try:
        question = ask(request.user, project.pk, key, text, request.LANGUAGE_CODE)
    except NotAllowed as refusal:
        if not project.is_open:
            return _unsent(request, project, step_key, text, refusal.message)
        messages.error(request, refusal.message)
        return redirect("step", project.pk, step_key)
    return redirect(address_of(project, step_key, f"question-{question.pk}"))


def _unsent(
    request: SignedInRequest, project: Project, step_key: str, text: str, refusal: str
) -> HttpResponse:
    """Submitted work stores no unsent question, so the text comes back on a page of its own."""
    context = {"project": project, "step_key": step_key, "text": text, "refusal": refusal}
    return render(request, "projects/consultations/unsent.html", context, status=409)


class ListedQuestion(NamedTuple):
    question: Question
    student: Membership | None
    step_key: str
    heading: str
    version: str


def _listed(course: Course, questions: Iterable[Question]) -> list[ListedQuestion]:
    questions = list(questions)
    askers = course.memberships.filter(user__in=[each.asked_by_id for each in questions])
    students = {each.user_id: each for each in askers.select_related("user", "group")}
    return [
        ListedQuestion(
            each,
            students.get(each.asked_by_id),
            page_key(each.project, each.step_key),
            heading_of(each.project, each.step_key),
            answer_version(each),
        )
        for each in questions
    ]


def _answerable(request: SignedInRequest) -> QuerySet[Question]:
    questions = Question.objects.answerable_by(request.user)
    return questions.select_related("project__assignment__course", "asked_by", "answered_by").defer(
        "project__fields", "project__snapshot", "project__attempts"
    )


@login_required
@require_safe
def questions(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    shown = {
        name: next(iter(ids_in([request.GET.get(name, "")])), None)
        for name in ("assignment", "group", "from")
    }
    is_answered = "answered" in request.GET
    found = _answerable(request).filter(project__assignment__course=course)
    if is_answered:
        found = found.exclude(answered_at=None).order_by("-pk")
    else:
        found = found.filter(pk__in=Question.objects.unanswered())
    if shown["assignment"]:
        found = found.filter(project__assignment=shown["assignment"])
    if shown["group"]:
        found = found.filter(asked_by__memberships__group=shown["group"])
    # Pages are not numbered, because each answer shortens the list and would shift them.
    if shown["from"]:
        found = found.filter(pk__lte=shown["from"]) if is_answered else found.filter(pk__gte=shown["from"])
    page = list(found[: _ON_A_PAGE + 1])
    context = {
        "course": course,
        "shown": shown,
        "is_answered": is_answered,
        "goes_on_from": page.pop().pk if len(page) > _ON_A_PAGE else None,
        "listed": _listed(course, page),
    }
    return render(request, "projects/consultations/questions.html", context)


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def question(request: SignedInRequest, question_id: int) -> HttpResponse:
    """The list posts here too. With JavaScript only the answered card is replaced, so other typing stays."""
    shown = get_object_or_404(_answerable(request), pk=question_id)
    course, typed, refusal = (
        shown.project.effective_assignment.course,
        typed_texts(request).get("reply", ""),
        "",
    )
    if request.method == "POST":
        try:
            if not (typed or "in_person" in request.POST):
                raise NotAllowed(_("Type the answer first."))
            answer(request.user, shown.pk, typed, request.POST.get("replaces", ""))
        except NotAllowed as error:
            refusal = error.message
        else:
            typed = ""
            if not request.htmx:
                messages.success(request, _("The question has been answered."))
                return redirect(reverse("questions", args=[course.pk], query=request.GET))
        shown = get_object_or_404(_answerable(request), pk=question_id)
    context = {"course": course, "listed": _listed(course, [shown]), "typed": typed, "refusal": refusal}
    if request.htmx:
        return render(request, "projects/consultations/question_cards.html", context)
    return render(request, "projects/consultations/question.html", context, status=409 if refusal else 200)
