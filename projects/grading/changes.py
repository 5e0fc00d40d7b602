"""What differs between two submissions of a project, as their records have it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.typesetting import prose
from projects.by_hand.marks import marks_of
from projects.models import Submission


class Change(NamedTuple):
    step: str
    """The step's key. It is empty for a drawing, or for a key that the worksheet no longer has."""
    label: SafeString
    before: str
    after: str
    heading: str = ""


def changes_between(earlier: Submission, later: Submission) -> list[Change]:
    """Return the differences in the order of the steps, with the drawings last."""
    worksheet = later.project.worksheet
    changes = []
    for key, before, after in _differences(_entries(earlier), _entries(later)):
        items = worksheet.definitions.get(key)
        step, label = (worksheet.step_of[key].key, prose(items[0].label)) if items else ("", escape(key))
        changes.append(Change(step, label, before, after))
    for key, before, after in _differences(_verdicts(earlier), _verdicts(later)):
        holder = worksheet.step_of_check.get(key)
        step, label = (holder.key, prose(worksheet.checks[key][0].label)) if holder else ("", escape(key))
        changes.append(Change(step, label, before, after))
    for key, before, after in _differences(earlier.record["remarks"], later.record["remarks"]):
        changes.append(Change(key, prose(_("Author's remark")), before, after))
    for _digest, before, after in _differences(_drawings(earlier), _drawings(later)):
        changes.append(
            Change("", prose(_("Drawing added") if after else _("Drawing removed")), before, after)
        )
    for number, change in enumerate(changes):
        # Labels repeat from group to group, and a remark has none of its own.
        if holder := worksheet.step(change.step):
            changes[number] = change._replace(
                heading=", ".join(filter(None, [str(holder.group), holder.heading]))
            )
    position = {step.key: number for number, step in enumerate(worksheet.steps)}
    return sorted(changes, key=lambda change: position.get(change.step, len(position)))


def _differences(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    for key in {**before, **after}:
        if before.get(key, "") != after.get(key, ""):
            yield key, before.get(key, ""), after.get(key, "")


def _entries(submission: Submission) -> dict[str, str]:
    answers = {key: mark["answer"].strip() for key, mark in marks_of(submission).items()}
    return answers | {key: entry["text"].strip() for key, entry in submission.record["entries"].items()}


def _verdicts(submission: Submission) -> dict[str, str]:
    checks = submission.record["checks"]
    return {key: _("check passes") if passed else _("check fails") for key, passed in checks.items()}


def _drawings(submission: Submission) -> dict[str, str]:
    return {attachment.digest: attachment.name for attachment in submission.attachments.all()}
