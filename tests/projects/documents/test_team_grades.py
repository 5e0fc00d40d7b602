from zipfile import ZipFile

from django.urls import reverse

from projects.exports.archives import pieces_of, request_archive
from projects.models import Document
from projects.personal_data.export import export_person
from tests.coursework import assess, client_of, download_pdf, skip_layout, work
from tests.projects.gradebook.actions import type_grades

OWN = '<th>Individual grade (Tomasz Wrona)</th><td class="grade">3.0<'
TEAMS = '<th>Grade</th><td class="grade">4.5<'


def test_a_students_pdf_has_only_their_own_grade(
    assignment, student, teammate, submission, instructor, monkeypatch, tmp_path
):
    skip_layout(monkeypatch)

    def grades_read_by(user):
        pages = download_pdf(client_of(user), reverse("submission_pdf", args=[submission.pk])).decode()
        return [each for each in (TEAMS, OWN) if each in pages]

    assess(submission, instructor, "4,5")
    assert grades_read_by(teammate) == [TEAMS]
    type_grades(client_of(instructor), assignment, {teammate: "3"})
    assert grades_read_by(teammate) == [OWN]
    assert grades_read_by(student) == [TEAMS]
    request_archive(assignment, "en")
    work()
    assert OWN in b"".join(pieces_of(assignment.archives.get())).decode(errors="ignore")
    assert grades_read_by(instructor) == [TEAMS, OWN]

    urls = [reverse("document_file", args=[each.pk]) for each in Document.objects.order_by("pk")]
    assert [client_of(student).get(url).status_code for url in urls] == [404, 200, 404]
    export_person(student, tmp_path / "anna.zip")
    with ZipFile(tmp_path / "anna.zip") as bundle:
        assert not any(OWN.encode() in bundle.read(name) for name in bundle.namelist())
