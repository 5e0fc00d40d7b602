"""What a release's dump must still say when a later release opens it."""

import json
from hashlib import sha256

from calculations.presentation.calc_output import calc_output
from projects.exports.archives import pieces_of
from projects.models import Archive, Attachment, Decision, Document, Project, Review, Submission
from projects.records.renditions import unpack


def _digest(content):
    content = json.dumps(content, sort_keys=True).encode() if isinstance(content, dict) else content
    return sha256(content).hexdigest()[:16]


def _project(project):
    values = calc_output(project.true_evaluation())["values"]
    return {
        "authors": sorted(map(str, project.authors.all())),
        "entries": project.texts(""),
        "values": values,
    }


def _submission(submission):
    record, reports = submission.records.first(), {}
    for rendition in record.renditions.all():
        report = unpack(rendition.content)["report"] | {"sheets": unpack(rendition.sheets)}
        reports[rendition.language] = _digest(report)
    return {"values": _digest(record.values), "reports": reports}


READERS = {
    Project: _project,
    Submission: _submission,
    Review: lambda each: each.texts(""),
    Decision: lambda each: [
        each.outcome,
        each.grade,
        each.grader_name,
        each.comments,
        bool(each.released_at),
    ],
    Document: lambda each: _digest(each.content),
    Attachment: lambda each: [each.name, _digest(each.file.content)],
    Archive: lambda each: _digest(b"".join(pieces_of(each))),
}


def contents():
    return {
        model.__name__: {str(each.pk): read(each) for each in model.objects.order_by("pk")}
        for model, read in READERS.items()
    }
