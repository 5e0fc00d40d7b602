from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User

from .project import Project
from .submission import Submission


class AttachmentQuerySet(models.QuerySet["Attachment"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.visible_to(user))

    def current(self) -> Self:
        return self.filter(is_removed=False)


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

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("attachment", args=[self.pk])


class AttachedFile(models.Model):
    """A drawing's bytes. They have their own table, so that listing drawings does not load them."""

    attachment = models.OneToOneField(Attachment, models.CASCADE, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return str(self.attachment)
