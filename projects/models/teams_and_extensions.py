"""Teams, the deadlines of groups and extensions within one assignment."""

from django.db import models
from django.db.models.functions import Coalesce

from accounts.models import User
from courses.models import Group, Membership

from .assignment import Assignment


class TeamMember(models.Model):
    """A member of a team. Those with the same number are one team, and a student with no row works alone."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="team_members")
    membership = models.ForeignKey(Membership, models.CASCADE, related_name="team_members")
    number = models.PositiveIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "membership"], name="one_team_each")]

    def __str__(self) -> str:
        return f"{self.membership}: {self.number}"


class GroupDeadline(models.Model):
    """It takes the place of the assignment's deadline for the group's students, and may be the earlier one."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="group_deadlines")
    group = models.ForeignKey(Group, models.CASCADE, related_name="deadlines")
    deadline = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "group"], name="one_deadline_for_a_group")
        ]

    def __str__(self) -> str:
        return f"{self.group}: {self.deadline}"


def group_deadline_of(user: User) -> Coalesce:
    """Annotate assignments with this to get the deadline of the student's group, or else the common one."""
    own = GroupDeadline.objects.filter(assignment=models.OuterRef("pk"), group__memberships__user=user)
    return Coalesce(models.Subquery(own.values("deadline")[:1]), "deadline")


class Extension(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    membership = models.ForeignKey(Membership, models.CASCADE, related_name="extensions")
    deadline = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "membership"], name="one_extension_each")
        ]

    def __str__(self) -> str:
        return f"{self.membership}: {self.deadline}"
