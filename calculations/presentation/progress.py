"""The state of each step: done, open, waiting, failed and so on."""

from collections.abc import Container
from types import NoneType

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from calculations.engine.evaluation import Evaluation, Status, Unresolved
from calculations.engine.model.worksheet import Step
from calculations.marking.attempts import AnswerState
from calculations.marking.by_hand import ByHandEvaluation


class StepState(TextChoices):
    DONE = "done", _("done")
    OPEN = "open", _("to fill in")
    WAITING = "waiting", _("waiting")
    FAILED = "failed", _("check fails")
    ERROR = "error", _("error")
    INACTIVE = "inactive", _("does not apply")


_STATE_OF = {
    Status.REFUSED: StepState.ERROR,
    Status.IMPOSSIBLE: StepState.ERROR,
    Status.MISSING: StepState.OPEN,
    Status.WAITING: StepState.WAITING,
}
_STATE_OF_ANSWER = {AnswerState.WRONG: StepState.ERROR, AnswerState.CARRIED: StepState.WAITING}
_WORST_FIRST = (StepState.FAILED, StepState.ERROR, StepState.OPEN, StepState.WAITING, StepState.DONE)
_ABSENT = {NoneType}
BROKEN = (StepState.FAILED, StepState.ERROR)
FINISHED = (StepState.DONE, StepState.INACTIVE)


def state_of(evaluation: Evaluation, step: Step) -> StepState:
    known = evaluation.known
    kinds = {type(known[key]) for key in step.value_keys}
    found = {StepState.DONE} if kinds - _ABSENT else set()
    if Unresolved in kinds:
        gaps = filter(
            None, (evaluation.result(key) for key in step.value_keys if type(known[key]) is Unresolved)
        )
        found.update(_STATE_OF.get(result.status, StepState.DONE) for result in gaps)
    if isinstance(evaluation, ByHandEvaluation):
        answered = (key for key in evaluation.hidden.intersection(step.value_keys) if known[key] is not None)
        found.update(_STATE_OF_ANSWER.get(evaluation.history(key).state, StepState.DONE) for key in answered)
    for verdict in filter(None, map(evaluation.verdict, step.check_keys)):
        if verdict.passed is None:
            found.add(StepState.ERROR if verdict.message else StepState.WAITING)
        else:
            found.add(StepState.DONE if verdict.passed else StepState.FAILED)
    return worst_of(found)


def worst_of(found: Container[StepState]) -> StepState:
    for state in _WORST_FIRST:
        if state in found:
            return state
    return StepState.INACTIVE


def states_of(evaluation: Evaluation) -> dict[str, StepState]:
    return {step.key: state_of(evaluation, step) for step in evaluation.worksheet.steps}
