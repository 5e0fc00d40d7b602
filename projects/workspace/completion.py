"""“Complete it for me”: fill in the open choices of a private calculation."""

import math
from collections.abc import Mapping
from itertools import islice
from typing import TypedDict

from django.contrib import messages
from django.core import signing
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from accounts.rate_limits import RateLimitExceeded
from accounts.requests import SignedInRequest
from calculations.engine import Select, Worksheet
from calculations.engine.evaluation import Evaluation, Status, Verdict
from calculations.engine.model.dependencies import choosing_order
from calculations.engine.model.items import Input, Quantity, is_given
from calculations.engine.reading import Entry
from calculations.engine.search import Completion, complete
from calculations.engine.search.remedies import find_remedies
from calculations.engine.search.trials import entry_for
from calculations.engine.units.formatting import decimal_sign
from calculations.marking.withholding import withheld_limits
from calculations.presentation.progress import is_sound
from courses.errors import NotAllowed
from projects.access.throttling import throttle
from projects.autosave.edits import EMPTY, Edit
from projects.autosave.moves import Action, last_number
from projects.models import Project
from projects.models.history import MoveKind
from projects.models.project import OPEN_STATES

from .entries import save_entries

# A design is as good as a task's solution if nine checks in ten pass, or fail by a quarter at most, and if swapping
# one kind of part mends the others.
_NEARLY_ALL = 0.9
_NEARLY_PASSES = 1.25
_MOST_SWAPS = 8
_SEARCH_SECONDS = 1.0
_MOST_SUSPECTS = 6
OUTCOME = "completion"
"""The session holds an `Outcome` under this key until a page has shown it."""


class Outcome(TypedDict):
    project: int
    revision: int
    move: int
    """The number of the move that filled the choices in, or 0 if nothing was changed."""
    cause: str
    """Why no design was found. It is empty if one was."""
    remedies: list[dict[str, str]]
    """Each has the new text of the entries that block completion."""
    suspects: list[str]


def open_tasks(user: User, calculation: Project) -> QuerySet[Project]:
    """Return the user's unsubmitted tasks on the worksheet of a private calculation."""
    tasks = Project.objects.authored_by(user).filter(assignment__worksheet_name=calculation.private_worksheet)
    return tasks.filter(state__in=OPEN_STATES).exclude(givens={})


def refuse_to_solve_a_task(user: User, calculation: Project, found: Mapping[str, Entry]) -> None:
    """Raise `NotAllowed` if the design found for a private calculation could be copied into the user's open task."""
    for task in open_tasks(user, calculation):
        copied = {key: entry for key, entry in found.items() if not task.fixes(key)}
        # Half the load with twice the safety gives the same parts, so they are tried alone too.
        parts = {key: copied[key] for key in copied.keys() & choosing_order(calculation.worksheet)}
        if any(
            _nearly_passes(calculation.worksheet, each | task.given_entries()) for each in (copied, parts)
        ):
            message = _(
                "This would solve your own task in “{assignment}”. Try lighter loads, or come back once you have "
                "submitted it."
            )
            raise NotAllowed(message.format(assignment=task.assignment))


def _nearly_passes(worksheet: Worksheet, entries: Mapping[str, Entry]) -> bool:
    design = Evaluation(worksheet, entries)
    verdicts = list(design.verdicts())
    if not verdicts or sum(map(_is_near, verdicts)) < _NEARLY_ALL * len(verdicts):
        return False
    # Most of a large design's checks are fits, which pass under any load, so their number alone proves little.
    blamed = {entry.key for each in _far_failures(design) for entry in islice(each.check.change, 1)}
    if len({key.rpartition(".")[2] for key in blamed}) > 1:
        return False
    for key in sorted(blamed):
        _swap(design, key)
    return not _far_failures(design)


def _is_near(verdict: Verdict) -> bool:
    return verdict.passed or (verdict.utilisation or math.inf) <= _NEARLY_PASSES


def _far_failures(design: Evaluation) -> list[Verdict]:
    return [each for each in design.verdicts() if each.fails and not _is_near(each)]


def _swap(design: Evaluation, key: str) -> None:
    """Give a choice the usual value that leaves the fewest checks far from passing."""
    choice = design.item(key)
    if not (isinstance(choice, Input | Select) and choice.candidates):
        return

    def faults_with(entry: Entry | None) -> int:
        design.change(key, entry)
        return sum(not _is_near(each) for each in design.verdicts())

    offered = design.offered(choice.candidates)[:_MOST_SWAPS]
    others = [Entry(each) if isinstance(each, str) else entry_for(choice, each) for each in offered]
    design.change(key, min([design.entries.get(key), *others], key=faults_with))


def complete_on_request(request: SignedInRequest, project: Project) -> None:
    """Complete a calculation, with the remedy that the button names, and leave the outcome for the next page."""
    try:
        with throttle(request.user):
            remedy = _read_remedy(request.POST.get("complete", ""), project)
            outcome = complete_calculation(request.user, project, request.LANGUAGE_CODE, remedy)
    except (NotAllowed, RateLimitExceeded) as refusal:
        messages.error(request, refusal.message)
    else:
        request.session[OUTCOME] = outcome
        seen = Project.objects.get(pk=project.pk).evaluate() if project.closures else None
        results = map(seen.result, withheld_limits(seen.worksheet, project.closed_keys)) if seen else ()
        if any(result and result.status is Status.MISSING for result in results):
            messages.info(request, _("Sizes whose least values are withheld are left for you to choose."))


def remedy_token(outcome: Outcome, changes: Mapping[str, str]) -> str:
    """Return the value of the button that takes a remedy."""
    return signing.dumps([outcome["revision"], changes], salt=f"remedy {outcome['project']}")


def _read_remedy(token: str, project: Project) -> dict[str, str]:
    if not token:
        return {}
    stale = NotAllowed(_("Your entries have changed since this was proposed. Ask for completion again."))
    try:
        revision, changes = signing.loads(token, salt=f"remedy {project.pk}")
    except signing.BadSignature:
        raise stale from None
    if any(project.fields.get(key, EMPTY)["revision"] > revision for key in changes):
        raise stale
    return dict(changes)


def complete_calculation(
    user: User, project: Project, language: str, remedy: Mapping[str, str] | None = None
) -> Outcome:
    """Make the remedy's changes and fill in the open choices, in one move.

    What an earlier completion chose is chosen anew if it is in the way. The search holds no lock, and what was typed
    meanwhile stays.
    """
    remedy = remedy or {}
    # The search would still tune the defaults of a finished design, which nobody asked for.
    if not remedy and is_sound(project.true_evaluation()):
        return Outcome(
            project=project.pk, revision=project.revision, move=0, remedies=[], suspects=[], cause=""
        )
    worksheet, current = project.worksheet, project.true_evaluation().entries
    changed = current | {key: Entry(text, language) for key, text in remedy.items()}
    entries = {key: entry for key, entry in changed.items() if entry.text}
    own = {
        key: entry
        for key, entry in entries.items()
        if key in remedy or not project.fields.get(key, EMPTY).get("completed")
    }
    completion = complete(worksheet, entries, seconds=_SEARCH_SECONDS)
    if not completion.found and own != entries:
        completion = complete(worksheet, own, seconds=_SEARCH_SECONDS)
    if not completion.found:
        if remedy:
            raise NotAllowed(
                _("Your entries have changed since this was proposed. Ask for completion again.")
            )
        return _blocked(user, project, own, completion, language)
    refuse_to_solve_a_task(user, project, completion.entries)
    edits = [Edit(key, text, project.revision) for key, text in remedy.items()]
    left_open = withheld_limits(worksheet, project.closed_keys)
    for key in worksheet.definitions:
        if (
            key not in remedy
            and key not in left_open
            and (entry := completion.entries.get(key)) != current.get(key)
        ):
            edits.append(
                Edit(key, as_typed(worksheet, key, entry, language), project.revision, completed=bool(entry))
            )
    saved = save_entries(user, project.pk, edits, language, action=Action(MoveKind.COMPLETION.value))
    move = last_number(saved.project) if saved.receipt.changed else 0
    return Outcome(
        project=project.pk, revision=saved.project.revision, move=move, remedies=[], suspects=[], cause=""
    )


def _blocked(
    user: User, project: Project, own: Mapping[str, Entry], failure: Completion, language: str
) -> Outcome:
    worksheet = project.worksheet
    lacking = failure.blocked_by in worksheet.definitions and Evaluation(worksheet, own).result(
        failure.blocked_by
    )
    if lacking and lacking.status is Status.MISSING and is_given(lacking.item):
        raise NotAllowed(failure.message)
    remedies, suspects = find_remedies(worksheet, own, failure)
    if not (remedies or suspects):
        raise NotAllowed(failure.message)
    for remedy in remedies:
        refuse_to_solve_a_task(user, project, remedy.design)
    return Outcome(
        project=project.pk,
        revision=project.revision,
        move=0,
        remedies=[
            {key: as_typed(worksheet, key, entry, language) for key, entry in remedy.changes.items()}
            for remedy in remedies
        ],
        suspects=suspects[:_MOST_SUSPECTS],
        cause=failure.message,
    )


def as_typed(worksheet: Worksheet, key: str, entry: Entry | None, language: str) -> str:
    """Return an entry of the search as the student would have typed it."""
    if entry is None:
        return ""
    is_number = isinstance(worksheet.definitions[key][0], Quantity)
    return entry.text.replace(".", decimal_sign(language)) if is_number else entry.text
