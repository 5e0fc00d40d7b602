"""Every released dump must migrate and open. Before a release, scripts/dump-release.sh makes its own."""

import gzip
import json
from io import BytesIO
from pathlib import Path

import pytest
from django.urls import reverse
from django_tasks_db.models import DBTaskResult
from pypdf import PdfReader

from operations.backups.restore import restore
from projects.models import Assignment, AttachedFile, Attachment, Document, Project, Submission
from projects.revisions.reevaluation import adopt, start_reevaluation
from tests.coursework import client_of, download_pdf, pdf_pages, picture, points, step_url, words, work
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
    # A result may differ only where a revision says that it was corrected.
    for project in Project.objects.all():
        for key in (key for revision in project.worksheet.revisions for key in revision.changed):
            expected["Project"][str(project.pk)]["values"].pop(key, None)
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


@pytest.mark.once
def test_work_from_the_first_release_keeps_its_proposed_grade_under_a_new_method(
    transactional_db, upgrade, monkeypatch
):
    restore(DUMPS[0], replace=True)
    DBTaskResult.objects.all().delete()
    *_demo, graded, returned = Submission.objects.order_by("pk")
    instructor = client_of(graded.decision.decided_by)
    # A model solution is found only under the revision that the work was submitted under.
    with monkeypatch.context() as released:
        released.setattr(graded.project.assignment.plain_worksheet, "revisions", [])
        for submission in (graded, returned):
            instructor.get(reverse("model_solution", args=[submission.pk]))
    upgrade()
    # Release 0.1.0 proposed these points for the same dump.
    assert [str(each) for each in points(graded).values()] == ["40.0", "20.0", "15.0", "10.0", "None"]
    assert [str(each) for each in points(returned).values()] == ["1.5", "2.9", "3.0", "10.0", "None"]
    assert all(each.asked for each in Assignment.objects.all())
    assert Assignment.objects.filter(worksheet_name="tensioner")[0].asked[:2] == [
        "required_core_diameter",
        "axial_stress",
    ]
    assert "61.68 MPa" in words(instructor.get(step_url(graded.project, "core_strength")))

    # The dump's drawings have only the first bytes of a PNG.
    AttachedFile.objects.update(content=picture())
    instructor.get(graded.get_absolute_url())
    work()
    assert graded.attachments.get().page_count == 1
    Document.objects.all().delete()
    pdf = download_pdf(instructor, reverse("submission_pdf", args=[graded.pk]))
    assert sum(len(page.images) for page in PdfReader(BytesIO(pdf)).pages) == 1
    title_page, *_pages = pdf_pages(pdf)
    assert "Tomasz Wrona (777001) Anna Żółkiewska (654321)" in title_page

    start_reevaluation(graded.project.assignment)
    work()
    adopt(graded.decision.decided_by, graded.project.assignment, [str(graded.records.last().pk)])
    assert "Arms stiff enough" in instructor.get(graded.get_absolute_url()).text
