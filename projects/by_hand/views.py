"""Choose the results that students work out by hand, and how they are marked."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from projects.access.objects import taught_assignment
from projects.access.practice import related_ordinary_assignments

from .forms import ByHandForm


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def by_hand_settings(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    form = ByHandForm(assignment, posted(request))
    if form.is_valid():
        form.save_rules()
        messages.success(request, _("The assignment has been saved."))
        return redirect("by_hand", assignment.pk)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "related": related_ordinary_assignments(assignment),
    }
    return render(request, "projects/by_hand/settings.html", context)
