from typing import Self

from django.db import models
from django.utils import timezone

from accounts.models import User
from courses.models import Course

from .assignment import Assignment
from .document import DocumentState


class ArchiveQuerySet(models.QuerySet["Archive"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(assignment__in=Assignment.objects.set_by(user))


class Archive(models.Model):
    """A ZIP of an assignment's graded PDFs."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="archives")
    language = models.CharField(max_length=8)
    files = models.JSONField()
    """Each file's name with its decision's id, in order."""
    done = models.PositiveIntegerField(default=0)
    """How many of the PDFs are made."""
    state = models.CharField(max_length=16, choices=DocumentState, default=DocumentState.WAITING)
    size = models.PositiveBigIntegerField(default=0)
    requested_at = models.DateTimeField(default=timezone.now)

    objects = ArchiveQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "language"], name="one_archive_a_language")
        ]

    def __str__(self) -> str:
        return f"{self.assignment}: ZIP {self.pk}"

    @property
    def next_file(self) -> str:
        return str(self.files[self.done][0]) if self.done < len(self.files) else ""


class ArchivePiece(models.Model):
    """A piece of an archive's bytes. The pieces spare the worker and downloads from holding a whole ZIP in memory."""

    archive = models.ForeignKey(Archive, models.CASCADE, related_name="pieces")
    number = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["archive", "number"], name="pieces_are_numbered")]

    def __str__(self) -> str:
        return f"{self.archive} ({self.number})"


class ProtocolUpload(models.Model):
    """A USOS protocol as the instructor uploaded it. It is filled afresh for each download."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="protocol_uploads")
    course = models.ForeignKey(Course, models.CASCADE, null=True, related_name="protocol_uploads")
    """A protocol for the final grades has a course in place of an assignment."""
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    uploaded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name
