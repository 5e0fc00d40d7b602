"""The course page: each assignment's next date, and who needs the instructor."""

from typing import NamedTuple

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from calculations.engine import Text
from courses.access import taught_course
from projects.consultations.status import NextDate, next_date
from projects.grading.board import projects_in
from projects.grading.release import awaiting_release
from projects.models import Assignment
from projects.overview.standings import FILTERS, Standing, admitted, in_course_order, standings_of

NEEDS = ("submitted", "asking", "changed", "late", "stalled", "returned", "not_started")
MOST_NAMED = 3


class Need(NamedTuple):
    filter_name: str
    label: Text
    standings: list[Standing]

    @property
    def named(self) -> list[Standing]:
        return self.standings[:MOST_NAMED]

    @property
    def others(self) -> int:
        return len(self.standings[MOST_NAMED:])


class AssignmentCard(NamedTuple):
    assignment: Assignment
    next_date: NextDate | None
    needs: list[Need]
    graded: int
    total: int
    unreleased: int


@login_required
@require_safe
def show(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    context = {"course": course, "cards": list(map(_card, in_course_order(course.assignments.all())))}
    return render(request, "projects/overview/course.html", context)


def _card(assignment: Assignment) -> AssignmentCard:
    standings = standings_of(assignment, projects_in(assignment, None))
    needs = (Need(name, FILTERS[name].label, admitted(standings, name)) for name in NEEDS)
    return AssignmentCard(
        assignment,
        next_date(assignment),
        [need for need in needs if need.standings],
        graded=len(admitted(standings, "graded")),
        total=len(standings),
        unreleased=len(awaiting_release(assignment)),
    )
