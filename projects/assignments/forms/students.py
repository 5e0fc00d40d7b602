from typing import Any

from django import forms


class StudentsField(forms.ModelMultipleChoiceField):  # type: ignore[type-arg]
    """The ticked students of a list."""

    def clean(self, value: Any) -> Any:
        try:
            return super().clean(value)
        except OverflowError:
            # Django passes an id of over 64 bits on to SQLite, which cannot hold it.
            raise forms.ValidationError(self.error_messages["invalid_list"], "invalid_list") from None
