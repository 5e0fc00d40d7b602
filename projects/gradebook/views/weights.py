from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from courses.access import taught_course
from courses.errors import NotAllowed
from projects.gradebook.book import parts_of
from projects.gradebook.forms import PartForm
from projects.gradebook.weights import set_weights, weights_version
from projects.models.gradebook import GradeColumn

from .signing_in import login_required_keeping_post


@login_required_keeping_post
@require_http_methods(["GET", "HEAD", "POST"])
def weights(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    parts = parts_of(course)
    forms = [PartForm(part, posted(request)) for part in [*parts, GradeColumn(course=course)]]
    context = {"course": course, "forms": forms, "version": weights_version(parts)}
    if request.method == "POST" and not any(form.errors for form in forms):
        settings = list(filter(None, (form.settings() for form in forms)))
        try:
            set_weights(course, settings, request.user, request.POST.get("replaces", ""))
        except NotAllowed as refusal:
            messages.error(request, refusal.message)
        else:
            messages.success(request, _("The changes are saved."))
            return redirect("grade_weights", course.pk)
    elif request.method == "POST":
        context["version"] = request.POST.get("replaces", "")
    return render(request, "projects/gradebook/weights.html", context)
