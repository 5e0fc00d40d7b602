"""The release of an assignment's grades, from its board."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from projects.access.objects import taught_assignment
from projects.grading.release import hold_new_grades, release_grades


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def release(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    wish = request.POST.get("release")
    if wish in ("now", "as_given"):
        released = release_grades(assignment, from_now_on=wish == "as_given", by=request.user)
        messages.success(request, _("Grades released: {number}.").format(number=released))
    elif wish == "hold":
        hold_new_grades(assignment)
    return redirect("assignment", assignment.pk)
