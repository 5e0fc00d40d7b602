from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, BaseUserCreationForm
from django.utils.translation import gettext_lazy as _

from .models import User
from .names import find_account, issue_username

PASSWORD_ADVICE = _("At least 8 characters. Not digits alone, your name or a common password.")


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The e-mail address, username or password is not right."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, label_suffix="", **kwargs)
        self.fields["username"].label = _("E-mail or username")
        # Django allows the length of a username here; an address may be longer.
        self.fields["username"].widget.attrs["maxlength"] = 254


class ResetRequestForm(forms.Form):
    email = forms.EmailField(label=_("E-mail address"), max_length=254)


class NewAccountForm(BaseUserCreationForm[User]):
    """Creates an account, or turns the placeholder given as `instance` into a real one."""

    class Meta:
        model = User
        fields = ["first_name", "last_name", "email"]
        labels = {"email": _("E-mail address")}
        help_texts = {"email": _("You will sign in with it. Leave it empty to be given a username instead.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # A class list may have a person with one name.
        self.fields["first_name"].required = bool(self.instance.first_name or not self.instance.last_name)
        self.fields["last_name"].required = True
        self.fields["password1"].help_text = PASSWORD_ADVICE

    def clean_email(self) -> str:
        email: str = self.cleaned_data["email"]
        if find_account(email):
            raise forms.ValidationError(
                _("This address already has an account. Sign in to it, or leave the address empty.")
            )
        return email

    def save(self, commit: bool = True) -> User:
        self.instance.username = issue_username(self.instance.first_name, self.instance.last_name)
        self.instance.is_placeholder = False
        return super().save(commit)
