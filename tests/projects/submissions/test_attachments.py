import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from courses.errors import NotAllowed
from projects.models import AttachedFile
from projects.submissions.submit import submit
from tests.coursework import assess, client_of, hand_in, words

PDF, PNG, JPEG = b"%PDF-1.7\n", b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff\xe0"


def change(project, **posted):
    client = client_of(project.authors.first())
    return words(client.post(reverse("drawings", args=[project.pk]), posted, follow=True))


def upload(project, files):
    return change(project, drawings=[SimpleUploadedFile(name, content) for name, content in files.items()])


def names(attachments):
    return [attachment.name for attachment in attachments]


def test_files_are_known_by_their_content_and_named_after_it(project):
    files = {"Śruba.PDF": PDF, "page.html": PNG, "<b>.jpeg": JPEG, "copy.pdf": PDF, "fake.pdf": b"<html>"}
    assert "fake.pdf: The file is not a PDF, PNG or JPEG." in upload(project, files)
    assert names(project.attachments.all()) == ["Śruba.pdf", "page.html.png", "_b_.jpeg"]


def test_size_and_number_are_limited(project):
    assert "larger than 20 MB" in upload(project, {"huge.pdf": PDF.ljust(20 * 2**20 + 1)})
    shown = upload(project, {f"{number}.pdf": PDF + bytes([number]) for number in range(11)})
    assert "10.pdf: A project can have at most 10 drawings." in shown
    assert project.attachments.count() == 10


@pytest.mark.once
def test_drawings_freeze_with_the_submission(project, instructor):
    upload(project, {"fork.pdf": PDF})
    first, fork = hand_in(project), project.attachments.get()
    assert "can no longer be changed" in change(project, remove=fork.pk)
    assert "can no longer be changed" in upload(project, {"pin.png": PNG})
    assess(first, instructor)
    change(project, remove=fork.pk)
    upload(project, {"pin.png": PNG})
    second = hand_in(project)
    assert [names(each.attachments.all()) for each in (first, second)] == [["fork.pdf"], ["pin.png"]]

    client = client_of(instructor)
    response = client.get(fork.get_absolute_url())
    assert (response.content, response["Content-Disposition"]) == (PDF, 'attachment; filename="fork.pdf"')
    shown = words(client.get(second.get_absolute_url()))
    assert "Drawing removed fork.pdf — Drawing added — pin.png" in shown


def test_a_drawing_that_was_never_submitted_is_deleted(project):
    upload(project, {"fork.pdf": PDF})
    change(project, remove=project.attachments.get().pk)
    assert not AttachedFile.objects.exists()


def test_nobody_submits_drawings_that_they_have_not_seen(project, teammate):
    upload(project, {"fork.pdf": PDF})
    with pytest.raises(NotAllowed):
        submit(teammate, project.pk, project.revision, despite_faults=True)
