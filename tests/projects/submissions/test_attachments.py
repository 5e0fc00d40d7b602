from io import BytesIO, StringIO

import ezdxf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfWriter

from courses.errors import NotAllowed
from projects.models import AttachedFile
from projects.submissions.attachments import FORMATS
from projects.submissions.submit import submit
from tests.coursework import assess, blank_pdf, client_of, hand_in, picture, step_url, words

PDF, PNG, JPEG = blank_pdf(), picture("PNG"), picture("JPEG")


def change(project, **posted):
    client = client_of(project.authors.first())
    return words(client.post(reverse("drawings", args=[project.pk]), posted, follow=True))


def upload(project, files):
    return change(project, drawings=[SimpleUploadedFile(name, content) for name, content in files.items()])


def names(attachments):
    return [attachment.name for attachment in attachments]


def test_files_are_known_by_their_content_and_named_after_it(project):
    files = {"Śruba.PDF": PDF, "page.html": PNG, "<b>.jpeg": JPEG, "copy.pdf": PDF, "fake.pdf": b"<html>"}
    assert "fake.pdf: The file is named as a PDF file, but is not one." in upload(project, files)
    assert names(project.attachments.all()) == ["Śruba.pdf", "page.html.png", "_b_.jpeg"]


def locked_pdf(password):
    writer = PdfWriter(clone_from=BytesIO(PDF))
    writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(file := BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PDF[: len(PDF) // 2], "cut off"),
        (PNG[:-15], "cut off"),
        (JPEG[:-4], "cut off"),
        (b"%PDF-1.7\nnothing\n%%EOF", "damaged"),
        (PNG[:45] + bytes([PNG[45] ^ 1]) + PNG[46:], "damaged"),
        (JPEG[:30], "damaged"),
        (JPEG[:-6] + b"\xff\x12" + JPEG[-4:], "damaged"),
        (blank_pdf(9)[:200] + blank_pdf(9)[-500:], "damaged"),
        (blank_pdf(0), "no pages"),
        (locked_pdf("secret"), "needs a password"),
    ],
    ids=range(10),
)
def test_a_damaged_drawing_is_refused_with_its_cause(project, content, cause):
    assert cause in upload(project, {"fork": content})
    assert not project.attachments.exists()


def test_harmless_oddities_are_accepted(project):
    upload(
        project, {"padded": PDF + bytes(9000), "no copying": locked_pdf(""), "with a tail": JPEG + b"video"}
    )
    assert project.attachments.count() == 3


@pytest.mark.parametrize("options", [{"progressive": True}, {"optimize": True}, {"restart_marker_rows": 1}])
def test_every_kind_of_whole_jpeg_is_accepted(options):
    Image.effect_noise((300, 200), 80).convert("RGB").save(file := BytesIO(), "JPEG", **options)
    assert FORMATS[2].damage(file.getvalue()) == ""


@given(data=st.data(), file_format=st.sampled_from(range(3)))
def test_no_part_of_a_drawing_is_taken_for_the_whole_and_no_damage_raises(data, file_format):
    whole, damage = (PDF.rstrip(), PNG, JPEG)[file_format], FORMATS[file_format].damage
    assert damage(whole) == ""
    cut = data.draw(st.integers(8, len(whole) - 5))
    assert damage(whole[:cut])
    assert isinstance(damage(whole[:cut] + data.draw(st.binary(max_size=8)) + whole[cut + 4 :]), str)


def test_a_chosen_drawing_is_attached_on_the_way_to_submitting_and_a_damaged_one_stops_it(project, student):
    def go_on(content):
        posted = {"submit": "", "drawings": SimpleUploadedFile("fork.pdf", content)}
        return client_of(student).post(reverse("drawings", args=[project.pk]), posted, follow=True)

    assert go_on(PDF[:100]).redirect_chain[-1][0] == step_url(project, "summary")
    assert "Submit for review Anna Żółkiewska Drawings fork.pdf" in words(go_on(PDF))


def test_size_and_number_are_limited(project):
    assert "larger than 20 MB" in upload(project, {"huge.pdf": PDF.ljust(20 * 2**20 + 1)})
    shown = upload(project, {f"{number}.pdf": blank_pdf(number + 1) for number in range(11)})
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
    assert (response.content, response["Content-Disposition"]) == (
        PDF,
        "attachment; filename*=utf-8''anna-%C5%BC%C3%B3%C5%82kiewska_fork.pdf",
    )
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


def dxf(binary=False):
    drawing, stream = ezdxf.new(), BytesIO() if binary else StringIO()
    drawing.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else stream.getvalue().encode()


STEP = b"ISO-10303-21;\r\nHEADER;\r\nENDSEC;\r\nDATA;\r\nENDSEC;\r\nEND-ISO-10303-21;\r\n"
DWG = b"AC1032\0\0\0\0\0".ljust(2000, b"\1")


def test_cad_files_are_known_by_their_content_and_only_downloaded(project, student):
    commented = b"\xef\xbb\xbf999\r\nmade with a comment\r\n" + dxf().replace(b"\n", b"\r\n")
    files = {"a": dxf(), "b.DXF": dxf(binary=True), "c.dwg": commented, "d": DWG, "e.stp": STEP}
    upload(project, files)
    assert names(project.attachments.all()) == ["a.dxf", "b.dxf", "c.dwg.dxf", "d.dwg", "e.stp"]
    response = client_of(student).get(project.attachments.last().get_absolute_url())
    assert (response["Content-Type"], response["Content-Disposition"]) == (
        "model/step",
        'attachment; filename="e.stp"',
    )


def test_a_cad_file_that_is_cut_off_or_of_another_kind_is_refused_with_its_cause(project):
    causes = {
        "a.dxf": (dxf()[:-20], "The file is cut off"),
        "b.dxf": (dxf(binary=True)[:-20], "The file is cut off"),
        "c.step": (STEP[:-20], "The file is cut off"),
        "d.dwg": (DWG[:20], "The file is cut off"),
        "e.DWG": (b"<svg></svg>", "The file is named as a DWG file, but is not one."),
        "f.sldprt": (b"\xd0\xcf\x11\xe0", "The file is not a PDF, PNG, JPEG, DXF, DWG or STEP file."),
        "g.pdf": (b"", "The file is empty."),
    }
    shown = upload(project, {name: content for name, (content, _cause) in causes.items()})
    assert all(f"{name}: {cause}" in shown for name, (_content, cause) in causes.items())
    assert not project.attachments.exists()
