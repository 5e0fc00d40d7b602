"""The part of the terms' page that takes a table of task data, and previews it before it is used."""

import re
from hashlib import sha256
from typing import Any, NamedTuple

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.engine import Worksheet
from calculations.engine.model.items import Quantity, is_given
from calculations.presentation.inputs import inputs_of
from courses.models import Course, Membership, RosterUpload
from courses.rosters.sheets import LARGEST_FILE, RosterSheet, Unreadable, tidy
from courses.views.roster import keep_upload
from projects.assignments.inputs import full_label, full_plain_label, inputs_by_step, language, shown_form
from projects.assignments.task_tables.columns import STUDENT, Column
from projects.assignments.task_tables.layout import TableLayout, guess_layout
from projects.assignments.task_tables.reading import TaskTable, read_table
from projects.assignments.task_tables.text import likeliest_sheet, sheet_in, sheets_in, text_of, written_table
from projects.models import Terms

_MOST_ROWS_SHOWN = 500
_TRANSPOSED = {"rows": False, "columns": True}


class ColumnChoice(NamedTuple):
    column: Column
    examples: str
    own_unit: str | None
    """The unit of bare numbers if none is typed, or None for a column that holds no quantity."""


class TableFileForm(forms.Form):
    """A file only fills in the table's text, so that the rest is the same as for pasted rows."""

    table_file = forms.FileField(
        label=gettext_lazy("or a file"), required=False, help_text=gettext_lazy("CSV, xlsx, ods or xls.")
    )

    def __init__(self, course: Course, worksheet: Worksheet, data: QueryDict | None, files: Any) -> None:
        super().__init__(data, files or None)
        self.course, self.worksheet = course, worksheet
        self.text = ""
        """The text of the sheet that this post has uploaded or chosen, if it has."""
        self.sheets: list[RosterSheet] = []
        self.upload: RosterUpload | None = None
        """A workbook with several sheets is kept, so that another can be chosen."""

    def clean(self) -> None:
        file, kept = self.cleaned_data.get("table_file"), self.data.get("table_upload", "")
        if not file and re.fullmatch("[0-9]{1,9}", kept):
            self.upload = self.course.roster_uploads.filter(pk=kept).first()
        if not (file or self.upload):
            return
        content = file.read(LARGEST_FILE + 1) if file else bytes(self.upload.content)  # type: ignore[union-attr]
        try:
            self.sheets = sheets_in(content)
            chosen = [sheet for sheet in self.sheets if sheet.name == self.data.get("table_sheet")]
            if file or chosen:
                self.text = text_of(likeliest_sheet(self.worksheet, chosen or self.sheets))
        except Unreadable as refusal:
            self.add_error("table_file", str(refusal))
        if file and len(self.sheets) > 1:
            self.upload = keep_upload(self.course, content)


class TableForm(forms.Form):
    """The table lives in its text field, and the choices about its columns travel with the page.

    Hidden digests say which table those choices were made for, and which reading of it has been seen.
    """

    table = forms.CharField(
        label=gettext_lazy("rows pasted from a spreadsheet"),
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 6, "spellcheck": "false", "wrap": "off"}),
        help_text=gettext_lazy(
            "Paste it as it is, with its title, units and notes. Its columns take the place of the ranges. "
            "Rows with a name, an album number or an e-mail address go to those students, and the others "
            "go out alphabetically."
        ),
    )

    def __init__(
        self, worksheet: Worksheet, stored: Terms, students: list[Membership], data: QueryDict | None = None
    ) -> None:
        super().__init__(data, initial={"table": written_table(worksheet, stored, students)})
        self.worksheet, self.stored, self.students = worksheet, stored, students
        self.layout: TableLayout | None = None
        self.tasks = TaskTable()
        self.shape = ""

    def read_into(self, terms: Terms) -> None:
        """Read the posted table, and put its rows into the terms."""
        if not self.is_valid() or not self.cleaned_data["table"].strip():
            return
        try:
            self.layout = self._chosen_layout()
        except Unreadable as refusal:
            self.add_error("table", str(refusal))
            return
        self.tasks = read_table(self.worksheet, self.layout, terms, self.students)
        terms.table = self.tasks.rows
        terms.row_owners = [owner.pk if owner else None for owner in self.tasks.owners]
        if self._is_stored(terms):
            # These were answered when the table was saved.
            self.tasks.doubts.clear()

    def _is_stored(self, terms: Terms) -> bool:
        def data_of(terms: Terms) -> tuple[object, ...]:
            present = {student.pk for student in self.students}
            owners = {row: owner for row, owner in enumerate(terms.row_owners) if owner in present}
            return terms.table, owners, terms.ranges, terms.options

        return data_of(terms) == data_of(self.stored)

    def _chosen_layout(self) -> TableLayout:
        sheet = sheet_in(self.cleaned_data["table"])
        guess = guess_layout(self.worksheet, sheet)
        # Choices outlive a corrected cell, but not a new table.
        shape = _digest([row.cells for row in guess.header], len(guess.columns))
        transposed = _TRANSPOSED.get(self.data.get("tasks_in", ""), guess.is_transposed)
        if self.data.get("table_shape", "").startswith(shape) and transposed != guess.is_transposed:
            guess = guess_layout(self.worksheet, sheet, transposed)
        self.shape = f"{shape}-{guess.is_transposed:d}"
        if self.data.get("table_shape") != self.shape:
            return guess
        return guess._replace(columns=[self._chosen(*each) for each in enumerate(guess.columns)])

    def _chosen(self, place: int, guess: Column) -> Column:
        holds = self.data.get(f"column_{place}", guess.holds)
        unit = tidy(self.data.get(f"unit_{place}", guess.unit))[:40]
        if holds == guess.holds or holds not in ("", STUDENT, *inputs_of(self.worksheet)):
            return guess._replace(unit=unit)
        return Column(guess.heading, holds, unit)

    @property
    def questions(self) -> list[str]:
        return self.tasks.questions + self.tasks.doubts

    @property
    def reading(self) -> str:
        """A digest of what the preview shows."""
        tasks = self.tasks
        return _digest(tasks.rows, [owner and owner.pk for owner in tasks.owners], self.questions)

    @property
    def is_faulty(self) -> bool:
        return bool(self.errors or self.tasks.problems)

    @property
    def is_accepted(self) -> bool:
        return self.data.get("table_accepted") == self.reading

    @property
    def skips_preview(self) -> bool:
        """True for a post that does not come from the page with the preview, such as a script's."""
        return "table_seen" not in self.data

    def needs_a_look(self, terms: Terms) -> bool:
        if self.skips_preview:
            return bool(self.tasks.questions)
        if self.questions:
            return not self.is_accepted
        return bool(self.layout) and not self._is_stored(terms) and self.data["table_seen"] != self.reading

    def column_choices(self) -> list[ColumnChoice]:
        assert self.layout
        inputs, choices = inputs_of(self.worksheet), []
        for place, column in enumerate(self.layout.columns):
            examples = [row.cells[place][:30] for row in self.layout.body[:20] if row.cells[place]]
            item = inputs.get(column.holds)
            own_unit = item.unit.written(language()) if isinstance(item, Quantity) else None
            choices.append(ColumnChoice(column, " · ".join(examples[:2]), own_unit))
        return choices

    def column_options(self) -> list[tuple[str, list[tuple[str, str]]]]:
        inputs = inputs_of(self.worksheet)
        givens = {
            key: full_plain_label(self.worksheet, item) for key, item in inputs.items() if is_given(item)
        }
        return [
            (
                _("Not an input"),
                [("", _("(leave out)")), (STUDENT, _("Student: name, album number or e-mail"))],
            ),
            (_("Each task's data"), list(givens.items())),
            *inputs_by_step(self.worksheet, without=givens),
        ]

    def preview(self) -> dict[str, object]:
        assert self.layout
        tasks, inputs = self.tasks, inputs_of(self.worksheet)
        items = {
            place: inputs[each.holds]
            for place, each in enumerate(self.layout.columns)
            if each.holds in inputs
        }
        rows = []
        for index, (source, row) in enumerate(zip(tasks.source[:_MOST_ROWS_SHOWN], tasks.rows, strict=False)):
            cells = {
                item.key: shown_form(item, row[item.key]) if item.key in row else source.cells[place][:40]
                for place, item in items.items()
            }
            if tasks.owners:
                cells = {STUDENT: str(tasks.owners[index] or "—")} | cells
            rows.append([(text, (index, key) in tasks.marked) for key, text in cells.items()])
        headings = [full_label(self.worksheet, item) for item in items.values()]
        return {"headings": [_("Student"), *headings] if tasks.owners else headings, "rows": rows}


def _digest(*parts: object) -> str:
    return sha256(repr(parts).encode()).hexdigest()[:16]
