from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculations.marking.levels import Level
from projects.autosave.edits import clean


class CalculationForm(forms.Form):
    title = forms.CharField(label=_("name of the calculation"), max_length=200)
    by_hand = forms.BooleanField(
        label=_("work it by hand"),
        required=False,
        help_text=_(
            "You work out the key results and have them checked. After three wrong answers the value is shown."
        ),
    )
    level = forms.ChoiceField(
        label=pgettext_lazy("of difficulty", "level"),
        choices=Level,
        required=False,
        help_text=_("For work by hand. At every level you can ask for help."),
    )

    def clean_title(self) -> str:
        return " ".join(clean(self.cleaned_data["title"]).split())
