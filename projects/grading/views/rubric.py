"""Edit an assignment's rubric."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from projects.access.objects import taught_assignment
from projects.grading.criteria import CRITERION_KINDS
from projects.grading.forms import RubricForms
from projects.grading.rubric import rubric_of, set_rubric, version_of


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    current = rubric_of(assignment)
    posted = None if "default" in request.POST else request.POST or None
    rows = RubricForms(posted, initial=None if posted else [each._asdict() for each in current])
    version = request.POST.get("version")
    if "default" in request.POST or rows.is_valid():
        kept = [form for form in rows if posted and form.cleaned_data and not form.cleaned_data.get("DELETE")]
        try:
            set_rubric(assignment, [form.criterion() for form in kept], version)
        except NotAllowed as conflict:
            messages.error(request, conflict.message)
            version = None
        else:
            messages.success(request, _("The rubric has been saved."))
            return redirect("rubric", assignment.pk)
    context = {
        "assignment": assignment,
        "course": assignment.course,
        "rows": rows,
        "kinds": CRITERION_KINDS.values(),
        "version": version or version_of(current),
    }
    return render(request, "projects/grading/rubric.html", context)
