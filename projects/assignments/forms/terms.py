"""The form for an assignment's terms. Its fields are generated from the worksheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.errors import Refused
from calculations.engine.model.items import Input, Quantity, is_given
from calculations.engine.reading import LONGEST_ENTRY, Entry, read_number
from calculations.presentation.inputs import inputs_of
from projects.assignments.inputs import (
    full_label,
    inputs_by_step,
    language,
    main_givens,
    stored_form,
    typed_form,
)
from projects.assignments.round_values import MOST_VALUES, canonical
from projects.models import Terms


@dataclass
class InputRow:
    key: str
    label: SafeString
    unit: str
    fields: list[forms.BoundField]


class TermsForm(forms.Form):
    """A worksheet has up to hundreds of inputs.

    The form shows its main givens, and those that the instructor adds.
    """

    def __init__(self, worksheet: Worksheet, terms: Terms, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.worksheet, self.inputs = worksheet, inputs_of(worksheet)
        wanted = {*data.getlist("shown"), data.get("another")} if data else terms.named_keys()
        wanted |= main_givens(worksheet)
        self.shown = {key: item for key, item in self.inputs.items() if key in wanted}
        self.parts: dict[str, list[str]] = {}
        for key, item in self.shown.items():
            fields = _given_fields(item, terms) if is_given(item) else _choice_fields(item, terms)
            self.parts[key] = list(fields)
            self.fields.update({f"{key}-{part}": field for part, field in fields.items()})
        self.terms = Terms()

    def rows(self, *, givens: bool) -> list[InputRow]:
        return [
            InputRow(
                key,
                full_label(self.worksheet, item),
                item.unit.written(language()) if isinstance(item, Quantity) else "",
                [self[f"{key}-{part}"] for part in self.parts[key]],
            )
            for key, item in self.shown.items()
            if is_given(item) == givens
        ]

    def others(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """Return the inputs that can still be added, grouped by step."""
        return inputs_by_step(self.worksheet, without=self.shown)

    def clean(self) -> None:
        for key, item in self.shown.items():
            entered = {part: self._read(item, part) for part in self.parts[key]}
            try:
                (_add_given if is_given(item) else _add_choice)(self.terms, item, entered)
            except Refused as refusal:
                self.add_error(f"{key}-{self.parts[key][0]}", refusal.message)

    def _read(self, item: Quantity | Select, part: str) -> Any:
        """Return the value of one field, or None if its text is empty or refused."""
        name = f"{item.key}-{part}"
        value = self.cleaned_data.get(name)
        if not isinstance(value, str):
            return value
        try:
            if value and part == "step" and isinstance(item, Quantity):
                return float(canonical(read_number(Entry(value, language()), item.unit) / item.unit.factor))
            return float(stored_form(item, value)) if value else None
        except Refused as refusal:
            self.add_error(name, refusal.message)
            return None


def _number(label: str, item: Quantity, initial: str | float | None, placeholder: str = "") -> forms.Field:
    widget = forms.TextInput(attrs={"placeholder": placeholder} if placeholder else {})
    return forms.CharField(
        label=label,
        required=False,
        max_length=LONGEST_ENTRY,
        initial=typed_form(item, initial),
        widget=widget,
    )


def _rows(label: str, item: Select, initial: list[str]) -> forms.Field:
    choices = [(row.name, str(row)) for row in item.catalogue.rows]
    return forms.MultipleChoiceField(
        label=label, required=False, choices=choices, initial=initial, widget=forms.CheckboxSelectMultiple
    )


def _given_fields(item: Quantity | Select, terms: Terms) -> dict[str, forms.Field]:
    assert isinstance(item, Input | Select)
    if isinstance(item, Select):
        fields = {"rows": _rows(_("drawn from those ticked"), item, terms.options.get(item.key, []))}
        if item.default:
            fields["rows"].help_text = _("With none ticked: {row}.").format(
                row=item.catalogue.find(item.default)
            )
    else:
        low, high, step = terms.ranges.get(item.key, (None, None, None))
        default = typed_form(item, item.default) if isinstance(item.default, int | float) else ""
        fields = {
            "low": _number(_("from"), item, low, default),
            "high": _number(_("up to"), item, None if high == low else high),
            "step": _number(_("in steps of"), item, step or None, _("automatic")),
        }
    if item.optional or item.default is not None:
        opened = item.key in terms.opened
        fields["open"] = forms.BooleanField(label=_("left to the student"), required=False, initial=opened)
    return fields


def _choice_fields(item: Quantity | Select, terms: Terms) -> dict[str, forms.Field]:
    fixed = terms.fixed.get(item.key)
    if isinstance(item, Select):
        ticked = [fixed] if fixed else terms.allowed.get(item.key, [])
        return {"rows": _rows(_("allow only those ticked"), item, ticked)}
    fields = {"fixed": _number(_("fixed at"), item, fixed)}
    if isinstance(item, Input):
        low, high = terms.bounds.get(item.key, (None, None))
        fields |= {
            "low": _number(_("no less than"), item, low),
            "high": _number(_("no more than"), item, high),
        }
    return fields


def _ends(entered: Mapping[str, Any]) -> tuple[float | None, float | None]:
    low, high = entered.get("low"), entered.get("high")
    if low is not None and high is not None and low > high:
        raise Refused(_("The lower end is above the upper one."))
    return low, high


def _add_given(terms: Terms, item: Quantity | Select, entered: Mapping[str, Any]) -> None:
    (low, high), step = _ends(entered), entered.get("step")
    if entered.get("open"):
        if entered.get("rows") or low is not None or high is not None:
            raise Refused(_("Either give values or leave this to the student, not both."))
        terms.opened.append(item.key)
    elif entered.get("rows"):
        terms.options[item.key] = entered["rows"]
    elif low is not None:
        high = low if high is None else high
        if step is not None and (step <= 0 or (high - low) / step > MOST_VALUES):
            raise Refused(
                _("The step must be above zero and give at most {most} values.").format(most=MOST_VALUES)
            )
        if step and isinstance(item, Quantity) and item.whole and not step.is_integer():
            raise Refused(_("The step must be a whole number."))
        terms.ranges[item.key] = [low, high, step or 0]
    elif high is not None:
        raise Refused(_("Give the lower end too."))


def _add_choice(terms: Terms, item: Quantity | Select, entered: Mapping[str, Any]) -> None:
    rows, ends = entered.get("rows") or [], _ends(entered)
    if len(rows) == 1:
        terms.fixed[item.key] = rows[0]
    elif rows:
        terms.allowed[item.key] = rows
    elif entered.get("fixed") is not None:
        if ends != (None, None):
            raise Refused(_("Either fix the value or limit it, not both."))
        terms.fixed[item.key] = canonical(entered["fixed"])
    elif ends != (None, None):
        terms.bounds[item.key] = list(ends)
