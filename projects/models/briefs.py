"""What an instructor adds to an assignment in their own words, and its printed task sheets."""

from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse

from accounts.models import User
from courses.models import Group

from .assignment import Assignment
from .document import DocumentState
from .editable import Editable
from .project import Project

INSTRUCTIONS = "instructions"
ASSUMPTIONS = "assumptions"


class Brief(Editable):
    """An assignment's `INSTRUCTIONS` and `ASSUMPTIONS`. An assignment that has no row has neither."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="brief")

    copied_with_course = True

    def __str__(self) -> str:
        return str(self.assignment)

    @classmethod
    def of(cls, assignment: Assignment) -> "Brief":
        stored = cls.objects.filter(assignment=assignment).first() if assignment.pk else None
        return stored or cls(assignment=assignment)

    @property
    def instructions(self) -> str:
        return self.texts("").get(INSTRUCTIONS, "").strip()

    @property
    def assumptions(self) -> list[str]:
        """One for each line, without the bullet that a pasted list brings."""
        lines = (line.split() for line in self.texts("").get(ASSUMPTIONS, "").splitlines())
        bare = (words[1:] if words[0] in ("-", "–", "*", "•") else words for words in lines if words)
        return [" ".join(words) for words in bare if words]


class BriefFileQuerySet(models.QuerySet["BriefFile"]):
    def visible_to(self, user: User) -> Self:
        given = Project.objects.authored_by(user).values("assignment")
        return self.filter(
            models.Q(assignment__in=Assignment.objects.set_by(user)) | models.Q(assignment__in=given)
        )


class BriefFile(models.Model):
    """A file that an instructor gives to everyone who has a task in the assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="brief_files")
    name = models.CharField(max_length=120)
    size = models.PositiveIntegerField()

    objects = BriefFileQuerySet.as_manager()
    copied_with_course = True

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("brief_file", args=[self.pk])


class BriefFileContent(models.Model):
    """A file's bytes. They have their own table, so that listing the files does not load them."""

    file = models.OneToOneField(BriefFile, models.CASCADE, primary_key=True, related_name="stored")
    content = models.BinaryField()

    copied_with_course = True

    def __str__(self) -> str:
        return str(self.file)


class TaskSheetsQuerySet(models.QuerySet["TaskSheets"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(assignment__in=Assignment.objects.set_by(user))


class TaskSheets(models.Model):
    """One PDF with a page for each student of a group or, without a group, of the course."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="task_sheets")
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    group = models.ForeignKey(Group, models.CASCADE, null=True, related_name="+")
    language = models.CharField(max_length=8)
    students = models.JSONField()
    """The ids of their memberships, in the order of the pages."""
    done = models.PositiveIntegerField(default=0)
    """How many of the students' sheets are made."""
    state = models.CharField(max_length=16, choices=DocumentState, default=DocumentState.WAITING)

    objects = TaskSheetsQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.assignment}: task sheets {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("task_sheets", args=[self.pk])


class TaskSheetsPart(models.Model):
    """The PDF of some of the sheets. Once they are all made, one part holds the whole."""

    sheets = models.ForeignKey(TaskSheets, models.CASCADE, related_name="parts")
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.sheets} ({self.pk})"
