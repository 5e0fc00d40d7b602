"""Every released dump must migrate and open. Before a release, scripts/dump-release.sh makes its own."""

import gzip
import json
from pathlib import Path

import pytest
from django.urls import reverse

from operations.backups.restore import restore
from projects.models import Attachment, Document, Project, Submission
from tests.coursework import client_of, step_url
from tests.releases.contents import contents

DUMPS = sorted(Path(__file__).parent.glob("*.zip"))


def kept(now, then):
    """`now` without what later releases have added, such as a worksheet's new values."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: kept(value, then[key]) for key, value in now.items() if key in then}
    return now


def test_there_are_dumps_and_they_are_small():
    assert 0 < max(dump.stat().st_size for dump in DUMPS) < 600_000


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_released_dump_opens_whole(transactional_db, dump):
    restore(dump, replace=True)
    expected = json.loads(gzip.decompress(dump.with_suffix(".json.gz").read_bytes()))
    assert kept(contents(), expected) == expected

    def opened(project, url):
        response = client_of(project.authors.first()).get(url)
        assert response.status_code == 200, url
        return response.content

    for project in Project.objects.all():
        opened(project, step_url(project, project.worksheet.steps[0].key))
    for submission in Submission.objects.headers():
        opened(submission.project, submission.get_absolute_url())
    for drawing in Attachment.objects.all():
        assert len(opened(drawing.project, drawing.get_absolute_url())) == drawing.size
    for document in Document.objects.all():
        assert opened(document.project, reverse("document_file", args=[document.pk])).startswith(b"%PDF")
