"""Put the changes since a consultation into words, in the order of the steps."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.engine import Row, Worksheet
from calculations.engine.evaluation.snapshots import row_numbered
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.items import Quantity, Tabulated
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import label_of, prose
from calculations.engine.units.formatting import format_quantity, with_unit
from projects.models.project import ANSWER, REASON, REMARK
from projects.workspace.method_changes import verdict_word

from .changes import Changes, Numbers, Texts


class ChangeRow(NamedTuple):
    step: Step | None
    """It is None for a drawing."""
    anchor: str
    label: SafeString
    before: str = ""
    after: str = ""


class SignedChanges(NamedTuple):
    """What a sign-off no longer covers."""

    main: list[ChangeRow]
    """The entries, with those of other stages that are the cause, then the verdicts and the drawings."""
    results: list[ChangeRow]

    @property
    def named(self) -> list[ChangeRow]:
        return self.main + self.results


def work_done(changes: Changes, worksheet: Worksheet) -> list[ChangeRow]:
    """Return what the authors did, and then the verdicts that it turned. This is for instructors."""
    rows = [*_entries(changes.entries, worksheet), *_remarks(changes.remarks, worksheet)]
    rows.sort(key=lambda row: worksheet.steps.index(row.step))
    return [*rows, *_drawings(changes.drawings), *_checks(changes.checks, worksheet)]


def signed_changes(
    flagged: Changes, everything: Changes, worksheet: Worksheet, *, withholds: bool
) -> SignedChanges:
    """With `withholds`, for a student who works by hand, the results are named but have no numbers."""
    causes = {
        key: texts
        for key, texts in everything.entries.items()
        if key in everything.values and _reaches(key, flagged, worksheet)
    }
    main = [
        *_entries(causes | flagged.entries, worksheet),
        *_checks(flagged.checks, worksheet),
        *_drawings(flagged.drawings),
    ]
    results = _names(flagged.values, worksheet) if withholds else _results(flagged.values, worksheet)
    return SignedChanges(main, list(results))


def _reaches(key: str, flagged: Changes, worksheet: Worksheet) -> bool:
    reached = dependents(worksheet, key)
    return not (reached.values.isdisjoint(flagged.values) and reached.checks.isdisjoint(flagged.checks))


def _value_row(key: str, worksheet: Worksheet, before: str = "", after: str = "") -> ChangeRow:
    label = label_of(worksheet.definitions[key][0])
    return ChangeRow(worksheet.step_of[key], f"value-{key}", label, before, after)


def _entries(entries: Texts, worksheet: Worksheet) -> Iterator[ChangeRow]:
    for key in worksheet.definitions:
        for name in filter(entries.__contains__, (key, ANSWER + key)):
            yield _value_row(key, worksheet, *(_as_typed(text, key, worksheet) for text in entries[name]))


def _as_typed(text: str, key: str, worksheet: Worksheet) -> str:
    item = worksheet.definitions[key][0]
    if isinstance(item, Quantity) and text and all(each in "0123456789,. -−" for each in text):
        return with_unit(text, item.unit, get_language())
    return next((prose(row) for row in _rows(key, worksheet) if row.name == text), text)


def _rows(key: str, worksheet: Worksheet) -> list[Row]:
    tables = (item.catalogue for item in worksheet.definitions[key] if isinstance(item, Tabulated))
    return [row for table in tables for row in table.rows]


def _results(values: Numbers, worksheet: Worksheet) -> Iterator[ChangeRow]:
    for key, numbers in values.items():
        before, after = (_shown(number, key, worksheet, 4) for number in numbers)
        if before == after:
            before, after = (_shown(number, key, worksheet, 6) for number in numbers)
        yield _value_row(key, worksheet, before, after)


def _shown(number: float | None, key: str, worksheet: Worksheet, digits: int) -> str:
    item = worksheet.definitions[key][0]
    if number is None:
        return ""
    if isinstance(item, Quantity):
        return format_quantity(number, item.unit, get_language(), digits)
    row = row_numbered(number, _rows(key, worksheet))
    return prose(row) if row else ""


def _names(values: Numbers, worksheet: Worksheet) -> Iterator[ChangeRow]:
    """A result that only some designs have is left out, because it would tell which design is the true one."""
    return (_value_row(key, worksheet) for key in values if worksheet.definitions[key][-1].applies is None)


def _checks(checks: Numbers, worksheet: Worksheet) -> Iterator[ChangeRow]:
    for key, verdicts in checks.items():
        before, after = (verdict_word(None if each is None else bool(each)) for each in verdicts)
        label = prose(worksheet.checks[key][0].label)
        yield ChangeRow(worksheet.step_of_check[key], f"check-{key}", label, before, after)


def _remarks(remarks: Texts, worksheet: Worksheet) -> Iterator[ChangeRow]:
    for name, texts in remarks.items():
        if name.startswith(REMARK) and (step := worksheet.step(name.removeprefix(REMARK))):
            yield ChangeRow(step, "", prose(_("Author's remark")), *texts)
        elif (key := name.removeprefix(REASON)) in worksheet.definitions:
            row = _value_row(key, worksheet, *texts)
            yield row._replace(label=format_html("{} ({})", _("Reason for the own value"), row.label))


def _drawings(drawings: Texts) -> Iterator[ChangeRow]:
    for before, after in sorted(drawings.values(), key=lambda names: bool(names[1])):
        yield ChangeRow(None, "", prose(_("Drawing added") if after else _("Drawing removed")), before, after)
