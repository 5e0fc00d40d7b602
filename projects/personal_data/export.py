"""One person's data as a ZIP that needs no Pitchline to read."""

import json
from collections import defaultdict
from itertools import product
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from django.db import models
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.frozen.texts import LANGUAGES
from calculations.presentation.pages import report_html
from operations.private_files import private_zip
from projects.documents.pdfs import file_name
from projects.models import AttachedFile, Decision, Document, Rendition, Submission
from projects.records.renditions import written_report

from .records import belonging_to, projects_of, with_dependents

# These are secrets, or are packed forms of what the entries and the reports say.
_LEFT_OUT = {"password", "token", "snapshot", "evaluation", "true_evaluation"}


def export_person(user: User, path: Path) -> None:
    found = [
        User.objects.filter(pk=user.pk),
        *belonging_to(user),
        *with_dependents(projects_of(user)),
        Decision.objects.filter(decided_by=user),
    ]
    ids: dict[type[models.Model], set[Any]] = defaultdict(set)
    for rows in found:
        ids[rows.model].update(rows.values_list("pk", flat=True))
    ids.pop(Rendition, None)
    with private_zip(path) as bundle:
        bundle.writestr("README.txt", _introduction(user))
        for model, keys in ids.items():
            rows = model._base_manager.filter(pk__in=keys).order_by("pk")
            if records := [_record(bundle, row) for row in rows.iterator(chunk_size=1)]:
                text = json.dumps(records, indent=2, ensure_ascii=False, default=str)
                bundle.writestr(f"records/{model._meta.label_lower}.json", text)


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
    for field in row._meta.concrete_fields:
        if field.name in _LEFT_OUT:
            continue
        value = getattr(row, field.attname)
        if isinstance(field, models.BinaryField):
            record[field.name] = _store(bundle, row, field.name, bytes(value)) if value else None
        elif field.is_relation and value is not None:
            record[field.name] = {"id": value, "name": str(getattr(row, field.name))}
        else:
            record[field.name] = value
    if isinstance(row, Submission):
        _store_reports(bundle, row)
    return record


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
