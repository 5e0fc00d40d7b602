"""A project's variants side by side, and the comparisons that its report prints."""

from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest
from calculations.engine.evaluation import Evaluation
from calculations.presentation.progress import StepState, section_states
from calculations.presentation.variants import compare_variants
from courses.errors import NotAllowed
from projects.access.objects import visible_project
from projects.autosave.edits import clean
from projects.autosave.views import login_required_keeping_edits
from projects.models import Project
from projects.models.history import MOST_VARIANTS, Variant
from projects.records.comparisons import columns_of, evaluate_variant, is_adopted

from . import variants as rules
from .views import authored_project, page_context, posted_number, tell, undo_if_asked

CURRENT = "current"
REASON_FIELD = "field:comparison"
"""It is named like a self-saving field, so that its text outlives an expired sign-in."""
_DRAFT = "variants_draft"
"""The session holds what was typed beside the button that was pressed, until the page has shown it again."""
_OTHER_BUTTONS = ("take_back", "adopt", "delete", "withdraw", "show")


class Selection(NamedTuple):
    variants: list[Variant]
    with_current: bool

    @property
    def query(self) -> str:
        return urlencode(
            {"compare": [each.pk for each in self.variants] + [CURRENT] * self.with_current}, True
        )


def _selection(request: SignedInRequest, kept: list[Variant]) -> Selection:
    """Unless the address names them, the newest variants are compared with the design as it stands."""
    if "compare" not in request.GET:
        return Selection(kept[1 - rules.MOST_COMPARED :], with_current=True)
    named = request.GET.getlist("compare")
    return Selection([each for each in kept if str(each.pk) in named], CURRENT in named)


def _typed(request: SignedInRequest) -> dict[str, Any]:
    """Return the page's unsaved texts. It is one form, so that every button sends them."""
    posted = request.POST
    typed: dict[str, Any] = {"name": clean(posted.get("name", ""))}
    if reason := clean(posted.get(REASON_FIELD, "")):
        typed |= {"reason": reason, "step": posted.get("step", ""), "seen": posted_number(posted, "seen")}
    return typed


def _back(request: SignedInRequest, project: Project, url: str, typed: dict[str, Any]) -> HttpResponse:
    if any(typed.values()):
        request.session[f"{_DRAFT} {project.pk}"] = typed
    return redirect(url)


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def variants(request: SignedInRequest, project_id: int) -> HttpResponse:
    if request.method != "POST":
        draft = request.session.pop(f"{_DRAFT} {project_id}", {})
        return _show(request, visible_project(request, project_id), **draft)
    project, posted, user = authored_project(request, project_id), request.POST, request.user
    undo_if_asked(request, project_id)
    typed, keeps = _typed(request), "name" in posted and posted.keys().isdisjoint(_OTHER_BUTTONS)
    try:
        if keeps:
            variant = rules.keep_variant(user, project_id, posted.get("name", ""))
            messages.success(request, _("The variant “{name}” is kept.").format(name=variant.name))
            return _back(request, project, reverse("variants", args=[project_id]), typed | {"name": ""})
        if "delete" in posted:
            rules.delete_variant(user, project_id, posted_number(posted, "delete"))
            messages.success(request, _("The variant is deleted."))
        elif "withdraw" in posted:
            rules.withdraw_comparison(user, project_id, posted_number(posted, "withdraw"))
            messages.success(request, _("The comparison is no longer in the report."))
    except NotAllowed as refusal:
        if keeps:
            return _show(request, project, **typed, name_error=refusal.message)
        messages.error(request, refusal.message)
    if "adopt" in posted:
        variant_id, revision = posted_number(posted, "adopt"), posted_number(posted, "revision")
        tell(
            request,
            lambda: rules.adopt_variant(user, project_id, variant_id, revision, request.LANGUAGE_CODE),
            _("The design already is this variant."),
        )
    compared, fragment = (posted, "comparison") if "show" in posted else (request.GET, None)
    query = {"compare": compared.getlist("compare")}
    return _back(
        request, project, reverse("variants", args=[project_id], query=query, fragment=fragment), typed
    )


@login_required_keeping_edits
@require_http_methods(["GET", "HEAD", "POST"])
def print_comparison(request: SignedInRequest, project_id: int) -> HttpResponse:
    project = authored_project(request, project_id)
    selection = _selection(request, list(project.variants.all()))
    url = f"{reverse('variants', args=[project_id])}?{selection.query}"
    if request.method != "POST":
        return redirect(url)
    step, reason = request.POST.get("step", ""), clean(request.POST.get(REASON_FIELD, ""))
    seen, name = posted_number(request.POST, "seen"), _typed(request)["name"]
    try:
        if len(selection.variants) + selection.with_current < len(set(request.GET.getlist("compare"))):
            raise NotAllowed(_("This variant has been deleted."))
        ids = [each.pk for each in selection.variants]
        rules.print_comparison(
            request.user,
            project_id,
            ids,
            step=step,
            reason=reason,
            with_current=selection.with_current,
            seen=seen,
        )
    except NotAllowed as refusal:
        if isinstance(refusal, rules.AlreadyCompared):
            seen = refusal.comparison.revision
        return _show(
            request, project, name=name, step=step, reason=reason, seen=seen, reason_error=refusal.message
        )
    messages.success(
        request, _("The comparison is in the report. Its figures follow the method until you submit.")
    )
    return _back(request, project, url, {"name": name})


def _show(request: SignedInRequest, project: Project, **typed: Any) -> HttpResponse:
    kept = list(project.variants.all())
    selection = _selection(request, kept)
    comparisons = list(project.comparisons.prefetch_related("variants"))
    context = page_context(request, project) | {
        "variants": [(each, is_adopted(project, each), each in selection.variants) for each in kept],
        "selection": selection,
        "limit": MOST_VARIANTS,
        "most_compared": rules.MOST_COMPARED,
        "zone": project.effective_assignment.course.zone,
        "comparisons": [
            (
                each,
                project.worksheet.section(each.step),
                Selection(list(each.variants.all()), each.with_current),
            )
            for each in comparisons
        ],
    }
    # Submitted work is never evaluated again. Its report has the comparisons as they were handed in.
    if project.is_open and kept:
        context |= _compared(project, selection)
    if edited := next((each for each in comparisons if each.step == request.GET.get("edit")), None):
        context |= {"step": edited.step, "reason": edited.reason, "seen": edited.revision}
    return render(request, "projects/history/variants.html", context | typed)


def _compared(project: Project, selection: Selection) -> dict[str, Any]:
    columns = columns_of(project, selection.variants, with_current=selection.with_current)
    states = section_states(project.evaluate())
    sections = [each for each in project.worksheet.sections if states[each.key] != StepState.INACTIVE]
    if not 2 <= len(columns) <= rules.MOST_COMPARED:
        return {"sections": sections, "is_too_many": len(columns) > 2}
    designs = [evaluate_variant(project, each) for each in columns]
    different, alike = compare_variants(designs)
    return {
        "columns": [(each, each is None or is_adopted(project, each)) for each in columns],
        "different": different,
        "alike": alike,
        "is_withheld": any(design.hidden for design in designs),
        "sections": sections,
        "step": _first_difference(designs),
    }


def _first_difference(designs: list[Evaluation]) -> str:
    worksheet = designs[0].worksheet
    differing = (key for key in worksheet.definitions if len({each.entries.get(key) for each in designs}) > 1)
    return next((worksheet.section_of[key].key for key in differing), "")
