"""The forms for a stage, and for one group's dates."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext_lazy

from calculations.engine.errors import Refused
from calculations.engine.model.worksheet import Step
from courses.models import Group
from projects.assignments.deadlines import days_later
from projects.assignments.forms.settings import WallTimeField
from projects.models import Assignment
from projects.models.consultations import Stage

_YEARS = range(2000, 2200)


class DayField(forms.DateField):
    default_error_messages = {"invalid": gettext_lazy("Give a date, such as 2030-01-31.")}

    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"), **options)

    def validate(self, value: date | None) -> None:
        if value and value.year not in _YEARS:
            raise forms.ValidationError(self.error_messages["invalid"])


class StageForm(forms.Form):
    name = forms.CharField(label=pgettext_lazy("stage", "name"), max_length=100, required=False)
    due = DayField(label=pgettext_lazy("stage", "date"))
    step_keys = forms.MultipleChoiceField(required=False)
    has_drawings = forms.BooleanField(label=gettext_lazy("the attached drawings"), required=False)
    remove = forms.BooleanField(required=False)

    def __init__(self, stage: Stage, data: QueryDict | None) -> None:
        prefix = f"stage-{stage.pk or 'new'}"
        initial = {
            "name": stage.name,
            "due": stage.due,
            "step_keys": [step.key for step in stage.steps],
            "has_drawings": stage.has_drawings,
        }
        # A stage that a colleague has just added is not in the post.
        super().__init__(data if data and f"{prefix}-name" in data else None, prefix=prefix, initial=initial)
        self.stage, self.steps = stage, stage.assignment.plain_worksheet.steps
        self.fields["step_keys"].choices = [(step.key, step.key) for step in self.steps]  # type: ignore[attr-defined]

    @property
    def is_wanted(self) -> bool:
        """False for a stage to remove, and for a new one that was left blank."""
        if not self.is_bound:
            return self.stage.pk is not None
        return not self["remove"].value() and (self.stage.pk is not None or self.has_changed())

    def clean(self) -> None:
        if not self.is_wanted or self.errors:
            return
        if not self.cleaned_data["name"]:
            self.add_error("name", _("Give the stage a name."))
        if not (self.cleaned_data["step_keys"] or self.cleaned_data["has_drawings"]):
            self.add_error("step_keys", _("Tick at least one step, or the drawings."))

    def edited_stage(self) -> Stage:
        for name in self.initial if self.is_bound else ():
            setattr(self.stage, name, self.cleaned_data[name])
        return self.stage

    def step_groups(self) -> list[tuple[str, list[tuple[Step, bool]]]]:
        """Return the steps by group, each with whether it is ticked."""
        ticked = self["step_keys"].value()
        return [
            (group, [(step, step.key in ticked) for step in steps])
            for group, steps in groupby(self.steps, lambda step: str(step.group))
        ]


class GroupDatesForm(forms.Form):
    """An empty field stands for the common date."""

    shift = forms.IntegerField(
        label=gettext_lazy("or move the common dates by days"), required=False, min_value=-365, max_value=365
    )

    def __init__(
        self,
        assignment: Assignment,
        group: Group,
        stages: list[Stage],
        initial: Mapping[str, date | datetime],
        data: QueryDict | None,
    ) -> None:
        prefix = f"group-{group.pk}"
        posted = data if data and f"{prefix}-deadline" in data else None
        super().__init__(posted, prefix=prefix, initial=dict(initial))
        self.assignment, self.group = assignment, group
        self.stages = {f"stage_{stage.pk}": stage for stage in stages}
        for name, stage in self.stages.items():
            self.fields[name] = DayField(label=stage.name)
        self.fields["deadline"] = WallTimeField(assignment.course.zone, _("deadline"))
        self.fields["deadline"].help_text = ""
        self.order_fields([*self.stages, "deadline", "shift"])

    def clean(self) -> None:
        """A shift fills every date but those that were typed along with it."""
        if self.errors or (days := self.cleaned_data["shift"]) is None:
            return
        moved: dict[str, date | None] = {
            name: stage.due + timedelta(days) if stage.due and days else None
            for name, stage in self.stages.items()
        }
        common = self.assignment.deadline
        try:
            moved["deadline"] = (
                days_later(common, days, self.assignment.course.zone) if common and days else None
            )
        except Refused as refusal:
            self.add_error("shift", refusal.message)
            return
        if days and not any(moved.values()):
            self.add_error("shift", _("There are no common dates to move."))
        for name, day in moved.items():
            if self.cleaned_data[name] in (None, self.initial.get(name)):
                self.cleaned_data[name] = day
