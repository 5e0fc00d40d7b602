"""The class board of an assignment, and the release of its grades."""

from typing import NamedTuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Case, F, Prefetch, QuerySet, Value, When
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.names import folded_name
from accounts.requests import SignedInRequest
from projects.access.objects import chosen_group, taught_assignment
from projects.assignments.deadlines import late_projects
from projects.assignments.unsolvable_tasks import check_after_upgrade, unsolvable_projects
from projects.by_hand.marks import commonest_slips
from projects.grading import board
from projects.grading.queue import first_waiting
from projects.grading.release import hold_new_grades, release_grades, unreleased_grades
from projects.models import Assignment, Grading, Project, ProjectState, Submission

PAGE_SIZE = 50


class BoardRow(NamedTuple):
    project: Project
    latest: Submission | None
    is_late: bool
    cells: list[board.BoardCell]


@login_required
@require_safe
def show(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    check_after_upgrade([assignment])
    group = chosen_group(request, assignment)
    projects = board.projects_in(assignment, group)
    filters, counts, failing = (
        board.filters(),
        board.count_by_filter(projects),
        board.failing_projects(projects),
    )
    state = request.GET["state"] if request.GET.get("state") in filters else "all"
    listed = projects.filter(filters[str(state)].condition)
    if check := request.GET.get("check"):
        listed = listed.filter(pk__in=[pk for pk, keys in failing.items() if check in keys])
    page = Paginator(_in_order(assignment, listed), PAGE_SIZE).get_page(request.GET.get("page"))
    shown = _for_rows(listed).in_bulk(page)
    late = late_projects(assignment, shown)
    columns = board.columns_of(assignment.worksheet)
    context = {
        "assignment": assignment,
        "course": assignment.course,
        "is_instructor": True,
        "group": group,
        "groups": assignment.course.groups.all(),
        "state": state,
        "check": check,
        "filters": [(name, each.label, counts[name]) for name, each in filters.items()],
        "waiting": counts[ProjectState.SUBMITTED],
        "first_waiting": first_waiting(assignment, group),
        "failures": board.commonest_failures(assignment.worksheet, failing),
        "causes": list(commonest_slips(assignment.worksheet, projects)) if assignment.by_hand else [],
        "unreleased": unreleased_grades(assignment).count(),
        "unsolvable": unsolvable_projects(assignment).count(),
        "grading": Grading.of(assignment),
        "stuck_after_days": board.STUCK_AFTER_DAYS,
        "columns": columns,
        "page": page,
        "rows": [_row(shown[pk], columns, pk in late) for pk in page if pk in shown],
    }
    return render(request, "projects/grading/board/page.html", context)


def _in_order(assignment: Assignment, projects: QuerySet[Project]) -> list[int]:
    """Sort the projects, with those waiting for review first.

    Names are sorted here, as a database may put Ćwik after Zając.
    """
    listed = dict(assignment.course.memberships.values_list("user", "last_name"))
    keys = sorted(
        (state != ProjectState.SUBMITTED, folded_name(listed.get(user) or name or ""), pk)
        for pk, state, user, name in projects.values_list("pk", "state", "authors", "authors__last_name")
    )
    return list(dict.fromkeys(pk for *_rest, pk in keys))


def _for_rows(projects: QuerySet[Project]) -> QuerySet[Project]:
    headers = Submission.objects.headers().annotate(rules=F("review__rules"))
    submissions = Prefetch("submissions", headers.prefetch_related("decisions"))
    return (
        projects.only("assignment", "state", "progress", "saved_at")
        .annotate(
            trouble=Case(
                When(board.stalled(), Value("stalled")), When(board.not_started(), Value("not_started"))
            ),
        )
        .prefetch_related("assignment", "authors__memberships", submissions)
    )


def _row(project: Project, columns: list[board.BoardColumn], is_late: bool) -> BoardRow:
    latest = max(project.submissions.all(), key=lambda each: each.number, default=None)
    if rules := getattr(latest, "rules", None):
        is_late = rules["is_late"]
    return BoardRow(project, latest, is_late, [board.cell_of(project, column) for column in columns])


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def release(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    wish = request.POST.get("release")
    if wish in ("now", "as_given"):
        released = release_grades(assignment, from_now_on=wish == "as_given")
        messages.success(request, _("Grades released: {number}.").format(number=released))
    elif wish == "hold":
        hold_new_grades(assignment)
    return redirect("assignment", assignment.pk)
