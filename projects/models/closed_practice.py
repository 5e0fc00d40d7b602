"""What a student's by-hand assignments withhold from their private calculations and from the worked examples."""

from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Exists, OuterRef, Q
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.marking.shared import shared_keys

from .assignment import Assignment
from .teams_and_extensions import group_deadline_of


class Closure(NamedTuple):
    assignment: Assignment
    keys: frozenset[str]


def closing_assignments(user: User) -> list[Assignment]:
    """Return the assignments that close practice to this student.

    A by-hand assignment does so from its handing out until the student is graded and their group's deadline has
    passed. A grade for no work opens nothing, because the student can still submit.
    """
    graded = user.projects.filter(assignment=OuterRef("pk"), state="graded")
    own = Assignment.objects.given_to(user).annotate(due=group_deadline_of(user))
    closing = own.filter(
        ~Q(Exists(graded)) | Q(due__gt=timezone.now()),
        by_hand=True,
        closes_practice=True,
        handed_out_at__isnull=False,
    )
    return list(closing.select_related("course"))


def closures_of(worksheet: Worksheet, assignments: Iterable[Assignment]) -> list[Closure]:
    """Return those of the assignments that ask for results which this worksheet works out too."""
    found = (
        Closure(each, shared_keys(worksheet, each.plain_worksheet, rules.asked))
        for each in assignments
        if (rules := each.by_hand_rules)
    )
    return [closure for closure in found if closure.keys]


def reasons_of(closures: Iterable[Closure]) -> dict[str, str]:
    """Return what each withheld value's row says."""
    reasons: dict[str, str] = {}
    for assignment, keys in closures:
        reason = _("Withheld while you work “{assignment}” by hand.").format(assignment=assignment)
        reasons |= dict.fromkeys(keys, reason)
    return reasons
