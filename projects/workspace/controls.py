"""The fields and tables of a step's rows."""

from typing import NamedTuple

from django.utils.safestring import SafeString

from calculations.engine import Column, Select
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Definition, Input, Lookup, Quantity, is_assumption, takes_entry
from calculations.engine.text import Entry
from calculations.engine.typesetting import label_of, prose
from calculations.presentation.choices import ChoiceTable, choice_table, default_text, takes_digits_only
from projects.autosave.fields import Field, Fields
from projects.models import OwnValues, Project
from projects.models.project import ANSWER, REASON

from .hints import HintKind, offered_hints


class Control(NamedTuple):
    """An input field or a table of options. A recheck never replaces it."""

    field: Field
    label: SafeString
    unit: str = ""
    takes_digits_only: bool = False
    note: str = ""
    table: ChoiceTable | None = None
    placeholder: str = ""
    hints: tuple[HintKind, ...] = ()
    marks_at_once: bool = False
    """True if the table's rows are marked unasked, because that costs nothing or the hint has been taken."""
    reason: Field | None = None
    """The field for the reason for an own value, where the assignment asks for one."""
    is_forbidden: bool = False


def entered_item(evaluation: Evaluation, key: str) -> Definition | None:
    """Return the variant that the row's control is for, or None if an entry would have no effect."""
    variants = evaluation.worksheet.definitions[key]
    first = next(filter(takes_entry, variants), None)
    if first is None or len(variants) == 1:
        return first
    result = evaluation.result(key)
    if result is None:
        return first
    # The variant that applies comes first, since each may choose from its own catalogue.
    if takes_entry(result.item):
        return result.item
    # A typed entry stays in sight, where it is said to be ignored and can be emptied.
    if isinstance(first, Quantity) and (key in evaluation.entries or not result.settled):
        return first
    return _switched_on_by_entry(evaluation, key)


def _switched_on_by_entry(evaluation: Evaluation, key: str) -> Definition | None:
    conditions = [each.applies for each in evaluation.worksheet.definitions[key] if each.applies is not None]
    if key in evaluation.entries or not any(key in each.references() for each in conditions):
        return None
    entered = evaluation.scratch()
    entered.change(key, Entry("1"))
    return item if (item := entered.variant(key)) and takes_entry(item) else None


def fitting_rows(evaluation: Evaluation, item: Select) -> list[str]:
    return evaluation.offered(item.fitting) if item.fitting else []


def shape_of(evaluation: Evaluation, item: Definition | None, kind: str) -> str:
    """Return a text that changes whenever a row needs another control. The page's script then fetches the row."""
    if not isinstance(item, Select):
        return kind if item else ""
    variants = evaluation.worksheet.definitions[item.key]
    table = [each.catalogue if isinstance(each, Select) else None for each in variants].index(item.catalogue)
    return " ".join([kind, str(table), *fitting_rows(evaluation, item)[:1]])


def answer_control(fields: Fields, item: Quantity, language: str) -> Control:
    unit = item.unit.written(language)
    return Control(fields.field(ANSWER + item.key), label_of(item), unit, takes_digits_only(item))


def entry_control(project: Project, fields: Fields, evaluation: Evaluation, item: Definition) -> Control:
    language, field = evaluation.language, fields.field(item.key)
    hints = offered_hints(project, item)
    control = Control(field, label_of(item), note=prose(item.note), hints=hints)
    if isinstance(item, Quantity):
        control = control._replace(
            unit=item.unit.written(language),
            takes_digits_only=takes_digits_only(item),
            placeholder=default_text(item, language) if isinstance(item, Input) else "",
        )
    elif isinstance(item, Select):
        hidden, first = _asked_columns(project), fitting_rows(evaluation, item)
        control = control._replace(
            table=choice_table(item, field.text, language, hidden, first),
            marks_at_once=HintKind.MARKS in hints and (project.is_private or item.key in project.hints),
            # A ticked default is posted like any choice, and must not count as an edit.
            field=field._replace(shown=field.shown or item.default or ""),
        )
    if isinstance(item, Input | Select) and not is_assumption(item):
        return control
    policy, reason = project.effective_assignment.own_values, fields.field(REASON + item.key)
    return control._replace(
        reason=reason if policy == OwnValues.WITH_REASON or reason.text else None,
        is_forbidden=policy == OwnValues.FORBIDDEN,
    )


def _asked_columns(project: Project) -> list[Column]:
    items = (item for key in project.asked_keys for item in project.worksheet.definitions[key])
    return [item.column for item in items if isinstance(item, Lookup)]
