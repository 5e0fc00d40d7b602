import pytest
from django.urls import reverse

from accounts.models import User
from courses.codes import applicants, renew_code
from courses.models import Role
from courses.rosters.columns import guess_layout
from courses.rosters.files import read_sheets
from courses.rosters.importer import import_roster
from courses.rosters.students import read_roster
from tests.courses.people import account, listed
from tests.coursework import client_of, person


@pytest.fixture
def door(course):
    renew_code(course)
    return f"{reverse('join')}?code={course.code.lower().replace('-', '+')}"


def test_a_newcomer_makes_an_account_and_joins(client, course, door):
    assert "You have joined" in client.post(door, account(student_number="0042"), follow=True).text
    assert course.memberships.get(role=Role.STUDENT).student_number == "0042"


def test_a_revoked_code_opens_nothing(client, course, instructor, door):
    client_of(instructor).post(reverse("course_code", args=[course.pk]), {"revoke": ""})
    assert "No course has this code" in client.post(door, account()).text
    assert User.objects.get() == instructor


def test_a_listed_student_gets_their_place_once_confirmed(client, course, assignment, instructor, door):
    membership, project = listed(assignment)
    assert "has to confirm" in client.post(door, account(last_name="ZAK"), follow=True).text
    assert client.get(project.get_absolute_url()).status_code == 404
    (applicant,) = applicants(course)
    assert applicant.suggested == membership
    answer = {f"request-{applicant.request.pk}": membership.pk}
    client_of(instructor).post(reverse("confirm_applicants", args=[course.pk]), answer)
    assert project.get_absolute_url() in client.get(reverse("home")).text
    assert course.memberships.get(role=Role.STUDENT) == membership


def test_typing_a_classmates_address_takes_nothing(client, course, assignment, door):
    _place, project = listed(assignment)
    client.post(door, account(first_name="Jan", last_name="Inny", email="lucja@example.edu"))
    assert project.authors.get().is_placeholder
    assert applicants(course)[0].suggested is None


def test_two_who_claim_one_place_are_not_both_admitted(course, assignment, instructor, door):
    membership, project = listed(assignment)
    first, second = person("Łucja Żak"), person("Lucja Zak")
    for user in (first, second):
        client_of(user).post(door)
    assert [each.suggested for each in applicants(course)] == [None, None]
    answers = {f"request-{request.pk}": membership.pk for request in course.join_requests.all()}
    client_of(instructor).post(reverse("confirm_applicants", args=[course.pk]), answers)
    assert project.authors.get() == first
    assert course.join_requests.get().user == second


def test_a_student_who_was_not_recognised_can_be_merged_later(course, assignment, instructor, door):
    membership, project = listed(assignment)
    user = person("Łucja Zamężna")
    client_of(user).post(door)
    client_of(instructor).post(
        reverse("match_person", args=[user.memberships.get().pk]), {"membership": membership.pk}
    )
    assert (user.memberships.get(), project.authors.get()) == (membership, user)


def test_a_later_class_list_does_not_trust_a_typed_number(course, door):
    client_of(person("Jan Inny")).post(door, {"student_number": "007123"})
    (sheet,) = read_sheets("nazwisko;imię;nr albumu\nŻak;Łucja;007123".encode(), "")
    (problem,) = import_roster(course, read_roster(guess_layout(sheet))).problems
    assert "belongs to Jan Inny" in str(problem)


def test_the_code_does_not_undo_a_removal(student, door):
    student.memberships.update(role=Role.REMOVED)
    assert "You were removed" in client_of(student).post(door, follow=True).text
    assert student.memberships.get().role == Role.REMOVED
