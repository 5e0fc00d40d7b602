import json
import re
import zlib
from contextlib import suppress
from io import StringIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.urls import reverse

from accounts.models import User
from courses.models import Role
from operations.backups.restore import restore
from projects.assignments.handout import start_project
from projects.consultations.changes import as_it_stands
from projects.consultations.consulting import Seen, record_consultation
from projects.models import Project, Submission
from projects.records.renditions import sheets_of_record
from projects.workspace.entries import save_entries
from tests.coursework import (
    GIVENS,
    SOUND_DESIGN,
    assess,
    client_of,
    fill,
    hand_in,
    person,
    report_of_submission,
    stored,
    words,
)
from tests.projects.by_hand.test_no_leaks import by_hand_project, leaks, secrets_of
from tests.releases import sample_site

ANNA = r"\banna\b|[żz][óo][łl]kiewska|(?<![\d.,])654321|a\.z@example"


@pytest.fixture
def team(db):
    return sample_site.build(with_pdf=False)


def tables_with(pattern):
    def text(cell):
        if not isinstance(cell, bytes | memoryview):
            return str(cell)
        with suppress(zlib.error):
            cell = zlib.decompress(cell)
        return bytes(cell).decode(errors="ignore")

    return {
        table
        for table, rows in sample_site.every_row().items()
        if any(re.search(pattern, text(cell), re.IGNORECASE) for row in rows for cell in row.values())
    }


def erase(name, *flags):
    call_command("erase_person", name, *flags, stdout=(said := StringIO()))
    return said.getvalue()


def exported(name, folder):
    call_command("export_person", name, folder / "person.zip", language="en")
    with ZipFile(folder / "person.zip") as bundle:
        return {member: bundle.read(member) for member in bundle.namelist()}


def column_of(files, table, column):
    return [record[column] for record in json.loads(files[f"records/{table}.json"])]


def printed(team):
    return report_of_submission(team.submissions.get())["title_page"]


def test_an_erased_student_is_in_no_table_and_the_teammate_keeps_the_work(team):
    entries, values = stored(team), team.submissions.get().record_for().values
    moves = team.moves.count()
    assert "Nothing was changed" in erase("654321")
    assert sample_site.empty_tables() == []
    assert len(tables_with(ANNA)) >= 27
    # The frozen report has the name from before.
    User.objects.filter(username="anna").update(last_name="Zamężna")

    said = erase("A.Z@example.edu", "--yes")
    assert tables_with(f"{ANNA}|Zamężna") == set()
    assert not Session.objects.exists()
    assert list(Project.objects.filter(assignment__isnull=False, assignment__retake_of=None)) == [team]
    assert not Project.objects.exclude(private_worksheet="").exists()
    assert stored(team) == entries | {
        "remark:weld": "Spoinę liczyła […], a resztę Tomasz Wrona.",
        "question:task": "Czy […], Irena Nowak",
    }
    assert [(each.text, each.answer) for each in team.questions.all()] == [
        ("Czy […], Irena Nowak?", "Tak, […], Irena Nowak.")
    ]
    assert team.moves.count() == moves
    submission = team.submissions.get()
    assert (submission.record_for().values, submission.decision.grade) == (values, "4,5")
    assert "Tomasz Wrona (777001)" in printed(team)
    tomasz, drawing = client_of(team.authors.get()), team.attachments.get().get_absolute_url()
    assert tomasz.get(submission.get_absolute_url()).status_code == 200
    sheets = sheets_of_record(submission.record_for(), "pl")
    assert tomasz.get(reverse("submission_dxf", args=[submission.pk, sheets[0]["key"]])).status_code == 200
    assert [each["text"] for each in sheets[0]["writings"] if "Wrona" in each["text"]] == [
        "Tomasz Wrona (777001), […]"
    ]
    assert tomasz.get(drawing).content == sample_site.DRAWING
    assert drawing in said
    for page in ("history", "variants"):
        assert tomasz.get(reverse(page, args=[team.pk])).status_code == 200
    assert "Final grade 4.0" in words(tomasz.get(reverse("my_grades", args=[team.assignment.course_id])))


@pytest.mark.once
def test_a_name_that_is_also_a_word_changes_nobodys_work(course, assignment, project, instructor):
    vandal = User.objects.create_user("vandal", first_name="-", last_name="Done")
    course.memberships.create(user=vandal)
    project.authors.add(vandal)
    alone = start_project(assignment, [person("Celina Kos", course)], GIVENS)
    remark = {"remark:weld": "Weld - done"}
    shared, theirs = (hand_in(fill(each, SOUND_DESIGN | remark)) for each in (project, alone))
    client = client_of(instructor)

    def shown():
        return [
            words(client.get(each.get_absolute_url())).partition("Findings")[2] for each in (shared, theirs)
        ]

    before = shown()
    erase("vandal", "--yes")
    assert shown() == [before[0].replace("Weld - done", "Weld […]"), before[1]]
    assert client.get(reverse("assignment", args=[assignment.pk])).status_code == 200


@pytest.mark.once
def test_a_name_is_erased_from_a_released_submission_too(transactional_db):
    restore(Path(sample_site.__file__).with_name("0.1.0.zip"), replace=True)
    assert "projects.Rendition" in tables_with(ANNA)
    erase("anna", "--yes")
    assert tables_with(ANNA) == set()
    report = report_of_submission(Submission.objects.get(authors__name="Tomasz Wrona"))
    assert "Tomasz Wrona (777001)" in report["title_page"]
    assert "Spoinę liczyła […], a resztę Tomasz Wrona." in str(report["steps"])


@pytest.mark.once
def test_an_erased_instructors_grades_stand(team):
    with pytest.raises(CommandError, match="only instructor"):
        erase("irena", "--yes")
    jerzy = person("Jerzy Lis", team.assignment.course, Role.INSTRUCTOR)
    erase("irena", "--yes")
    assert tables_with("irena|nowak") == set()
    assert (team.submissions.get().decision.grade, team.documents.count()) == ("4,5", 0)
    assert not team.assignment.trials.exists()
    client, course = client_of(jerzy), team.assignment.course
    assert "Omówiły: Anna Żółkiewska, […]" in words(client.get(reverse("consultation", args=[team.pk])))
    assert "Ustaliły: Anna Żółkiewska, […]" in words(client.get(reverse("grade_log", args=[course.pk])))
    assert {each.grade for each in course.grade_columns.get().grade_entries.standing()} == {"4,0"}


@pytest.mark.once
def test_a_namesake_keeps_their_name_and_is_pointed_out(team):
    namesake = User.objects.create_user("anna2", first_name="Anna", last_name="Żółkiewska")
    team.assignment.course.memberships.create(user=namesake)
    theirs = hand_in(fill(start_project(team.assignment, [namesake], GIVENS), {"thread": "M20"}))
    assert f"accounts.User {namesake.pk}: last_name" in erase("anna", "--yes")
    assert report_of_submission(theirs, "pl")["authors"] == ["Anna Żółkiewska"]


@pytest.mark.once
def test_an_export_has_the_persons_data_and_no_keys_or_strangers(team, tmp_path):
    files = exported("anna", tmp_path)

    def records(model):
        return json.loads(files[f"records/{model}.json"])

    [account] = records("accounts.user")
    assert (account["email"], "password" in account) == ("a.z@example.edu", False)
    assert [each["fields"]["thread"]["text"] for each in records("projects.project")] == ["M24", "M20", "M16"]
    assert [each["grade"] for each in records("projects.decision")] == ["4,5", ""]
    assert files[records("projects.attachedfile")[0]["content"]] == sample_site.DRAWING
    assert files[records("projects.document")[0]["content"]].startswith(b"%PDF")
    assert "Anna Żółkiewska (654321)" in files[f"reports/project-{team.pk}-1-pl.html"].decode()
    assert not any(re.search("Celina|Ewa Bąk".encode(), content) for content in files.values())
    assert column_of(files, "projects.question", "answer") == [f"Tak, {sample_site.NAMES}."] * 2
    assert column_of(files, "projects.gradeentry", "grade") == ["4,0", "4,0"]
    assert {each["name"] for each in column_of(files, "projects.gradechange", "membership")} == {
        "Anna Żółkiewska"
    }
    assert {each["id"] for each in column_of(files, "projects.newsitem", "user")} == {account["id"]}
    for table in (
        "consultation",
        "signoff",
        "draftcomment",
        "move",
        "variant",
        "comparison",
        "releasedfinalgrade",
    ):
        assert records(f"projects.{table}")


@pytest.mark.once
def test_an_instructors_export_has_their_acts_and_no_students_work(team, tmp_path):
    files = exported("irena", tmp_path)
    assert column_of(files, "projects.draftcomment.written_by", "text") == [f"Omówiły: {sample_site.NAMES}"]
    assert column_of(files, "projects.question.answered_by", "answer") == [f"Tak, {sample_site.NAMES}."] * 2
    assert column_of(files, "projects.consultation.held_by", "project") == [team.pk]
    assert set(column_of(files, "projects.gradeentry.entered_by", "grade")) == {"4,0"}
    assert f"Ustaliły: {sample_site.NAMES}" in column_of(files, "projects.gradechange.changed_by", "reason")
    assert column_of(files, "projects.project", "id") == [team.assignment.trials.get().pk]
    assert not any(re.search("%PDF|Ewa|777001|Spoinę|Czy ".encode(), content) for content in files.values())


@pytest.mark.once
def test_an_export_keeps_back_what_is_to_be_worked_out_by_hand(course, student, instructor, tmp_path):
    project = by_hand_project(course, student, "tensioner")
    secrets = secrets_of(project)
    project = save_entries(student, project.pk, [], "en", dict.fromkeys(secrets, "1")).project
    record_consultation(instructor, project.pk, Seen(as_it_stands(project, []), []))
    assess(hand_in(project), instructor)
    files = exported("anna", tmp_path)
    assert column_of(files, "projects.project", "attempts")[0].keys() == secrets.keys()
    # The seconds of a time could match a value by chance.
    texts = [(name, re.sub(r"\d\d:\d\d:[\d.]+", "", content.decode())) for name, content in files.items()]
    assert leaks(secrets, texts) == {}


def test_an_unknown_or_ambiguous_person_is_refused(db):
    for name in ("Anna Kos", "Jan Lis"):
        person(name, student_number="1")
    for name, reason in (("1", "several accounts"), ("2", "Nobody"), ("", "Nobody")):
        with pytest.raises(CommandError, match=reason):
            erase(name, "--yes")
