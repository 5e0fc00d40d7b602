from django.conf import settings
from django.db import models


class SlipCount(models.Model):
    """How often a person has been told of one kind of slip in one result. Only they see it.

    It is kept apart from the attempts, which a team shares and which go when an exercise is replaced.
    """

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="slip_counts")
    worksheet_name = models.CharField(max_length=64)
    key = models.CharField(max_length=200)
    mistake = models.CharField(max_length=100)
    count = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["user", "worksheet_name", "key", "mistake"], name="a_slip_is_counted_in_one_row"
            )
        ]

    def __str__(self) -> str:
        return f"{self.mistake} in {self.worksheet_name}.{self.key}: {self.count}"
