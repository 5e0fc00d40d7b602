"""Have the worker make pictures of the pages of attached drawings."""

import json
import logging
import os
import subprocess
import sys
from base64 import b64decode
from pathlib import Path
from typing import Any

from django.db import transaction
from django_tasks import task

from operations.worker.tasks import on_failure
from projects.models import AttachedFile, Attachment, Submission
from projects.models.attachment import DrawingPage, PreviewState

logger = logging.getLogger(__name__)

MOST_SECONDS = 45
_RASTERISER = Path(__file__).with_name("rasteriser.py")
# The rasteriser gets what Python needs to find its packages, and none of the site's secrets.
_PASSED_ON = ("HOME", "PYTHONPATH", "LD_LIBRARY_PATH")
# Pictures that nobody has asked for yet wait for PDFs and reports, and go before archives.
_PRIORITY = -47


def prepare_previews(submission: Submission) -> None:
    for drawing in Attachment.objects.awaiting_preview().filter(submissions=submission):
        make_preview.using(priority=_PRIORITY).enqueue(drawing.pk)


def request_preview(drawing: Attachment) -> None:
    """Put a drawing that somebody is looking at ahead in the queue. One from release 0.1.0 was never in it."""
    if drawing.is_previewed and drawing.preview_state == PreviewState.MISSING:
        _queue(drawing)


def retry_previews(submission: Submission) -> None:
    for drawing in submission.attachments.filter(preview_state=PreviewState.FAILED):
        _queue(drawing)


@transaction.atomic
def _queue(drawing: Attachment) -> None:
    unchanged = Attachment.objects.filter(pk=drawing.pk, preview_state=drawing.preview_state)
    if unchanged.update(preview_state=PreviewState.WAITING):
        make_preview.enqueue(drawing.pk)
    drawing.preview_state = PreviewState.WAITING


@task()
def make_preview(attachment_id: int) -> None:
    waiting = Attachment.objects.awaiting_preview().filter(pk=attachment_id)
    file = AttachedFile.objects.filter(attachment__in=waiting).first()
    if file is None:
        return
    count, *pages = _rasterise(bytes(file.content)) or [0]
    state = PreviewState.READY if pages else PreviewState.FAILED
    with transaction.atomic():
        if waiting.update(preview_state=state, page_count=count, pages=[size for size, _picture in pages]):
            DrawingPage.objects.bulk_create(
                DrawingPage(attachment_id=attachment_id, number=number, content=b64decode(picture))
                for number, (_size, picture) in enumerate(pages, 1)
            )


@on_failure(make_preview)
def _report_failure(attachment_id: int) -> None:
    Attachment.objects.awaiting_preview().filter(pk=attachment_id).update(preview_state=PreviewState.FAILED)


def _rasterise(content: bytes) -> list[Any]:
    """Return the whole lines that the rasteriser wrote before it finished or was stopped."""
    try:
        output = subprocess.run(
            [sys.executable, "-P", "-B", _RASTERISER],
            input=content,
            capture_output=True,
            env={name: os.environ[name] for name in _PASSED_ON if name in os.environ},
            timeout=MOST_SECONDS,
            check=True,
        ).stdout
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        logger.warning(
            "A drawing could not be rasterised in full. %s %r", error, (error.stderr or b"")[-200:]
        )
        output = error.stdout or b""
    return [json.loads(line) for line in output.split(b"\n")[:-1]]
