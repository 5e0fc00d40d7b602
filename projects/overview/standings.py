"""Where each project of an assignment stands. The board, the course page and a person's page all ask here."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.db.models import BooleanField, ExpressionWrapper, F, QuerySet
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from accounts.names import alphabetical
from calculations.engine import Text
from courses.models import Membership
from projects.assignments.deadlines import is_past, late_projects, project_deadlines
from projects.consultations.status import StageStatus, stage_statuses
from projects.grades import StudentGrade, grades_for
from projects.grading.board import stalled
from projects.models import Assignment, Project, ProjectState, Submission
from projects.models.consultations import Question


@dataclass
class Standing:
    project: Project
    authors: list[StudentGrade]
    """Each author with their grade, sorted by name."""
    latest_submission: int | None
    deadline: datetime | None
    came_late: bool
    """True if the first submission missed the deadline."""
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
        return self.is_draft and self.project.saved_at is None

    @property
    def is_graded(self) -> bool:
        """True also for a draft whose authors were graded without a submission. Nobody need chase either."""
        if self.is_draft and self.authors:
            return all(author.grade for author in self.authors)
        return self.project.state == ProjectState.GRADED

    @property
    def is_stuck(self) -> bool:
        return self.is_stalled and not self.is_graded

    @property
    def is_not_started(self) -> bool:
        return self.is_untouched and not self.is_graded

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
    "draft": Filter(pgettext_lazy("projects", "drafts"), lambda each: each.is_draft and not each.is_graded),
    "returned": Filter(
        pgettext_lazy("projects", "returned"), lambda each: each.project.state == ProjectState.RETURNED
    ),
    "graded": Filter(pgettext_lazy("projects", "graded"), lambda each: each.is_graded),
    # The board offers these two apart, but this address is from release 0.1.0.
    "stuck": Filter(_("stuck or not started"), lambda each: each.is_stuck or each.is_not_started),
}


def admitted(standings: Iterable[Standing], filter_name: str) -> list[Standing]:
    return list(filter(FILTERS[filter_name].admits, standings))


def standings_of(assignment: Assignment, projects: QuerySet[Project]) -> list[Standing]:
    """Return the projects' standings sorted by name, in a number of queries that does not depend on theirs."""
    listed = list(
        projects.only("assignment", "state", "progress", "saved_at", "revision").annotate(
            is_stalled=ExpressionWrapper(stalled(), BooleanField())
        )
    )
    ids = [project.pk for project in listed]
    authors, stages = _authors(assignment, ids), stage_statuses(assignment, listed)
    deadlines, late = project_deadlines(assignment, ids), late_projects(assignment, ids)
    questions = Counter(
        Question.objects.unanswered().filter(project__in=ids).values_list("project", flat=True)
    )
    latest = Submission.objects.latest_only().filter(project__in=ids)
    submissions, late_when_graded = {}, {}
    for project_id, pk, was_late in latest.values_list("project", "pk", "review__rules__is_late"):
        submissions[project_id] = pk
        if was_late is not None:
            late_when_graded[project_id] = bool(was_late)
    standings = [
        Standing(
            project,
            authors[project.pk],
            submissions.get(project.pk),
            deadlines[project.pk].moment,
            came_late=late_when_graded.get(project.pk, project.pk in late),
            is_stalled=bool(project.is_stalled),
            stages=stages[project.pk],
            open_questions=questions[project.pk],
        )
        for project in listed
    ]
    return sorted(
        standings,
        key=lambda each: ([alphabetical(author.member.name) for author in each.authors], each.project.pk),
    )


def _authors(assignment: Assignment, project_ids: list[int]) -> dict[int, list[StudentGrade]]:
    members = (
        Membership.objects.filter(course=assignment.course_id, user__projects__in=project_ids)
        .annotate(project_id=F("user__projects"))
        .select_related("user", "group")
    )
    grades, authors = grades_for([assignment], members), defaultdict(list)
    for member in members:
        authors[member.project_id].append(grades[assignment.pk, member.pk])
    for team in authors.values():
        if len(team) > 1:
            team.sort(key=lambda author: alphabetical(author.member.name))
    return authors
