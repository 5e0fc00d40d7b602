"""One person's data as a ZIP that needs no Pitchline to read."""

import json
from collections import defaultdict
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from django.db import models
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.presentation.pdf import report_html
from operations.private_files import private_zip
from projects.documents.pdfs import file_name
from projects.models import AttachedFile, Decision, Document, Project, Submission

from .records import belonging_to, with_dependents

# These fields are secrets, or are written as files of their own.
_LEFT_OUT = {"password", "token", "reports", "style"}


def export_person(user: User, path: Path) -> None:
    found = [
        User.objects.filter(pk=user.pk),
        *belonging_to(user),
        *with_dependents(Project.objects.authored_by(user)),
        Decision.objects.filter(decided_by=user),
    ]
    ids: dict[type[models.Model], set[Any]] = defaultdict(set)
    for rows in found:
        ids[rows.model].update(rows.values_list("pk", flat=True))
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
        for language in row.reports:
            page = report_html(row.report(language)).replace(
                "</head>", f"<style>{row.style}</style></head>", 1
            )
            bundle.writestr(f"reports/project-{row.project_id}-{row.number}-{language}.html", page)
    return record


def _store(bundle: ZipFile, row: models.Model, field: str, content: bytes) -> str:
    name = (
        file_name(row) if isinstance(row, Document) else str(row) if isinstance(row, AttachedFile) else field
    )
    member = f"files/{row._meta.model_name}-{row.pk}-{name}"
    bundle.writestr(member, content)
    return member
