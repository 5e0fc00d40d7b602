"""Check a student's answers, and decide which hints would give them away."""

from collections.abc import Mapping
from typing import Any

from calculations.engine import Select
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.result_cache import reusing_results
from calculations.engine.model.items import Input
from calculations.engine.reading import Entry
from calculations.marking.by_hand import ByHandEvaluation
from projects.autosave.edits import clean
from projects.models import Project

CHECK = "check"
ATTEMPT_FIELDS = ("attempts", "mistakes", "help_taken")


def read_checks(posted: Mapping[str, Any]) -> dict[str, str | None]:
    """Return the answers to check, by key.

    A post without JavaScript sends no text, and None means the field's text.
    """
    checks: dict[str, str | None] = {posted[CHECK]: None} if CHECK in posted else {}
    named = (name for name in posted if name.startswith(f"{CHECK}:"))
    return checks | {name.removeprefix(f"{CHECK}:"): clean(posted[name]) for name in named}


def check_answers(project: Project, answers: Mapping[str, Entry]) -> bool:
    """Record the answers as attempts, in memory, and return whether anything changed.

    They are marked in the worksheet's order.
    """
    rules = project.effective_assignment.by_hand_rules
    if rules is None or not project.is_open:
        return False
    truth, before = project.true_evaluation(), dict(project.attempts)
    with reusing_results(truth, project.pk):
        for key in sorted(rules.asked & answers.keys(), key=truth.worksheet.position.__getitem__):
            if attempts := ByHandEvaluation(truth, rules, project.attempts, {}).attempts_with(
                key, answers[key]
            ):
                project.attempts[key] = list(attempts)
    made = {
        (each["mistake"], key) for key, tried in project.attempts.items() for each in tried if each["mistake"]
    }
    project.mistakes = sorted(made)
    return bool(project.attempts != before)


def hint_reveals_answer(work: Evaluation, key: str) -> bool:
    """Return True if the hint for this size would reveal an unanswered or withheld result."""
    if not work.hidden:
        return False
    worksheet = work.worksheet
    told = list(worksheet.section_of[key].value_keys)
    for item in worksheet.definitions[key]:
        if isinstance(item, Input | Select) and item.candidates:
            told += item.candidates.references()
    for check in (check for variants in worksheet.checks.values() for check in variants):
        if any(reference.key == key for reference in check.change):
            told += check.references()
    return bool(work.with_attempts_left(work.hidden_dependencies(told)))
