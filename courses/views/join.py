"""Come into a course by an invitation or a code, with an account or without one."""

from django.contrib import messages
from django.contrib.auth import login
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from accounts.forms import NewAccountForm
from accounts.guessing_limits import code_allowances
from accounts.models import User
from accounts.rate_limits import limited_lookup
from accounts.requests import posted
from courses import claims, codes
from courses.errors import NotAllowed
from courses.forms.people import JoinForm
from courses.models import Course, Invitation


def _sign_in_new(request: HttpRequest, user: User) -> None:
    login(request, user)
    text = _("Your account is ready. Next time, sign in as %(name)s.")
    messages.success(request, text % {"name": user.sign_in_name})


def _welcome(request: HttpRequest, course: Course) -> HttpResponse:
    messages.success(request, _("You have joined %(course)s.") % {"course": course})
    return redirect("home")


@never_cache
@sensitive_post_parameters()
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    matching = (
        Invitation.objects.valid()
        .select_related("membership__course", "membership__user")
        .filter(token=token)
    )
    found = limited_lookup(code_allowances(request), matching.first)
    if found is None:
        return render(request, "courses/joining/dead_link.html", status=404)
    membership = found.membership
    context: dict[str, object] = {"membership": membership, "name": str(membership)}
    if isinstance(request.user, User):
        context["objection"] = claims.reason_to_refuse(membership, request.user)
        if request.method == "POST":
            try:
                claims.accept_as(found, request.user)
                return _welcome(request, membership.course)
            except NotAllowed as error:
                context["objection"] = error.message
    else:
        context["account"] = account = NewAccountForm(
            posted(request), instance=membership.user, initial={"email": membership.email}
        )
        if account.is_valid():
            _sign_in_new(request, claims.accept_as_new(found, account))
            return _welcome(request, membership.course)
    return render(request, "courses/joining/invitation.html", context)


@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("code", "")
    course = (
        limited_lookup(code_allowances(request), lambda: codes.course_with_code(typed)) if typed else None
    )
    if course is None:
        return render(request, "courses/joining/code.html", {"typed": typed})
    user = request.user if isinstance(request.user, User) else None
    account = NewAccountForm(posted(request))
    form = JoinForm(posted(request), initial={"student_number": user.student_number if user else ""})
    if not (form.is_valid() and (user or account.is_valid())):
        context = {"course": course, "form": form, "account": None if user else account}
        return render(request, "courses/joining/join.html", context)
    try:
        with transaction.atomic():
            joined = codes.join(course, user or account.save(), form.cleaned_data["student_number"])
    except NotAllowed as error:
        messages.error(request, error.message)
        return redirect("home")
    except IntegrityError:
        # After a double click, the first post may create the account once this one has been validated.
        messages.error(request, _("This account has just been made. Sign in to it."))
        return redirect("login")
    if not user:
        _sign_in_new(request, account.instance)
    return _welcome(request, course) if joined else redirect("home")
