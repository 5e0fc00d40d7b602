"""Set the parts' weights, and add, rename or delete the columns for work done elsewhere."""

import hashlib
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.locks import lock_course
from courses.models import Course
from projects.models.gradebook import ChangeKind, GradeColumn

from .book import parts_of
from .proposal import Part


class PartSettings(NamedTuple):
    part: Part
    """An unsaved column is added."""
    weight: Decimal
    must_pass: bool
    title: str = ""
    """A column's title."""
    delete: bool = False


def weight_text(weight: Decimal) -> str:
    return f"{weight.normalize():f}"


def weights_version(parts: Sequence[Part]) -> str:
    state = [(part.pk, part.title, weight_text(part.weight), part.must_pass) for part in parts]
    return hashlib.sha256(repr(state).encode()).hexdigest()


@transaction.atomic
def set_weights(course: Course, settings: Sequence[PartSettings], by: User, replaces: str) -> None:
    """Save the settings. `replaces` is the version that the instructor's page showed."""
    lock_course(course.pk)
    parts = parts_of(course)
    if replaces != weights_version(parts):
        message = _(
            "Not saved: somebody has just changed the weights to {weights}. Press again to replace theirs."
        )
        now = "; ".join(f"{part} ({weight_text(part.weight)})" for part in parts)
        raise NotAllowed(message.format(weights=now))

    def log(kind: ChangeKind, subject: object = "", before: str = "", after: str = "") -> None:
        course.grade_changes.create(
            kind=kind, subject=str(subject), before=before, after=after, changed_by=by
        )

    for part, weight, must_pass, title, delete in settings:
        is_new = part.pk is None
        if isinstance(part, GradeColumn):
            if delete:
                _refuse_if_graded(part)
                log(ChangeKind.COLUMN, before=part.title)
                part.delete()
                continue
            if title != part.title:
                log(ChangeKind.COLUMN, before=part.title, after=title)
                part.title = title
                part.save()
        if is_new or weight != part.weight:
            log(ChangeKind.WEIGHT, part, "" if is_new else weight_text(part.weight), weight_text(weight))
        if must_pass != part.must_pass:
            log(ChangeKind.REQUIRED if must_pass else ChangeKind.NOT_REQUIRED, part)
        part.weight, part.must_pass = weight, must_pass
        part.save(update_fields=["weight", "must_pass"])


def _refuse_if_graded(column: GradeColumn) -> None:
    if column.grade_entries.standing().exists():
        message = _(
            "“{title}” holds grades, so it cannot be deleted. Clear them first, or give it the weight 0."
        )
        raise NotAllowed(message.format(title=column))
