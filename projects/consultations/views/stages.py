"""The pages on which instructors set an assignment's stages and the dates of its groups."""

from collections import defaultdict
from datetime import date

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from courses.errors import NotAllowed
from projects.access.objects import taught_assignment
from projects.assignments.deadlines import format_deadline, passed_deadlines, wall_time_of
from projects.consultations.default_stages import default_stages
from projects.consultations.forms import GroupDatesForm, StageForm
from projects.consultations.stages import add_default_stages, save_group_dates, save_stages, schedule_version
from projects.models import Assignment
from projects.models.consultations import GroupStageDate, Stage


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def stages(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    if "defaults" in request.POST:
        add_default_stages(assignment)
        return redirect("stages", assignment.pk)
    version, refusal = request.POST.get("version") or schedule_version(assignment), ""
    signed = Count("sign_offs__consultation__project", distinct=True, filter=Q(sign_offs__withdrawn_at=None))
    stored = list(assignment.stages.annotate(signed=signed).order_by("position", "pk"))
    forms = [StageForm(stage, posted(request)) for stage in [*stored, Stage(assignment=assignment)]]
    if request.method == "POST" and not any(form.errors for form in forms if form.is_wanted):
        try:
            save_stages(
                assignment,
                version,
                [form.edited_stage() for form in forms if form.is_wanted],
                [form.stage.pk for form in forms if form.stage.pk and not form.is_wanted],
                spread="spread" in request.POST,
            )
        except NotAllowed as error:
            refusal = error.message
        else:
            messages.success(request, _("The stages have been saved."))
            return redirect("stages", assignment.pk)
    last_day = assignment.deadline and wall_time_of(assignment.deadline, assignment.course.zone).date()
    context = {
        "forms": forms,
        "proposed": [] if stored else default_stages(assignment.plain_worksheet),
        "after_deadline": [stage for stage in stored if last_day and stage.due and stage.due > last_day],
    }
    return render(
        request, "projects/consultations/stages.html", context | _context(assignment, version, refusal)
    )


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def group_dates(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    version, refusal = request.POST.get("version") or schedule_version(assignment), ""
    stored, initial = list(assignment.stages.all()), _own_dates(assignment)
    forms = [
        GroupDatesForm(assignment, group, stored, initial[group.pk], posted(request))
        for group in assignment.course.groups.alphabetical()
    ]
    if request.method == "POST" and not any(form.errors for form in forms):
        bound = [form for form in forms if form.is_bound]
        try:
            save_group_dates(
                assignment,
                version,
                {form.group.pk: form.cleaned_data["deadline"] for form in bound},
                {
                    (form.group.pk, stage.pk): form.cleaned_data[name]
                    for form in bound
                    for name, stage in form.stages.items()
                },
            )
        except NotAllowed as error:
            refusal = error.message
        else:
            messages.success(request, _("The dates have been saved."))
            return redirect("group_dates", assignment.pk)
    context = {"forms": forms, "stages": stored, "passed_deadlines": passed_deadlines(assignment)}
    return render(
        request, "projects/consultations/group_dates.html", context | _context(assignment, version, refusal)
    )


def _own_dates(assignment: Assignment) -> dict[int, dict[str, date]]:
    own: dict[int, dict[str, date]] = defaultdict(dict)
    for deadline in assignment.group_deadlines.all():
        own[deadline.group_id]["deadline"] = deadline.deadline
    for each in GroupStageDate.objects.filter(stage__assignment=assignment):
        own[each.group_id][f"stage_{each.stage_id}"] = each.due
    return own


def _context(assignment: Assignment, version: str, refusal: str) -> dict[str, object]:
    return {
        "course": assignment.course,
        "assignment": assignment,
        "refusal": refusal,
        # After a refusal, saving again overrides the colleague's change on purpose.
        "version": schedule_version(assignment) if refusal else version,
        "deadline": assignment.deadline and format_deadline(assignment.deadline, assignment.course.zone),
    }
