from datetime import datetime

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.engine.errors import Refused
from courses.models import Membership
from projects.assignments.deadlines import days_later, extend, format_deadline, with_deadlines
from projects.models import Assignment

from .settings import WallTimeField
from .students import StudentsField


class ExtensionForm(forms.Form):
    """Each student's extension is measured from the deadline of their own group."""

    students = StudentsField(None, error_messages={"required": gettext_lazy("Tick at least one student.")})
    days = forms.IntegerField(
        label=gettext_lazy("days after the student's deadline"), required=False, min_value=1, max_value=1000
    )

    def __init__(self, assignment: Assignment, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.assignment = assignment
        self.extended: dict[Membership, datetime] = {}
        self.fields["students"].queryset = with_deadlines(assignment, assignment.students)  # type: ignore[attr-defined]
        self.fields["until"] = WallTimeField(assignment.course.zone, _("or a new deadline"))

    def clean(self) -> None:
        days, until = self.cleaned_data.get("days"), self.cleaned_data.get("until")
        if self.errors:
            return
        students, zone = self.cleaned_data["students"], self.assignment.course.zone
        if without := next((each for each in students if each.group_deadline is None), None):
            raise forms.ValidationError(_("{name} has no deadline to extend.").format(name=without))
        if bool(days) == bool(until):
            raise forms.ValidationError(_("Give either the number of days or a new deadline."))
        latest = max(each.group_deadline for each in students)
        if until and until <= latest:
            self.add_error(
                "until", _("It must be later than {time}.").format(time=format_deadline(latest, zone))
            )
        try:
            self.extended = {
                each: until or days_later(each.group_deadline, days or 0, zone) for each in students
            }
        except Refused as refusal:
            self.add_error("days", refusal.message)

    @transaction.atomic
    def save(self) -> None:
        for student, deadline in self.extended.items():
            extend(self.assignment, [student], deadline)
