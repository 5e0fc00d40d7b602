"""The forms for typed grades, weights and retakes."""

from datetime import datetime
from decimal import Decimal

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from courses.forms.course import PercentField
from courses.grades import shown_grade
from courses.models import Course
from projects.assignments.deadlines import is_past
from projects.assignments.forms.settings import WallTimeField
from projects.assignments.forms.students import StudentsField
from projects.models import Assignment
from projects.models.gradebook import LONGEST_REASON, GradeColumn

from .proposal import Part
from .weights import PartSettings, weight_text

LONGEST_PASTE = 300_000


class GradeListForm(forms.Form):
    """All of a list's page but the grades themselves."""

    fill = forms.ChoiceField(label=_("The same grade for all of them"), required=False)
    pasted = forms.CharField(
        label=_("Rows from a spreadsheet"),
        required=False,
        strip=False,
        max_length=LONGEST_PASTE,
        widget=forms.Textarea({"rows": 4}),
        help_text=_("On each line an album number, an e-mail address or a name, and the grade last."),
    )
    reason = forms.CharField(
        label=_("Reason, for the log"),
        required=False,
        max_length=LONGEST_REASON,
        help_text=_("Optional. Students do not see it."),
    )

    def __init__(self, course: Course, data: QueryDict | dict[str, str] | None) -> None:
        super().__init__(data)
        grades = [(label, shown_grade(label)) for label in course.grade_labels]
        self.fields["fill"].choices = [("", "—"), *grades]  # type: ignore[attr-defined]


class PartForm(forms.Form):
    title = forms.CharField(label=_("Title"), max_length=100)
    weight = PercentField(
        label=_("Weight"),
        min_value=0,
        max_value=Decimal(999),
        decimal_places=2,
        widget=forms.TextInput({"inputmode": "decimal", "size": 5}),
    )
    must_pass = forms.BooleanField(label=_("Must be passed"), required=False)
    delete = forms.BooleanField(label=_("Delete"), required=False)

    def __init__(self, part: Part, data: QueryDict | None) -> None:
        self.part, self.is_column = part, isinstance(part, GradeColumn)
        prefix = f"{'column' if self.is_column else 'assignment'}{part.pk or ''}"
        initial = {
            "title": part.title,
            "weight": shown_grade(weight_text(part.weight)),
            "must_pass": part.must_pass,
        }
        # A part that was added after the page was shown has no fields in the post.
        super().__init__(
            data if data and f"{prefix}-weight" in data else None, prefix=prefix, initial=initial
        )
        if not self.is_column:
            del self.fields["title"]
        elif part.pk is None:
            self.fields["title"].required = False
        if not (self.is_column and part.pk):
            del self.fields["delete"]
        name = str(part) or _("New column")
        for field in self.fields.values():
            field.widget.attrs["aria-label"] = f"{field.label}: {name}"

    def settings(self) -> PartSettings | None:
        if not self.is_bound or self.cleaned_data.get("title") == "":
            return None
        return PartSettings(self.part, **self.cleaned_data)


class RetakeForm(forms.Form):
    students = StudentsField(None, error_messages={"required": _("Tick at least one student.")})
    work = forms.ChoiceField(
        label=_("What they work on"),
        choices=[("new", _("A new task, with new data")), ("same", _("A copy of their first-term work"))],
        initial="new",
        widget=forms.RadioSelect,
    )

    def __init__(self, assignment: Assignment, data: QueryDict | None, *, asks_deadline: bool) -> None:
        super().__init__(data)
        self.fields["students"].queryset = assignment.students  # type: ignore[attr-defined]
        if asks_deadline:
            self.fields["deadline"] = WallTimeField(assignment.course.zone, str(_("The retake's deadline")))

    def clean_deadline(self) -> datetime | None:
        deadline: datetime | None = self.cleaned_data["deadline"]
        if is_past(deadline):
            raise forms.ValidationError(_("That time has already passed."))
        return deadline
