from typing import Any, Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from accounts.models import User
from calculations.engine import Worksheet
from calculations.marking.attempts import ByHandRules
from calculations.marking.levels import Level
from calculations.marking.questions import askable_keys, default_questions
from calculations.registry import get_worksheet
from courses.models import Course, Membership, Role
from courses.models.membership import MembershipQuerySet

from .terms import Terms
from .weighted import Weighted

LARGEST_TEAM = 3
_ATTEMPTS = [MinValueValidator(1), MaxValueValidator(100)]


class OwnValues(models.TextChoices):
    ALLOWED = "allowed", _("are allowed")
    WITH_REASON = "with_reason", _("need a reason")
    FORBIDDEN = "forbidden", _("are forbidden")


class AssignmentQuerySet(models.QuerySet["Assignment"]):
    def set_by(self, user: User) -> Self:
        return self.filter(course__in=Course.objects.taught_by(user))

    def given_to(self, user: User) -> Self:
        """Return the assignments of the student's courses, without the retakes that are for others."""
        own_retakes = Assignment.retakers.through.objects.filter(membership__user=user).values("assignment")
        return self.filter(
            models.Q(retake_of=None) | models.Q(pk__in=own_retakes),
            course__in=Course.objects.attended_by(user),
        )


class Assignment(Weighted):
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments", verbose_name=_("course"))
    worksheet_name = models.CharField(_("worksheet"), max_length=64)
    title = models.CharField(
        _("title"), max_length=200, blank=True, help_text=_("Leave it empty to use the worksheet's title.")
    )
    allows_hints = models.BooleanField(
        _("allow hints"),
        default=False,
        help_text=_(
            "Students may ask for the smallest size that passes, marks on a table's rows "
            "and a chart of a size's checks."
        ),
    )
    own_values = models.CharField(
        _("own values"),
        max_length=16,
        choices=OwnValues,
        default=OwnValues.ALLOWED,
        help_text=_(
            "Values that a student types in place of those from a table or the method. "
            "A check that passes only through them earns no points until you accept it."
        ),
    )
    gives_sheets = models.BooleanField(
        _("give drawing sheets and DXF files"),
        default=True,
        help_text=_(
            "They are drawn from the student's numbers. Turn this off if drawing is the student's task."
        ),
    )
    team_size = models.PositiveSmallIntegerField(
        _("students in a team, at most"), default=1, choices=[(n, str(n)) for n in range(1, LARGEST_TEAM + 1)]
    )
    deadline = models.DateTimeField(_("deadline"), null=True, blank=True)
    refuses_late = models.BooleanField(
        _("refuse late work"), default=False, help_text=_("Otherwise it is accepted and marked as late.")
    )
    by_hand = models.BooleanField(
        _("students calculate by hand"),
        default=False,
        help_text=_(
            "They work out the key results and have them checked. Choose which under “Working by hand”."
        ),
    )
    asked = models.JSONField(default=list, editable=False)
    """The keys of the results to work out by hand. They start as the worksheet's defaults, which may change later."""
    level = models.CharField(
        pgettext_lazy("of difficulty", "level"),
        max_length=16,
        choices=Level,
        default=Level.SHOWN,
        help_text=_(
            "At every level students may take help: the idea, the formula, the numbers put in. "
            "Your review shows what they took."
        ),
    )
    tolerance = models.FloatField(
        _("tolerance, %"),
        default=1,
        validators=[MinValueValidator(0.1), MaxValueValidator(10)],
        help_text=_("Whole numbers and catalogue values must be exact."),
    )
    attempt_limit = models.PositiveSmallIntegerField(
        _("attempts at each result"),
        null=True,
        blank=True,
        validators=_ATTEMPTS,
        help_text=_("Only a wrong answer uses one up. Leave it empty for no limit."),
    )
    shown_after = models.PositiveSmallIntegerField(
        _("show the value after so many wrong answers"),
        null=True,
        blank=True,
        validators=_ATTEMPTS,
        help_text=_("Leave it empty never to show it."),
    )
    closes_practice = models.BooleanField(
        _("withhold these results from private calculations and worked examples"),
        default=True,
        help_text=_("For each student, until they are graded and the deadline has passed."),
    )
    stored_terms = models.JSONField(default=dict, editable=False)
    waived_checks = models.JSONField(default=list, editable=False)
    checked_revision = models.PositiveSmallIntegerField(default=1, editable=False)
    """The revision of the method under which the tasks were last solved."""
    handed_out_at = models.DateTimeField(null=True, editable=False)
    """From then on, each of its students gets a task."""
    retake_of = models.OneToOneField("self", models.CASCADE, null=True, editable=False, related_name="retake")
    """A retake is an assignment of its own, so the first term's work and grades stay as they are."""
    retakers = models.ManyToManyField(Membership, editable=False, related_name="retakes")

    objects = AssignmentQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        verbose_name = _("assignment")
        verbose_name_plural = _("assignments")

    def __str__(self) -> str:
        if self.title:
            return self.title
        title = str(self.plain_worksheet.title)
        return _("{title} (retake)").format(title=title) if self.retake_of_id else title

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk is None:
            self.checked_revision = self.plain_worksheet.revision
            self.asked = self.asked or list(default_questions(self.plain_worksheet))
        super().save(*args, **kwargs)

    @property
    def copied_with_course(self) -> bool:
        return self.retake_of_id is None

    @property
    def students(self) -> MembershipQuerySet:
        students = Membership.objects.filter(course=self.course_id, role=Role.STUDENT)
        if self.retake_of_id:
            students = students.filter(retakes=self)
        return students.select_related("user", "group").order_by("pk")

    def first_term_data(self) -> list[dict[str, str]]:
        """Return the task data that a retake must not give out again."""
        return (
            [project.givens for project in self.retake_of.projects.only("givens", "assignment")]
            if self.retake_of
            else []
        )

    @property
    def terms(self) -> Terms:
        return Terms(**self.stored_terms)

    @property
    def worksheet(self) -> Worksheet:
        """The worksheet with this assignment's limits and waivers, and the course's corrections."""
        return self.terms.applied_to(self.plain_worksheet, self.course.corrections, self.waived_checks)

    @property
    def customisation(self) -> dict[str, Any]:
        """The arguments with which `customise` makes `worksheet`, as a record stores them."""
        terms, corrections = self.terms, self.course.corrections
        return {
            "corrections": corrections,
            "bounds": terms.bounds,
            "allowed": terms.allowed,
            "waived": self.waived_checks,
        }

    @property
    def has_sheets(self) -> bool:
        return self.gives_sheets and bool(self.plain_worksheet.drawings)

    @property
    def by_hand_rules(self) -> ByHandRules | None:
        if not self.by_hand:
            return None
        worksheet = self.plain_worksheet
        asked = frozenset(self.asked or default_questions(worksheet)).intersection(askable_keys(worksheet))
        return ByHandRules(asked, self.tolerance / 100, self.attempt_limit, self.shown_after)

    @property
    def plain_worksheet(self) -> Worksheet:
        return get_worksheet(self.worksheet_name)
