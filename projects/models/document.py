from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User

from .project import Project
from .record import Record
from .review import Decision
from .submission import Submission


class DocumentState(models.TextChoices):
    WAITING = "waiting"
    READY = "ready"
    FAILED = "failed"


class DocumentQuerySet(models.QuerySet["Document"]):
    def visible_to(self, user: User) -> Self:
        released = models.Q(decision=None) | models.Q(decision__released_at__isnull=False)
        own = models.Q(reader=None, has_all_grades=False) | models.Q(reader=user)
        return self.filter(
            (released & own) | models.Q(project__in=Project.objects.taught_by(user)),
            project__in=Project.objects.visible_to(user),
        )


class Document(models.Model):
    """A PDF that the worker makes: of the draft, of a submission, or of a submission with its decision."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="documents")
    submission = models.ForeignKey(Submission, models.CASCADE, null=True, related_name="documents")
    record = models.ForeignKey(Record, models.CASCADE, null=True, related_name="documents")
    decision = models.ForeignKey(Decision, models.CASCADE, null=True, related_name="documents")
    reader = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    """The author whose individual grade the PDF prints in place of the team's. No teammate gets it."""
    has_all_grades = models.BooleanField(default=False)
    """True if the PDF names every author's individual grade. Only instructors get it."""
    language = models.CharField(max_length=8)
    revision = models.PositiveIntegerField(null=True)
    """For a draft's PDF, the revision of the project that was asked for."""
    state = models.CharField(max_length=16, choices=DocumentState, default=DocumentState.WAITING)
    requested_at = models.DateTimeField(default=timezone.now)
    content = models.BinaryField(default=b"")
    withheld = models.JSONField(default=list)
    """For a private calculation's PDF, the keys that by-hand assignments withheld when it was made."""

    objects = DocumentQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.project}: PDF {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("document", args=[self.pk])
