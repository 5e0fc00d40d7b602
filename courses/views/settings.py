"""Create a course, change its details and grade scale, copy it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from accounts.requests import SignedInRequest, posted
from courses.access import taught_course
from courses.course_copy import copy_course, next_year
from courses.errors import NotAllowed
from courses.forms.course import CourseForm, ScaleForm
from courses.grade_scale import scale_version, set_scale
from courses.grades import shown_grade
from courses.members import create_course
from courses.models import Course


def _require_right_to_create(request: SignedInRequest) -> None:
    if not request.user.may_create_courses:
        raise PermissionDenied


@login_required
def new_course(request: SignedInRequest) -> HttpResponse:
    _require_right_to_create(request)
    latest = (
        Course.objects.taught_by(request.user).order_by("-pk").values("university", "faculty", "time_zone")
    )
    form = CourseForm(posted(request), initial=dict(latest.first() or {}))
    if form.is_valid():
        return redirect("roster_upload", create_course(form.instance, request.user).pk)
    return render(request, "courses/new.html", {"form": form})


@login_required
def details(request: SignedInRequest, course_id: int) -> HttpResponse:
    # The form has an instance of its own, so that refused entries stay out of the page's heading.
    course = taught_course(request, course_id)
    form = CourseForm(posted(request), instance=taught_course(request, course_id))
    if form.is_valid():
        form.instance.save(update_fields=list(form.fields))
        messages.success(request, _("The changes are saved."))
        return redirect("course_settings", course_id)
    return render(request, "courses/settings.html", {"course": course, "form": form})


@login_required
def grade_scale(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    rows = [
        {"label": grade["label"], "least_percent": shown_grade(f"{grade['least_percent']:g}")}
        for grade in course.grade_scale
    ]
    form = ScaleForm(posted(request), initial=None if request.method == "POST" else rows)
    if form.is_valid():
        try:
            set_scale(course, form.scale(), request.user, request.POST.get("replaces", ""))  # type: ignore[attr-defined]
        except NotAllowed as refusal:
            messages.error(request, refusal.message)
        else:
            messages.success(request, _("The changes are saved."))
            return redirect("grade_scale", course_id)
    context = {"course": course, "rows": form, "version": scale_version(course.grade_scale)}
    return render(request, "courses/grade_scale.html", context)


@login_required
def copy(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    _require_right_to_create(request)
    initial = {name: getattr(course, name) for name in CourseForm.base_fields}
    form = CourseForm(posted(request), initial=initial | {"academic_year": next_year(course.academic_year)})
    if form.is_valid():
        copied = copy_course(course, **form.cleaned_data)
        messages.success(request, _("The course is copied. Add its students and set its deadlines."))
        return redirect("course", copied.pk)
    return render(request, "courses/copy.html", {"course": course, "form": form})
