import re
from typing import Self

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.names import Name, account_name, alphabetical, polish_order

from .course import Course, Role


def group_key(name: str) -> tuple[str, ...]:
    """Return a group's name for comparing, so that "gr.1", "Gr. 1" and "Grupa 01" are one group."""
    words = re.findall(r"\d+|[^\W\d_]+|[+*']", name.casefold()) or [name]
    return tuple("gr" if word in ("grupa", "group") else word.lstrip("0") for word in words)


class GroupQuerySet(models.QuerySet["Group"]):
    def alphabetical(self) -> list["Group"]:
        return sorted(self, key=lambda group: (polish_order(group.name), group.pk))


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(_("name"), max_length=100)

    objects = GroupQuerySet.as_manager()

    copied_with_course = True

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="groups_differ_in_name")]

    def __str__(self) -> str:
        return self.name


class MembershipQuerySet(models.QuerySet["Membership"]):
    def waiting(self) -> Self:
        """Return the memberships that a placeholder still holds."""
        return self.filter(user__is_placeholder=True).exclude(role=Role.REMOVED)

    def alphabetical(self) -> list["Membership"]:
        """Return the members with their accounts and groups, by the Polish alphabet. Namesakes keep one order."""
        members = self.select_related("user", "group")
        return sorted(members, key=lambda member: (alphabetical(member.name), member.pk))


class Membership(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="memberships", verbose_name=_("course"))
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships", verbose_name=_("user")
    )
    role = models.CharField(_("role"), max_length=16, choices=Role, default=Role.STUDENT)
    group = models.ForeignKey(Group, models.SET_NULL, null=True, blank=True, related_name="memberships")
    # These details come from the class list. An instructor edits them here, and never the person's own account.
    first_name = models.CharField(_("First name"), max_length=150, blank=True)
    last_name = models.CharField(_("Last name"), max_length=150, blank=True)
    email = models.EmailField(_("e-mail"), blank=True)
    student_number = models.CharField(_("student number"), max_length=32, blank=True)
    usos_id = models.CharField(max_length=32, blank=True)
    """USOS's os_id, which is not the album number."""
    listed_name = models.TextField(blank=True, editable=False)
    """The listed name as a key. It finds the person in the next list, whatever they are called here by then."""
    came_by_code = models.BooleanField(default=False, editable=False)
    """If True, the student typed these details themselves, and they do not come from a class list."""

    objects = MembershipQuerySet.as_manager()

    class Meta:
        verbose_name = _("member")
        verbose_name_plural = _("members")
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_role_in_a_course")]

    def __str__(self) -> str:
        return str(self.name)

    @property
    def name(self) -> Name:
        """The name that the course knows the person by. Their account's counts only if no list has named them."""
        if self.first_name or self.last_name:
            return Name(self.first_name, self.last_name)
        return account_name(self.user)

    @property
    def is_unlisted(self) -> bool:
        """True for a student who joined by the code and has not been on any class list since."""
        return self.role == Role.STUDENT and self.came_by_code and not self.listed_name
