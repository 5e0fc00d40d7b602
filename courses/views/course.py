"""A course as its instructors see it."""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.access import taught_course


@login_required
@require_safe
def overview(request: SignedInRequest, course_id: int) -> HttpResponse:
    return render(request, "courses/overview.html", {"course": taught_course(request, course_id)})
