"""Pictures of attached drawings, the comments pinned to them, and their way into the graded PDF and the ZIP."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django_tasks_db.models import DBTaskResult
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.actions import JavaScript
from pypdf.annotations import Link

from projects.documents.previews import make_preview
from projects.exports.archives import pieces_of, request_archive
from projects.grading.release import release_grades
from projects.models import AttachedFile, Attachment
from projects.submissions.attachments import attach
from tests.coursework import (
    assess,
    autosave,
    blank_pdf,
    client_of,
    download_pdf,
    hand_in,
    pdf_pages,
    picture,
    skip_layout,
    step_url,
    stored,
    words,
    work,
)

STEP = b"ISO-10303-21;\nHEADER;\nENDSEC;\nEND-ISO-10303-21;\n"


def attached(project, name, content):
    return attach(project.authors.first(), project.pk, SimpleUploadedFile(name, content))


def previewed(project, content):
    drawing = attached(project, "drawing", content)
    make_preview.call(drawing.pk)
    drawing.refresh_from_db()
    return drawing


def shown(drawing, number=1):
    return Image.open(BytesIO(drawing.pictures.get(number=number).content))


def saved(image, kind, **options):
    image.save(file := BytesIO(), kind, **options)
    return file.getvalue()


def pdf_of(*sizes, active=False):
    writer = PdfWriter()
    for size in sizes:
        writer.add_blank_page(*size)
    if active:
        writer.add_open_action(JavaScript("app.alert('active content')"))
        writer.add_annotation(0, Link(rect=(0, 0, 50, 50), url="https://example.invalid/"))
        writer.add_attachment("hidden.txt", b"active content")
    writer.write(file := BytesIO())
    return file.getvalue()


@pytest.fixture
def drawing(project):
    """It has two pages whose pictures are taken as made, since each run of the rasteriser takes a moment."""
    drawing = attached(project, "fork.pdf", blank_pdf(2))
    Attachment.objects.update(preview_state="ready", pages=[[420, 297], [210, 297]], page_count=2)
    for number in (1, 2):
        drawing.pictures.create(number=number, content=picture())
    return drawing


@pytest.mark.once
def test_a_pdf_is_shown_at_200_dots_an_inch_within_the_limits_of_size_and_pages(project):
    drawing = previewed(project, pdf_of((144, 72), (14_400, 72), *[(36, 36)] * 19))
    assert (shown(drawing).size, drawing.pages[0]) == ((400, 200), pytest.approx([50.8, 25.4]))
    assert shown(drawing, 2).size == (8000, 40)
    page = client_of(project.authors.first()).get(hand_in(project).get_absolute_url())
    assert "Pages shown: 20 of 21." in words(page)


@pytest.mark.once
def test_a_picture_is_made_afresh_upright_and_on_white(project):
    exif = Image.Exif()
    exif[0x0112] = 6
    photo = previewed(project, saved(Image.new("RGB", (40, 30)), "JPEG", exif=exif) + b"<script>")
    assert shown(photo).size == (30, 40)
    assert b"<script>" not in bytes(photo.pictures.get().content)
    assert shown(previewed(project, saved(Image.new("RGBA", (4, 3)), "PNG"))).getpixel((0, 0)) == 255
    assert (
        shown(previewed(project, saved(Image.new("I;16", (4, 3), 257 * 100), "PNG"))).getpixel((0, 0)) == 100
    )


@pytest.mark.once
def test_a_drawing_that_takes_too_long_stays_a_download_and_can_be_tried_again(
    project, instructor, monkeypatch
):
    with monkeypatch.context() as patch:
        patch.setattr("projects.documents.previews.MOST_SECONDS", 0.001)
        drawing = previewed(project, picture())
    client, url = client_of(instructor), hand_in(project).get_absolute_url()
    assert "too large or too complex to show" in words(client.get(url))
    client.post(url, {"retry_previews": ""})
    make_preview.call(drawing.pk)
    assert shown(drawing).size == (40, 30)


def test_a_damaged_drawing_from_an_earlier_release_fails_quietly(project):
    drawing = attached(project, "fork.pdf", blank_pdf())
    AttachedFile.objects.update(content=b"%PDF-1.7 and nothing else")
    make_preview.call(drawing.pk)
    assert Attachment.objects.get().preview_state == "failed"


def test_a_drawing_from_an_earlier_release_is_queued_once_when_it_is_first_looked_at(project, instructor):
    drawing, client = attached(project, "fork.png", picture()), client_of(instructor)
    submission = hand_in(project)
    DBTaskResult.objects.all().delete()
    for _look in range(2):
        assert "being prepared" in words(client.get(submission.get_absolute_url()))
    assert DBTaskResult.objects.filter(task_path__endswith="make_preview").count() == 1
    poll = reverse("review_drawing", args=[submission.pk, drawing.pk])
    assert client.get(poll, headers={"HX-Request": "true"}).status_code == 204
    for _run in range(2):
        make_preview.call(drawing.pk)
    assert "Pin a comment" in words(client.get(poll, headers={"HX-Request": "true"}))
    assert client.get(reverse("drawing_page", args=[drawing.pk, 1]))["Content-Type"] == "image/png"


def test_only_authors_and_instructors_get_the_pictures(
    drawing, project, student, classmate, outsider, client
):
    submission = hand_in(project)
    for url in (
        reverse("drawing_page", args=[drawing.pk, 2]),
        reverse("drawing_viewer", args=[drawing.pk]),
        reverse("review_drawing", args=[submission.pk, drawing.pk]),
    ):
        statuses = [
            client_of(user).get(url, headers={"HX-Request": "true"}).status_code
            for user in (student, classmate, outsider)
        ]
        assert statuses == [200, 404, 404]
        assert client.get(url).url.startswith(reverse("login"))
    for number in (3, 10**30):
        assert client_of(student).get(reverse("drawing_page", args=[drawing.pk, number])).status_code == 404


def test_a_pinned_comment_shows_once_released_and_stays_as_it_was_decided(
    drawing, project, student, instructor
):
    submission, name = hand_in(project), f"comment:pin:7:{drawing.pk}:2:255:1000"
    teacher, author, url = client_of(instructor), client_of(student), submission.get_absolute_url()
    autosave(teacher, url, name, "No <fillet radius> here")
    assert "fillet radius" not in author.get(url).text
    assess(submission, instructor, "4.0", release=False)
    poll = author.get(
        reverse("review_drawing", args=[submission.pk, drawing.pk]), headers={"HX-Request": "true"}
    )
    assert "fillet radius" not in author.get(url).text + poll.text
    assert "on the drawings" not in words(author.get(step_url(project, "summary")))

    release_grades(project.assignment)
    assert not autosave(teacher, url, name, "A later thought", base=9)["problems"]
    page = author.get(url)
    assert "Show on the drawing: 1 page 2 No <fillet radius> here" in words(page)
    assert 'x="25.5%" y="100.0%"' in page.text
    assert "<textarea" not in page.text
    assert "See 1 comment on the drawings" in words(author.get(step_url(project, "summary")))


def test_a_pin_must_be_on_a_page_of_this_submission(drawing, project, instructor):
    client, url = client_of(instructor), hand_in(project).get_absolute_url()
    for place in (
        f"{drawing.pk}:3:0:0",
        f"{drawing.pk + 1}:1:0:0",
        f"{drawing.pk}:1:1001:0",
        f"{10**30}:1:0:0",
    ):
        assert autosave(client, url, f"comment:pin:1:{place}", "Lost?")["problems"]


def test_a_pin_is_placed_without_javascript_and_recalled_at_the_next_submission(drawing, project, instructor):
    submission, client = hand_in(project), client_of(instructor)
    name = f"comment:pin:1:{drawing.pk}:1:500:500"
    assert f'name="field:{name}"' in client.get(submission.get_absolute_url()).text
    for _press in range(2):
        posted = {f"field:{name}": "Title block", f"page:{name}": "2", f"place:{name}": "830:830"}
        assert client.post(submission.get_absolute_url(), posted).status_code == 302
    assert stored(submission.review) == {f"comment:pin:1:{drawing.pk}:2:830:830": "Title block"}
    assess(submission, instructor)
    page = client.get(hand_in(project).get_absolute_url())
    assert "Comments on the earlier drawing fork.pdf Title block" in words(page)


@pytest.mark.once
def test_the_graded_pdf_has_pictures_with_pins_and_no_active_content(project, instructor, student):
    drawing = attached(project, "fork.pdf", pdf_of((595, 420), (300, 300), active=True))
    attached(project, "model.step", STEP)
    project.assignment.gives_sheets = False
    project.assignment.save()
    submission = hand_in(project)
    make_preview.call(drawing.pk)
    pins = {
        f"pin:5:{drawing.pk}:2:0:1000": "Brak <b>fazy</b>",
        f"pin:2:{drawing.pk}:1:500:500": "Oś symetrii",
    }
    assess(submission, instructor, "4.0", **pins)
    DBTaskResult.objects.all().delete()
    content = download_pdf(client_of(student), reverse("submission_pdf", args=[submission.pk]))

    *_report, listing, first, second = pdf_pages(content)
    for expected in ("(page 1) Oś symetrii", "(page 2) Brak <b>fazy</b>", "model.step This is a CAD file."):
        assert expected in listing
    assert (first, second) == ("fork.pdf, page 1 1", "fork.pdf, page 2 2")
    reader = PdfReader(BytesIO(content))
    sheet = reader.pages[-2]
    assert [round(side) for side in sheet.mediabox[2:]] == [595, 420]
    assert len(sheet.images) == 1
    assert not sheet.get("/Annots")
    assert "/OpenAction" not in reader.root_object
    assert not {"/JavaScript", "/EmbeddedFiles"} & set(reader.root_object.get("/Names", {}))


def test_the_zip_has_the_drawings_under_the_students_name(project, instructor, monkeypatch):
    skip_layout(monkeypatch)
    monkeypatch.setattr("projects.documents.submitted.drawing_pdfs", lambda *arguments: [])
    attached(project, "model.stp", STEP)
    attached(project, "model.stp", STEP + b"\n")
    assess(hand_in(project), instructor, "4.0")
    DBTaskResult.objects.all().delete()
    request_archive(project.assignment, "en")
    work()
    bundle = ZipFile(BytesIO(b"".join(pieces_of(project.assignment.archives.get()))))
    stem = f"żółkiewska-anna-123456_{project.pk}"
    assert bundle.namelist() == [f"{stem}.pdf", f"{stem}_1_model.stp", f"{stem}_2_model.stp"]
    assert bundle.read(f"{stem}_1_model.stp") == STEP
