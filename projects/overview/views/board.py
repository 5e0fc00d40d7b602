"""The class board of an assignment."""

from typing import NamedTuple

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from calculations.engine import Text
from calculations.presentation.progress import StepState
from projects.access.objects import chosen_group, taught_assignment
from projects.assignments.student_search import matches
from projects.assignments.unsolvable_tasks import check_after_upgrade, unsolvable_projects
from projects.by_hand.marks import commonest_slips
from projects.consultations.status import StageState
from projects.grades import StudentGrade, grades_for
from projects.grading import board
from projects.grading.queue import first_waiting
from projects.grading.release import awaiting_release
from projects.models import Assignment, Grading, ProjectState
from projects.overview.standings import FILTERS, Standing, admitted, standings_of

PAGE_SIZE = 50
LONGEST_QUERY = 100


class BoardRow(NamedTuple):
    standing: Standing
    authors: list[StudentGrade]
    cells: list[board.BoardCell]


@login_required
@require_safe
def show(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    check_after_upgrade([assignment])
    group, check = chosen_group(request, assignment), request.GET.get("check")
    query = request.GET.get("q", "").replace("\0", "")[:LONGEST_QUERY].strip()
    state = str(request.GET["state"]) if request.GET.get("state") in FILTERS else "all"
    projects, worksheet = board.projects_in(assignment, group), assignment.worksheet
    everyone, failing = standings_of(assignment, projects), board.failing_projects(projects)
    matching = [each for each in everyone if not query or any(matches(one, query) for one in each.authors)]
    listed = [
        each for each in admitted(matching, state) if not check or check in failing.get(each.project.pk, ())
    ]
    listed.sort(key=lambda each: each.project.state != ProjectState.SUBMITTED)
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    columns = board.columns_of(worksheet)
    context = {
        "assignment": assignment,
        "course": assignment.course,
        "group": group,
        "groups": assignment.course.groups.alphabetical(),
        "query": query,
        "longest_query": LONGEST_QUERY,
        "state": state,
        "check": check,
        "filters": _offered_filters(matching, state),
        "waiting": len(admitted(everyone, ProjectState.SUBMITTED)),
        "first_waiting": first_waiting(assignment, group),
        "failures": board.commonest_failures(worksheet, failing),
        "causes": list(commonest_slips(worksheet, projects)) if assignment.by_hand else [],
        "unreleased": awaiting_release(assignment),
        "unsolvable": unsolvable_projects(assignment).count(),
        "grading": Grading.of(assignment),
        "stuck_after_days": board.STUCK_AFTER_DAYS,
        "columns": columns,
        "has_stages": any(each.stages for each in everyone),
        "step_states": [each for each in StepState if each != StepState.INACTIVE],
        "stage_states": list(StageState),
        "page": page,
        "rows": _rows(assignment, list(page), columns),
    }
    return render(request, "projects/overview/board/page.html", context)


def _rows(
    assignment: Assignment, standings: list[Standing], columns: list[board.BoardColumn]
) -> list[BoardRow]:
    members = [author for each in standings for author in each.authors]
    prefetch_related_objects(members, "group")
    grades = grades_for([assignment], members)
    return [
        BoardRow(
            each,
            [grades[assignment.pk, author.pk] for author in each.authors],
            [board.cell_of(each.project, column) for column in columns],
        )
        for each in standings
    ]


def _offered_filters(standings: list[Standing], chosen: str) -> list[tuple[str, Text, int]]:
    """Return each filter with its count. One that would list nobody is left out, so that they fit one line."""
    counts = {name: len(admitted(standings, name)) for name in FILTERS}
    return [
        (name, FILTERS[name].label, count)
        for name, count in counts.items()
        if name in ("all", chosen) or (count and name != "stuck")
    ]
