"""What a by-hand assignment asks for, and how it marks."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext as _
from django_tasks import task

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.worksheet import Step
from calculations.marking.questions import askable_keys, default_questions
from calculations.presentation.lines import ValueLink, links_to
from courses.models import Assignment
from projects.drafting import restate_task
from projects.models import Project


class Offer(NamedTuple):
    step: Step
    results: list[tuple[ValueLink, bool]]
    ticked: int


class HandForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Assignment
        fields = ["tolerance", "attempt_limit", "shown_after", "closes_practice"]
        localized_fields = ["tolerance"]

    def __init__(self, assignment: Assignment, data: QueryDict | None = None) -> None:
        super().__init__(data, instance=assignment)
        self.worksheet = assignment.plain_worksheet
        self.defaults = default_questions(self.worksheet)
        wanted = assignment.asked or self.defaults
        if data is not None:
            wanted = self.defaults if "defaults" in data else data.getlist("asked")
        self.asked = [key for key in askable_keys(self.worksheet) if key in wanted]

    def clean(self) -> None:
        limit, shown_after = self.cleaned_data.get("attempt_limit"), self.cleaned_data.get("shown_after")
        if limit and shown_after and shown_after > limit:
            self.add_error("shown_after", _("The attempts would run out before the value is shown."))
        if not self.asked:
            raise forms.ValidationError(_("Tick at least one result."))

    def chapters(self) -> Iterator[tuple[str, list[Offer], int]]:
        """The steps by group, with the number of results ticked in it."""
        results = links_to(Evaluation(self.worksheet, {}), askable_keys(self.worksheet))
        offers = []
        for step, run in groupby(results, lambda each: self.worksheet.step_of[each.key]):
            listed = [(each, each.key in self.asked) for each in run]
            offers.append(Offer(step, listed, sum(ticked for _each, ticked in listed)))
        for group, members in groupby(offers, lambda offer: str(offer.step.group)):
            chapter = list(members)
            yield group, chapter, sum(offer.ticked for offer in chapter)

    @transaction.atomic
    def save_rules(self) -> None:
        self.instance.asked = self.asked
        self.instance.save(update_fields=["asked", *self.Meta.fields])
        refresh_progress.enqueue(self.instance.pk)


@task()
def refresh_progress(assignment_id: int) -> None:
    """What is asked for decides which steps are done."""
    for project_id in Project.objects.filter(assignment=assignment_id).values_list("pk", flat=True):
        restate_task(project_id)
