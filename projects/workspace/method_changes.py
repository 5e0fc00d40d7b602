"""Tell the authors of a draft what a new method, table or terms have changed. `projects.progress` finds it."""

from collections.abc import Iterator
from typing import NamedTuple

from django.db import transaction
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Text
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Quantity
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import label_of, prose
from calculations.engine.units.formatting import format_quantity
from projects.access.objects import lock_own_project
from projects.models import Project


class ShownChange(NamedTuple):
    step: Step
    anchor: str
    label: SafeString
    before: str
    after: str


class MethodChanges(NamedTuple):
    notes: list[Text]
    checks: list[ShownChange]
    values: list[ShownChange]


def changes_to_show(project: Project, seen: Evaluation) -> MethodChanges | None:
    """Return the changes. What would give away a result that is asked for is left out."""
    if not project.method_changes:
        return None
    revisions = seen.worksheet.revisions[project.method_changes["since"] - 1 :]
    changes = MethodChanges(
        [each.note for each in revisions], list(_checks(project, seen)), list(_values(project, seen))
    )
    return changes if any(changes) else None


@transaction.atomic
def dismiss_changes(user: User, project_id: int) -> None:
    project = lock_own_project(user, project_id)
    project.method_changes = {}
    project.save(update_fields=["method_changes"])


def verdict_word(passed: bool | None) -> str:
    return "—" if passed is None else _("check passes") if passed else _("check fails")


def _checks(project: Project, seen: Evaluation) -> Iterator[ShownChange]:
    worksheet, changed = seen.worksheet, project.method_changes["checks"]
    for key in filter(changed.__contains__, worksheet.checks):
        verdict, (before, after) = seen.verdict(key), changed[key]
        is_hidden = bool(seen.hidden and verdict and verdict.passed is None)
        if before != after and not is_hidden:
            check = worksheet.checks[key][0]
            label, now = (
                prose(check.label),
                _("waived by the instructor") if check.waived else verdict_word(after),
            )
            yield ShownChange(worksheet.step_of_check[key], f"check-{key}", label, verdict_word(before), now)


def _values(project: Project, seen: Evaluation) -> Iterator[ShownChange]:
    worksheet, changed = seen.worksheet, project.method_changes["values"]
    for key in filter(changed.__contains__, worksheet.definitions):
        item = seen.item(key)
        before, after = (
            format_quantity(value, item.unit, seen.language)
            if isinstance(value, float | int) and isinstance(item, Quantity)
            else str(value or "—")
            for value in changed[key]
        )
        if before != after:
            is_hidden = seen.hidden_dependencies([key])
            shown = ("?", "?") if is_hidden else (before, after)
            yield ShownChange(worksheet.step_of[key], f"value-{key}", label_of(item), *shown)
