from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from calculations.presentation.report import Report, load_report

from .editable import Editable
from .project import Project

COMMENT = "comment:"
OVERALL = "overall"
SCORE = "score:"
NOTE = "note"


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.visible_to(user))

    def reviewable_by(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.taught_by(user))

    def headers(self) -> Self:
        return self.defer("record", "reports", "style")


class Submission(models.Model):
    """A project as it was handed in. It is shown and printed from its own data, so later changes do not affect it."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="submissions")
    number = models.PositiveSmallIntegerField()
    submitted_at = models.DateTimeField(default=timezone.now)
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    is_late = models.BooleanField(default=False)
    worksheet_version = models.PositiveSmallIntegerField()
    record = models.JSONField()
    """The entries, remarks and customisation, and every value, verdict and error as `calc` prints them."""
    reports = models.JSONField()
    """A typeset `Report` for each language."""
    style = models.TextField()

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="submissions_are_numbered")]

    def __str__(self) -> str:
        return f"{self.project} ({self.number})"

    def get_absolute_url(self) -> str:
        return reverse("submission", args=[self.pk])

    @property
    def decision(self) -> "Decision | None":
        """The current decision, which is the latest one."""
        return max(self.decisions.all(), key=lambda decision: decision.pk, default=None)

    @property
    def released_decision(self) -> "Decision | None":
        """The last one that the authors may see."""
        released = (decision for decision in self.decisions.all() if decision.released_at)
        return max(released, key=lambda decision: decision.pk, default=None)

    def report(self, language: str) -> Report:
        return load_report(self.reports[language])


class Review(Editable):
    """The instructors' comments, scores and note, saved as they type.

    Students see only the comments of a decision.
    """

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="review")
    model_entries = models.JSONField(null=True, editable=False)
    """The model solution, once an instructor has asked for it."""

    def __str__(self) -> str:
        return str(self.submission)


class Outcome(models.TextChoices):
    RETURNED = "returned", _("returned for correction")
    GRADED = "graded", _("graded")


class Decision(models.Model):
    """A grade, or a return for correction.

    It never changes: a later decision replaces it, and the earlier ones are the log.
    """

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="decisions")
    outcome = models.CharField(max_length=16, choices=Outcome)
    grade = models.CharField(max_length=32, blank=True)
    """A label of the course's scale as it then was. Empty for returned work."""
    comments = models.JSONField(default=dict)
    """The comments by step key, and one under `OVERALL` for the whole work."""
    decided_at = models.DateTimeField(default=timezone.now)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    grader_name = models.CharField(max_length=320)
    released_at = models.DateTimeField(null=True)
    """Until it is released, only instructors see the decision."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.submission}: {self.outcome}"

    @property
    def overall_comment(self) -> str:
        return str(self.comments.get(OVERALL, ""))
