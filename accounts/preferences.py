"""Whether a person wants mail about their work, and in which language."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import user_logged_in
from django.contrib.auth.decorators import login_required
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views import i18n
from django.views.decorators.http import require_POST

from .models import User
from .requests import SignedInRequest


def _remember_language(user_id: int | None, language: str | None) -> None:
    if user_id and language in dict(settings.LANGUAGES):
        User.objects.filter(pk=user_id).update(language=language)


@receiver(user_logged_in)
def _note_language(request: HttpRequest, user: User, **details: Any) -> None:
    _remember_language(user.pk, getattr(request, "LANGUAGE_CODE", None))


def set_language(request: HttpRequest) -> HttpResponse:
    """Django keeps the choice in a cookie, which the worker cannot read when it writes a mail."""
    _remember_language(request.user.pk, request.POST.get("language"))
    return i18n.set_language(request)


@login_required
@require_POST
def mail_setting(request: SignedInRequest) -> HttpResponse:
    wants_mail = "wants_mail" in request.POST
    User.objects.filter(pk=request.user.pk).update(wants_mail=wants_mail, language=request.LANGUAGE_CODE)
    messages.success(
        request,
        _("You will get mail about your work.") if wants_mail else _("You will get no mail about your work."),
    )
    return redirect("account")
