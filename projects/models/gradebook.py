"""The grades that no review gives, the final grades that students have been told, and the log of changes."""

from typing import Self

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models import Course, Membership

from .assignment import Assignment
from .weighted import Weighted

LONGEST_REASON = 200


class ExamTerm(models.IntegerChoices):
    FIRST = 1, _("first term")
    RETAKE = 2, _("retake term")


class GradeColumn(Weighted):
    """A part of the course that is done outside Pitchline, such as a test."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="grade_columns")
    title = models.CharField(_("title"), max_length=100)

    copied_with_course = True

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title


class GradeEntryQuerySet(models.QuerySet["GradeEntry"]):
    def standing(self) -> Self:
        """Of the entries of one assignment or column, return those that were neither replaced nor taken back."""
        latest = self.order_by().values("membership", "term").annotate(last=models.Max("pk")).values("last")
        return self.filter(pk__in=latest).exclude(grade="")


class GradeEntry(models.Model):
    """A grade typed for one student: for an assignment, for a column or, with neither, as the final grade.

    A later entry replaces it, so that the student can see the old grade until the new one is released.
    """

    membership = models.ForeignKey(Membership, models.CASCADE, related_name="grade_entries")
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="grade_entries")
    column = models.ForeignKey(GradeColumn, models.CASCADE, null=True, related_name="grade_entries")
    term = models.PositiveSmallIntegerField(choices=ExamTerm, default=ExamTerm.FIRST)
    """An assignment's entries are all in the first term, because its retake is an assignment of its own."""
    grade = models.CharField(max_length=32, blank=True)
    """A label of the course's scale. An empty one takes the earlier entry back."""
    entered_at = models.DateTimeField(default=timezone.now)
    entered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    released_at = models.DateTimeField(null=True)
    """A final grade is released as a `ReleasedFinalGrade` instead."""

    objects = GradeEntryQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.membership}: {self.grade}"


class ReleasedFinalGrade(models.Model):
    """A final grade as the student was told it. Only a later release replaces it."""

    membership = models.ForeignKey(Membership, models.CASCADE, related_name="released_final_grades")
    term = models.PositiveSmallIntegerField(choices=ExamTerm)
    grade = models.CharField(max_length=32, blank=True)
    released_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.membership}: {self.grade}"


class ChangeKind(models.TextChoices):
    GRADE = "grade", _("grade")
    RELEASE = "release", _("release of the grade")
    FINAL = "final", _("final grade")
    FINAL_RELEASE = "final_release", _("release of the final grade")
    RETAKE_ADDED = "retake_added", _("admitted to the retake")
    RETAKE_REMOVED = "retake_removed", _("taken off the retake")
    WEIGHT = "weight", _("weight")
    REQUIRED = "required", _("must be passed")
    NOT_REQUIRED = "not_required", _("need not be passed")
    COLUMN = "column", _("column")
    SCALE = "scale", _("grade scale")


class GradeChange(models.Model):
    """A line of the gradebook's log. It names its assignment or column in words, so that it outlives them."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="grade_changes")
    membership = models.ForeignKey(Membership, models.CASCADE, null=True, related_name="grade_changes")
    kind = models.CharField(max_length=16, choices=ChangeKind)
    subject = models.TextField(blank=True)
    term = models.PositiveSmallIntegerField(choices=ExamTerm, default=ExamTerm.FIRST)
    before = models.TextField(blank=True)
    after = models.TextField(blank=True)
    reason = models.CharField(max_length=LONGEST_REASON, blank=True)
    changed_at = models.DateTimeField(default=timezone.now)
    changed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.subject or self.kind}: {self.before} → {self.after}"
