from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext_lazy as _

from courses.rosters.sheets import LARGEST_FILE, Unreadable
from projects.models.gradebook import ExamTerm

from .protocol import Protocol, read_protocol


class ProtocolForm(forms.Form):
    protocol = forms.FileField(label=_("The protocol from USOS, as CSV"), max_length=255)
    content = b""

    def clean_protocol(self) -> UploadedFile:
        file: UploadedFile = self.cleaned_data["protocol"]
        self.content = file.read(LARGEST_FILE + 1)
        try:
            read_protocol(self.content)
        except Unreadable as refusal:
            raise forms.ValidationError(str(refusal)) from None
        return file


class TermForm(forms.Form):
    replace = forms.BooleanField(
        label=_("Replace grades that differ from those in Pitchline"), required=False
    )

    def __init__(self, protocol: Protocol, query: Any, *, has_finals: bool = False) -> None:
        terms = protocol.grade_columns
        only = {"term": str(*terms)} if len(terms) == 1 else {}
        super().__init__(query.dict() | only or None)
        self.fields["term"] = forms.TypedChoiceField(
            label=_("The term to fill"),
            choices=list(terms.items()),
            coerce=int,
            widget=forms.HiddenInput if only else forms.RadioSelect,
        )
        if has_finals:
            self.fields["grades"] = forms.TypedChoiceField(
                label=_("The final grades to write"),
                choices=[("", _("those of the term that the column names")), *ExamTerm.choices],
                coerce=int,
                required=False,
            )
        self.order_fields(["term", "grades"])
