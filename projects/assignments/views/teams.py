"""Form and break up teams."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from projects.access.objects import posted_students, taught_assignment
from projects.assignments.assignees import assignees_of
from projects.assignments.teams import form_team, form_teams_at_random, leave_team


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def teams(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if request.method != "POST":
        all_assignees = sorted(
            assignees_of(assignment),
            key=lambda assignees: (len(assignees) > 1, str(assignees[0].group or "")),
        )
        context = {"course": assignment.course, "assignment": assignment, "all_assignees": all_assignees}
        return render(request, "projects/assignments/teams.html", context)
    try:
        if "random" in request.POST:
            form_teams_at_random(assignment)
        elif leaving := posted_students(request, assignment, "leave"):
            leave_team(assignment, leaving[0])
        else:
            form_team(
                assignment, [student.pk for student in posted_students(request, assignment, "students")]
            )
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
    return redirect("teams", assignment.pk)
