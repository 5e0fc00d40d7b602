import csv
from io import BytesIO, StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from accounts.models import User
from courses.models import Membership
from courses.placeholders import create_memberships
from projects.models import Decision, Project, Record, Submission
from tests.courses.rosters.lists import SAMPLES
from tests.coursework import client_of, words


def enrol(course, name, **details):
    first, last = name.split()
    membership = Membership(user=User(first_name=first, last_name=last), **details)
    create_memberships(course, [membership])
    return membership


def grade(assignment, instructor, teams, *grades):
    """Gives each team a project with these decisions. An empty grade returns the work."""
    projects = Project.objects.bulk_create(Project(assignment=assignment, worksheet_version=1) for _ in teams)
    link = Project.authors.through
    link.objects.bulk_create(
        link(project=project, user=member.user)
        for project, team in zip(projects, teams, strict=True)
        for member in team
    )
    frozen = {"number": 1, "submitted_by": instructor, "worksheet_version": 1}
    submissions = Submission.objects.bulk_create(
        Submission(project=project, **frozen) for project in projects
    )
    records = Record.objects.bulk_create(
        Record(submission=one, method_revision=1, rules={}, findings={}, values={}) for one in submissions
    )
    Decision.objects.bulk_create(
        Decision(
            submission=one.submission,
            record=one,
            outcome="graded" if label else "returned",
            grade=label,
            decided_by=instructor,
        )
        for one in records
        for label in grades
    )


@pytest.fixture
def instructor_client(course, assignment, instructor):
    """A team graded 4,5 on second thoughts, and a student whose grade was taken back."""
    team = [
        enrol(course, "Żaneta Przykładowa", usos_id="900101", email="zaneta@example.edu"),
        enrol(course, "=1+1 Wzór", student_number="041003"),
    ]
    returned = enrol(course, "Łukasz Testowy-Źrebiec", student_number="410002", email="lukasz@example.edu")
    grade(assignment, instructor, [team], "3,0", "4,5")
    grade(assignment, instructor, [[returned]], "5,0", "")
    return client_of(instructor)


def upload(client, assignment, content):
    return client.post(
        reverse("exports", args=[assignment.pk]), {"protocol": SimpleUploadedFile("p.csv", content)}
    )


def test_the_workbook_keeps_text_as_text_and_gives_each_teammate_a_row(instructor_client, assignment):
    sheet = load_workbook(
        BytesIO(instructor_client.get(reverse("gradebook_xlsx", args=[assignment.pk])).content)
    ).active
    assert [(row[1], row[2], row[5]) for row in list(sheet.values)[1:]] == [
        ("Żaneta", None, 4.5),
        ("Łukasz", "410002", None),
        ("=1+1", "041003", 4.5),
    ]
    assert sheet["B4"].data_type == "s"


@pytest.mark.parametrize(("language", "separator", "shown"), [("pl", ";", "4,5"), ("en", ",", "4.5")])
def test_the_csv_suits_the_language(instructor_client, instructor, assignment, language, separator, shown):
    content = client_of(instructor, language).get(reverse("gradebook_csv", args=[assignment.pk])).content
    rows = list(csv.reader(StringIO(content.decode("utf-8-sig")), delimiter=separator))
    assert rows[3][:6] == ["Wzór", "'=1+1", "041003", "", "", shown]


@pytest.mark.parametrize(
    ("key", "row"), [("email", "zaneta@example.edu,4.5"), ("student_number", "041003,4.5")]
)
def test_moodle_gets_no_blank_grade_or_identifier(instructor_client, assignment, key, row):
    assert instructor_client.get(reverse("moodle_file", args=[assignment.pk]), {"by": key}).text.splitlines()[
        1:
    ] == [row]
    assert "missing or shared: =1+1 Wzór" in words(
        instructor_client.get(reverse("exports", args=[assignment.pk]))
    )


def test_the_sample_protocol_changes_only_in_its_grades(instructor_client, assignment):
    original = (SAMPLES / "usos-protocol.csv").read_bytes()
    expected = original
    for address in (b'"s410001@example.edu";', b'"s041003@example.edu";'):
        expected = expected.replace(address + b'""', address + b'"4,5"')
    assert (
        instructor_client.get(upload(instructor_client, assignment, original).url, {"download": ""}).content
        == expected
    )


@pytest.mark.parametrize("encoding", ["cp1250", "iso8859-2", "utf-16", "utf-8"])
@pytest.mark.parametrize(
    ("separator", "end", "written"), [(";", "\r\n", "4,5"), (",", "\n", '"4,5"'), ("\t", "\r", "4,5")]
)
def test_a_protocol_keeps_its_form(instructor_client, assignment, encoding, separator, end, written):
    text = 'Protokół\nos_id|nr_albumu|uwagi|ocena\n900101||"są|""x""\ny"|{0}\n\n|410002| ś |3\n|41003|{1}'

    def form(*cells):
        return text.format(*cells).replace("|", separator).replace("\n", end).encode(encoding)

    url = upload(instructor_client, assignment, form("", "")).url
    assert instructor_client.get(url, {"download": ""}).content == form(written, f"|{written}")


def test_the_term_is_chosen_and_another_grade_is_replaced_only_on_request(instructor_client, assignment):
    text = "os_id;termin1_ocena;termin2_ocena\n900101;{};{}\n"
    url = upload(instructor_client, assignment, text.format("2", "").encode()).url
    assert "Download the protocol" not in instructor_client.get(url).text
    assert instructor_client.get(url, {"term": 2, "download": ""}).text == text.format("2", "4,5")
    assert "2 in the protocol, 4,5 in Pitchline" in words(instructor_client.get(url, {"term": 1}))
    assert instructor_client.get(url, {"term": 1, "download": ""}).text == text.format("2", "")
    assert instructor_client.get(url, {"term": 1, "download": "", "replace": "on"}).text == text.format(
        "4,5", ""
    )


def test_those_who_were_not_matched_are_named_and_get_no_grade(instructor_client, assignment):
    original = b"os_id;nr_albumu;nazwisko;ocena\n041003;900101;Kos;\n7;041003;Lis;\n"
    url = upload(instructor_client, assignment, original).url
    page = words(instructor_client.get(url))
    assert "Kos (900101): nobody in the course" in page
    assert "Lis (041003): in the course this album number belongs to =1+1 Wzór" in page
    assert "not found in the protocol (2) Żaneta Przykładowa" in page
    assert instructor_client.get(url, {"download": ""}).content == original


def test_another_file_is_refused_as_a_protocol(instructor_client, assignment):
    assert "not a USOS protocol" in words(
        upload(instructor_client, assignment, (SAMPLES / "excel-cp1250.csv").read_bytes())
    )


def test_queries_do_not_grow_with_the_class(instructor_client, course, assignment, instructor):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            for name in ("exports", "gradebook_csv", "moodle_file"):
                assert instructor_client.get(reverse(name, args=[assignment.pk])).status_code == 200
        return len(captured)

    few = queries()
    memberships = [Membership(user=User(last_name="Kos")) for _ in range(1000)]
    create_memberships(course, memberships)
    grade(assignment, instructor, [[membership] for membership in memberships], "4,0")
    assert queries() == few
