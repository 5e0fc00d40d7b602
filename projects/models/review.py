"""What instructors write about a submission, and what they decide."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from .editable import Editable
from .record import Record
from .submission import Submission

COMMENT = "comment:"
OVERALL = "overall"
SCORE = "score:"
NOTE = "note"
OWN_CHECK = "own:"
ACCEPTED = "accepted"


class Review(Editable):
    """The instructors' comments, scores, accepted checks and note, saved as they type.

    Students see only the comments of a decision.
    """

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="review")
    rules = models.JSONField(null=True, editable=False)
    """The `GradingRules` of the day on which the work was graded. Until then, today's apply."""

    def __str__(self) -> str:
        return str(self.submission)

    @property
    def accepted_checks(self) -> set[str]:
        return {key for key, text in self.texts(OWN_CHECK).items() if text == ACCEPTED}


class Outcome(models.TextChoices):
    RETURNED = "returned", _("returned for correction")
    GRADED = "graded", _("graded")


class Decision(models.Model):
    """A grade, or a return for correction.

    It never changes: a later decision replaces it, and the earlier ones are the log.
    """

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="decisions")
    record = models.ForeignKey(Record, models.RESTRICT, related_name="decisions")
    outcome = models.CharField(max_length=16, choices=Outcome)
    grade = models.CharField(max_length=32, blank=True)
    """A label of the course's scale, which follows when its step is renamed. Empty for returned work."""
    points = models.DecimalField(max_digits=7, decimal_places=2, null=True)
    out_of = models.PositiveIntegerField(null=True)
    """The rubric's score when the grade was given. Grades from release 0.1.0 have none."""
    comments = models.JSONField(default=dict)
    """The comments by step key, and one under `OVERALL` for the whole work."""
    accepted_checks = models.JSONField(default=list)
    """The keys of the checks that pass only through own values, and that the instructor had accepted."""
    decided_at = models.DateTimeField(default=timezone.now)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    grader_name = models.CharField(max_length=320)
    released_at = models.DateTimeField(null=True)
    """Until it is released, only instructors see the decision."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.submission}: {self.outcome}"

    @property
    def overall_comment(self) -> str:
        return str(self.comments.get(OVERALL, ""))
