"""Form and break up teams, before or after handing out, without losing anybody's work."""

import math
import random
from collections import defaultdict
from collections.abc import Collection
from typing import Any

from django.db import transaction
from django.db.models import Max
from django.dispatch import receiver
from django.utils.translation import gettext as _

from courses.errors import NotAllowed
from courses.models import Membership
from courses.signals import student_removed, student_restored
from projects.access.objects import lock_course_of
from projects.models import Assignment, FeasibilityCheck, Project, TeamMember

from .assignees import Assignees, assignees_of
from .feasibility import restart_check
from .handout import hand_out_to_latecomers, is_begun


@transaction.atomic
def form_team(assignment: Assignment, picked: Collection[int]) -> None:
    """Form a team of the picked students and their present teammates."""
    assignment = lock_course_of(assignment)
    all_assignees = (
        assignees for assignees in assignees_of(assignment) if any(each.pk in picked for each in assignees)
    )
    team = [student for assignees in all_assignees for student in assignees]
    if len(team) < 2:
        raise NotAllowed(_("Tick at least two students."))
    if len(team) > assignment.team_size:
        message = _("That team would have {size} students, and the assignment allows {most}.")
        raise NotAllowed(message.format(size=len(team), most=assignment.team_size))
    unite(assignment, team)
    _restart_checks(assignment)


@transaction.atomic
def form_teams_at_random(assignment: Assignment) -> None:
    """Team up, within each group, the students who are alone and have not begun. Team sizes differ by one at most."""
    assignment = lock_course_of(assignment)
    begun = [project.pk for project in assignment.projects.select_for_update() if is_begun(project)]
    working = set(Project.authors.through.objects.filter(project__in=begun).values_list("user", flat=True))
    groups = defaultdict(list)
    for first, *teammates in assignees_of(assignment):
        if not teammates and first.user_id not in working:
            groups[first.group_id].append(first)
    for students in groups.values():
        random.shuffle(students)
        count = math.ceil(len(students) / assignment.team_size)
        for team in (students[start::count] for start in range(count)):
            if len(team) > 1:
                unite(assignment, team)
    _restart_checks(assignment)


@transaction.atomic
def leave_team(assignment: Assignment, student: Membership) -> None:
    """Take a student out of their team. The work stays with the others, and the student gets a new task."""
    assignment = lock_course_of(assignment)
    if not assignment.team_members.filter(membership=student).delete()[0]:
        return
    for project in _projects_of(assignment, [student]):
        if project.authors.count() > 1:
            _refuse_if_submitted(project)
            project.authors.remove(student.user)
            hand_out_to_latecomers.enqueue(assignment.pk)
    _restart_checks(assignment)


@receiver(student_removed)
def _take_off_teams(membership: Membership, **_details: Any) -> None:
    """A removed student loses their teams' projects. Work that is theirs alone stays theirs to read."""
    for assignment in membership.course.assignments.all():
        for project in _projects_of(assignment, [membership]):
            if project.authors.count() > 1:
                project.authors.remove(membership.user)
                project.former_authors.add(membership.user)
                _outdate_title_page(project)


@receiver(student_restored)
def _put_back_on_teams(membership: Membership, **_details: Any) -> None:
    """A restored student rejoins a team that has room and has submitted nothing without them."""
    user = membership.user
    for project in user.former_projects.filter(assignment__course=membership.course).select_for_update(
        of=["self"]
    ):
        assignment = project.effective_assignment
        project.former_authors.remove(user)
        if project.authors.count() < assignment.team_size and not project.submissions.exclude(
            authors__user=user
        ):
            project.authors.add(user)
            _outdate_title_page(project)
        else:
            assignment.team_members.filter(membership=membership).delete()


def _outdate_title_page(project: Project) -> None:
    project.revision += 1
    project.save(update_fields=["revision"])


def _projects_of(assignment: Assignment, team: Assignees) -> list[Project]:
    authored = Project.authors.through.objects.filter(user__in=[student.user_id for student in team])
    return list(
        assignment.projects.filter(pk__in=authored.values("project")).select_for_update().order_by("pk")
    )


def _refuse_if_submitted(project: Project) -> None:
    if project.submissions.exists():
        raise NotAllowed(
            _("{authors}: the work has been submitted, so its authors cannot change.").format(authors=project)
        )


def unite(assignment: Assignment, team: Assignees) -> None:
    projects = _projects_of(assignment, team)
    begun = list(filter(is_begun, projects))
    if len(begun) > 1:
        message = _("These students have begun different tasks, and one would be lost: {authors}.")
        raise NotAllowed(message.format(authors="; ".join(map(str, begun))))
    if projects:
        kept = (begun or projects)[0]
        _refuse_if_submitted(kept)
        assignment.projects.filter(pk__in=[each.pk for each in projects if each != kept]).delete()
        kept.authors.add(*(student.user for student in team))
    number = (assignment.team_members.aggregate(last=Max("number"))["last"] or 0) + 1
    assignment.team_members.filter(membership__in=team).delete()
    TeamMember.objects.bulk_create(
        TeamMember(assignment=assignment, membership=each, number=number) for each in team
    )


def _restart_checks(assignment: Assignment) -> None:
    for feasibility in FeasibilityCheck.objects.filter(assignment=assignment):
        restart_check(feasibility)
