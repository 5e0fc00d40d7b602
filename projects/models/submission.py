from typing import TYPE_CHECKING, Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from calculations.engine.reading import Entry

from .project import Project

if TYPE_CHECKING:
    from .record import Record
    from .review import Decision


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.visible_to(user))

    def reviewable_by(self, user: User) -> Self:
        return self.filter(project__in=Project.objects.taught_by(user))

    def headers(self) -> Self:
        return self.defer("entries", "marks", "remarks", "comparisons")

    def latest_only(self) -> Self:
        newer = Submission.objects.filter(
            project=models.OuterRef("project"), number__gt=models.OuterRef("number")
        )
        return self.filter(~models.Exists(newer))


class Submission(models.Model):
    """What the authors handed in. What the method made of it is in its `Record`."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="submissions")
    number = models.PositiveSmallIntegerField()
    submitted_at = models.DateTimeField(default=timezone.now)
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    worksheet_version = models.PositiveSmallIntegerField()
    entries = models.JSONField(default=dict)
    """The text and language of every entry that was used, the task's among them."""
    givens = models.JSONField(default=dict)
    marks = models.JSONField(default=list)
    """The key and `FrozenMark` of each result worked out by hand, in the worksheet's order."""
    hints = models.JSONField(default=dict)
    remarks = models.JSONField(default=dict)
    reasons = models.JSONField(default=dict)
    comparisons = models.JSONField(default=list)
    """Each `PrintedComparison` of the report, with its table in every language."""
    title_page = models.JSONField(default=dict)
    """The fields of `TitlePage` other than the authors."""
    time_zone = models.CharField(max_length=64, default="UTC")

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="submissions_are_numbered")]

    def __str__(self) -> str:
        return f"{self.project} ({self.number})"

    def get_absolute_url(self) -> str:
        return reverse("submission", args=[self.pk])

    @property
    def decision(self) -> "Decision | None":
        """The current decision, which is the latest one."""
        return max(self.decisions.all(), key=lambda decision: decision.pk, default=None)

    @property
    def released_decision(self) -> "Decision | None":
        """The last one that the authors may see."""
        released = (decision for decision in self.decisions.all() if decision.released_at)
        return max(released, key=lambda decision: decision.pk, default=None)

    def record_for(self, decision: "Decision | None" = None) -> "Record":
        """Return the record on which the decision was made or, without a decision, the newest one."""
        records = self.records.adopted()
        return records.get(pk=decision.record_id) if decision else records.latest("pk")

    def read_entries(self) -> dict[str, Entry]:
        return {key: Entry(**entry) for key, entry in self.entries.items()}

    def hinted_keys(self) -> set[str]:
        """Return the sizes that were chosen after their hint. A hint that only confirmed an entry does not count."""
        return {
            key for key, before in self.hints.items() if self.entries.get(key, {}).get("text", "") != before
        }

    def signatures(self) -> list[str]:
        return list(map(str, self.authors.all()))


class SubmissionAuthor(models.Model):
    """An author as the title page names them."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="authors")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    """This is None where release 0.1.0 stored a name that fits none of the project's authors."""
    name = models.CharField(max_length=320)
    student_number = models.CharField(max_length=32, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.name} ({self.student_number})" if self.student_number else self.name
