from django.conf import settings
from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _


class DemoRole(models.TextChoices):
    INSTRUCTOR = "instructor", _("Instructor of the demo course")
    EMPTY = "empty", _("Student who has not started")
    HALF_DONE = "half_done", _("Student with a half-done project")
    SUBMITTED = "submitted", _("Student with a submitted project")
    GRADED = "graded", _("Student with a graded project")


class User(AbstractUser):
    student_number = models.CharField(_("student number"), max_length=32, blank=True)
    demo_role = models.CharField(_("demo role"), max_length=16, blank=True, choices=DemoRole)
    may_create_courses = models.BooleanField(_("may create courses"), default=False)
    is_placeholder = models.BooleanField(default=False, editable=False)
    """A placeholder account holds a membership until its invitation is accepted. Nobody can sign in to it."""
    wants_mail = models.BooleanField(_("wants mail about their work"), default=True)
    language = models.CharField(max_length=8, blank=True, editable=False)
    """The language in which the person last used the site, for their mail."""

    class Meta:
        verbose_name = _("user")
        verbose_name_plural = _("users")
        constraints = [
            models.UniqueConstraint(
                Lower("email"),
                condition=~models.Q(email=""),
                name="unique_email_in_any_case",
                violation_error_message=_("Another account already has this e-mail address."),
            ),
        ]

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def sign_in_name(self) -> str:
        return self.email or self.username

    @property
    def is_demo(self) -> bool:
        return bool(self.demo_role)

    @property
    def may_sign_in(self) -> bool:
        """The demo password is public, so demo users are let in only in local mode."""
        return self.is_active and not self.is_placeholder and (settings.LOCAL_MODE or not self.is_demo)

    @property
    def can_get_mail(self) -> bool:
        return bool(self.email) and self.may_sign_in and not self.is_demo


class RateCounter(models.Model):
    """How much of one `accounts.rate_limits.Allowance` has been used."""

    key = models.CharField(max_length=64, primary_key=True)
    """The key is a keyed hash, because the subject may be an IP address, or a password typed as a name."""
    spent = models.PositiveIntegerField(default=0)
    ends_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.spent} until {self.ends_at}"
