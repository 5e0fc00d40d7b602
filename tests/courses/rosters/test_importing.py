from io import BytesIO, StringIO

import pytest
from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from courses.models import Invitation, Membership, Role
from courses.rosters.importer import import_roster
from tests.courses.rosters.lists import SAMPLES, roster_of, workbook
from tests.coursework import client_of, person, words

HEADER = "nazwisko;imie;album;email;grupa\n"


def load(course, rows):
    return import_roster(course, roster_of(HEADER + rows))


def students(course, *fields):
    return list(course.memberships.filter(role=Role.STUDENT).order_by("pk").values_list(*fields))


def test_lists_from_several_sources_fill_in_the_same_places(course):
    for name in ["usos-participants", "usos-protocol", "excel-cp1250"]:
        call_command("import_roster", SAMPLES / f"{name}.csv", course=course.pk, stdout=StringIO())
    assert students(course, "user__last_name", "student_number", "usos_id", "group__name") == [
        ("Przykładowa", "410001", "900101", "PRO101"),
        ("Testowy-Źrebiec", "410002", "900102", "PRO101"),
        ("Wzór", "041003", "900103", "PRO101"),
    ]


def test_importing_twice_changes_nothing_even_for_namesakes_without_numbers(course):
    rows = "Kos;Ewa;;;A\nKos;Ewa;;;B\nKos;Ewa;;;B\nKos;Ewa;410001;;A\nLis;Jan;;;\nLis;Jan;;;"
    load(course, rows)
    before = list(Membership.objects.values()), list(User.objects.values())
    assert load(course, rows).summary == "New: 0. Updated: 0. Unchanged: 6."
    assert (list(Membership.objects.values()), list(User.objects.values())) == before


def test_an_own_account_is_recognised_and_never_changed(course):
    load(course, "Kos;Ewa;;;")
    owner = person("Ewcia Kosowa", email="ewa@example.org")
    course.memberships.update(user=owner)
    before = User.objects.values().get(pk=owner.pk)
    load(course, "Kos;Ewa;410001;;A")
    assert students(course, "user", "student_number") == [(owner.pk, "410001")]
    assert User.objects.values().get(pk=owner.pk) == before


def test_an_address_does_not_pull_an_account_into_the_course(course, instructor):
    User.objects.filter(pk=instructor.pk).update(email="irena@example.edu")
    person("Ewa Kos", email="ewa@example.edu")
    load(course, "Kos;Ewa;;ewa@example.edu;\nNowak;Irena;;irena@example.edu;")
    assert students(course, "email", "user__is_placeholder") == [("ewa@example.edu", True)]


def test_a_new_surname_is_taken_and_a_lost_zero_is_not(course):
    load(course, "Kos;Ewa;041003;;")
    load(course, "Lis;Ewa;41003;;")
    assert students(course, "user__last_name", "student_number") == [("Lis", "041003")]


@pytest.mark.parametrize("row", ["Lis;Jan;410001;;", "Kos;Ewa;;ewa@example.edu;", ";;410003;;"])
def test_one_doubtful_row_stops_the_whole_import(course, row):
    load(course, "Kos;Ewa;410001;;\nKos;Ewa;410002;;")
    assert [problem.row for problem in load(course, f"Nowy;Adam;;;C\n{row}").problems] == [3]
    assert (course.memberships.count(), course.groups.count()) == (2, 0)


def test_a_long_list_is_imported_in_bulk_and_previewed_in_few_queries(
    course, instructor, django_assert_max_num_queries
):
    rows = "".join(f"Kos;Ewa;{410000 + number};;G{number % 9}\n" for number in range(1000))
    with django_assert_max_num_queries(40):
        load(course, rows)
    upload, client = course.roster_uploads.create(content=(HEADER + rows).encode()), client_of(instructor)
    with django_assert_max_num_queries(6):
        assert "Unchanged: 1000" in client.get(reverse("roster_preview", args=[course.pk, upload.pk])).text


def test_changed_columns_are_previewed_before_they_are_imported(course, instructor):
    client = client_of(instructor)
    url = client.post(reverse("roster_upload", args=[course.pk]), {"rows": "Nguyen\tLinh"}).url
    swapped = {"column_0": "first_name", "column_1": "last_name"}
    page = client.post(url, swapped | {"import": client.get(url).context["columns"]})
    assert "nothing has been imported yet" in words(page)
    assert not students(course, "pk")
    client.post(url, swapped | {"import": page.context["columns"]})
    assert students(course, "user__last_name") == [("Linh",)]
    assert not course.roster_uploads.exists()


def test_each_sheet_of_a_workbook_can_be_previewed(course, instructor):
    client = client_of(instructor)
    file = BytesIO(workbook(A=[["Kos", "Ewa"]], B=[["Lis", "Jan"]]))
    url = client.post(reverse("roster_upload", args=[course.pk]), {"file": file}).url
    assert "Kos Ewa new" in words(client.get(url))
    assert "Lis Jan new" in words(client.get(url, {"sheet": "B"}))


def test_a_removed_student_stays_out(course):
    load(course, "Kos;Ewa;410001;;")
    course.memberships.update(role=Role.REMOVED)
    assert "was removed" in load(course, "Kos;Ewa;410001;;").notes[0].text
    assert not students(course, "pk")


def test_a_corrected_address_ends_the_link_that_went_to_the_old_one(course):
    load(course, "Kos;Ewa;410001;wrong@example.edu;\nLis;Jan;410002;jan@example.edu;")
    for membership in course.memberships.all():
        Invitation.objects.create(membership=membership, token=str(membership.pk), expires_at=timezone.now())
    load(course, "Kos;Ewa;410001;ewa@example.edu;\nLis;Jan;410002;jan@example.edu;A")
    assert Invitation.objects.get().membership.email == "jan@example.edu"


def test_spellings_of_one_group_make_one_group(course):
    names = ["Gr. 1", "gr.1", "Grupa 01", "Gr. 1.1", "Gr. 11"]
    rows = "".join(f"Jan;Kos;32000{number};{name}\n" for number, name in enumerate(names))
    import_roster(course, roster_of("imię;nazwisko;nr albumu;grupa\n" + rows))
    assert [name for (name,) in students(course, "group__name")] == ["Gr. 1"] * 3 + names[3:]
