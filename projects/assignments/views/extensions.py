"""Extend an assignment's deadline for some students."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from projects.access.objects import posted_students, taught_assignment
from projects.assignments.assignees import students_by_name
from projects.assignments.deadlines import extend, format_deadline
from projects.assignments.forms.settings import ExtensionForm


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def extensions(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if "revoke" in request.POST:
        assignment.extensions.filter(membership__in=posted_students(request, assignment, "revoke")).delete()
        return redirect("extensions", assignment.pk)
    form = ExtensionForm(assignment, posted(request))
    if form.is_valid():
        extend(assignment, form.cleaned_data["students"], form.cleaned_data["until"])
        messages.success(request, _("The deadline has been extended."))
        return redirect("extensions", assignment.pk)
    zone, ticked = assignment.course.zone, request.POST.getlist("students")
    granted = {
        each.membership_id: format_deadline(each.deadline, zone) for each in assignment.extensions.all()
    }
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "deadline": assignment.deadline and format_deadline(assignment.deadline, zone),
        "students": [
            (each, granted.get(each.pk), str(each.pk) in ticked) for each in students_by_name(assignment)
        ],
    }
    return render(request, "projects/assignments/extensions.html", context)
