from django.db import models

from courses.models import Course

from .assignment import Assignment


class FeasibilityState(models.TextChoices):
    WAITING = "waiting"
    READY = "ready"
    FAILED = "failed"


class FeasibilityCheck(models.Model):
    """A proposed change that takes effect only once the worker has solved every task under it, and it is confirmed.

    It holds either an assignment's new terms, with the tasks generated for them, or the course's new
    corrections.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="feasibility_checks")
    assignment = models.OneToOneField(Assignment, models.CASCADE, null=True, related_name="feasibility")
    terms = models.JSONField(default=dict)
    corrections = models.JSONField(default=dict)
    language = models.CharField(max_length=8)
    state = models.CharField(max_length=16, choices=FeasibilityState, default=FeasibilityState.WAITING)
    problem = models.TextField(blank=True)

    total = models.PositiveIntegerField(default=0)
    checked = models.JSONField(default=list)
    """The ids of the projects already handed out that can still be solved."""
    affected_students = models.JSONField(default=list)
    """A line for each project that the change would affect, which starts with its authors' names."""
    tasks = models.JSONField(default=list)
    """The givens of new tasks."""
    rejected = models.JSONField(default=list)
    """Givens that no design meets, each with the cause."""

    def __str__(self) -> str:
        return f"{self.assignment or self.course}: {self.state}"

    @property
    def done(self) -> int:
        return len(self.checked) + len(self.tasks)
