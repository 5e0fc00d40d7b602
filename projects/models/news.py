"""What has happened to a student's work, as their start page and their mail tell it."""

from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from accounts.models import User
from courses.models import Course

from .assignment import Assignment


class NewsKind(models.TextChoices):
    RETURNED = "returned", pgettext_lazy("news", "Returned for correction")
    GRADED = "graded", pgettext_lazy("news", "Graded")
    ANSWERED = "answered", pgettext_lazy("news", "Question answered")
    COMMENTED = "commented", pgettext_lazy("news", "New comment")
    SIGNED_OFF = "signed_off", pgettext_lazy("news", "Stage signed off")
    FINAL_GRADE = "final_grade", pgettext_lazy("news", "Final grade given")
    RETAKE = "retake", pgettext_lazy("news", "Admitted to the retake")


class NewsQuerySet(models.QuerySet["NewsItem"]):
    def for_user(self, user: User) -> Self:
        """A removed student's news is kept for their return, but not shown."""
        return self.filter(user=user, course__in=Course.objects.attended_by(user))


class NewsItem(models.Model):
    """One event for one person. It holds no grade and no comment, only the address at which they are shown."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="news")
    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="+")
    kind = models.CharField(max_length=16, choices=NewsKind)
    step_key = models.CharField(max_length=200, blank=True)
    topic = models.TextField(blank=True)
    """The name of a stage or of a gradebook's column."""
    url = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    is_read = models.BooleanField(default=False)
    awaits_mail = models.BooleanField(default=False)
    mailed_at = models.DateTimeField(null=True)

    objects = NewsQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.subject}"

    def get_absolute_url(self) -> str:
        return reverse("news_item", args=[self.pk])

    @property
    def subject(self) -> str:
        """What it is about, with a step's title in the reader's language."""
        step = self.assignment and self.assignment.plain_worksheet.step(self.step_key)
        parts = [self.assignment or self.course, self.topic, step and step.title]
        return " · ".join(str(part) for part in parts if part)
