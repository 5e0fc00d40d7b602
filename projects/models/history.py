"""What a project's authors have tried: their moves, their named variants, and the comparisons in the report."""

from typing import NotRequired, TypedDict

from django.conf import settings
from django.db import models
from django.utils import timezone

from .project import Project

MOST_MOVES = 500
MOST_VARIANTS = 12
LONGEST_NAME = 60


class Content(TypedDict):
    """What a filled field holds."""

    text: str
    language: str
    completed: NotRequired[bool]


Contents = dict[str, Content | None]
"""By field name. An empty field has None."""


class MoveKind(models.TextChoices):
    ENTRY = "entry"
    COMPLETION = "completion"
    ADOPTION = "adoption"
    RESTORATION = "restoration"
    UNDO = "undo"
    REDO = "redo"


class MoveQuerySet(models.QuerySet["Move"]):
    def effective(self) -> "MoveQuerySet":
        """Leave out the moves that ended where they began, such as a digit that was typed and deleted."""
        return self.exclude(before=models.F("after"))


class Move(models.Model):
    """One change to a project's entries, which is undone as a whole. Only `projects.autosave.moves` adds them."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="moves", db_index=False)
    number = models.PositiveIntegerField()
    slot = models.PositiveSmallIntegerField()
    """The number modulo `MOST_MOVES`. A new move overwrites the oldest, so no statement has to delete it."""
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    """This is None once the person has been erased from a team's project."""
    made_at = models.DateTimeField()
    kind = models.CharField(max_length=16, choices=MoveKind)
    origin = models.CharField(max_length=16, choices=MoveKind)
    """For an undo or a redo, the kind of the move that it goes back to. Otherwise it equals `kind`."""
    variant_name = models.CharField(max_length=LONGEST_NAME, blank=True)
    before = models.JSONField()
    after = models.JSONField()
    is_spent = models.BooleanField(default=False)
    """The author has taken this move back, or has passed over it because a teammate's change was in the way."""

    objects = MoveQuerySet.as_manager()

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["project", "slot"], name="one_move_a_slot")]

    def __str__(self) -> str:
        return f"{self.project}: move {self.number}"


class Variant(models.Model):
    """A project's entries, with the reasons for its own values, as they were when someone named them."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="variants")
    name = models.CharField(max_length=LONGEST_NAME)
    made_at = models.DateTimeField(default=timezone.now)
    contents = models.JSONField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class Comparison(models.Model):
    """Variants that the report sets side by side under a step, as the reason for a choice."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="comparisons")
    step = models.CharField(max_length=100)
    variants = models.ManyToManyField(Variant, related_name="comparisons")
    with_current = models.BooleanField(default=False)
    """Whether the design as it stands has a column too."""
    reason = models.TextField()
    revision = models.PositiveIntegerField()
    """The project's revision when this was written. A form must name it to replace the comparison."""

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["project", "step"], name="one_comparison_a_step")]

    def __str__(self) -> str:
        return f"{self.project}: comparison at {self.step}"
