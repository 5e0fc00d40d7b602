"""What a method made of a submission, frozen, and the reports that were written from it."""

from typing import NotRequired, Self, TypedDict

from django.conf import settings
from django.db import models
from django.utils import timezone

from .assignment import Assignment
from .submission import Submission


class Findings(TypedDict):
    """What the board and the rubric need, so that neither has to open the frozen evaluation."""

    checks: dict[str, bool]
    """The true verdict of each check that was reached and is not waived."""
    unreached: int
    own_checks: list[str]
    remedies: dict[str, list[str]]
    """For each check, the entries that its remedy names."""
    defaults: list[str]
    """The sizes that the authors left at their defaults."""
    unseen_sizes: NotRequired[list[str]]
    """For work by hand, the sizes that only the true values give. A check that rests on one counts as unreached."""
    steps: dict[str, str]
    completeness: float | None


class Reevaluation(models.Model):
    """A preview of an assignment's submissions under today's method. It is deleted once adopted or discarded."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="reevaluation")
    waiting = models.JSONField(default=list)
    """The ids of the submissions that the worker has yet to evaluate."""
    total = models.PositiveIntegerField()
    has_failed = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.assignment)

    @property
    def done(self) -> int:
        return self.total - len(self.waiting)


class RecordQuerySet(models.QuerySet["Record"]):
    def headers(self) -> Self:
        return self.defer(
            "values", "evaluation", "true_evaluation", "calc_inputs", "model_entries", "model_solution"
        )

    def adopted(self) -> Self:
        return self.headers().filter(reevaluation=None)


class Record(models.Model):
    """A submission as one method, with one set of tables and terms, judged it.

    It never changes. A reevaluation adds another record beside it.
    """

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="records")
    reevaluation = models.ForeignKey(Reevaluation, models.CASCADE, null=True, related_name="records")
    """While this is set, the record is only a preview."""
    made_at = models.DateTimeField(default=timezone.now)
    adopted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    method_revision = models.PositiveSmallIntegerField()
    rules = models.JSONField()
    """The arguments of `customise` under "customisation", and the rules for own values and for working by hand."""
    findings = models.JSONField()
    values = models.JSONField()
    """The true values, as `calc` prints them."""
    evaluation = models.BinaryField(default=b"")
    """The frozen evaluation as the authors saw it. A record from release 0.1.0 has only its renditions."""
    true_evaluation = models.BinaryField(default=b"")
    """The one with the true values, for work done by hand."""
    calc_inputs = models.JSONField(null=True)
    # The search for the model solution is slow, so the worker fills these four in afterwards, once.
    model_entries = models.JSONField(null=True)
    model_solution = models.JSONField(null=True)
    """A `ModelSolution` for each language."""
    sizes = models.JSONField(null=True)
    """For each size, the per cent by which it is oversized: 0 if it is not, None if it is missing."""
    excess = models.PositiveIntegerField(null=True)
    """The same for the whole design: by its mass and first size if it has a mass, or else by its worst size."""

    objects = RecordQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.submission}: record {self.pk}"


class Rendition(models.Model):
    """A record's report in one language. It is written once, so later templates and styles do not reach it."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="renditions")
    language = models.CharField(max_length=8)
    content = models.BinaryField()
    """A `WrittenReport` as compressed JSON."""
    is_signed = models.BooleanField(default=False)
    """Release 0.1.0 wrote the authors' names and remarks into the HTML and the sheets."""
    sheets = models.BinaryField(null=True)
    """The drawing sheets as compressed JSON, once they have been plotted."""
    body_pdf = models.BinaryField(null=True)
    sheets_pdf = models.BinaryField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["record", "language"], name="one_rendition_a_language")
        ]

    def __str__(self) -> str:
        return f"{self.record} ({self.language})"
