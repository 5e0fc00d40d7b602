"""A course's details and its grade scale."""

from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.grades import Grade, grade_key
from courses.models import Course
from courses.models.course import site_time_zone


def time_zones() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in sorted(available_timezones() - {"localtime"})]


class CourseForm(forms.ModelForm[Course]):
    time_zone = forms.ChoiceField(
        label=_("time zone"),
        choices=time_zones,
        initial=site_time_zone,
        help_text=_("Deadlines are typed and shown in this zone."),
    )

    class Meta:
        model = Course
        fields = ["name", "university", "faculty", "academic_year", "semester", "time_zone"]


class PercentField(forms.DecimalField):
    def to_python(self, value: Any) -> Any:
        """Reads either decimal sign, in either language."""
        return super().to_python((value or "").replace(",", ".").strip(" %"))


class GradeForm(forms.Form):
    label = forms.CharField(label=_("Grade"), max_length=16, required=False)
    least_percent = PercentField(
        label=_("Least share of points (percent)"),
        min_value=0,
        max_value=100,
        decimal_places=2,
        required=False,
        widget=forms.TextInput({"inputmode": "decimal"}),
    )

    def clean(self) -> None:
        label, percent = self.cleaned_data.get("label"), self.cleaned_data.get("least_percent")
        if not self.errors and bool(label) == (percent is None):
            raise forms.ValidationError(_("Give both the grade and its share, or clear both."))


class BaseScaleForm(forms.BaseFormSet[GradeForm]):
    def scale(self) -> list[Grade]:
        rows = [form.cleaned_data for form in self.forms if form.cleaned_data.get("label")]
        grades = [Grade(label=row["label"], least_percent=float(row["least_percent"])) for row in rows]
        return sorted(grades, key=lambda grade: grade["least_percent"])

    def clean(self) -> None:
        if any(self.errors):
            return
        scale = self.scale()
        if len(scale) < 2:
            raise forms.ValidationError(_("A scale needs at least two grades."))
        if scale[0]["least_percent"] != 0:
            raise forms.ValidationError(_("The lowest grade must start from 0."))
        labels = {grade_key(grade["label"]) for grade in scale}
        if not len(scale) == len(labels) == len({grade["least_percent"] for grade in scale}):
            raise forms.ValidationError(_("No grade and no share may appear twice."))


ScaleForm = forms.formset_factory(GradeForm, BaseScaleForm, extra=3, max_num=40, validate_max=True)
