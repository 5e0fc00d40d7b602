"""Play one student's work on an assignment, as the fixtures describe it."""

import json
from typing import Any

from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import User
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.documents.previews import make_preview
from projects.grading.review import decide, save_comments
from projects.models import Assignment, Outcome, Project
from projects.models.drawing_comments import Pin
from projects.models.project import ANSWER
from projects.models.review import COMMENT
from projects.submissions.attachments import attach
from projects.submissions.submit import submit
from projects.workspace.entries import save_entries

LANGUAGE = "pl"


def read_fixture(name: str) -> dict[str, Any]:
    fixture: dict[str, Any] = json.loads(_bytes_of(name))
    return fixture


def _bytes_of(name: str) -> bytes:
    content: bytes = (settings.ASSETS_DIR / "fixtures" / name).read_bytes()
    return content


def enter(student: User, project: Project, fields: dict[str, str]) -> Project:
    edits = [Edit(name, text, project.revision) for name, text in fields.items()]
    return save_entries(student, project.pk, edits, LANGUAGE).project if edits else project


def play(assignment: Assignment, student: User, instructor: User, work: dict[str, Any]) -> Project:
    project = enter(student, start_project(assignment, [student], work["givens"]), work.get("fields", {}))
    for key, text in work.get("attempts", ()):
        edit = Edit(ANSWER + key, text, project.revision)
        project = save_entries(student, project.pk, [edit], LANGUAGE, {key: None}).project
    comments = work.get("comments", {})
    if drawing := work.get("drawing"):
        comments = comments | _attach(student, project, drawing)
        project.refresh_from_db()
    if work.get("submitted"):
        submission = submit(student, project.pk, project.revision, despite_faults=True)
        edits = [Edit(COMMENT + key, text) for key, text in comments.items()]
        save_comments(instructor, submission.pk, edits, LANGUAGE)
        if "grade" in work:
            outcome = Outcome.GRADED if work["grade"] else Outcome.RETURNED
            decide(instructor, submission.pk, outcome, work["grade"], replaces=None)
    return project


def _attach(student: User, project: Project, drawing: dict[str, Any]) -> dict[str, str]:
    """Attach the drawing, and return the comment that is to be pinned to it."""
    attachment = attach(student, project.pk, SimpleUploadedFile(drawing["name"], _bytes_of(drawing["file"])))
    make_preview.call(attachment.pk)
    return {Pin(1, attachment.pk, 1, *drawing["pin"]).key: drawing["comment"]}
