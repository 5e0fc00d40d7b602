import threading
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

import pytest
from django.urls import reverse
from django_tasks import TaskResultStatus
from pypdf import PdfReader

from calculations.presentation.pdf import render_pdf
from tests.coursework import (
    assess,
    client_of,
    download_pdf,
    fill,
    hand_in,
    pdf_pages,
    pdf_text,
    run_tasks,
    skip_layout,
    words,
)


@pytest.fixture
def renders(monkeypatch):
    return skip_layout(monkeypatch)


@pytest.mark.once
def test_the_graded_report_is_fit_to_hand_in(submission, instructor):
    decision = assess(submission, instructor, "4.5", overall="Praca staranna.", weld="Duży zapas spoin.")
    decision.decided_at = datetime(2027, 1, 14, 12, tzinfo=UTC)
    decision.save()
    content = download_pdf(client_of(instructor, "pl"), reverse("submission_pdf", args=[submission.pk]))
    reader, pages = PdfReader(BytesIO(content)), pdf_pages(content)
    text = " ".join(pages)
    *pages, assembly, fork = pages

    for expected in ["Politechnika Próbna", "Wydział Mechaniczny", "Anna Żółkiewska (123456)", "2026/2027"]:
        assert expected in pages[0]
    assert "Ocena 4,5" in pages[0]
    assert "Irena Nowak, 14 stycznia 2027" in pages[0]
    assert "Praca staranna." in pages[-1]
    assert "Duży zapas spoin." in pages[-1]
    assert "61,68 MPa" in text
    assert "61.68" not in text
    sizes = [(round(page.mediabox.width), round(page.mediabox.height)) for page in reader.pages]
    assert sizes == [(595, 842)] * len(pages) + [(1684, 1191), (1191, 842)], "A2 and A3"
    assert "Anna Żółkiewska (123456)" in assembly
    assert "Podziałka" in fork
    assert reader.outline[-1].title == "Rysunek 2: Widełki spawane"
    assert reader.get_destination_page_number(reader.outline[-1]) == len(pages) + 1
    assert pages[1].endswith(" 2")

    (steps,) = [entry for entry in reader.outline if isinstance(entry, list)]
    assert len(steps) == 14
    first, last = (reader.get_destination_page_number(steps[end]) for end in (0, -1))
    assert last > first
    assert all("Dane Obliczenia Wyniki" in page for page in pages[first : last + 1])


@pytest.mark.once
def test_a_draft_is_marked_on_every_page_and_prints_remarks_whole_and_as_text(project, student):
    markup = '<b>bold</b> <img src="x.png">'
    fill(project, {"remark:task": markup, "remark:weld": "gwint " * 1000 + "Ź" * 3997 + "END"})
    content = download_pdf(client_of(student), reverse("draft_pdf", args=[project.pk]))
    pages = pdf_pages(content)
    text = " ".join(pages)
    assert all("Draft: not submitted" in page for page in pages)
    assert markup in text
    assert (text.count("gwint"), text.count("Ź")) == (1000, 3997)
    assert "Ź" * 200 not in text, "A long word must wrap, not run off the page."


def test_names_and_comments_reach_the_report_and_the_pages_as_text(
    project, student, instructor, course, renders
):
    markup = "<u>x</u>"
    course.university = student.last_name = instructor.last_name = markup
    for each in (course, student, instructor):
        each.save()
    submission = hand_in(fill(project, {"remark:weld": markup, "fork_width": markup, "thread": markup}))
    assess(submission, instructor, "3.0", overall=markup, weld=markup)
    client = client_of(student)
    download_pdf(client, reverse("submission_pdf", args=[submission.pk]))
    for source in [*renders, client.get(submission.get_absolute_url()).text]:
        assert "&lt;u&gt;x" in source
        assert markup not in source
        assert "draft-mark" not in source


def test_a_report_loads_nothing_from_a_server_or_a_file_outside_the_assets(tmp_path):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    sheet = tmp_path / "outside.css"
    sheet.write_text("p::after { content: ' loaded' }")
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        image = f'<img src="http://127.0.0.1:{server.server_port}/a.png">'
        content = render_pdf(f'<link rel="stylesheet" href="{sheet.as_uri()}"><p>Text</p>{image}', "")
        server.shutdown()
    assert asked == []
    assert pdf_text(content) == "Text"


def test_only_the_worker_renders_and_an_impatient_second_request_adds_no_work(project, student, renders):
    client, url = client_of(student), reverse("draft_pdf", args=[project.pk])
    status = client.post(url).url
    assert client.post(url).url == status
    assert "being prepared" in words(client.get(f"{status}file/", follow=True))
    assert renders == []
    assert run_tasks() == 1
    assert "is ready" in words(client.get(status))


def test_a_submissions_body_is_rendered_once_and_each_decision_adds_to_it(
    submission, student, instructor, renders
):
    url = reverse("submission_pdf", args=[submission.pk])
    download_pdf(client_of(student), url)
    download_pdf(client_of(instructor), url)
    assess(submission, instructor, "5.0")
    download_pdf(client_of(student), url)
    download_pdf(client_of(instructor), url)
    kinds = ["title-page", "calculations-heading", "sheet ", "assessment"]
    assert [sum(f'class="{kind}' in part for part in renders) for kind in kinds] == [2, 1, 1, 1]


def test_a_failed_pdf_is_reported_and_can_be_asked_for_again(submission, student, renders, monkeypatch):
    client, url = client_of(student), reverse("submission_pdf", args=[submission.pk])
    run_tasks()
    status = client.post(url).url
    with monkeypatch.context() as patch:
        patch.setattr("projects.documents.submitted.render_pdf", lambda *_: 1 / 0)
        run_tasks(expected=TaskResultStatus.FAILED)
    assert "could not be made" in words(client.get(status))
    assert b"Literature" in download_pdf(client, url)


def test_a_waiting_page_whose_sign_in_expired_reloads_instead_of_embedding_the_sign_in(project, student):
    client = client_of(student)
    status = client.post(reverse("draft_pdf", args=[project.pk])).url
    client.logout()
    assert client.get(status, headers={"HX-Request": "true"}).get("HX-Refresh") == "true"
