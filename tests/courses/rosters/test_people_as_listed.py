"""Names, numbers and roles as real class lists have them."""

import csv
import random
from io import StringIO

import pytest
from django.urls import reverse

from courses.forms.people import PersonForm
from courses.models import Group
from courses.rosters.importer import import_roster
from tests.courses.rosters.lists import ods, ods_row, roster_of, workbook
from tests.coursework import client_of, words


def listed(content, *fields):
    roster = roster_of(content)
    assert not roster.problems
    fields = fields or ("last_name", "first_name")
    return [tuple(getattr(student, name) for name in fields) for student in roster.students]


def members(course):
    return [(*member.name, member.student_number) for member in course.memberships.filter(role="student")]


@pytest.mark.parametrize(
    "content",
    [
        "Nazwisko i imię\ninż. Kos Ewa",
        "Nazwisko i imię\tAlbum\nKos Ewa, mgr inż.\t",
        "Student\nmgr inż. Ewa Kos",
        "Nazwisko;Imię\nKos;inż. Ewa",
        'sep="\nNazwisko;Imię\nKos;Ewa',
    ],
)
def test_a_title_is_no_part_of_a_name(content):
    assert listed(content) == [("Kos", "Ewa")]


@pytest.mark.parametrize(
    "content", ["Nazwisko;Imię\nSukarno;", "Nazwisko;Imię\n-;Sukarno", "Student\nSukarno"]
)
def test_a_person_with_one_name_is_taken_with_a_note(content):
    assert listed(content) == [("Sukarno", "")]
    assert "only one name" in roster_of(content).notes[0].text


def test_an_empty_column_or_cell_takes_nobodys_name_away(course):
    [problem] = roster_of("Nazwisko;Imię;Album\n;Jan;410001\n;Ola;410002\n;Ewa;410003").problems
    assert "Most rows have only one name" in problem.text
    import_roster(course, roster_of("Bąk;Jan;410001"))
    import_roster(course, roster_of("Nazwisko;Imię;Album\n;Jan;410001"))
    assert members(course) == [("Jan", "Bąk", "410001")]


@pytest.mark.parametrize("heading", ["Gr. proj.", "Grupa proj.", "gr. lab.", "Nr gr.", "Gr. ćw."])
def test_a_shortened_heading_of_groups_is_guessed_before_the_deans_group(heading):
    assert listed(f"Nazwisko;Imię;Gr. dziek.;{heading}\nKos;Ewa;M1;2a", "group") == [("2a",)]


def test_a_group_that_became_a_date_has_no_time():
    assert listed("Nazwisko;Imię;Grupa\nKos;Ewa;2026-02-01 00:00:00", "group") == [("2026-02-01",)]


def test_moodles_teachers_and_suspended_students_are_left_out_and_a_login_stops_nothing():
    content = """First name,Last name,ID number,Roles,Groups,Status,Suspended
        Ewa,Kos,ekos,Student,No groups,Active,
        Jan,Lis,s320006@example.edu,"Student, Non-editing teacher",A,Active,No
        Irena,Nowak,irena.nowak,Teacher,,Active,
        Piotr,Sowa,,Prowadzący bez praw edycji,,Aktywny,
        Adam,Bąk,320007,Student,A,Suspended,
        Ola,Żak,320008,Student,A,,Yes"""
    assert listed(content, "last_name", "student_number", "group") == [
        ("Kos", "", ""),
        ("Lis", "s320006", "A"),
    ]
    assert [note.row for note in roster_of(content).notes] == [2, 4, 5, 6, 7]


def test_a_login_and_its_album_number_are_one_person(course):
    assert listed("Kos;Ewa;320006\nKos;Ewa;s320006", "student_number") == [("320006",)]
    import_roster(course, roster_of("Kos;Ewa;320006"))
    assert import_roster(course, roster_of("Kos;Ewa;S320006")).summary == "New: 0. Updated: 0. Unchanged: 1."
    form = PersonForm(course, {"last_name": "Lis", "role": "student", "student_number": "s320006"})
    assert list(form.errors) == ["student_number"]


def test_a_wrongly_split_name_is_mended_in_the_preview_and_stays_mended(course, instructor):
    client, rows = client_of(instructor), "Nazwisko i imię\nGarcia Lopez Maria\nKos Ewa"
    url = client.post(reverse("roster_upload", args=[course.pk]), {"rows": rows}).url
    columns = {"column_0": "last_first"}
    assert 'name="first_name_2" value="Lopez Maria"' in client.post(url, columns | {"mend": 2}).text
    refused = client.post(
        url, columns | {"last_name_2": "Garc?a", "first_name_2": "", "import": "last_first"}
    )
    assert "cannot be imported yet" in words(refused)
    assert 'value="Garc?a"' in refused.text
    client.post(
        url, columns | {"last_name_2": "Garcia Lopez", "first_name_2": "Maria", "import": "last_first"}
    )
    assert import_roster(course, roster_of(rows)).summary == "New: 0. Updated: 0. Unchanged: 2."
    assert sorted(members(course)) == [("Ewa", "Kos", ""), ("Maria", "Garcia Lopez", "")]


def test_members_and_groups_come_in_polish_order(course):
    import_roster(
        course,
        roster_of("nazwisko;imie;grupa\nŚliwa;Ola;Gr 10\nSowa;Ewa;Gr 2\nBąk;Jan;Środa\nBaran;Ala;Wtorek"),
    )
    students = course.memberships.filter(role="student").alphabetical()
    assert [student.last_name for student in students] == ["Baran", "Bąk", "Sowa", "Śliwa"]
    assert list(map(str, Group.objects.alphabetical())) == ["Gr 2", "Gr 10", "Środa", "Wtorek"]


@pytest.mark.parametrize("seed", range(24))
def test_a_list_reads_the_same_however_it_is_saved(seed):
    generator = random.Random(seed)
    surnames = generator.sample(
        ["Bąk", "Śliwa", "Żak-Kos", "O'Neil", "Łoś", "van Dijk", "Źrebiec", "Drab"], 4
    )
    people = [
        (name, generator.choice(["Łucja", "Jan Paweł"]), f"0{41000 + n}") for n, name in enumerate(surnames)
    ]
    order = generator.sample(range(3), 3)
    table = [[row[place] for place in order] for row in [("Nazwisko", "Imię", "Nr albumu"), *people]]
    table = [["Lista studentów"]] * generator.randint(0, 2) + table
    text = StringIO()
    csv.writer(text, delimiter=generator.choice(",;\t"), quoting=generator.choice([0, 1])).writerows(table)
    content = [
        lambda: text.getvalue().encode(generator.choice(["utf-8-sig", "cp1250", "utf-16"])),
        lambda: workbook(Lista=table),
        lambda: ods(*(ods_row(*row) for row in table)),
    ][seed % 3]()
    assert listed(content, "last_name", "first_name", "student_number") == people
