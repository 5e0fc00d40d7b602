"""Hints: the smallest size that passes, marks on a table's rows, and a chart of a size's checks.

The same rules hold for all three. They wait for results that are worked by hand, they are noted for the review, and
a private calculation refuses them where they would solve an open task.
"""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from functools import lru_cache
from typing import Any, NamedTuple

from django.db import transaction
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from accounts.models import User
from accounts.rate_limits import RateLimitExceeded
from calculations.engine import Select, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.dependencies import choosing_order, dependents
from calculations.engine.model.items import Definition, Input, is_assumption, is_given
from calculations.engine.search import governing_check, is_size, smallest_passing
from calculations.engine.search.completion import Search
from calculations.engine.search.trials import Outcome, Trials
from calculations.engine.text import Entry
from calculations.marking.withholding import withheld_size
from calculations.presentation.choices import is_listed
from calculations.presentation.guidance import Place, place_of
from calculations.presentation.lines import ValueLink, links_to, shown_value
from calculations.presentation.trials import Chart, TrialMark, chart_of, row_marks, typed_text
from courses.errors import NotAllowed
from projects.access.objects import lock_own_project
from projects.access.throttling import throttle
from projects.by_hand.answers import hint_reveals_answer
from projects.models import Project

from .completion import open_tasks, refuse_to_solve_a_task

_TRIES_FOR_A_LIKENESS = 2000


class HintKind(StrEnum):
    """Each value is the name of the button that asks for the hint, and of the parameter that then shows it."""

    SMALLEST = "hint"
    MARKS = "marks"
    CHART = "chart"


class Hint(NamedTuple):
    key: str
    kind: HintKind
    obstacle: str = ""
    value: str = ""
    """The smallest size as HTML."""
    text: str = ""
    """The smallest size as it would be typed."""
    governing: Place | None = None
    marks: Mapping[str, TrialMark] | None = None
    chart: Chart | None = None
    set_aside: tuple[ValueLink, ...] = ()
    """The own values that the marks leave out, so as to judge each row by its own figures."""

    @property
    def outcomes(self) -> list[Outcome]:
        """The kinds of mark that the table or the chart shows."""
        marks = [size.mark for size in self.chart.sizes] if self.chart else (self.marks or {}).values()
        found = {mark.outcome for mark in marks} - {Outcome.UNDECIDED}
        return [outcome for outcome in Outcome if outcome in found]

    @property
    def tells_anything(self) -> bool:
        return bool(self.value or self.outcomes)


def offered_hints(project: Project, item: Definition) -> tuple[HintKind, ...]:
    if not (project.effective_assignment.allows_hints and project.is_open) or project.fixes(item.key):
        return ()
    if not isinstance(item, Input | Select) or is_given(item) or is_assumption(item):
        return ()
    has_checks = bool(dependents(project.worksheet, item.key).checks)
    # A few options, such as the sense of rotation, are tried as quickly as they are marked.
    has_parts = isinstance(item, Select) and is_listed(item) and bool(item.catalogue.shown or is_size(item))
    offered = {
        HintKind.SMALLEST: is_size(item),
        HintKind.MARKS: has_checks and has_parts,
        HintKind.CHART: has_checks and is_size(item),
    }
    return tuple(kind for kind in offered if offered[kind])


def _asked_for(project: Project, parameters: Mapping[str, Any]) -> tuple[HintKind, str] | None:
    for kind in HintKind:
        variants = project.worksheet.definitions.get(key := parameters.get(kind, ""), ())
        if any(kind in offered_hints(project, item) for item in variants):
            return kind, key
    return None


def hint_address(project: Project, posted: Mapping[str, Any]) -> str:
    """Return the query and fragment that show the hint whose button was pressed, or "" if none was."""
    asked = _asked_for(project, posted)
    return f"?{urlencode([asked])}#value-{asked[1]}" if asked else ""


def requested_hint(user: User, project: Project, query: Mapping[str, Any]) -> Hint | None:
    if not (asked := _asked_for(project, query)):
        return None
    kind, key = asked
    try:
        with throttle(user):
            return hint_for(user, project, key, kind)
    except RateLimitExceeded as refusal:
        return Hint(key, kind, refusal.message)


def hint_for(user: User, project: Project, key: str, kind: HintKind) -> Hint | None:
    """Return the hint, if the choice offers it. One that an author takes in assigned work is noted for the review."""
    with project.evaluating() as seen:
        choice = seen.truth.item(key)
    if not isinstance(choice, Input | Select) or kind not in offered_hints(project, choice):
        return None
    if reason := withheld_size(seen, key):
        return Hint(key, kind, reason)
    if hint_reveals_answer(seen, key):
        return Hint(key, kind, _("First choose a size, and get the results that decide it right."))
    try:
        if kind is HintKind.SMALLEST:
            hint = _smallest(user, project, seen.truth, choice)
        else:
            hint = _tried(user, project, seen, choice, kind)
    except NotAllowed as refusal:
        return Hint(key, kind, refusal.message)
    is_new = not project.is_private and key not in project.hints
    if is_new and hint.tells_anything and project.authors.contains(user):
        _note_hint(user, project, key)
    return hint


def _smallest(user: User, project: Project, truth: Evaluation, choice: Input | Select) -> Hint:
    worksheet, key, language = project.worksheet, choice.key, truth.language
    completion = smallest_passing(truth, key, project.given_entries())
    if not completion.found:
        advice = _("A hint keeps your earlier choices, so one of them may have to change.")
        return Hint(key, HintKind.SMALLEST, f"{completion.message} {advice}")
    if project.is_private:
        refuse_to_solve_a_task(user, project, completion.entries)
    result = Evaluation(worksheet, completion.entries).result(key)
    if result is None or result.value is None:
        return Hint(key, HintKind.SMALLEST)
    check = governing_check(worksheet, key, completion)
    return Hint(
        key,
        HintKind.SMALLEST,
        value=shown_value(result, language),
        text=typed_text(choice, result.value, language),
        governing=place_of(worksheet, check, key, language) if check else None,
    )


def _tried(user: User, project: Project, seen: Evaluation, choice: Input | Select, kind: HintKind) -> Hint:
    if project.is_private and open_tasks(user, project).exists():
        _refuse_a_likeness(user, project, seen.truth)

    def is_withheld(keys: Iterable[str]) -> bool:
        return bool(seen.with_attempts_left(seen.hidden_dependencies(keys)))

    # A utilisation at another size would give away the answers for that size.
    trials, with_figures = Trials(seen.truth, choice, is_withheld), seen is seen.truth
    if kind is HintKind.MARKS:
        hint = Hint(choice.key, kind, marks=row_marks(trials, with_figures=with_figures))
    else:
        hint = Hint(choice.key, kind, chart=chart_of(trials, with_figures=with_figures))
    own = sorted(trials.set_aside, key=project.worksheet.position.__getitem__)
    return hint._replace(set_aside=links_to(seen, own))


def _refuse_a_likeness(user: User, project: Project, truth: Evaluation) -> None:
    """Raise `NotAllowed` if the calculation's data lead to a design that would do for the user's open task.

    The design is made anew, with the chosen materials and without, so that a spoilt entry cannot disguise the data.
    """
    choices = {key: truth.item(key) for key in choosing_order(project.worksheet)}
    sizes = {key for key, item in choices.items() if is_size(item)}
    parts = {key for key, item in choices.items() if not is_assumption(item)}
    for dropped in (sizes, parts):
        kept = frozenset((key, entry) for key, entry in truth.entries.items() if key not in dropped)
        refuse_to_solve_a_task(user, project, _completed(project.worksheet, kept))


# Marks are fetched again after each entry, and most entries are sizes, which leave this design as it was.
@lru_cache(maxsize=256)
def _completed(worksheet: Worksheet, entries: frozenset[tuple[str, Entry]]) -> Mapping[str, Entry]:
    search = Search(Evaluation(worksheet, dict(entries)), _TRIES_FOR_A_LIKENESS)
    return search.run(stop_at_fixed_faults=False).entries


@transaction.atomic
def _note_hint(user: User, project: Project, key: str) -> None:
    locked = lock_own_project(user, project.pk)
    locked.hints.setdefault(key, project.texts("").get(key, ""))
    locked.save(update_fields=["hints"])
    project.hints = locked.hints
