"""Form and break up teams."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.names import polish_order
from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from projects.access.objects import posted_students, taught_assignment
from projects.assignments.assignees import assignees_of
from projects.assignments.teams import form_team, form_teams_at_random, leave_team
from projects.models import Assignment

_MOST_NAMED = 20


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def teams(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if request.method != "POST":
        all_assignees = sorted(
            assignees_of(assignment),
            key=lambda assignees: (len(assignees) > 1, polish_order(str(assignees[0].group or ""))),
        )
        context = {"course": assignment.course, "assignment": assignment, "all_assignees": all_assignees}
        return render(request, "projects/assignments/teams.html", context)
    try:
        if "random" in request.POST:
            form_teams_at_random(assignment)
            _mention_those_alone(request, assignment)
        elif leaving := posted_students(request, assignment, "leave"):
            leave_team(assignment, leaving[0])
        else:
            form_team(
                assignment, [student.pk for student in posted_students(request, assignment, "students")]
            )
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
    return redirect("teams", assignment.pk)


def _mention_those_alone(request: SignedInRequest, assignment: Assignment) -> None:
    alone = [first for first, *teammates in assignees_of(assignment) if not teammates]
    if alone and assignment.team_size > 1:
        names = "; ".join(
            f"{each} ({each.group})" if each.group else str(each) for each in alone[:_MOST_NAMED]
        )
        message = _("Left without a team: {names}. They work alone, unless you team them up below.")
        messages.warning(request, message.format(names=names + ("; …" if alone[_MOST_NAMED:] else "")))
