"""Say who a reevaluation would affect, and how."""

from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine import Worksheet
from calculations.engine.typesetting import prose
from projects.grading.changes import verdicts_in
from projects.grading.rubric import Proposal, propose
from projects.models import Record, Reevaluation


class Effect(NamedTuple):
    record: Record
    changed_values: int
    checks: list[tuple[SafeString, str, str]]
    """The label, and the earlier and the new verdict, of each check that changes."""
    before: Proposal
    after: Proposal


def effects_of(reevaluation: Reevaluation) -> list[Effect]:
    records = reevaluation.records.headers().select_related("submission__review", "submission__project")
    return [_effect(record, reevaluation.assignment.worksheet) for record in records]


def _effect(record: Record, worksheet: Worksheet) -> Effect:
    submission = record.submission
    newest = submission.record_for()
    old, new = verdicts_in(newest), verdicts_in(record)
    waived = dict.fromkeys(record.rules["customisation"]["waived"], _("waived by the instructor"))
    checks = [
        (_label(worksheet, key), old.get(key, "—"), new.get(key) or waived.get(key, "—"))
        for key in {**old, **new}
        if old.get(key) != new.get(key)
    ]
    unreached = str(newest.findings["unreached"]), str(record.findings["unreached"])
    if unreached[0] != unreached[1]:
        checks.append((escape(_("Checks not reached")), *unreached))
    changed = sum(
        newest.values.get(key) != record.values.get(key) for key in {**newest.values, **record.values}
    )
    return Effect(record, changed, checks, propose(submission, newest), propose(submission, record))


def _label(worksheet: Worksheet, key: str) -> SafeString:
    if key not in worksheet.checks:
        return escape(key)
    group, label = worksheet.step_of_check[key].group, worksheet.checks[key][0].label
    return prose(f"{group}: {label}" if group else label)
