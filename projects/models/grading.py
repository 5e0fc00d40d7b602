from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.models import Course

from .assignment import Assignment


class Grading(models.Model):
    """How an assignment is graded. One that has no row yet has the defaults."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="grading")
    releases_as_given = models.BooleanField(default=False)
    """If False, grades stay hidden until an instructor releases them."""
    rubric = models.JSONField(default=list)
    """Each `Criterion` as a dictionary. An empty list means the default rubric."""

    copied_with_course = True

    def __str__(self) -> str:
        return str(self.assignment)

    @classmethod
    def of(cls, assignment: Assignment) -> "Grading":
        return cls.objects.filter(assignment=assignment).first() or cls(assignment=assignment)


class ReusableComment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="reusable_comments")
    text = models.TextField(_("comment"))

    copied_with_course = True

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text
