"""The form with which an instructor corrects one row of a catalogue."""

import math

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.engine import Catalogue, Row
from calculations.engine.errors import Refused
from calculations.engine.model.customisation import columns_of
from calculations.engine.reading import LONGEST_ENTRY, Entry, read_number
from calculations.engine.units.formatting import ALL_DIGITS, format_number, format_quantity
from projects.assignments.inputs import language
from projects.assignments.round_values import canonical


class CorrectionForm(forms.Form):
    def __init__(
        self, catalogue: Catalogue, row: Row, cells: dict[str, float], data: QueryDict | None
    ) -> None:
        super().__init__(data)
        self.row, self.columns = row, columns_of(catalogue)
        self.cells: dict[str, float] = {}
        for column in self.columns:
            unit, current = column.unit.written(language()), cells.get(column.heading)
            printed = (
                format_quantity(row[column], column.unit, language(), ALL_DIGITS)
                if column in row.cells
                else "—"
            )
            self.fields[column.heading] = forms.CharField(
                label=f"{column.label} [{unit}]" if unit else column.label,
                required=False,
                max_length=LONGEST_ENTRY,
                initial="" if current is None else format_number(current, language(), ALL_DIGITS),
                help_text=_("In the table: {value}").format(value=printed),
            )

    def clean(self) -> None:
        for column in self.columns:
            if not (typed := self.cleaned_data.get(column.heading)):
                continue
            printed = self.row.cells.get(column)
            try:
                value = read_number(Entry(typed, language()), column.unit)
            except Refused as refusal:
                self.add_error(column.heading, refusal.message)
                continue
            if value <= 0 and (printed is None or printed > 0):
                self.add_error(column.heading, _("The value must be above zero."))
            elif printed is None or not math.isclose(value, printed):
                self.cells[column.heading] = float(canonical(value / column.unit.factor))
