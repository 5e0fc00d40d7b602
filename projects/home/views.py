"""The start page."""

from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.models import Course
from projects.assignments.handout import queue_missing_tasks
from projects.assignments.unsolvable_tasks import check_after_upgrade
from projects.models import Assignment
from projects.news.reading import latest_news

from .cards import instructor_cards, student_cards


@login_required
@require_safe
def home(request: SignedInRequest) -> HttpResponse:
    user = request.user
    if user.may_create_courses and not (user.memberships.exists() or user.join_requests.exists()):
        return redirect("new_course")
    assignments = list(Assignment.objects.set_by(user).select_related("course").order_by("-course", "pk"))
    check_after_upgrade(assignments)
    context = {
        "news": latest_news(user),
        "studied": student_cards(user),
        "assignments": instructor_cards(assignments),
        "taught": Course.objects.taught_by(user)
        .annotate(applicant_count=Count("join_requests"))
        .order_by("-pk"),
        "being_prepared": queue_missing_tasks(user),
        "awaited": Course.objects.filter(join_requests__user=user),
    }
    return render(request, "projects/home/page.html", context)
