import json
import os
import subprocess
import sys
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.conf import settings

from courses.rosters.sheets import Unreadable
from tests.courses.rosters.lists import SAMPLES, roster_of, workbook

EXPECTED = json.loads((SAMPLES / "expected.json").read_text())


def people(content):
    roster = roster_of(content)
    assert not roster.problems
    return [(student.last_name, student.first_name, student.student_number) for student in roster.students]


@pytest.mark.parametrize("name", ["excel-cp1250", "moodle-gradebook", "usos-participants", "usos-protocol"])
def test_the_samples_give_the_same_students(name):
    students = roster_of((SAMPLES / f"{name}.csv").read_bytes()).students
    # The participant list has no album numbers.
    lacking = {"student_number": ""} if name == "usos-participants" else {}
    assert [{key: getattr(one, key) for key in EXPECTED[0]} for one in students] == [
        one | lacking for one in EXPECTED
    ]


def test_the_preview_command_needs_no_database_and_no_unicode_terminal(tmp_path):
    command = [sys.executable, settings.ASSETS_DIR / "manage.py", "import_roster", "--preview"]
    environment = os.environ | {"PITCHLINE_DATA_DIR": str(tmp_path), "PYTHONIOENCODING": "ascii"}
    printed = subprocess.check_output([*command, SAMPLES / "usos-protocol.csv"], env=environment)
    assert json.loads(printed) == EXPECTED
    assert not list(tmp_path.glob("*.sqlite3"))


@pytest.mark.parametrize("encoding", ["cp1250", "iso8859-2", "utf-8", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(
    "name", ["Bąk", "Śliwa", "Kuźma", "Źrebiec", "Jaś", "BĄK", "KUŹMA", "Müller", "Miloš"]
)
def test_one_letter_tells_the_encoding(encoding, name):
    assert people(f"Nazwisko;Imie\n{name};Jan".encode(encoding)) == [(name, "Jan", "")]


@pytest.mark.parametrize(
    "content",
    [
        "Imię i nazwisko;Album\nEwa Kos;012345",
        "Nazwisko i imię\nKos Ewa;012345",
        'Student,Student ID\n"Kos, Ewa",012345',
        "Full name\tID number\nEwa Kos\t'012345",
        "Name;Surname;Index no.\nEwa;Kos;012345",
        'Imię,Nazwisko,"Numer ID",Instytucja,Wydział,E-mail,"Kurs razem (Punkty)"\nEwa,Kos,012345,,,,-',
        "Ewa\tKos\t012345",
        "Lista obecności\n1.\tKos\tEwa\t012345\n2.\t\t\t",
        "012345;Kos Ewa",
        'sep=,\nNAZWISKO:,IMIĘ:,NR ALBUMU:\nKos,Ewa,="012345"\nRazem: 1',
        workbook(
            "000000", Notes=[["Termin", "środa"]], List=[["Nazwisko", "Imię", "Album"], ["Kos", "Ewa", 12345]]
        ),
    ],
    ids=range(11),
)
def test_lists_as_people_have_them(content):
    assert people(content) == [("Kos", "Ewa", "012345")]


def test_long_names_are_split_at_the_surname():
    assert people("Nazwisko i imię\nvan der Berg Jan\nNowak Kowalska Anna\nKos Ewa Maria") == [
        ("van der Berg", "Jan", ""),
        ("Nowak Kowalska", "Anna", ""),
        ("Kos", "Ewa Maria", ""),
    ]


def test_groups_come_from_a_column_or_from_titles_between_rows():
    column = roster_of('nazwisko;imie;grupy\nKos;Ewa;"WYK1, PRO102"\nLis;Jan;"LAB1, WYK1"')
    titles = roster_of("nazwisko;imie\nGrupa 1\nKos;Ewa\nGrupa 2\nnazwisko;imie\nLis;Jan")
    assert [one.group for one in column.students + titles.students] == [
        "PRO102",
        "LAB1",
        "Grupa 1",
        "Grupa 2",
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (";;410002;", "is missing"),
        ("Lista z dziekanatu;;;", "is missing"),
        ("Lis;Jan;;jan@", "not an e-mail address"),
        ("Lis;Jan;4,1E+05;", "not an album number"),
        ("Lis;Jan;410001;", "Row 3 has the same number"),
        ("B?k;Jan;;", "wrong encoding"),
        (f"{'L' * 151};Jan;;", "too long"),
    ],
)
def test_a_bad_row_is_named_with_its_cause(row, cause):
    [problem] = roster_of(f"nazwisko;imie;album;email\n\nKos;Ewa;410001;\n{row}").problems
    assert problem.row == 4
    assert cause in problem.text


def test_a_repeated_row_is_one_person_and_namesakes_are_two():
    assert people("Kos;Ewa;410001\nKos;Ewa;410001\nKos;Ewa;410002") == [
        ("Kos", "Ewa", "410001"),
        ("Kos", "Ewa", "410002"),
    ]


def test_a_remark_in_an_unused_column_is_noted_and_stops_nothing():
    roster = roster_of("nazwisko;imie;uwagi\nKos;Ewa;\n;;sprawdzone")
    assert (len(roster.students), roster.problems, [note.row for note in roster.notes]) == (1, [], [3])


def swollen_archive():
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("sheet.xml", bytes(51 * 2**20))
    return content.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" " * (5 * 2**20 + 1), "5 MB"),
        (lambda: "nazwisko;imie\n" + "Kos;Ewa\n" * 5001, "5,000 rows"),
        (swollen_archive, "50 MB"),
        (lambda: b"PK\x03\x04 cut short", "damaged"),
        (lambda: ";;\n\n", "empty"),
        (lambda: 'nazwisko;imie\n"Kos;Ewa\nLis;Jan', "quotation mark"),
        (lambda: "Żak;Ewa\n".encode() + "Bąk;Jan".encode("cp1250"), "Line 2"),
    ],
)
def test_a_file_is_refused_with_its_cause(make, cause):
    with pytest.raises(Unreadable, match=cause):
        roster_of(make())
