"""Say what a student's grade for an assignment is. Every page, PDF and export asks here.

The grade is the one given in the review. A released grade stands even if the work is then returned, until the
review gives another. A grade typed for the student takes its place, until the review gives a later one; for a
team, that must be for work handed in after the grade was typed.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import TypeVar

from django.db.models import QuerySet

from accounts.names import alphabetical
from courses.models import Membership
from projects.models import Assignment, Decision, Outcome, Project, ProjectState, Submission
from projects.models.gradebook import GradeEntry

Releasable = TypeVar("Releasable", Decision, GradeEntry)

_FEW = 50


@dataclass
class StudentGrade:
    member: Membership
    project: Project | None = None
    submission: Submission | None = None
    """The latest one."""
    decision: Decision | None = None
    """The review's grade for the work, which a team shares."""
    entry: GradeEntry | None = None
    """The grade typed for this student, if it stands."""
    team: list[int] = field(default_factory=list)
    """The user ids of the project's authors."""

    def __str__(self) -> str:
        return str(self.member)

    @property
    def grade(self) -> str:
        given = self.entry or self.decision
        return given.grade if given else ""

    @property
    def is_released(self) -> bool:
        given = self.entry or self.decision
        return bool(given and given.released_at)

    @property
    def graded_at(self) -> datetime | None:
        if self.entry:
            return self.entry.entered_at
        return self.decision.decided_at if self.decision else None

    @property
    def grader_name(self) -> str:
        if self.entry:
            return str(self.entry.entered_by)
        return self.decision.grader_name if self.decision else ""

    @property
    def is_returned(self) -> bool:
        return bool(self.project and self.project.state == ProjectState.RETURNED)

    @property
    def yields_to_review(self) -> bool:
        """True if grading the latest submission would replace the typed grade."""
        if not (self.entry and self.submission):
            return False
        return len(self.team) == 1 or self.entry.entered_at < self.submission.submitted_at

    @property
    def is_graded_in_review(self) -> bool:
        """True for one author's work that is submitted or graded. Its grade cannot be typed."""
        return self.submission is not None and len(self.team) == 1 and not self.is_returned


def grades_for(
    assignments: Iterable[Assignment], members: Iterable[Membership], *, released_only: bool = False
) -> dict[tuple[int, int], StudentGrade]:
    """Return each member's grade in each assignment of their course, by the ids of the two, in five queries at most.

    Whatever a student sees must come from a call with `released_only`.
    """
    assignments, members = list(assignments), list(members)
    links = Project.authors.through.objects.filter(project__assignment__in=assignments)
    users = [member.user_id for member in members]
    # A class is read by its assignments alone, because SQLite would try each student with each project.
    if len(users) <= _FEW:
        links = links.filter(project__in=links.filter(user__in=users).values("project"))
    teams = defaultdict(list)
    for project_id, user_id in links.values_list("project", "user"):
        teams[project_id].append(user_id)
    listed = set(users)
    wanted = [project_id for project_id, team in teams.items() if not listed.isdisjoint(team)]
    projects = Project.objects.filter(pk__in=wanted).only("state", "assignment", "givens")
    submissions = list(
        Submission.objects.filter(project__in=wanted).only("project", "number", "submitted_at", "time_zone")
    )
    latest = {submission.project_id: submission for submission in submissions}
    decisions = _standing_decisions(submissions, released_only)
    # Should somebody have two projects, the graded one counts.
    ranked = sorted(projects, key=lambda project: (project.pk in decisions, project.pk))
    project_of = {(each.assignment_id, user): each for each in ranked for user in teams[each.pk]}
    typed = GradeEntry.objects.filter(
        assignment__in=assignments, membership__in=[each.pk for each in members]
    )
    entries = {
        (entry.assignment_id, entry.membership_id): entry
        for entry in visible(typed.select_related("entered_by"), released_only)
    }

    def grade_of(assignment: Assignment, member: Membership) -> StudentGrade:
        result = StudentGrade(member)
        if project := project_of.get((assignment.pk, member.user_id)):
            result = StudentGrade(
                member, project, latest.get(project.pk), decisions.get(project.pk), team=teams[project.pk]
            )
        entry = entries.get((assignment.pk, member.pk))
        if entry and entry.grade and not _is_replaced(entry, result):
            result.entry = entry
        return result

    return {
        (assignment.pk, member.pk): grade_of(assignment, member)
        for assignment in assignments
        for member in members
        if member.course_id == assignment.course_id
    }


def grades_of(
    assignment: Assignment, members: Iterable[Membership] | None = None, *, released_only: bool = False
) -> list[StudentGrade]:
    """Return the grades of these members, or else of all the assignment's students, sorted by name."""
    listed = sorted(
        assignment.students if members is None else members, key=lambda member: alphabetical(member.name)
    )
    return list(grades_for([assignment], listed, released_only=released_only).values())


def grades_of_authors(project: Project, *, released_only: bool = False) -> list[StudentGrade]:
    assignment = project.effective_assignment
    members = Membership.objects.filter(course=assignment.course_id, user__projects=project)
    return grades_of(assignment, members.select_related("user"), released_only=released_only)


def individual_grades(decision: Decision) -> list[StudentGrade]:
    """Return the authors whose grade differs from this decision's, for its PDF."""
    results = grades_of_authors(decision.submission.project, released_only=bool(decision.released_at))
    return [each for each in results if each.decision == decision and each.grade != decision.grade]


def visible(rows: QuerySet[Releasable], released_only: bool) -> QuerySet[Releasable]:
    return rows.exclude(released_at=None) if released_only else rows


def _is_replaced(entry: GradeEntry, result: StudentGrade) -> bool:
    if (decision := result.decision) is None:
        return False
    moment = decision.decided_at if len(result.team) == 1 else decision.submission.submitted_at
    return moment > entry.entered_at


def _standing_decisions(submissions: list[Submission], released_only: bool) -> dict[int, Decision]:
    by_id = {submission.pk: submission for submission in submissions}
    decisions = Decision.objects.filter(submission__in=by_id).defer("comments", "accepted_checks")
    standing: dict[int, Decision] = {}
    released: dict[int, Decision] = {}
    for decision in visible(decisions, released_only):
        decision.submission = by_id[decision.submission_id]
        project_id = decision.submission.project_id
        if decision.outcome == Outcome.GRADED:
            standing[project_id] = decision
            if decision.released_at:
                released[project_id] = decision
        elif project_id in released:
            standing[project_id] = released[project_id]
        else:
            standing.pop(project_id, None)
    return standing
