"""Where each project of an assignment stands. The board, the course page and a person's page all ask here."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.db.models import BooleanField, ExpressionWrapper, QuerySet
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from accounts.names import alphabetical
from calculations.engine import Text
from courses.models import Membership, Role
from projects.assignments.authors import authors_of
from projects.assignments.deadlines import is_past, marked_late, project_deadlines
from projects.consultations.status import StageStatus, stage_statuses
from projects.grading.board import begun, graded_drafts, stalled
from projects.models import Assignment, Project, ProjectState, Submission
from projects.models.consultations import Question


@dataclass
class Standing:
    project: Project
    authors: list[Membership]
    """They are sorted by name."""
    is_graded: bool
    """True also for open work whose authors all have a typed grade. Nobody need chase either."""
    latest_submission: int | None
    deadline: datetime | None
    came_late: bool
    """True if the first submission missed the deadline."""
    is_begun: bool
    is_stalled: bool
    stages: list[StageStatus]
    open_questions: int

    def __str__(self) -> str:
        return ", ".join(map(str, self.authors))

    @property
    def is_draft(self) -> bool:
        return self.project.state == ProjectState.DRAFT

    @property
    def is_untouched(self) -> bool:
        return self.is_draft and not self.is_begun

    @property
    def is_of_removed_student(self) -> bool:
        return any(author.role == Role.REMOVED for author in self.authors)

    @property
    def is_stuck(self) -> bool:
        return self.is_stalled and not self.is_graded

    @property
    def is_not_started(self) -> bool:
        return self.is_untouched and not self.is_graded

    @property
    def is_in_progress(self) -> bool:
        return self.is_draft and not self.is_untouched and not self.is_graded

    @property
    def is_overdue(self) -> bool:
        return self.is_draft and not self.is_graded and is_past(self.deadline)

    @property
    def has_late_stage(self) -> bool:
        return not self.is_graded and any(stage.is_late for stage in self.stages)

    @property
    def is_late(self) -> bool:
        return self.is_overdue or self.has_late_stage or (self.came_late and not self.is_graded)

    @property
    def has_changed_stage(self) -> bool:
        return not self.is_graded and any(stage.is_changed for stage in self.stages)


class Filter(NamedTuple):
    label: Text
    admits: Callable[[Standing], bool]


FILTERS = {
    "all": Filter(_("everyone"), lambda each: True),
    "submitted": Filter(_("waiting for review"), lambda each: each.project.state == ProjectState.SUBMITTED),
    "asking": Filter(_("waiting for an answer"), lambda each: each.open_questions > 0),
    "changed": Filter(_("changed after a sign-off"), lambda each: each.has_changed_stage),
    "late": Filter(pgettext_lazy("students", "late"), lambda each: each.is_late),
    "stalled": Filter(pgettext_lazy("students", "stuck"), lambda each: each.is_stuck),
    "not_started": Filter(pgettext_lazy("students", "not started"), lambda each: each.is_not_started),
    "draft": Filter(pgettext_lazy("projects", "drafts"), lambda each: each.is_in_progress),
    "returned": Filter(
        pgettext_lazy("projects", "returned"),
        lambda each: each.project.state == ProjectState.RETURNED and not each.is_graded,
    ),
    "graded": Filter(pgettext_lazy("projects", "graded"), lambda each: each.is_graded),
    # The board offers these two apart, but this address is from release 0.1.0.
    "stuck": Filter(_("stuck or not started"), lambda each: each.is_stuck or each.is_not_started),
}


def admitted(standings: Iterable[Standing], filter_name: str) -> list[Standing]:
    return list(filter(FILTERS[filter_name].admits, standings))


def in_course_order(assignments: Iterable[Assignment]) -> list[Assignment]:
    """A retake follows the assignment that it repeats."""
    return sorted(assignments, key=lambda each: (each.retake_of_id or each.pk, each.pk))


def standings_of(assignment: Assignment, projects: QuerySet[Project]) -> list[Standing]:
    """Return the projects' standings sorted by name, in a number of queries that does not depend on theirs."""
    listed = list(
        projects.only("assignment", "state", "progress", "saved_at", "revision").annotate(
            is_begun=begun(), is_stalled=ExpressionWrapper(stalled(), BooleanField())
        )
    )
    authors, stages = _authors(assignment, projects), stage_statuses(assignment, listed)
    deadlines = project_deadlines(assignment, (project.pk for project in listed))
    unanswered = Question.objects.unanswered().filter(project__assignment=assignment)
    questions = Counter(unanswered.values_list("project", flat=True))
    submissions, graded = _latest_submissions(assignment, projects), graded_drafts([assignment])
    standings = [
        Standing(
            project,
            authors[project.pk],
            is_graded=project.state == ProjectState.GRADED or project in graded,
            latest_submission=submission.pk if (submission := submissions.get(project.pk)) else None,
            deadline=deadlines[project.pk].moment,
            came_late=bool(submission and submission.came_late),
            is_begun=bool(project.is_begun),
            is_stalled=bool(project.is_stalled),
            stages=stages[project.pk],
            open_questions=questions[project.pk],
        )
        for project in listed
    ]
    return sorted(
        standings, key=lambda each: ([alphabetical(one.name) for one in each.authors], each.project.pk)
    )


def _authors(assignment: Assignment, projects: QuerySet[Project]) -> dict[int, list[Membership]]:
    found = authors_of(assignment, projects)
    authors = found.by_project({each.user_id: each for each in found.members.select_related("user")})
    for team in authors.values():
        if len(team) > 1:
            team.sort(key=lambda member: alphabetical(member.name))
    return authors


class _Submitted(NamedTuple):
    pk: int
    came_late: bool


def _latest_submissions(assignment: Assignment, projects: QuerySet[Project]) -> dict[int, _Submitted]:
    latest = dict(Submission.objects.latest_only().filter(project__in=projects).values_list("project", "pk"))
    late = marked_late(assignment, latest)
    return {project_id: _Submitted(pk, project_id in late) for project_id, pk in latest.items()}
