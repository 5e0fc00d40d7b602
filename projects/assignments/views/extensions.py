"""Extend an assignment's deadline for some students."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.names import alphabetical
from accounts.requests import SignedInRequest, posted
from projects.access.objects import chosen_group, posted_students, taught_assignment
from projects.assignments.deadlines import format_deadline, with_deadlines
from projects.assignments.forms.extensions import ExtensionForm
from projects.assignments.student_search import matches


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def extensions(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if "revoke" in request.POST:
        assignment.extensions.filter(membership__in=posted_students(request, assignment, "revoke")).delete()
        return redirect(request.get_full_path())
    form = ExtensionForm(assignment, posted(request))
    if form.is_valid():
        form.save()
        messages.success(request, _("The deadline has been extended."))
        return redirect(request.get_full_path())
    zone, ticked = assignment.course.zone, request.POST.getlist("students")
    group, search = chosen_group(request, assignment), request.GET.get("q", "")
    students = with_deadlines(
        assignment, assignment.students.filter(group=group) if group else assignment.students
    )
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "group": group,
        "search": search,
        "deadline": assignment.deadline and format_deadline(assignment.deadline, zone),
        "students": [
            (
                each,
                each.group_deadline != assignment.deadline and format_deadline(each.group_deadline, zone),
                each.extension and format_deadline(each.extension, zone),
                each.extension and (not each.group_deadline or each.extension <= each.group_deadline),
                str(each.pk) in ticked,
            )
            for each in sorted(students, key=lambda student: alphabetical(student.name))
            if matches(each, search)
        ],
    }
    return render(request, "projects/assignments/extensions.html", context)
