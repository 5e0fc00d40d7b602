"""Change a password, or reset a forgotten one."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.views import PasswordChangeView, PasswordResetConfirmView
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from .forms import PASSWORD_ADVICE, ResetRequestForm
from .guessing_limits import PASSWORDS_FROM_ONE_CLIENT, code_allowances, reset_allowances
from .password_reset import mail_reset_link
from .rate_limits import limited_lookup, refund_all, spend_all
from .requests import posted


class NewPasswordMixin(SuccessMessageMixin[Any]):
    success_message = _("Your new password is set.")

    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)  # type: ignore[misc]
        form.fields["new_password1"].help_text = PASSWORD_ADVICE
        return form


class ChangePasswordView(NewPasswordMixin, PasswordChangeView):
    template_name = "accounts/account.html"
    success_url = reverse_lazy("account")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(sends_mail=settings.SENDS_MAIL, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """Change the password under a rate limit, since the old one could be guessed at a computer left signed in."""
        form = self.get_form()
        limited_lookup(
            [PASSWORDS_FROM_ONE_CLIENT.of(request.user.pk)], lambda: not form.has_error("old_password")
        )
        return self.form_valid(form) if form.is_valid() else self.form_invalid(form)


class SetPasswordView(NewPasswordMixin, PasswordResetConfirmView):
    template_name = "accounts/set_password.html"
    post_reset_login = True
    success_url = reverse_lazy("home")

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        allowances = code_allowances(request)
        spend_all(allowances)
        response = super().dispatch(request, *args, **kwargs)
        # A good link first redirects to an address without the token.
        if self.validlink or response.status_code == 302:
            refund_all(allowances)
        return response


def request_reset(request: HttpRequest) -> HttpResponse:
    form = ResetRequestForm(posted(request))
    if settings.SENDS_MAIL and form.is_valid():
        spend_all(reset_allowances(request, form.cleaned_data["email"]))
        mail_reset_link.enqueue(form.cleaned_data["email"], request.build_absolute_uri("/"), get_language())
        messages.success(request, _("If an account has this address, a link is on its way to it."))
        return redirect("login")
    return render(request, "accounts/reset.html", {"form": form, "sends_mail": settings.SENDS_MAIL})
