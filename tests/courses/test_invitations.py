from smtplib import SMTPServerDisconnected

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from courses.invitations import uninvited
from courses.models import Invitation, Role
from courses.placeholders import create_membership
from tests.courses.people import account, listed, signs_in
from tests.coursework import PASSWORD, client_of, person, run_tasks


@pytest.mark.parametrize(("email", "name"), [("lucja@example.edu", "LUCJA@Example.edu"), ("", "Lucja.zak")])
def test_a_link_makes_an_account_once(client, assignment, email, name):
    membership, project = listed(assignment)
    link = membership.invitation.get_absolute_url()
    home = client.post(link, account(email=email), follow=True).text
    assert project.get_absolute_url() in home
    assert f"sign in as {name.lower()}" in home
    assert (
        Client().post(link, account(password1="another-one-9", password2="another-one-9")).status_code == 404
    )
    assert signs_in(Client(), name)


def test_a_namesake_is_issued_another_name(client, assignment):
    User.objects.create_user("Lucja.Zak")
    client.post(listed(assignment)[0].invitation.get_absolute_url(), account())
    assert signs_in(Client(), "lucja.zak2")


def test_someone_signed_in_gets_the_place_and_its_work(assignment):
    membership, project = listed(assignment)
    user = person("Łucja Żak")
    client_of(user).post(membership.invitation.get_absolute_url(), account())
    assert list(project.authors.all()) == [user]
    assert user.memberships.get().student_number == "007123"
    assert not User.objects.filter(is_placeholder=True).exists()
    assert signs_in(Client(), user.username, PASSWORD)


def test_listing_an_address_gives_no_way_into_its_account(client, assignment):
    owner = person("Ola Cudza", email="Lucja@example.edu")
    link = listed(assignment)[0].invitation.get_absolute_url()
    assert "already has an account" in client.post(link, account(email="lucja@example.edu")).text
    assert not signs_in(client, owner.email)
    assert not owner.memberships.exists()


def test_members_cannot_take_a_second_place(assignment, instructor, classmate):
    membership, project = listed(assignment)
    for user in (instructor, classmate):
        assert "cannot take a second" in client_of(user).post(membership.invitation.get_absolute_url()).text
    assert project.authors.get().is_placeholder
    assert Invitation.objects.valid().exists()


def test_an_expired_link_is_dead_until_renewed(client, assignment, instructor):
    membership, _project = listed(assignment)
    old = membership.invitation.get_absolute_url()
    Invitation.objects.update(expires_at=timezone.now())
    assert client.get(old).status_code == 404
    client_of(instructor).post(reverse("invite_all", args=[membership.course_id]))
    assert client.get(old).status_code == 404
    assert client.get(Invitation.objects.get().get_absolute_url()).status_code == 200


def test_a_taken_place_gets_no_link(course, instructor, student):
    client_of(instructor).post(reverse("renew_invitation", args=[student.memberships.get().pk]))
    client_of(instructor).post(reverse("invite_all", args=[course.pk]))
    assert not Invitation.objects.exists()


def test_correcting_an_address_ends_the_link(assignment, instructor):
    membership, _project = listed(assignment)
    client_of(instructor).post(reverse("person", args=[membership.pk]), account(email="other@example.edu"))
    assert not Invitation.objects.exists()


@pytest.mark.parametrize("role", [Role.STUDENT, Role.INSTRUCTOR])
def test_only_an_instructors_invitation_allows_creating_courses(client, course, instructor, role):
    client_of(instructor).post(reverse("add_person", args=[course.pk]), account(role=role))
    client.post(Invitation.objects.get().get_absolute_url(), account())
    assert client.get(reverse("new_course")).status_code == (200 if role == Role.INSTRUCTOR else 403)


def test_the_worker_mails_each_link_once(settings, assignment, instructor, mailoutbox):
    settings.SENDS_MAIL = True
    membership, _project = listed(assignment)
    create_membership(membership.course, "Jan", "Bezadresu")
    client_of(instructor).post(reverse("invite_all", args=[membership.course_id]))
    assert not mailoutbox
    run_tasks()
    (mail,) = mailoutbox
    assert mail.to == ["lucja@example.edu"]
    assert f"http://testserver{membership.invitation.get_absolute_url()}\n" in mail.body


def test_mail_that_failed_is_shown_and_can_be_sent_again(settings, assignment, instructor, monkeypatch):
    def fail(*arguments):
        raise SMTPServerDisconnected

    settings.SENDS_MAIL = True
    monkeypatch.setattr("courses.invitations.send_mail", fail)
    membership, _project = listed(assignment)
    run_tasks()
    assert "mail failed" in client_of(instructor).get(reverse("people", args=[membership.course_id])).text
    assert list(uninvited(membership.course)) == [membership]


def test_the_file_of_links_keeps_names_as_text(course, instructor):
    create_membership(course, "Jan", "=1+1")
    client = client_of(instructor)
    client.post(reverse("invite_all", args=[course.pk]))
    row = client.get(reverse("invitation_links", args=[course.pk])).text.splitlines()[1]
    assert row == f"'=1+1,Jan,,,http://testserver{Invitation.objects.get().get_absolute_url()}"
