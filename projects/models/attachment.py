from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User

from .project import Project
from .submission import Submission

PREVIEWED_TYPES = ("application/pdf", "image/png", "image/jpeg")


class PreviewState(models.TextChoices):
    MISSING = "missing"
    WAITING = "waiting"
    READY = "ready"
    FAILED = "failed"


class AttachmentQuerySet(models.QuerySet["Attachment"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.visible_to(user))

    def current(self) -> Self:
        return self.filter(is_removed=False)

    def awaiting_preview(self) -> Self:
        unmade = (PreviewState.MISSING, PreviewState.WAITING)
        return self.filter(media_type__in=PREVIEWED_TYPES, preview_state__in=unmade)


class Attachment(models.Model):
    """A student's drawing. Its file never changes, so submissions can share it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="attachments")
    submissions = models.ManyToManyField(Submission, related_name="attachments")
    name = models.CharField(max_length=120)
    media_type = models.CharField(max_length=32)
    size = models.PositiveIntegerField()
    digest = models.CharField(max_length=64)
    attached_at = models.DateTimeField(default=timezone.now)
    is_removed = models.BooleanField(default=False)
    """A removed drawing has left the draft, but is kept for the submissions that have it."""
    preview_state = models.CharField(max_length=16, choices=PreviewState, default=PreviewState.MISSING)
    pages = models.JSONField(default=list)
    """The width and height, in millimetres, of each page that has a `DrawingPage`."""
    page_count = models.PositiveIntegerField(default=0)
    """How many pages the file has. A very long one has more than are shown."""

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("attachment", args=[self.pk])

    @property
    def is_previewed(self) -> bool:
        """False for a CAD file, which can only be downloaded."""
        return self.media_type in PREVIEWED_TYPES


class AttachedFile(models.Model):
    """A drawing's bytes. They have their own table, so that listing drawings does not load them."""

    attachment = models.OneToOneField(Attachment, models.CASCADE, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return str(self.attachment)


class DrawingPage(models.Model):
    """A picture that the worker made of one page of a drawing. Only these are shown, never the uploaded file."""

    attachment = models.ForeignKey(Attachment, models.CASCADE, related_name="pictures")
    number = models.PositiveSmallIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attachment", "number"], name="one_picture_a_page")]

    def __str__(self) -> str:
        return f"{self.attachment} ({self.number})"

    @property
    def media_type(self) -> str:
        return "image/png" if bytes(self.content[:4]) == b"\x89PNG" else "image/jpeg"
