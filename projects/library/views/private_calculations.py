"""A person's private calculations. They are worked on the same pages as a project."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import F
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.rate_limits import RateLimitExceeded
from accounts.requests import SignedInRequest, posted
from calculations.marking.levels import Level
from calculations.registry import get_worksheet, worksheet_names
from courses.errors import NotAllowed
from projects.access.throttling import throttle
from projects.by_hand.own_slips import commonest_own_slips, forget_slips
from projects.library.forms import CalculationForm
from projects.library.private_calculations import (
    change_calculation,
    delete_calculation,
    start_calculation,
    start_exercise,
)
from projects.models import Project


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def calculations(request: SignedInRequest) -> HttpResponse:
    if "forget_slips" in request.POST:
        forget_slips(request.user)
        return redirect("calculations")
    if request.method == "POST":
        return _start(request)
    kept = Project.objects.private_to(request.user).defer("fields", "attempts", "snapshot")
    context = {
        "calculations": kept.order_by(F("saved_at").desc(nulls_last=True), "-pk"),
        "slips": commonest_own_slips(request.user),
    }
    return render(request, "projects/library/calculations.html", context)


def _start(request: SignedInRequest) -> HttpResponse:
    name, how = request.POST.get("worksheet", ""), request.POST.get("start")
    if name not in worksheet_names():
        raise Http404
    worksheet, language = get_worksheet(name), request.LANGUAGE_CODE
    level = next((each for each in Level if each == request.POST.get("level")), None)
    try:
        if how == "exercise":
            with throttle(request.user):
                project = start_exercise(request.user, worksheet, language, level)
        else:
            example, by_hand = how in ("example", "by_hand"), how == "by_hand"
            project = start_calculation(
                request.user, worksheet, language, example=example, by_hand=by_hand, level=level
            )
    except (NotAllowed, RateLimitExceeded) as refusal:
        messages.error(request, refusal.message)
        return redirect("calculations")
    return redirect("step", project.pk, worksheet.steps[0].key)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = get_object_or_404(Project.objects.private_to(request.user), pk=project_id)
    if "delete" in request.POST:
        delete_calculation(request.user, project.pk)
        messages.success(request, _("Deleted: {name}").format(name=project.private_title))
        return redirect("calculations")
    form = CalculationForm(
        posted(request),
        initial={
            "title": project.private_title,
            "by_hand": project.private_by_hand,
            "level": project.private_level,
        },
    )
    if form.is_valid():
        change_calculation(request.user, project.pk, **form.cleaned_data)
        return redirect(
            project if "level" in form.changed_data and form.cleaned_data["level"] else "calculations"
        )
    return render(request, "projects/library/calculation.html", {"project": project, "form": form})
