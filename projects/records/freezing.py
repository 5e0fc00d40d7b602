"""Make a submission's record from an evaluation."""

from collections.abc import Callable, Container
from typing import Any

from calculations.case_files import calc_inputs
from calculations.engine import Select
from calculations.engine.evaluation import Evaluation, Result, Status, Verdict
from calculations.engine.model.items import Input, is_given
from calculations.engine.search import is_size
from calculations.frozen import freeze
from calculations.marking.by_hand import ByHandEvaluation
from calculations.presentation.calc_output import plain_values
from calculations.presentation.progress import StepState, by_step, section_states
from projects.models import Assignment, Project, Record
from projects.models.project import PROGRESS_FIELDS
from projects.models.record import Findings

# Any number fills a field, so a step whose check fails is only half worked.
_CREDIT = {StepState.DONE: 1, StepState.OWN: 1, StepState.FAILED: 0.5}


def rules_of(assignment: Assignment) -> dict[str, Any]:
    by_hand = assignment.by_hand_rules
    return {
        "customisation": assignment.customisation,
        "own_values": assignment.own_values,
        "by_hand": by_hand and {**by_hand._asdict(), "asked": sorted(by_hand.asked)},
    }


def new_record(
    evaluation: Evaluation, evaluate: Callable[[], Evaluation], rules: dict[str, Any], hinted: Container[str]
) -> Record:
    """Return an unsaved record. `evaluate` makes the evaluation again, for its messages in another language."""
    truth = evaluation.truth
    return Record(
        method_revision=evaluation.worksheet.revision,
        rules=rules,
        findings=_findings(evaluation, hinted),
        values=plain_values(truth),
        evaluation=freeze(evaluation, evaluate),
        true_evaluation=b"" if truth is evaluation else freeze(truth, lambda: evaluate().truth),
        calc_inputs=calc_inputs(evaluation),
    )


def show_on_board(project: Project, record: Record) -> None:
    """Store the record's states as the progress of a project that is no longer open."""
    findings: Findings = record.findings
    project.set_progress(
        by_step(project.worksheet, findings["steps"]),
        [key for key, passed in findings["checks"].items() if not passed],
    )
    project.save(update_fields=PROGRESS_FIELDS)


def _findings(evaluation: Evaluation, hinted: Container[str]) -> Findings:
    truth, states = evaluation.truth, section_states(evaluation)
    verdicts = [each for each in truth.verdicts() if not each.check.waived]
    unseen = _unseen_sizes(evaluation, verdicts)
    # A check that own values have switched off counts as one that passes through them.
    checks = dict.fromkeys(truth.own_checks, True)
    checks |= {each.check.key: each.passed for each in verdicts if each.passed is not None}
    return Findings(
        checks={key: passed for key, passed in checks.items() if key not in unseen},
        unreached=sum(each.passed is None for each in verdicts) + len(unseen),
        unseen_sizes=sorted(set().union(*unseen.values()), key=truth.worksheet.position.__getitem__),
        own_checks=list(truth.own_checks),
        remedies={each.check.key: [entry.key for entry in each.check.change] for each in verdicts},
        defaults=[
            each.item.key for each in truth.results() if each.status is Status.DEFAULT and is_size(each.item)
        ],
        steps={key: state.value for key, state in states.items()},
        completeness=_completeness(evaluation, states, hinted),
    )


def _unseen_sizes(evaluation: Evaluation, verdicts: list[Verdict]) -> dict[str, set[str]]:
    """Return, for each check that passes with sizes that the authors' report does not have, those sizes."""
    if not (isinstance(evaluation, ByHandEvaluation) and evaluation.hidden):
        return {}
    return {
        each.check.key: sizes for each in verdicts if each.passed and (sizes := evaluation.unseen_sizes(each))
    }


def _completeness(
    evaluation: Evaluation, states: dict[str, StepState], hinted: Container[str]
) -> float | None:
    """Return the mean, over the steps that ask for anything, of the share that the authors worked out themselves."""
    shares = []
    for step in evaluation.worksheet.sections:
        results = filter(None, map(evaluation.result, step.value_keys))
        if asked := [each for each in results if _is_asked(evaluation, each)]:
            done = [each for each in asked if each.status is Status.UNNEEDED or not each.waits_for]
            credit = _CREDIT.get(states[step.key], 0)
            shares.append(credit * sum(each.item.key not in hinted for each in done) / len(asked))
    return sum(shares) / len(shares) if shares else None


def _is_asked(evaluation: Evaluation, result: Result) -> bool:
    item = result.item
    if evaluation.asks_for(result):
        return True
    if not isinstance(item, Input | Select) or is_given(item) or item.key in evaluation.task_keys:
        return False
    return item.default is None and not item.optional
