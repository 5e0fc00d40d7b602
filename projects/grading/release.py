"""Let students see their grades."""

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from projects.models import Assignment, Decision, Grading


def unreleased_grades(assignment: Assignment) -> QuerySet[Decision]:
    """Return the current grades that are not released. One that was replaced before its release is never shown."""
    later = Decision.objects.filter(
        submission__project=OuterRef("submission__project"), pk__gt=OuterRef("pk")
    )
    return Decision.objects.filter(
        ~Exists(later), submission__project__assignment=assignment, released_at=None
    )


def lock_grading(assignment: Assignment) -> Grading:
    """Lock the assignment's grading row, so that a release cannot miss a grade that is given at the same moment."""
    return Grading.objects.select_for_update().get_or_create(assignment=assignment)[0]


@transaction.atomic
def release_grades(assignment: Assignment, *, from_now_on: bool = False) -> int:
    """Release the waiting grades, and return their number."""
    grading = lock_grading(assignment)
    if from_now_on:
        grading.releases_as_given = True
        grading.save(update_fields=["releases_as_given"])
    return unreleased_grades(assignment).update(released_at=timezone.now())


def hold_new_grades(assignment: Assignment) -> None:
    Grading.objects.filter(assignment=assignment).update(releases_as_given=False)
