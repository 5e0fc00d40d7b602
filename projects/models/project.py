from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import is_given
from calculations.engine.reading import Entry
from calculations.marking.by_hand import ByHandEvaluation, drop_own_values
from calculations.marking.questions import default_questions
from calculations.presentation.progress import BROKEN, StepState, states_of
from calculations.registry import get_worksheet
from courses.models import Course

from .assignment import Assignment
from .editable import Editable

REMARK = "remark:"
ANSWER = "answer:"
PROGRESS_FIELDS = ("progress", "failed_checks", "has_broken_step")
PRACTICE_ATTEMPTS = 3


class ProjectState(models.TextChoices):
    DRAFT = "draft", _("draft")
    SUBMITTED = "submitted", _("submitted")
    RETURNED = "returned", _("returned for correction")
    GRADED = "graded", _("graded")


class ProjectQuerySet(models.QuerySet["Project"]):
    def authored_by(self, user: User) -> Self:
        return self.filter(authors=user.pk)

    def private_to(self, user: User) -> Self:
        return self.filter(authors=user, assignment=None)

    def taught_by(self, user: User) -> Self:
        return self.filter(assignment__in=Assignment.objects.set_by(user))

    def visible_to(self, user: User) -> Self:
        own = Project.authors.through.objects.filter(user=user).values("project")
        return self.filter(models.Q(pk__in=own) | models.Q(assignment__in=Assignment.objects.set_by(user)))


class Project(Editable):
    """A student's work on an assignment or, without one, somebody's private calculation.

    Its fields are the worksheet's keys, answers, and a remark for each step.
    """

    assignment = models.ForeignKey(
        Assignment, models.PROTECT, null=True, related_name="projects", verbose_name=_("assignment")
    )
    private_worksheet = models.CharField(max_length=64, blank=True, editable=False)
    private_title = models.CharField(max_length=200, blank=True, editable=False)
    private_by_hand = models.BooleanField(default=False, editable=False)
    from_example = models.BooleanField(default=False, editable=False)
    authors = models.ManyToManyField(
        settings.AUTH_USER_MODEL, related_name="projects", verbose_name=_("authors")
    )
    givens = models.JSONField(
        _("givens"),
        default=dict,
        blank=True,
        help_text=_("What the task fixes, by key, as in a calc file. The student cannot change these."),
    )
    worksheet_version = models.PositiveSmallIntegerField(editable=False)
    state = models.CharField(
        _("state"), max_length=16, choices=ProjectState, default=ProjectState.DRAFT, editable=False
    )
    progress = models.JSONField(default=dict, editable=False)
    """Each step's state at the last save, so that lists need not evaluate anything."""
    failed_checks = models.JSONField(default=list, editable=False)
    has_broken_step = models.BooleanField(default=False, editable=False)
    attempts = models.JSONField(default=dict, editable=False)
    """The `Attempt`s at each result that is worked out by hand. They hold true values."""
    mistakes = models.JSONField(default=list, editable=False)
    """The name and key of each slip found in the attempts, for the class board."""
    saved_at = models.DateTimeField(null=True, editable=False)

    objects = ProjectQuerySet.as_manager()

    class Meta:
        verbose_name = _("project")
        verbose_name_plural = _("projects")
        constraints = [
            models.CheckConstraint(
                name="project_is_assigned_or_private",
                condition=models.Q(assignment__isnull=False, private_worksheet="")
                | (models.Q(assignment=None) & ~models.Q(private_worksheet="")),
            )
        ]

    def __str__(self) -> str:
        return ", ".join(map(str, self.authors.all()))

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    @property
    def is_private(self) -> bool:
        return self.assignment_id is None

    @property
    def effective_assignment(self) -> Assignment:
        """The project's assignment. A private calculation gets an unsaved one in a blank course."""
        return self.assignment or Assignment(
            course=Course(),
            worksheet_name=self.private_worksheet,
            title=self.private_title,
            allows_hints=True,
            gives_sheets=True,
            by_hand=self.private_by_hand,
            asked=self._practised_keys() if self.private_by_hand else [],
            shown_after=PRACTICE_ATTEMPTS,
        )

    def _practised_keys(self) -> list[str]:
        """Return the default questions, except those already entered, since asking for them would drop the entry."""
        entered = self.texts("")
        return [key for key in default_questions(get_worksheet(self.private_worksheet)) if key not in entered]

    @property
    def worksheet(self) -> Worksheet:
        return self.effective_assignment.worksheet

    @property
    def is_open(self) -> bool:
        return self.state in (ProjectState.DRAFT, ProjectState.RETURNED)

    @property
    def steps_done(self) -> int:
        return sum(state == StepState.DONE for state in self.progress.values())

    @property
    def steps_that_apply(self) -> int:
        return sum(state != StepState.INACTIVE for state in self.progress.values())

    @property
    def remarks(self) -> dict[str, str]:
        return self.texts(REMARK)

    def update_progress(self, evaluation: Evaluation) -> None:
        """Set `PROGRESS_FIELDS`, which the class board reads. Of these, students see only `progress`."""
        self.progress = states_of(evaluation)
        self.failed_checks = [each.check.key for each in evaluation.truth.verdicts() if each.passed is False]
        self.has_broken_step = bool(self.failed_checks) or any(
            state in BROKEN for state in self.progress.values()
        )

    def fixes(self, key: str) -> bool:
        """Return whether the task fixes this key.

        It fixes every given, even an empty one, unless the terms open it.
        """
        if key in self.givens:
            return True
        variants = self.effective_assignment.plain_worksheet.definitions.get(key) if self.givens else None
        return bool(variants and is_given(variants[0]) and key not in self.effective_assignment.terms.opened)

    def entries(self) -> dict[str, Entry]:
        typed = {
            name: Entry(field["text"], field["language"])
            for name, field in self.fields.items()
            if not (name.startswith((REMARK, ANSWER)) or self.fixes(name))
        }
        return typed | self.given_entries()

    def given_entries(self) -> dict[str, Entry]:
        return {key: Entry(text) for key, text in self.givens.items()}

    def answers(self) -> dict[str, Entry]:
        """Return the text of the answer fields, whether it has been checked or not."""
        return {
            key: Entry(text, self.fields[ANSWER + key]["language"])
            for key, text in self.texts(ANSWER).items()
        }

    def evaluate(self) -> Evaluation:
        """Evaluate the project as its authors may see it.

        When they work by hand, it has their answers and no true values.
        """
        truth, rules = self.true_evaluation(), self.effective_assignment.by_hand_rules
        return ByHandEvaluation(truth, rules, self.attempts, self.answers()) if rules else truth

    def true_evaluation(self) -> Evaluation:
        """Evaluate the project with its true values. Never show this to a student who works by hand."""
        truth = Evaluation(self.worksheet, self.entries())
        if rules := self.effective_assignment.by_hand_rules:
            drop_own_values(truth, sorted(rules.asked - self.givens.keys()))
        return truth
