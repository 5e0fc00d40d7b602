"""An assignment's stages, and what passes between students and instructors before the work is submitted."""

from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from calculations.engine.model.worksheet import Step
from courses.models import Group, Role

from .assignment import Assignment
from .project import Project


class Stage(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="stages")
    position = models.PositiveSmallIntegerField(default=0)
    name = models.CharField(max_length=100)
    step_keys = models.JSONField(default=list)
    has_drawings = models.BooleanField(default=False)
    """If True, the attached drawings belong to the stage."""
    due = models.DateField(null=True)
    """The stage is due by the end of this day, in the course's time zone."""

    copied_with_course = True

    class Meta:
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def steps(self) -> list[Step]:
        """The steps in the worksheet's order. A key that a later release has dropped is passed over."""
        worksheet = self.assignment.plain_worksheet
        chosen = set(map(worksheet.step, self.step_keys))
        return [step for step in worksheet.steps if step in chosen]


class GroupStageDate(models.Model):
    stage = models.ForeignKey(Stage, models.CASCADE, related_name="group_dates")
    group = models.ForeignKey(Group, models.CASCADE, related_name="stage_dates")
    due = models.DateField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["stage", "group"], name="one_stage_date_for_a_group")]

    def __str__(self) -> str:
        return f"{self.group}, {self.stage}: {self.due}"


class Consultation(models.Model):
    """A project as an instructor saw it. Later changes are measured from here."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="consultations")
    held_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    held_at = models.DateTimeField(default=timezone.now)
    """When the instructor's page was shown."""
    revision = models.PositiveIntegerField(default=0)
    entries = models.JSONField(default=dict)
    """The text of each entry, given and by-hand answer, by key."""
    remarks = models.JSONField(default=dict)
    drawings = models.JSONField(default=dict)
    """The name of each attached drawing, by its digest."""
    snapshot = models.BinaryField(default=b"")
    """The project's snapshot. It holds true values."""

    class Meta:
        ordering = ["held_at", "pk"]

    def __str__(self) -> str:
        return f"{self.project}: {self.held_at}"


class SignOff(models.Model):
    """An instructor's approval of a stage as it stood at a consultation. The last one of a stage counts."""

    consultation = models.ForeignKey(Consultation, models.CASCADE, related_name="sign_offs")
    stage = models.ForeignKey(Stage, models.CASCADE, related_name="sign_offs")
    withdrawn_at = models.DateTimeField(null=True)
    withdrawn_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.stage}: {self.consultation}"


class DraftComment(models.Model):
    """An instructor's comment at a consultation. Unlike those of a review, the authors see it at once."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="draft_comments")
    step_key = models.CharField(max_length=100)
    """A comment on the whole work has the key of the summary page."""
    text = models.TextField()
    written_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    written_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class QuestionQuerySet(models.QuerySet["Question"]):
    def answerable_by(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.taught_by(user))

    def unanswered(self) -> Self:
        """Return the questions that wait for an instructor. Those of a removed student do not."""
        return self.filter(
            answered_at=None,
            asked_by__memberships__course=models.F("project__assignment__course"),
            asked_by__memberships__role=Role.STUDENT,
        )


class Question(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="questions")
    step_key = models.CharField(max_length=100)
    text = models.TextField()
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="questions")
    asked_at = models.DateTimeField(default=timezone.now)
    answer = models.TextField(blank=True)
    """It stays empty for a question that was answered in person."""
    answered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    answered_at = models.DateTimeField(null=True)

    objects = QuestionQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        """Return the instructors' page of the question."""
        return reverse("question", args=[self.pk])
