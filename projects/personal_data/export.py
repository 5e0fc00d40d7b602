"""One person's data as a ZIP that needs no Pitchline to read."""

import json
from collections import defaultdict
from itertools import product
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.frozen.texts import LANGUAGES
from calculations.presentation.pages import report_html
from operations.private_files import private_zip
from projects.documents.pdfs import file_name
from projects.models import AttachedFile, Decision, Document, Project, Record, Rendition, Submission
from projects.models.attachment import DrawingPage
from projects.models.briefs import TaskSheets, TaskSheetsPart
from projects.models.consultations import Consultation, DraftComment, Question, SignOff
from projects.models.gradebook import GradeChange, GradeEntry
from projects.records.renditions import written_report

from .records import belonging_to, projects_of, with_dependents

# These are secrets, or are packed forms of what the entries and the reports say.
_LEFT_OUT = {"password", "token", "snapshot", "evaluation", "true_evaluation"}
# These give away the results that a student has to work out by hand.
_TRUE_VALUES = {"values", "findings", "model_entries", "model_solution", "method_changes"}
# These are made from other records, and task sheets name the whole class.
_MADE_FILES = (Rendition, DrawingPage, TaskSheets, TaskSheetsPart)
# For each thing that an instructor does: the field that names them, and the fields that tell nothing of a student.
_ACTS: list[tuple[type[models.Model], str, list[str]]] = [
    (Consultation, "held_by", ["project", "held_at"]),
    (SignOff, "withdrawn_by", ["stage", "withdrawn_at"]),
    (DraftComment, "written_by", ["project", "step_key", "text", "written_at"]),
    (Question, "answered_by", ["project", "step_key", "answer", "answered_at"]),
    (GradeEntry, "entered_by", ["assignment", "column", "term", "grade", "entered_at"]),
    (GradeChange, "changed_by", ["course", "kind", "subject", "before", "after", "reason", "changed_at"]),
]


def export_person(user: User, path: Path) -> None:
    found = [
        User.objects.filter(pk=user.pk),
        *belonging_to(user),
        *with_dependents(projects_of(user)),
        Decision.objects.filter(decided_by=user),
    ]
    ids: dict[type[models.Model], set[Any]] = defaultdict(set)
    for rows in found:
        if rows.model not in _MADE_FILES:
            ids[rows.model].update(rows.values_list("pk", flat=True))
    # A team's PDFs may print the individual grades of its other members.
    readable = Q(reader=user) | Q(reader=None, has_all_grades=False)
    ids[Document] -= set(Document.objects.exclude(readable).values_list("pk", flat=True))
    with private_zip(path) as bundle:
        bundle.writestr("README.txt", _introduction(user))
        for model, keys in ids.items():
            rows = model._base_manager.filter(pk__in=keys).order_by("pk")
            _write(
                bundle, model._meta.label_lower, [_record(bundle, row) for row in rows.iterator(chunk_size=1)]
            )
        for model, actor, fields in _ACTS:
            acts = model._base_manager.filter(**{actor: user}).order_by("pk")
            _write(bundle, f"{model._meta.label_lower}.{actor}", list(acts.values("id", *fields)))


def _write(bundle: ZipFile, name: str, records: list[dict[str, Any]]) -> None:
    if records:
        bundle.writestr(
            f"records/{name}.json", json.dumps(records, indent=2, ensure_ascii=False, default=str)
        )


def _introduction(user: User) -> str:
    lines = [
        _("The data that Pitchline holds about {name}.").format(name=user),
        "",
        "records/  " + _("The account, courses, entries, reviews and grades, as JSON text."),
        "reports/  " + _("Each submission's report, for a web browser."),
        "files/    " + _("PDFs and drawings."),
    ]
    return "\n".join(lines) + "\n"


def _record(bundle: ZipFile, row: models.Model) -> dict[str, Any]:
    record: dict[str, Any] = {}
    left_out = _LEFT_OUT | _TRUE_VALUES if _is_by_hand(row) else _LEFT_OUT
    for field in row._meta.concrete_fields:
        if field.name in left_out:
            continue
        value = getattr(row, field.attname)
        if isinstance(field, models.BinaryField):
            record[field.name] = _store(bundle, row, field.name, bytes(value)) if value else None
        elif field.is_relation and value is not None:
            record[field.name] = {"id": value, "name": str(getattr(row, field.name))}
        else:
            record[field.name] = _without_truths(value) if field.name in ("attempts", "marks") else value
    if isinstance(row, Submission):
        _store_reports(bundle, row)
    return record


def _without_truths(value: Any) -> Any:
    """Each attempt at a result is stored with the true value."""
    if isinstance(value, dict):
        return {key: _without_truths(each) for key, each in value.items() if key != "truth"}
    return list(map(_without_truths, value)) if isinstance(value, list) else value


def _is_by_hand(row: models.Model) -> bool:
    project = row.submission.project if isinstance(row, Record) else row
    return isinstance(project, Project) and project.effective_assignment.by_hand


def _store_reports(bundle: ZipFile, submission: Submission) -> None:
    for (position, record), language in product(enumerate(submission.records.adopted()), LANGUAGES):
        written = written_report(record, language)
        page = report_html(written["report"]).replace(
            "</head>", f"<style>{written['style']}</style></head>", 1
        )
        name = (
            f"project-{submission.project_id}-{submission.number}{f'-recheck-{position}' if position else ''}"
        )
        bundle.writestr(f"reports/{name}-{language}.html", page)


def _store(bundle: ZipFile, row: models.Model, field: str, content: bytes) -> str:
    name = (
        file_name(row) if isinstance(row, Document) else str(row) if isinstance(row, AttachedFile) else field
    )
    member = f"files/{row._meta.model_name}-{row.pk}-{name}"
    bundle.writestr(member, content)
    return member
