from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from courses.errors import NotAllowed
from projects.access.objects import posted_students, taught_assignment
from projects.access.throttling import queues_jobs
from projects.gradebook.filters import StudentFilter
from projects.gradebook.forms import RetakeForm
from projects.gradebook.proposal import Averaging
from projects.gradebook.retakes import admit_to_retake, retake_of, take_off_retake
from projects.grades import grades_of
from projects.models import Assignment, FeasibilityCheck

from .signing_in import login_required_keeping_post


@login_required_keeping_post
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def retake(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if assignment.retake_of_id:
        return redirect("retake", assignment.retake_of_id)
    existing = retake_of(assignment)
    admits = request.method == "POST" and "remove" not in request.POST
    form = RetakeForm(assignment, request.POST if admits else None, asks_deadline=existing is None)
    try:
        if existing and "remove" in request.POST:
            for member in posted_students(request, existing, "remove"):
                take_off_retake(existing, member, request.user)
            return redirect("retake", assignment.pk)
        if form.is_valid():
            return _admit(request, assignment, form)
    except NotAllowed as refusal:
        messages.error(request, refusal.message)
    chosen, fails = (
        StudentFilter(assignment.course, request.GET),
        Averaging(assignment.course.grade_labels).fails,
    )
    admitted = {each.member: each for each in grades_of(existing)} if existing else {}
    results = grades_of(assignment)
    listed = set(chosen.apply(each.member for each in results)) - admitted.keys()
    others = [each for each in results if each.member in listed]
    failed = [each for each in others if fails(each.grade)]
    ticked = request.POST.getlist("students") if admits else [str(each.member.pk) for each in failed]
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "retake": existing,
        "form": form,
        "chosen": chosen,
        "admitted": [(each, admitted[each.member]) for each in results if each.member in admitted],
        "candidates": [
            (each, str(each.member.pk) in ticked)
            for each in sorted(others, key=lambda each: (not fails(each.grade), bool(each.grade)))
        ],
    }
    return render(request, "projects/gradebook/retake.html", context)


def _admit(request: SignedInRequest, assignment: Assignment, form: RetakeForm) -> HttpResponse:
    data = form.cleaned_data
    made = admit_to_retake(
        assignment,
        data["students"],
        request.user,
        same_work=data["work"] == "same",
        deadline=data.get("deadline"),
    )
    if FeasibilityCheck.objects.filter(assignment=made).exists():
        messages.success(
            request, _("The students are admitted. Look their new tasks over, and hand them out.")
        )
        return redirect("tasks", made.pk)
    messages.success(request, _("The students are admitted, and can go on with their work."))
    return redirect("retake", assignment.pk)
