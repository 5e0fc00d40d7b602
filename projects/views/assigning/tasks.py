"""Everybody's data: as they are, and as they would be handed out."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods
from django_htmx.http import HttpResponseClientRefresh

from accounts.requests import SignedInRequest
from calculations.engine.typesetting import label_of
from courses.inviting import uninvited
from courses.models import Assignment, Terms
from projects.assigning.handing_out import hand_out
from projects.assigning.inputs import inputs_of, shown_form
from projects.assigning.parties import parties_without_task
from projects.assigning.proving import givens_under, propose_terms
from projects.assigning.row_owners import paired
from projects.fair_use import queues_jobs
from projects.models import Proof, ProofState
from projects.views.board import own_assignment
from projects.views.polling import polled

from .terms import latest_terms


def progress_reply(request: SignedInRequest, proof: Proof | None) -> HttpResponse:
    if proof is None or proof.state != ProofState.WAITING:
        return HttpResponseClientRefresh()
    return render(request, "projects/assigning/progress.html", {"proof": proof})


@polled
@require_http_methods(["GET", "HEAD", "POST"])
@queues_jobs
def tasks(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = own_assignment(request, assignment_id)
    if request.method == "POST":
        _act(request, assignment)
        return redirect("tasks", assignment.pk)
    proof = Proof.objects.filter(assignment=assignment).first()
    if request.htmx:
        return progress_reply(request, proof)
    course = assignment.course
    context: dict[str, object] = {"course": course, "assignment": assignment, "proof": proof}
    context["has_uninvited"] = not course.code and uninvited(course).exists()
    ready = proof if proof and proof.state == ProofState.READY else None
    return render(request, "projects/assigning/tasks.html", context | _table(assignment, ready))


def _act(request: SignedInRequest, assignment: Assignment) -> None:
    proofs = Proof.objects.filter(assignment=assignment)
    if "draw" in request.POST:
        propose_terms(assignment, latest_terms(assignment))
    elif "discard" in request.POST:
        proofs.delete()
    elif proof := proofs.first():
        if request.POST.get("proof") == str(proof.pk) and hand_out(assignment, proof.pk):
            first_time = assignment.handed_out_at is None
            done = _("The tasks have been handed out.") if first_time else _("The new terms are in effect.")
            messages.success(request, done)
        else:
            messages.warning(
                request, _("Something has changed since this page was shown. Look it over again.")
            )


def _table(assignment: Assignment, proof: Proof | None) -> dict[str, Any]:
    projects = assignment.projects.defer("fields").prefetch_related("authors").order_by("pk")
    listed = [
        (str(each), givens_under(Terms(**proof.terms), each) if proof else each.givens) for each in projects
    ]
    terms, drawn = (Terms(**proof.terms), proof.tasks) if proof else (assignment.terms, [])
    pairs = paired(terms, parties_without_task(assignment), drawn)
    named = [(", ".join(map(str, party)), givens) for party, givens in pairs]
    waiting = [names for names, givens in named if givens is None]
    listed += [(names, givens) for names, givens in named if givens is not None]
    if drawn and not pairs:
        listed.append((_("An example"), drawn[0]))
    keys = {key for _names, givens in listed for key in givens}
    columns = [item for key, item in inputs_of(assignment.plain_worksheet).items() if key in keys]
    rows = [
        (names, tuple(shown_form(item, givens.get(item.key, "—")) for item in columns))
        for names, givens in listed
    ]
    uses = Counter(cells for _names, cells in rows)
    return {
        "headings": list(map(label_of, columns)),
        "rows": [(names, cells, uses[cells] > 1) for names, cells in rows],
        "waiting": waiting if assignment.handed_out_at or proof else [],
    }
