from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from functools import cached_property
from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from accounts.names import Name, account_name
from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.own_values import TaskEvaluation, drop_own_values, replaced_keys
from calculations.engine.evaluation.result_cache import reusing_results
from calculations.engine.evaluation.snapshots import snapshot_of
from calculations.engine.model.dependencies import outdated_by
from calculations.engine.reading import Entry
from calculations.marking.by_hand import replaced_questions
from calculations.marking.levels import Level, LevelledEvaluation, Teaching
from calculations.marking.questions import default_questions
from calculations.marking.withholding import with_consequences, withholding
from calculations.presentation.inputs import is_task_data, keys_with_givens
from calculations.presentation.progress import BROKEN, PASSING, StepState, states_of
from calculations.registry import get_worksheet
from courses.models import Course

from .assignment import Assignment, OwnValues
from .closed_practice import Closure, closing_assignments, closures_of, reasons_of
from .editable import Editable

REMARK = "remark:"
REASON = "reason:"
ANSWER = "answer:"
QUESTION = "question:"
PROGRESS_FIELDS = ("progress", "failed_checks", "has_broken_step")
SNAPSHOT_FIELDS = ("snapshot", "method_revision")
PRACTICE_ATTEMPTS = 3


class ProjectState(models.TextChoices):
    DRAFT = "draft", _("draft")
    SUBMITTED = "submitted", _("submitted")
    RETURNED = "returned", _("returned for correction")
    GRADED = "graded", _("graded")


OPEN_STATES = (ProjectState.DRAFT, ProjectState.RETURNED)


class ProjectQuerySet(models.QuerySet["Project"]):
    def authored_by(self, user: User) -> Self:
        return self.filter(authors=user.pk)

    def private_to(self, user: User) -> Self:
        return self.filter(authors=user, assignment=None, tried_assignment=None)

    def taught_by(self, user: User) -> Self:
        return self.filter(assignment__in=Assignment.objects.set_by(user))

    def visible_to(self, user: User) -> Self:
        own = Project.authors.through.objects.filter(user=user).values("project")
        return self.filter(models.Q(pk__in=own) | models.Q(assignment__in=Assignment.objects.set_by(user)))


class Project(Editable):
    """A student's work on an assignment or, without one, a private calculation or an instructor's trial.

    Its fields are the worksheet's keys, answers, reasons for own values, and a remark for each step.
    """

    assignment = models.ForeignKey(
        Assignment, models.PROTECT, null=True, related_name="projects", verbose_name=_("assignment")
    )
    tried_assignment = models.ForeignKey(
        Assignment, models.CASCADE, null=True, editable=False, related_name="trials"
    )
    """A trial follows this assignment's rules but is not among its projects, so no list or count has it."""
    tried_terms = models.CharField(max_length=64, blank=True, default="", editable=False)
    """A digest of the terms under which the trial's task was drawn."""
    private_worksheet = models.CharField(max_length=64, blank=True, editable=False)
    private_title = models.CharField(max_length=200, blank=True, editable=False)
    private_by_hand = models.BooleanField(default=False, editable=False)
    private_asked = models.JSONField(default=list, editable=False)
    """The default questions as they were when the calculation was first worked by hand."""
    private_level = models.CharField(max_length=16, choices=Level, default=Level.SHOWN, editable=False)
    is_exercise = models.BooleanField(default=False, editable=False)
    """Its numbers were drawn for practice. The author's next exercise on the worksheet takes its place."""
    from_example = models.BooleanField(default=False, editable=False)
    authors = models.ManyToManyField(
        settings.AUTH_USER_MODEL, related_name="projects", verbose_name=_("authors")
    )
    former_authors = models.ManyToManyField(
        settings.AUTH_USER_MODEL, related_name="former_projects", editable=False
    )
    """Teammates who were removed from the course. They have no access, and come back if they are restored."""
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
    help_taken = models.JSONField(default=dict, editable=False)
    """The `HelpTaken` for each such result. It is not among the fields, so the history cannot undo it."""
    hints = models.JSONField(default=dict, editable=False)
    """For each size whose hint was taken, the text that its field held before the first one."""
    snapshot = models.BinaryField(default=b"")
    """The true values and verdicts at the last save. Drafts from release 0.1.0 have none."""
    method_revision = models.PositiveSmallIntegerField(default=1, editable=False)
    method_changes = models.JSONField(default=dict, editable=False)
    """What a new method, table or terms have changed, until the authors say that they have seen it."""
    obstacle = models.JSONField(default=dict, editable=False)
    """Why the task can no longer be solved, by language. It is empty for a task that can."""
    saved_at = models.DateTimeField(null=True, editable=False)

    objects = ProjectQuerySet.as_manager()

    class Meta:
        verbose_name = _("project")
        verbose_name_plural = _("projects")
        constraints = [
            models.CheckConstraint(
                name="project_is_assigned_tried_or_private",
                condition=models.Q(assignment__isnull=False, tried_assignment=None, private_worksheet="")
                | models.Q(assignment=None, tried_assignment__isnull=False, private_worksheet="")
                | (models.Q(assignment=None, tried_assignment=None) & ~models.Q(private_worksheet="")),
            )
        ]

    def __str__(self) -> str:
        return ", ".join(map(str, self.author_names()))

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    def author_names(self) -> list[Name]:
        """Return the names that the course knows the authors by. Prefetch `authors__memberships` for a list."""
        course_id = self.assignment.course_id if self.assignment else None
        return [
            next(
                (each.name for each in author.memberships.all() if each.course_id == course_id),
                account_name(author),
            )
            for author in self.authors.all()
        ]

    @property
    def is_private(self) -> bool:
        return self.assignment_id is None and not self.is_trial

    @property
    def is_trial(self) -> bool:
        return self.tried_assignment_id is not None

    @property
    def effective_assignment(self) -> Assignment:
        """The assignment whose rules apply. A private calculation gets an unsaved one in a blank course."""
        if stored := self.assignment or self.tried_assignment:
            return stored
        asked = self._practised_keys() if self.private_by_hand else []
        return Assignment(
            course=Course(),
            worksheet_name=self.private_worksheet,
            title=self.private_title,
            allows_hints=True,
            gives_sheets=True,
            by_hand=bool(asked),
            asked=asked,
            level=self.private_level,
            shown_after=PRACTICE_ATTEMPTS,
        )

    def _practised_keys(self) -> list[str]:
        """Return the questions, except the withheld ones and the entered ones, whose entries would be dropped."""
        worksheet, entered = get_worksheet(self.private_worksheet), self.texts("")
        left_out = set(entered).union(
            *(outdated_by(worksheet, key, entered).values for key in self.closed_keys)
        )
        asked = self.private_asked or default_questions(worksheet)
        return [key for key in asked if key not in left_out]

    @cached_property
    def closures(self) -> list[Closure]:
        """The author's by-hand assignments for which a private calculation withholds results."""
        if not (self.is_private and self.pk):
            return []
        # Few people have such an assignment, and for the others this is the only query.
        author = self.authors.filter(memberships__course__assignments__by_hand=True).first()
        return (
            closures_of(get_worksheet(self.private_worksheet), closing_assignments(author)) if author else []
        )

    @property
    def closed_keys(self) -> frozenset[str]:
        return frozenset().union(*(closure.keys for closure in self.closures))

    @property
    def asked_keys(self) -> frozenset[str]:
        """The results that the authors are to work out by hand, in any variant of the design."""
        rules = self.effective_assignment.by_hand_rules
        return rules.asked if rules else frozenset()

    @property
    def worksheet(self) -> Worksheet:
        return self.effective_assignment.worksheet

    @property
    def is_open(self) -> bool:
        return self.state in OPEN_STATES

    @property
    def is_outdated(self) -> bool:
        """True for open work that was last evaluated by an earlier revision of the method."""
        return self.is_open and self.method_revision != self.effective_assignment.plain_worksheet.revision

    @property
    def steps_done(self) -> int:
        return sum(state in PASSING for state in self.progress.values())

    @property
    def steps_that_apply(self) -> int:
        return sum(state != StepState.INACTIVE for state in self.progress.values())

    @property
    def remarks(self) -> dict[str, str]:
        return self.texts(REMARK)

    def update_progress(self, evaluation: Evaluation) -> None:
        """Set `PROGRESS_FIELDS`, which the class board reads, and `SNAPSHOT_FIELDS`. Students see only `progress`."""
        failed_checks = [each.check.key for each in evaluation.truth.verdicts() if each.fails]
        self.set_progress(states_of(evaluation), failed_checks)
        self.snapshot, self.method_revision = snapshot_of(evaluation.truth), evaluation.worksheet.revision

    def set_progress(self, states: Mapping[str, str], failed_checks: list[str]) -> None:
        self.progress, self.failed_checks = states, failed_checks
        self.has_broken_step = bool(failed_checks) or any(state in BROKEN for state in states.values())

    def fixes(self, key: str) -> bool:
        """Return whether the task fixes this key.

        It fixes every given, even an empty one, unless the terms open it.
        """
        if key in self.givens:
            return True
        assignment = self.effective_assignment
        return (
            bool(self.givens)
            and key in keys_with_givens(assignment.plain_worksheet)
            and key not in assignment.terms.opened
            and is_task_data(assignment.plain_worksheet, key, self.given_entries())
        )

    def entries(self) -> dict[str, Entry]:
        typed = {
            name: Entry(field["text"], field["language"])
            for name, field in self.fields.items()
            if not (name.startswith((REMARK, REASON, ANSWER, QUESTION)) or self.fixes(name))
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
        return self._as_seen(self.true_evaluation())

    @contextmanager
    def evaluating(self) -> Iterator[Evaluation]:
        """Like `evaluate`, but start from the results of this process's last evaluation of the project."""
        truth = self.true_evaluation()
        with reusing_results(truth, self.pk):
            seen = self._as_seen(truth)
            with nullcontext() if seen is truth else reusing_results(seen, self.pk):
                yield seen

    def _as_seen(self, truth: Evaluation) -> Evaluation:
        assignment, reasons = self.effective_assignment, reasons_of(self.closures)
        if not (rules := assignment.by_hand_rules):
            return withholding(truth, reasons)
        teaching = Teaching(Level(assignment.level), self.help_taken, self.pk or 0)
        reasons = with_consequences(truth, reasons)
        return LevelledEvaluation(truth, rules, self.attempts, self.answers(), teaching, reasons)

    def true_evaluation(self) -> Evaluation:
        """Evaluate the project with its true values. Never show this to a student who works by hand."""
        assignment, worksheet, entries = self.effective_assignment, self.worksheet, self.entries()
        truth = (
            Evaluation(worksheet, entries)
            if self.is_private
            else TaskEvaluation(worksheet, entries, self.givens)
        )
        if assignment.own_values == OwnValues.FORBIDDEN:
            drop_own_values(truth, replaced_keys(truth))
        if rules := assignment.by_hand_rules:
            drop_own_values(truth, list(replaced_questions(truth, rules)))
        return truth
