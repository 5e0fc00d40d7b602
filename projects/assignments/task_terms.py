"""List all that a project's task fixes or limits, for the student's page and the printed sheet."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Select
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Input, Quantity, is_given
from calculations.presentation.inputs import inputs_of
from projects.models import Project, Terms

from .inputs import full_label, shown_form
from .round_values import canonical


class TaskTerm(NamedTuple):
    key: str
    label: SafeString
    text: str
    """The value or the limits, such as "20 kN" or "no less than 4"."""
    is_given: bool
    """False for what would be the designer's choice, if the assignment had not fixed or limited it."""


def task_terms(project: Project) -> list[TaskTerm]:
    """Return the task's data, with the defaults that stand in for some, and what is fixed or limited for all.

    They come in the worksheet's order, and hold no calculated value.
    """
    assignment = project.effective_assignment
    worksheet, terms = assignment.plain_worksheet, assignment.terms
    evaluation = Evaluation(worksheet, project.given_entries())

    def text_of(item: Quantity | Select) -> str:
        if item.key in project.givens:
            return shown_form(item, project.givens[item.key])
        if item.key in terms.opened:
            return _("left to the student")
        result = evaluation.result(item.key) if is_given(item) else None
        if result and result.settled and is_given(result.item) and isinstance(result.item, Input | Select):
            default = result.item.default
            return shown_form(result.item, str(default)) if isinstance(default, str | int | float) else ""
        return ", ".join(_limits(item, terms))

    return [
        TaskTerm(key, full_label(worksheet, item), text, is_given(item))
        for key, item in inputs_of(worksheet).items()
        if (text := text_of(item))
    ]


def _limits(item: Quantity | Select, terms: Terms) -> Iterator[str]:
    if names := terms.allowed.get(item.key):
        yield _("one of: {names}").format(names="; ".join(shown_form(item, name) for name in names))
    ends = terms.bounds.get(item.key, [None, None])
    for wording, end in zip((_("no less than"), _("no more than")), ends, strict=True):
        if end is not None:
            yield f"{wording} {shown_form(item, canonical(end))}"
