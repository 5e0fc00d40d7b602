"""A project's entries as a file for `calc`."""

import json

from calculations.case_files import calc_inputs
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.marking.attempts import ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from projects.by_hand.marks import attempts_of
from projects.models import Project, Submission


def calc_file(project: Project) -> bytes:
    submission = None if project.is_open else project.submissions.last()
    inputs = _submitted_inputs(submission) if submission else calc_inputs(project.evaluate())
    # PostgreSQL does not keep the order of a stored JSON object.
    document = {
        "worksheet": project.effective_assignment.worksheet_name,
        "inputs": dict(sorted(inputs.items())),
    }
    return json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n"


def _submitted_inputs(submission: Submission) -> dict[str, str]:
    record = submission.record_for(submission.released_decision)
    if record.calc_inputs is not None:
        return dict(record.calc_inputs)
    # Release 0.1.0 kept only the entries and the tables.
    worksheet = customise(
        submission.project.effective_assignment.plain_worksheet, **record.rules["customisation"]
    )
    truth, attempts = Evaluation(worksheet, submission.read_entries()), attempts_of(submission)
    asked = frozenset(attempts.keys() & worksheet.definitions.keys())
    return calc_inputs(ByHandEvaluation(truth, ByHandRules(asked), attempts, {}))
