"""Teams and deadline extensions within one assignment."""

from django.db import models

from courses.models import Membership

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
