from typing import Self
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from courses.grades import polish_scale


class Role(models.TextChoices):
    STUDENT = "student", _("student")
    INSTRUCTOR = "instructor", _("instructor")
    REMOVED = "removed", _("removed student")


def site_time_zone() -> str:
    return str(settings.TIME_ZONE)


class CourseQuerySet(models.QuerySet["Course"]):
    def taught_by(self, user: User) -> Self:
        return self.filter(memberships__user=user, memberships__role=Role.INSTRUCTOR)

    def attended_by(self, user: User) -> Self:
        return self.filter(memberships__user=user, memberships__role=Role.STUDENT)


class Course(models.Model):
    name = models.CharField(_("name"), max_length=200)
    university = models.CharField(_("university"), max_length=200, blank=True)
    faculty = models.CharField(_("faculty"), max_length=200, blank=True)
    academic_year = models.CharField(_("academic year"), max_length=20, blank=True)
    semester = models.CharField(_("semester"), max_length=40, blank=True)
    time_zone = models.CharField(_("time zone"), max_length=64, default=site_time_zone)
    grade_scale = models.JSONField(default=polish_scale, editable=False)
    """A list of `courses.grades.Grade`, from the lowest up."""
    code = models.CharField(max_length=16, null=True, blank=True, unique=True, editable=False)
    """The code with which students join. It is None if there is none, or it was revoked."""
    corrections = models.JSONField(default=dict, editable=False)
    """The course's corrections to the catalogues, in the form that `customise` takes."""

    objects = CourseQuerySet.as_manager()

    class Meta:
        verbose_name = _("course")
        verbose_name_plural = _("courses")

    def __str__(self) -> str:
        return f"{self.name} {self.academic_year}".strip()

    @property
    def has_students(self) -> bool:
        return self.memberships.filter(role=Role.STUDENT).exists()

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def grade_labels(self) -> list[str]:
        return [grade["label"] for grade in self.grade_scale]
