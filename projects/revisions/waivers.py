"""Waive checks for an assignment."""

from collections.abc import Container

from django.db import transaction

from projects.access.objects import lock_course_of
from projects.assignments.feasibility import refresh_after_change, restart_check
from projects.assignments.unsolvable_tasks import check_tasks
from projects.models import Assignment, FeasibilityState


@transaction.atomic
def set_waivers(assignment: Assignment, keys: Container[str]) -> None:
    """Waive these checks and no others. Drafts follow at once, and submitted work only if it is rechecked."""
    assignment = lock_course_of(assignment)
    before, waived = (
        assignment.waived_checks,
        [key for key in assignment.plain_worksheet.checks if key in keys],
    )
    if waived == before:
        return
    assignment.waived_checks = waived
    assignment.save(update_fields=["waived_checks"])
    refresh_after_change(assignment)
    if set(before) - set(waived):
        check_tasks.enqueue(assignment.pk)
    for feasibility in assignment.course.feasibility_checks.exclude(state=FeasibilityState.FAILED):
        if feasibility.assignment_id in (assignment.pk, None):
            restart_check(feasibility)
