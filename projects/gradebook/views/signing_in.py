from functools import wraps
from typing import Any

from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.debug import sensitive_post_parameters

from accounts.forms import SignInForm
from accounts.requests import View


def login_required_keeping_post(view: View) -> View:
    """Like `login_required`, but a form whose sign-in has expired is sent on once its sender signs in again."""

    @wraps(view)
    @sensitive_post_parameters("password")
    def wrapper(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method == "POST" and not request.user.is_authenticated:
            form = SignInForm(request, request.POST if "password" in request.POST else None)
            if not form.is_valid():
                own = {"csrfmiddlewaretoken", *form.fields}
                kept = [
                    (name, text) for name, texts in request.POST.lists() if name not in own for text in texts
                ]
                return render(
                    request, "projects/gradebook/sign_in.html", {"form": form, "kept": kept}, status=401
                )
            login(request, form.get_user())
        return login_required(view)(request, **arguments)

    return wrapper
