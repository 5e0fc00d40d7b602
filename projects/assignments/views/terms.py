"""Choose a worksheet, and set or change an assignment's terms."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from accounts.requests import SignedInRequest, posted
from calculations.library.search import by_topic
from calculations.registry import worksheet_names
from courses.access import taught_course
from courses.errors import NotAllowed
from courses.locks import lock_course
from projects.access.objects import taught_assignment
from projects.access.throttling import queues_jobs
from projects.assignments.feasibility import propose_terms
from projects.assignments.forms.settings import SettingsForm
from projects.assignments.forms.table import TableFileForm, TableForm
from projects.assignments.forms.terms import TermsForm
from projects.assignments.handout import delete_assignment
from projects.assignments.inputs import usual_terms
from projects.models import Assignment, FeasibilityCheck, Terms
from projects.progress import refresh_progress

_MOST_WARNINGS = 10


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def create(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    name = request.GET.get("worksheet")
    if name is None:
        return render(request, "projects/assignments/choose.html", {"course": course, "topics": by_topic()})
    if name not in worksheet_names():
        raise Http404
    return _edit(request, Assignment(course=course, worksheet_name=name))


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def edit(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    return _edit(request, taught_assignment(request, assignment_id))


def latest_terms(assignment: Assignment) -> Terms:
    """Return the terms that wait to be confirmed, or else those in effect."""
    if assignment.pk and (feasibility := FeasibilityCheck.objects.filter(assignment=assignment).first()):
        return Terms(**feasibility.terms)
    return (
        assignment.terms
        if assignment.stored_terms
        else usual_terms(assignment.plain_worksheet, by_hand=assignment.by_hand)
    )


def _edit(request: SignedInRequest, assignment: Assignment) -> HttpResponse:
    data, worksheet, stored = posted(request), assignment.plain_worksheet, latest_terms(assignment)
    upload = TableFileForm(assignment.course, worksheet, data, request.FILES)
    if data is not None and upload.is_valid() and upload.text:
        data = data.copy()
        data["table"], data["preview"] = upload.text, ""
    settings, form = SettingsForm(assignment, data), TermsForm(worksheet, stored, data)
    table = TableForm(worksheet, stored, list(assignment.students), data)
    faulty = unseen = False
    if data is not None:
        faulty = not all([settings.is_valid(), form.is_valid(), upload.is_valid()])
        table.read_into(form.terms)
        faulty |= table.is_faulty
        if "add" not in data and "preview" not in data and not data.get("another") and not faulty:
            if not table.needs_a_look(form.terms):
                for doubt in table.tasks.doubts[:_MOST_WARNINGS] if table.skips_preview else []:
                    messages.warning(request, doubt)
                return _save(request, settings, form.terms)
            unseen = True
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "settings": settings,
        "form": form,
        "table": table,
        "upload": upload,
        "faulty": faulty,
        "unseen": unseen or bool(upload.text),
        "givens": form.rows(givens=True),
        "choices": form.rows(givens=False),
    }
    return render(request, "projects/assignments/terms.html", context)


@transaction.atomic
def _save(request: SignedInRequest, settings: SettingsForm, terms: Terms) -> HttpResponse:
    assignment = settings.instance
    worksheet = assignment.plain_worksheet
    # The form proposed its ranges before it was known that the work is by hand.
    if (
        not assignment.pk
        and assignment.by_hand
        and worksheet.by_hand_task
        and terms == usual_terms(worksheet)
    ):
        terms = usual_terms(worksheet, by_hand=True)
        messages.info(
            request, _("Loads were added to the proposed ranges, so that there is more to work out by hand.")
        )
    # Handing out locks the course and then the assignment, and the other order would deadlock with it.
    lock_course(assignment.course_id)
    settings.save_settings()
    if assignment.handed_out_at and {"by_hand", "own_values"}.intersection(settings.changed_data):
        refresh_progress.enqueue(assignment.pk)
    if assignment.handed_out_at and terms == assignment.terms:
        FeasibilityCheck.objects.filter(assignment=assignment).delete()
        messages.success(request, _("The assignment has been saved."))
    else:
        propose_terms(assignment, terms)
    needs_teams = assignment.team_size > 1 and not (
        assignment.handed_out_at or assignment.team_members.exists()
    )
    return redirect("teams" if needs_teams else "tasks", assignment.pk)


@login_required
@require_POST
def delete(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    try:
        delete_assignment(assignment)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
        return redirect("edit_assignment", assignment_id)
    return redirect("course", assignment.course_id)
