"""The start page."""

from typing import NamedTuple

from django.contrib.auth.decorators import login_required
from django.db.models import Count, Prefetch, Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.models import Course
from projects.assignments.handout import queue_missing_tasks
from projects.assignments.unsolvable_tasks import check_after_upgrade
from projects.models import Assignment, Project, ProjectState, Submission
from projects.models.project import OPEN_STATES


class ProjectCard(NamedTuple):
    project: Project
    latest: Submission | None


def _cards(projects: QuerySet[Project]) -> list[ProjectCard]:
    submissions = Prefetch("submissions", Submission.objects.headers().prefetch_related("decisions"))
    listed = (
        projects.defer("fields", "attempts", "snapshot")
        .select_related("assignment__course")
        .prefetch_related(submissions)
    )
    return [
        ProjectCard(project, max(project.submissions.all(), key=lambda s: s.number, default=None))
        for project in listed
    ]


@login_required
@require_safe
def home(request: SignedInRequest) -> HttpResponse:
    user = request.user
    if user.may_create_courses and not (user.memberships.exists() or user.join_requests.exists()):
        return redirect("new_course")
    assignments = (
        Assignment.objects.set_by(request.user)
        .select_related("course")
        .annotate(
            project_count=Count("projects"),
            submitted_count=Count("projects", filter=Q(projects__state=ProjectState.SUBMITTED)),
            unsolvable_count=Count(
                "projects", filter=Q(projects__state__in=OPEN_STATES) & ~Q(projects__obstacle={})
            ),
            graded_count=Count("projects", filter=Q(projects__state=ProjectState.GRADED)),
        )
        .order_by("-course", "pk")
    )
    check_after_upgrade(assignments)
    own = (
        Project.objects.authored_by(user)
        .exclude(assignment=None)
        .order_by("-assignment__course", "assignment")
    )
    context = {
        "cards": _cards(own),
        "assignments": assignments,
        "taught": Course.objects.taught_by(user)
        .annotate(applicant_count=Count("join_requests"))
        .order_by("-pk"),
        "being_prepared": queue_missing_tasks(user),
        "attended": Course.objects.attended_by(user).exclude(assignments__projects__in=own),
        "awaited": Course.objects.filter(join_requests__user=user),
    }
    return render(request, "projects/home/page.html", context)
