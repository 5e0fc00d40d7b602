import re
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from accounts.names import Name

from .columns import ColumnLayout, ColumnRole
from .files import read_sheets
from .sheets import LARGEST_FILE, Unreadable, tidy


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File with the list"),
        required=False,
        help_text=_(
            "A USOS protocol or participant list, a Moodle export, or any CSV, xlsx, ods or xls file."
        ),
    )
    rows = forms.CharField(
        label=_("Or rows pasted from a spreadsheet"),
        required=False,
        # A leading tab is an empty first cell.
        strip=False,
        widget=forms.Textarea({"rows": 6, "spellcheck": "false"}),
    )
    content = b""

    def clean(self) -> None:
        if self.errors:
            return
        file, rows = self.cleaned_data["file"], self.cleaned_data["rows"]
        if bool(file) == bool(rows.strip()):
            raise forms.ValidationError(_("Choose a file or paste rows, one of the two."))
        self.content = file.read(LARGEST_FILE + 1) if file else rows.encode("utf-8-sig")
        try:
            read_sheets(self.content)
        except Unreadable as refusal:
            raise forms.ValidationError(str(refusal)) from None


class ColumnsForm(forms.Form):
    """Lets the instructor say what each column holds."""

    def __init__(self, guess: ColumnLayout, data: Any = None) -> None:
        super().__init__(data)
        self.guess = guess
        for column, holds in enumerate(guess.columns):
            heading = guess.header.cell(column) if guess.header else ""
            examples = [row.cell(column)[:30] for row in guess.body[:20] if row.cell(column)]
            if holds or any(row.cell(column) for row in guess.body):
                self.fields[f"column_{column}"] = forms.ChoiceField(
                    label=heading[:40] or _("Column {number}").format(number=column + 1),
                    choices=ColumnRole.choices,
                    initial=holds,
                    required=False,
                    help_text=" · ".join(examples[:2]),
                )

    @property
    def layout(self) -> ColumnLayout:
        if not self.is_valid():
            return self.guess
        chosen = [self.cleaned_data.get(f"column_{column}", "") for column in range(len(self.guess.columns))]
        return self.guess._replace(columns=chosen)


def mended_names(data: QueryDict) -> dict[int, Name]:
    """Return the names typed into the preview, by row. Only the rows opened for correcting have fields."""
    rows = (found[1] for field in data if (found := re.fullmatch("last_name_([0-9]{1,7})", field)))
    names = {int(row): Name(*(tidy(data.get(f"{part}_{row}", "")) for part in Name._fields)) for row in rows}
    return {row: name for row, name in names.items() if any(name)}
