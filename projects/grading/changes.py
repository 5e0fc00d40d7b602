"""What differs between two submissions of a project, as their records have it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.typesetting import prose
from projects.by_hand.marks import marks_of
from projects.consultations.changes import text_differences
from projects.models import Record, Submission
from projects.records.renditions import WrittenReport, labels_in
from projects.workspace.method_changes import verdict_word


class Change(NamedTuple):
    step: str
    """The step's key. It is empty for a drawing, or for a key that the later record does not have."""
    label: SafeString
    before: str
    after: str
    heading: str = ""


def changes_between(earlier: Record, later: Record, written: WrittenReport) -> list[Change]:
    """Return the differences in the order of the steps, with the drawings last. `written` is the later report."""
    first, second = earlier.submission, later.submission
    labels = written.get("labels") or labels_in(second.project.worksheet, marks_of(second))
    changes = [
        *_labelled(labels["values"], _entries(first), _entries(second)),
        *_labelled(labels["checks"], verdicts_in(earlier), verdicts_in(later)),
    ]
    for key, before, after in text_differences(first.remarks, second.remarks):
        changes.append(Change(key, prose(_("Author's remark")), before, after))
    for _digest, before, after in text_differences(_drawings(first), _drawings(second)):
        changes.append(
            Change("", prose(_("Drawing added") if after else _("Drawing removed")), before, after)
        )
    # Labels repeat from group to group, and a remark has none of its own.
    headings = {step["key"]: step["heading"] for step in written["report"]["steps"]}
    position = {key: number for number, key in enumerate(headings)}
    changes.sort(key=lambda change: position.get(change.step, len(position)))
    return [change._replace(heading=headings.get(change.step, "")) for change in changes]


def _labelled(
    labels: Mapping[str, list[str]], old: Mapping[str, str], new: Mapping[str, str]
) -> Iterator[Change]:
    for key, before, after in text_differences(old, new):
        step, label = labels.get(key, ("", escape(key)))
        yield Change(step, SafeString(label), before, after)


def _entries(submission: Submission) -> dict[str, str]:
    answers = {key: mark["answer"].strip() for key, mark in marks_of(submission).items()}
    return answers | {key: entry["text"].strip() for key, entry in submission.entries.items()}


def verdicts_in(record: Record) -> dict[str, str]:
    own = dict.fromkeys(record.findings["own_checks"], _("passes only through own values"))
    return {key: verdict_word(passed) for key, passed in record.findings["checks"].items()} | own


def _drawings(submission: Submission) -> dict[str, str]:
    return {attachment.digest: attachment.name for attachment in submission.attachments.all()}
