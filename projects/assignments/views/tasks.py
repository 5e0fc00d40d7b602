"""Show each student's task, and hand out new tasks or terms once they have been checked."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods
from django_htmx.http import HttpResponseClientRefresh

from accounts.names import alphabetical
from accounts.requests import SignedInRequest
from calculations.presentation.inputs import inputs_of
from courses.invitations import uninvited
from projects.access.objects import taught_assignment
from projects.access.polling import login_required_for_polling
from projects.access.throttling import queues_jobs
from projects.assignments.assignees import assignees_without_task
from projects.assignments.deadlines import passed_deadlines
from projects.assignments.feasibility import givens_under, propose_terms
from projects.assignments.handout import hand_out
from projects.assignments.inputs import full_label, shown_form
from projects.assignments.row_owners import paired
from projects.models import Assignment, FeasibilityCheck, FeasibilityState, Terms

from .terms import latest_terms


def progress_reply(request: SignedInRequest, feasibility: FeasibilityCheck | None) -> HttpResponse:
    if feasibility is None or feasibility.state != FeasibilityState.WAITING:
        return HttpResponseClientRefresh()
    return render(request, "projects/assignments/progress.html", {"feasibility": feasibility})


@login_required_for_polling
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def tasks(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if request.method == "POST":
        _act(request, assignment)
        return redirect("tasks", assignment.pk)
    feasibility = FeasibilityCheck.objects.filter(assignment=assignment).first()
    if request.htmx:
        return progress_reply(request, feasibility)
    course = assignment.course
    context: dict[str, object] = {"course": course, "assignment": assignment, "feasibility": feasibility}
    context["has_uninvited"] = not course.code and uninvited(course).exists()
    context["passed_deadlines"] = [] if assignment.handed_out_at else passed_deadlines(assignment)
    ready = feasibility if feasibility and feasibility.state == FeasibilityState.READY else None
    return render(request, "projects/assignments/tasks.html", context | _table(assignment, ready))


def _act(request: SignedInRequest, assignment: Assignment) -> None:
    feasibility_checks = FeasibilityCheck.objects.filter(assignment=assignment)
    if "draw" in request.POST:
        propose_terms(assignment, latest_terms(assignment))
    elif "discard" in request.POST:
        feasibility_checks.delete()
    elif feasibility := feasibility_checks.first():
        if request.POST.get("feasibility") == str(feasibility.pk) and hand_out(assignment, feasibility.pk):
            first_time = assignment.handed_out_at is None
            done = _("The tasks have been handed out.") if first_time else _("The new terms are in effect.")
            messages.success(request, done)
            if first_time and (passed := passed_deadlines(assignment)):
                warning = _("The deadline has already passed: {deadlines}.")
                messages.warning(request, warning.format(deadlines="; ".join(passed)))
        else:
            messages.warning(
                request, _("Something has changed since this page was shown. Look it over again.")
            )


def _table(assignment: Assignment, feasibility: FeasibilityCheck | None) -> dict[str, Any]:
    projects = (
        assignment.projects.defer("fields", "snapshot")
        .prefetch_related("authors__memberships")
        .order_by("pk")
    )
    listed = [
        (str(each), givens_under(Terms(**feasibility.terms), each) if feasibility else each.givens)
        for each in sorted(projects, key=lambda each: sorted(map(alphabetical, each.author_names())))
    ]
    terms, drawn = (Terms(**feasibility.terms), feasibility.tasks) if feasibility else (assignment.terms, [])
    pairs = paired(terms, assignees_without_task(assignment), drawn)
    named = [(", ".join(map(str, assignees)), givens) for assignees, givens in pairs]
    waiting = [names for names, givens in named if givens is None]
    listed += [(names, givens) for names, givens in named if givens is not None]
    if drawn and not pairs:
        listed.append((_("An example"), drawn[0]))
    keys = {key for _names, givens in listed for key in givens}
    columns = [item for key, item in inputs_of(assignment.plain_worksheet).items() if key in keys]
    rows = [
        (names, tuple(shown_form(item, givens.get(item.key, "—")) for item in columns))
        for names, givens in listed
    ]
    uses = Counter(cells for _names, cells in rows)
    return {
        "headings": [full_label(assignment.plain_worksheet, item) for item in columns],
        "rows": [(names, cells, uses[cells] > 1) for names, cells in rows],
        "waiting": waiting if assignment.handed_out_at or feasibility else [],
    }
