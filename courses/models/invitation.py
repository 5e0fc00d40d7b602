from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from .course import Course
from .membership import Membership


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def valid(self) -> Self:
        return self.filter(expires_at__gt=timezone.now(), membership__user__is_placeholder=True)


class Invitation(models.Model):
    """A link with which a person claims their membership. It is deleted when it is used."""

    membership = models.OneToOneField(Membership, models.CASCADE, related_name="invitation")
    token = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    mail_state = models.CharField(max_length=8, blank=True)
    """A `MailState`, or empty if the link is not mailed."""

    objects = InvitationQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.membership)

    def get_absolute_url(self) -> str:
        return reverse("invitation", args=[self.token])

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class MailState(models.TextChoices):
    QUEUED = "queued"
    SENT = "sent"
    FAILED = "failed"


class JoinRequest(models.Model):
    """Someone who came with the course code and may be on the class list. An instructor says who they are."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="join_requests")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="join_requests")
    student_number = models.CharField(max_length=32, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_request_to_a_course")]

    def __str__(self) -> str:
        return str(self.user)
