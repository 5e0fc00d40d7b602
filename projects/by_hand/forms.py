"""The form for a by-hand assignment's questions and marking rules."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.worksheet import Step
from calculations.marking.questions import askable_keys, default_questions
from calculations.presentation.lines import ValueLink, links_to
from projects.models import Assignment
from projects.progress import refresh_progress


class StepQuestions(NamedTuple):
    step: Step
    results: list[tuple[ValueLink, bool]]
    ticked: int


class ByHandForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Assignment
        fields = ["level", "tolerance", "attempt_limit", "shown_after", "closes_practice"]
        localized_fields = ["tolerance"]

    def __init__(self, assignment: Assignment, data: QueryDict | None = None) -> None:
        super().__init__(data, instance=assignment)
        self.fields["level"].required = False
        self.worksheet = assignment.plain_worksheet
        self.defaults = default_questions(self.worksheet)
        wanted = assignment.asked or self.defaults
        if data is not None:
            wanted = self.defaults if "defaults" in data else data.getlist("asked")
        self.asked = [key for key in askable_keys(self.worksheet) if key in wanted]

    def clean_level(self) -> str:
        """Release 0.1.0's form posts none."""
        return str(self.cleaned_data["level"] or self.instance.level)

    def clean(self) -> None:
        limit, shown_after = self.cleaned_data.get("attempt_limit"), self.cleaned_data.get("shown_after")
        if limit and shown_after and shown_after > limit:
            self.add_error("shown_after", _("The attempts would run out before the value is shown."))
        if not self.asked:
            raise forms.ValidationError(_("Tick at least one result."))

    def step_groups(self) -> Iterator[tuple[str, list[StepQuestions], int]]:
        """Yield each group of steps with its questions and the number that are ticked."""
        results = links_to(Evaluation(self.worksheet, {}), askable_keys(self.worksheet))
        steps = []
        for step, run in groupby(results, lambda each: self.worksheet.step_of[each.key]):
            listed = [(each, each.key in self.asked) for each in run]
            steps.append(StepQuestions(step, listed, sum(ticked for _each, ticked in listed)))
        for group, members in groupby(steps, lambda questions: str(questions.step.group)):
            in_group = list(members)
            yield group, in_group, sum(questions.ticked for questions in in_group)

    @transaction.atomic
    def save_rules(self) -> None:
        self.instance.asked = self.asked
        self.instance.save(update_fields=["asked", *self.Meta.fields])
        refresh_progress.enqueue(self.instance.pk)
