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
from projects.models import Project, Submission
from projects.records.renditions import sheets_of_record
from tests.coursework import (
    GIVENS,
    SOUND_DESIGN,
    client_of,
    fill,
    hand_in,
    person,
    report_of_submission,
    stored,
    words,
)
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


def printed(team):
    return report_of_submission(team.submissions.get())["title_page"]


def test_an_erased_student_is_in_no_table_and_the_teammate_keeps_the_work(team):
    entries, values = stored(team), team.submissions.get().record_for().values
    assert "Nothing was changed" in erase("654321")
    assert len(tables_with(ANNA)) >= 13
    # The frozen report has the name from before.
    User.objects.filter(username="anna").update(last_name="Zamężna")

    said = erase("A.Z@example.edu", "--yes")
    assert tables_with(f"{ANNA}|Zamężna") == set()
    assert not Session.objects.exists()
    assert list(Project.objects.all()) == [team]
    assert stored(team) == entries | {"remark:weld": "Spoinę liczyła […], a resztę Tomasz Wrona."}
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
    person("Jerzy Lis", team.assignment.course, Role.INSTRUCTOR)
    erase("irena", "--yes")
    assert tables_with("irena|nowak") == set()
    assert (team.submissions.get().decision.grade, team.documents.count()) == ("4,5", 0)


@pytest.mark.once
def test_a_namesake_keeps_their_name_and_is_pointed_out(team):
    namesake = User.objects.create_user("anna2", first_name="Anna", last_name="Żółkiewska")
    team.assignment.course.memberships.create(user=namesake)
    theirs = hand_in(fill(start_project(team.assignment, [namesake], GIVENS), {"thread": "M20"}))
    assert f"accounts.User {namesake.pk}: last_name" in erase("anna", "--yes")
    assert report_of_submission(theirs, "pl")["authors"] == ["Anna Żółkiewska"]


@pytest.mark.once
def test_an_export_has_the_persons_data_and_no_keys_or_strangers(team, tmp_path):
    call_command("export_person", "anna", tmp_path / "anna.zip", language="en")
    with ZipFile(tmp_path / "anna.zip") as bundle:
        files = {name: bundle.read(name) for name in bundle.namelist()}

    def records(model):
        return json.loads(files[f"records/{model}.json"])

    [account] = records("accounts.user")
    assert (account["email"], "password" in account) == ("a.z@example.edu", False)
    assert [each["fields"]["thread"]["text"] for each in records("projects.project")] == ["M24", "M20", "M16"]
    assert [each["grade"] for each in records("projects.decision")] == ["4,5", ""]
    assert files[records("projects.attachedfile")[0]["content"]] == sample_site.DRAWING
    assert files[records("projects.document")[0]["content"]].startswith(b"%PDF")
    assert "Anna Żółkiewska (654321)" in files[f"reports/project-{team.pk}-1-pl.html"].decode()
    assert not any(b"Celina" in content for content in files.values())


def test_an_unknown_or_ambiguous_person_is_refused(db):
    for name in ("Anna Kos", "Jan Lis"):
        person(name, student_number="1")
    for name, reason in (("1", "several accounts"), ("2", "Nobody"), ("", "Nobody")):
        with pytest.raises(CommandError, match=reason):
            erase(name, "--yes")
