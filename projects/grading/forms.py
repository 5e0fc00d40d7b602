"""The forms for a decision, a rubric and a reusable comment."""

import secrets
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from projects.autosave.edits import LONGEST_REMARK
from projects.models import Outcome

from .criteria import CRITERION_KINDS
from .rubric import Criterion

GRADE_AND_NEXT = "graded_and_next"

MOST_CRITERIA = 20


class CriterionForm(forms.Form):
    key = forms.SlugField(required=False, max_length=32, widget=forms.HiddenInput)
    kind = forms.ChoiceField(
        label=_("Criterion"),
        choices=[(name, kind.label) for name, kind in CRITERION_KINDS.items()],
        initial="own",
    )
    title = forms.CharField(label=_("Your name for it"), required=False, max_length=100)
    points = forms.IntegerField(label=_("Points"), min_value=1, max_value=1000)

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("kind") == "own" and self.cleaned_data.get("title") == "":
            self.add_error("title", _("Name your criterion."))
        return self.cleaned_data

    def criterion(self) -> Criterion:
        data = self.cleaned_data
        return Criterion(data["key"] or secrets.token_hex(4), data["kind"], data["points"], data["title"])


RubricForms = forms.formset_factory(
    CriterionForm, extra=2, can_delete=True, can_delete_extra=False, max_num=MOST_CRITERIA, validate_max=True
)


class DecisionForm(forms.Form):
    outcome = forms.TypedChoiceField(
        choices=[*Outcome.choices, (GRADE_AND_NEXT, "")],
        coerce=lambda pressed: Outcome.GRADED if pressed == GRADE_AND_NEXT else Outcome(pressed),
    )
    grade = forms.CharField(required=False)
    replaces = forms.IntegerField(required=False)
    shown_record = forms.IntegerField(required=False)


class CommentForm(forms.Form):
    text = forms.CharField(max_length=LONGEST_REMARK)
