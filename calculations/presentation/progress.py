"""The state of each step: done, open, waiting, failed and so on."""

from collections.abc import Container, Mapping, Set
from functools import singledispatch
from types import NoneType

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from calculations.engine.evaluation import Evaluation, Status, Unresolved
from calculations.engine.model.worksheet import Step, Worksheet
from calculations.marking.attempts import AnswerState
from calculations.marking.by_hand import ByHandEvaluation


class StepState(TextChoices):
    DONE = "done", _("done")
    OWN = "own", _("passes only through own values")
    OPEN = "open", _("to fill in")
    WAITING = "waiting", _("waiting")
    FAILED = "failed", _("check fails")
    ERROR = "error", _("error")
    INACTIVE = "inactive", _("does not apply")

    # An enum's own hash is written in Python, and each recheck hashes hundreds of states.
    __hash__ = str.__hash__


_STATE_OF = {
    Status.REFUSED: StepState.ERROR,
    Status.IMPOSSIBLE: StepState.ERROR,
    Status.MISSING: StepState.OPEN,
    Status.WAITING: StepState.WAITING,
}
_STATE_OF_ANSWER = {AnswerState.WRONG: StepState.ERROR, AnswerState.CARRIED: StepState.WAITING}
_WORST_FIRST = (
    StepState.FAILED,
    StepState.ERROR,
    StepState.OPEN,
    StepState.WAITING,
    StepState.OWN,
    StepState.DONE,
)
_ABSENT = {NoneType}
BROKEN = (StepState.FAILED, StepState.ERROR)
PASSING = (StepState.DONE, StepState.OWN)
FINISHED = (*PASSING, StepState.INACTIVE)


def _state_of(evaluation: Evaluation, step: Step, own_checks: Set[str]) -> StepState:
    known = evaluation.known
    values = list(map(known.__getitem__, step.value_keys))
    kinds = set(map(type, values))
    found = {StepState.DONE} if kinds - _ABSENT else set()
    if Unresolved in kinds:
        statuses = {value.status for value in values if type(value) is Unresolved}
        found.update(_STATE_OF.get(status, StepState.DONE) for status in statuses)
    if isinstance(evaluation, ByHandEvaluation):
        answered = (key for key in evaluation.hidden.intersection(step.value_keys) if known[key] is not None)
        found.update(_STATE_OF_ANSWER.get(evaluation.history(key).state, StepState.DONE) for key in answered)
    verdicts = list(filter(None, map(evaluation.verdict, step.check_keys)))
    if verdicts:
        found.add(StepState.DONE)
    for verdict in verdicts:
        if verdict.passed is False and not verdict.check.waived:
            found.add(StepState.FAILED)
        elif verdict.passed is None and not verdict.check.waived:
            found.add(StepState.ERROR if verdict.message else StepState.WAITING)
    if own_checks and not own_checks.isdisjoint(step.check_keys):
        found.add(StepState.OWN)
    return worst_of(found)


def worst_of(found: Container[StepState]) -> StepState:
    for state in _WORST_FIRST:
        if state in found:
            return state
    return StepState.INACTIVE


@singledispatch
def section_states(evaluation: Evaluation) -> dict[str, StepState]:
    """Work the states out. A frozen evaluation registers a version that returns the recorded ones."""
    own_checks = evaluation.own_checks.keys()
    return {each.key: _state_of(evaluation, each, own_checks) for each in evaluation.worksheet.sections}


def states_of(evaluation: Evaluation) -> dict[str, StepState]:
    own_checks = evaluation.own_checks.keys()
    return {step.key: _state_of(evaluation, step, own_checks) for step in evaluation.worksheet.steps}


def by_step(worksheet: Worksheet, states: Mapping[str, str]) -> dict[str, StepState]:
    """Return each step's state from the stored states of its sections. A step that has none is left out."""
    found = {
        step.key: {StepState(states[each.key]) for each in step.sections if each.key in states}
        for step in worksheet.steps
    }
    return {key: worst_of(each) for key, each in found.items() if each}


def is_sound(evaluation: Evaluation) -> bool:
    """Return whether everything is worked out, and every check passes or is waived."""
    gaps = (*_STATE_OF, Status.MISTAKEN)
    return all(result.status not in gaps for result in evaluation.results()) and all(
        verdict.passed or verdict.check.waived for verdict in evaluation.verdicts()
    )
