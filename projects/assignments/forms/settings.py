"""The form for an assignment's settings."""

from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from projects.assignments.assignees import assignees_of
from projects.assignments.deadlines import moment_of, wall_time_of
from projects.documents.pdfs import delete_documents
from projects.models import Assignment

_YEARS = range(2000, 2200)


class WallTimeField(forms.DateTimeField):
    """A date and time in the course's time zone.

    Django's field uses the site's zone, and hides why a clock change fails.
    """

    def __init__(self, zone: ZoneInfo, label: str) -> None:
        self.zone = zone
        super().__init__(
            label=label,
            required=False,
            help_text=_("In the course's time zone, {zone}.").format(zone=zone.key),
            widget=forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
        )

    def prepare_value(self, value: Any) -> Any:
        return wall_time_of(value, self.zone) if isinstance(value, datetime) else value

    def to_python(self, value: Any) -> datetime | None:
        if not value:
            return None
        try:
            wall_time = datetime.fromisoformat(value.strip()).replace(second=0, microsecond=0, tzinfo=None)
        except ValueError:
            wall_time = None
        if wall_time is None or wall_time.year not in _YEARS:
            raise forms.ValidationError(_("Give a date and a time, such as 2030-01-31 23:59."))
        try:
            return moment_of(wall_time, self.zone)
        except Refused as refusal:
            raise forms.ValidationError(refusal.message) from None


class SettingsForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Assignment
        fields = [
            "title",
            "deadline",
            "refuses_late",
            "team_size",
            "allows_hints",
            "own_values",
            "gives_sheets",
            "by_hand",
        ]

    def __init__(self, assignment: Assignment, data: QueryDict | None = None) -> None:
        super().__init__(data, instance=assignment)
        self.fields["deadline"] = WallTimeField(assignment.course.zone, _("deadline"))
        self.fields["own_values"].required = False
        if not assignment.plain_worksheet.drawings:
            del self.fields["gives_sheets"]

    def clean_team_size(self) -> int:
        size: int = self.cleaned_data["team_size"]
        if self.instance.pk and any(len(assignees) > size for assignees in assignees_of(self.instance)):
            raise forms.ValidationError(_("A larger team already exists. Break it up first."))
        return size

    def clean_own_values(self) -> str:
        return str(self.cleaned_data["own_values"] or self.instance.own_values)

    def save_settings(self) -> None:
        """Save only the form's fields, because a colleague may be handing out new terms in the same row."""
        self.instance.save(update_fields=self.Meta.fields if self.instance.pk else None)
        if "gives_sheets" in self.changed_data:
            delete_documents(self.instance)
