"""Write a record's report and sheets once, and read them back.

The worker writes them just after a submission. A page that is opened sooner writes what it needs itself.
"""

import json
import zlib
from collections.abc import Container
from typing import Any, NotRequired, TypedDict

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.safestring import SafeString
from django_tasks import task

from calculations.drawing.sheets.plot import Plot
from calculations.engine import Worksheet
from calculations.engine.model.items import takes_entry
from calculations.engine.typesetting import prose
from calculations.frozen import FrozenEvaluation
from calculations.frozen.texts import LANGUAGES
from calculations.marking.attempts import Attempt, stored_causes
from calculations.marking.mistakes import Cause, explanation
from calculations.presentation.drawing_sheets import plot_sheets
from calculations.presentation.lines import links_to, shown_value
from calculations.presentation.pdf import report_style
from calculations.presentation.report import (
    Finding,
    Report,
    TitlePage,
    load_report,
    write_findings,
    write_report,
)
from calculations.presentation.signing import signed, signed_sheets
from projects.models import Record, Rendition

from .model_solution import keep_model_solution

# Reports wait for any PDF that somebody has asked for, and go before archives.
_PRIORITY = -45


class TrueValues(TypedDict):
    """For work done by hand: the findings, labels and true values as HTML. Only instructors may see them."""

    findings: str
    labels: dict[str, str]
    truths: dict[str, str]
    # Release 0.1.0 did not store these.
    causes: NotRequired[dict[str, dict[str, str]]]
    own_checks: NotRequired[list[Finding]]


class WrittenReport(TypedDict):
    report: Report
    style: str
    true_values: TrueValues | None
    labels: NotRequired[dict[str, dict[str, list[str]]]]
    """The step and the label of each entry under "values", and of each check under "checks"."""


def pack(data: object) -> bytes:
    return zlib.compress(json.dumps(data, ensure_ascii=False).encode())


def unpack(packed: bytes | memoryview) -> Any:
    return json.loads(zlib.decompress(packed))


@task(priority=_PRIORITY)
def write_renditions(record_id: int) -> None:
    if record := Record.objects.filter(pk=record_id).first():
        for language in LANGUAGES:
            _with_sheets(record, language)
        keep_model_solution(record)


def written_report(record: Record, language: str) -> WrittenReport:
    """Return the record's report with its authors' names, remarks, reasons and comparisons."""
    rendition = rendition_of(record, language, "content")
    written: WrittenReport = unpack(rendition.content)
    report, submission = load_report(written["report"]), record.submission
    if not rendition.is_signed:
        texts = submission.remarks, submission.reasons, submission.comparisons
        report = signed(report, submission.signatures(), *texts)
    written["report"] = report
    return written


def sheets_of_record(record: Record, language: str) -> list[Plot]:
    rendition = _with_sheets(record, language)
    sheets: list[Plot] = unpack(rendition.sheets or pack([]))
    return sheets if rendition.is_signed else signed_sheets(sheets, record.submission.signatures())


def rendition_of(record: Record, language: str, *fields: str) -> Rendition:
    """Return the rendition with these fields loaded, after writing it if nobody has yet."""
    renditions = record.renditions.only("record", "is_signed", *fields).filter(language=language)
    if not (rendition := renditions.first()):
        with translation.override(language):
            new = Rendition(record=record, language=language, content=pack(_write(record)))
        # The worker may have written the same meanwhile.
        Rendition.objects.bulk_create([new], ignore_conflicts=True)
        rendition = renditions.get()
    return rendition


def labels_in(worksheet: Worksheet, keys: Container[str]) -> dict[str, dict[str, list[str]]]:
    """Return `WrittenReport.labels` for these keys and every check."""
    items = {
        key: each[0]
        for key, each in worksheet.definitions.items()
        if key in keys or any(map(takes_entry, each))
    }
    return {
        "values": {key: [worksheet.section_of[key].key, prose(item.label)] for key, item in items.items()},
        "checks": {
            key: [worksheet.section_of_check[key].key, prose(each[0].label)]
            for key, each in worksheet.checks.items()
        },
    }


def _with_sheets(record: Record, language: str) -> Rendition:
    rendition = rendition_of(record, language, "sheets")
    if rendition.sheets is None:
        with translation.override(language):
            plots = plot_sheets(
                FrozenEvaluation(record.evaluation), TitlePage(**record.submission.title_page)
            )
        rendition.sheets = pack(plots)
        Rendition.objects.filter(pk=rendition.pk, sheets=None).update(sheets=rendition.sheets)
    return rendition


def _write(record: Record) -> WrittenReport:
    evaluation, submission = FrozenEvaluation(record.evaluation), record.submission
    return WrittenReport(
        report=write_report(evaluation, TitlePage(**submission.title_page)),
        style=report_style(),
        true_values=_true_values(record, evaluation) if record.true_evaluation else None,
        labels=labels_in(evaluation.worksheet, submission.entries | dict(submission.marks)),
    )


def _unseen_sizes(seen: FrozenEvaluation, truth: FrozenEvaluation, keys: list[str]) -> SafeString:
    def shown(evaluation: FrozenEvaluation, key: str) -> str:
        result = evaluation.result(key)
        return shown_value(result, evaluation.language) if result else ""

    sizes = [(each, shown(seen, each.key), shown(truth, each.key)) for each in links_to(truth, keys)]
    return render_to_string("projects/by_hand/unseen_sizes.html", {"sizes": sizes})


def _true_values(record: Record, seen: FrozenEvaluation) -> TrueValues:
    truth, submission = FrozenEvaluation(record.true_evaluation), record.submission
    marks = {key: mark for key, mark in submission.marks if key in truth.worksheet.definitions}
    results = filter(None, map(truth.result, marks))
    unseen = record.findings.get("unseen_sizes")
    attention, own_checks = write_findings(truth, may_be_sound=not unseen)
    worksheet = submission.project.effective_assignment.plain_worksheet
    return TrueValues(
        findings=_unseen_sizes(seen, truth, unseen) + attention if unseen else attention,
        labels={each.key: each.label for each in links_to(truth, marks)},
        truths={each.item.key: shown_value(each, truth.language) for each in results},
        causes={
            key: {cause_id(each): cause_of(worksheet, stored_causes(each), key) for each in mark["attempts"]}
            for key, mark in marks.items()
        },
        own_checks=own_checks,
    )


def cause_id(attempt: Attempt) -> str:
    return json.dumps(attempt["causes"]) if attempt.get("causes") else attempt["mistake"]


def cause_of(worksheet: Worksheet, causes: list[Cause], key: str) -> SafeString:
    return prose(explanation(worksheet, key, causes) if key in worksheet.definitions else "")
