"""Change a course's grade scale so that every grade already given stays on its step."""

import hashlib

from django.db import transaction
from django.dispatch import Signal
from django.utils.translation import gettext as _

from accounts.models import User

from .errors import NotAllowed
from .grades import Grade, find_grade, grade_key, shown_grade
from .locks import lock_course
from .models import Course

scale_changing = Signal()
"""Sent with the locked `course`, its new `scale`, `successors` and `by`. Raising `NotAllowed` stops the change."""


def describe_scale(scale: list[Grade]) -> str:
    return "; ".join(
        f"{each['label']} ({shown_grade(format(each['least_percent'], 'g'))}%)" for each in scale
    )


def scale_version(scale: list[Grade]) -> str:
    steps = [(each["label"], float(each["least_percent"])) for each in scale]
    return hashlib.sha256(repr(steps).encode()).hexdigest()


def successors(old: list[Grade], new: list[Grade]) -> dict[str, str]:
    """Map each old label to the new label of the same step. A step that is dropped is left out.

    While the shares stay as they are, a step is known by its share. Otherwise it is known by its label and, if that
    is gone, a new label takes over the step that has its share or, in a scale of the same length, its place.
    """
    old_labels, labels = [each["label"] for each in old], [each["label"] for each in new]
    at_share = {each["least_percent"]: each["label"] for each in new}
    if [each["least_percent"] for each in old] == list(at_share):
        return dict(zip(old_labels, labels, strict=True))
    found = {label: kept for label in old_labels if (kept := find_grade(labels, label))}
    heirs = labels if len(old) == len(new) else [at_share.get(each["least_percent"], "") for each in old]
    for label, heir in zip(old_labels, heirs, strict=True):
        if heir and label not in found and grade_key(heir) not in map(grade_key, old_labels):
            found[label] = heir
    return found


@transaction.atomic
def set_scale(course: Course, scale: list[Grade], by: User, replaces: str = "") -> None:
    """Save the scale. `replaces` is the version that the instructor's page showed."""
    course = lock_course(course.pk)
    if scale == course.grade_scale:
        return
    if replaces not in ("", scale_version(course.grade_scale)):
        message = _(
            "Not saved: somebody has just changed the scale to {scale}. Press again to replace theirs."
        )
        raise NotAllowed(message.format(scale=describe_scale(course.grade_scale)))
    scale_changing.send(
        Course, course=course, scale=scale, successors=successors(course.grade_scale, scale), by=by
    )
    course.grade_scale = scale
    course.save(update_fields=["grade_scale"])
