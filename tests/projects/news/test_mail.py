from datetime import timedelta
from smtplib import SMTPRecipientsRefused

import pytest
from django.core.mail import EmailMessage
from django.db.models import F
from django.test import Client
from django.urls import reverse
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from accounts.password_reset import configured_site
from courses.members import remove_member
from courses.models import Membership
from projects.models.news import NewsItem, NewsKind
from projects.news.events import announce, announce_grades
from projects.news.mail import mail_news
from tests.coursework import PASSWORD, assess, client_of, words, work


@pytest.fixture(autouse=True)
def _mail_is_set_up(settings, student):
    settings.SENDS_MAIL = True
    student.email = "anna@example.edu"
    student.save()


def wait(minutes):
    """Lets so much time pass, and the worker do what is due by then."""
    span = timedelta(minutes=minutes)
    mail_tasks = DBTaskResult.objects.filter(task_path__endswith="mail_news", status="READY")
    DBTaskResult.objects.exclude(pk__in=mail_tasks).delete()
    mail_tasks.update(run_after=F("run_after") - span)
    NewsItem.objects.update(created_at=F("created_at") - span, mailed_at=F("mailed_at") - span)
    work()


def test_events_close_together_make_one_mail_without_the_grade(submission, student, instructor, mailoutbox):
    announce(NewsKind.SIGNED_OFF, submission.project, "/a/", topic="Bolt & nut")
    assess(submission, instructor, "4.5", overall="Private words")
    assert not mailoutbox
    wait(2)
    mail_news.call([student.pk])
    [mail] = mailoutbox
    assert mail.to == ["anna@example.edu"]
    assert "Bolt & nut" in mail.body
    assert "Graded: " in mail.body
    assert all(f"http://127.0.0.1:8000{item.get_absolute_url()}" in mail.body for item in student.news.all())
    assert not any(secret in mail.subject + mail.body for secret in ("4.5", "4,5", "Private words"))


def test_a_person_gets_at_most_one_mail_an_hour(project, mailoutbox):
    for topic in ("first", "second", "third"):
        announce(NewsKind.SIGNED_OFF, project, "/a/", topic=topic)
        wait(10)
    assert len(mailoutbox) == 1
    wait(60)
    assert len(mailoutbox) == 2
    assert [topic in mailoutbox[1].body for topic in ("first", "second", "third")] == [False, True, True]


def test_a_title_cannot_add_a_header(assignment, project, mailoutbox):
    assignment.title = "Screw\r\nBcc: spy@example.com"
    assignment.save()
    announce(NewsKind.COMMENTED, project, "/a/")
    wait(2)
    assert mailoutbox[0].subject == "Pitchline: New comment: Screw Bcc: spy@example.com"
    assert mailoutbox[0].message()["Bcc"] is None


@pytest.mark.parametrize("reason", ["turned off", "no address", "already read", "removed", "not set up"])
def test_no_mail_goes(reason, project, student, settings, mailoutbox):
    announce(NewsKind.COMMENTED, project, "/a/")
    {
        "turned off": lambda: client_of(student).post(reverse("mail_setting")),
        "no address": lambda: User.objects.update(email=""),
        "already read": lambda: client_of(student).get(student.news.get().get_absolute_url()),
        "removed": lambda: remove_member(student.memberships.get()),
        "not set up": lambda: setattr(settings, "SENDS_MAIL", False),
    }[reason]()
    wait(2)
    assert not mailoutbox
    assert not student.news.get().awaits_mail


def test_the_account_page_offers_the_setting_only_where_mail_is_sent(student, settings):
    client = client_of(student)
    client.post(reverse("mail_setting"))
    assert " checked" not in client.get(reverse("account")).text
    client.post(reverse("mail_setting"), {"wants_mail": "on"})
    assert " checked" in client.get(reverse("account")).text
    settings.SENDS_MAIL = False
    assert "Mail about your work" not in words(client.get(reverse("account")))


def test_mail_is_in_the_language_that_the_person_last_used(project, student, mailoutbox):
    client = Client(headers={"Accept-Language": "pl"})
    client.post(reverse("login"), {"username": student.email, "password": PASSWORD})
    announce(NewsKind.GRADED, project, "/a/")
    wait(2)
    for language in ("en", "no-such-language"):
        client.post(reverse("set_language"), {"language": language})
    announce(NewsKind.GRADED, project, "/a/")
    wait(61)
    assert [mail.subject.split(": ")[1] for mail in mailoutbox] == [
        "Wystawiono ocenę",
        "Graded",
    ]


def fail_with(monkeypatch, error):
    def send(message):
        raise error

    monkeypatch.setattr(EmailMessage, "send", send)


def test_mail_is_tried_again_after_an_outage(project, mailoutbox, monkeypatch):
    announce(NewsKind.COMMENTED, project, "/a/")
    with monkeypatch.context() as patch:
        fail_with(patch, ConnectionRefusedError())
        wait(2)
    wait(61)
    assert len(mailoutbox) == 1


@pytest.mark.parametrize(("error", "minutes"), [(SMTPRecipientsRefused({}), 2), (TimeoutError(), 25 * 60)])
def test_a_refused_address_and_a_days_outage_end_the_tries(error, minutes, project, monkeypatch):
    announce(NewsKind.COMMENTED, project, "/a/")
    fail_with(monkeypatch, error)
    wait(minutes)
    assert not DBTaskResult.objects.filter(status="READY").exists()


def test_each_student_of_a_class_gets_a_mail_of_their_own(course, mailoutbox):
    users = User.objects.bulk_create(User(username=f"s{n}", email=f"s{n}@example.edu") for n in range(30))
    Membership.objects.bulk_create(Membership(course=course, user=user) for user in users)
    announce_grades(NewsKind.FINAL_GRADE, course.pk, [user.pk for user in users])
    wait(2)
    assert sorted(mail.recipients() for mail in mailoutbox) == sorted([user.email] for user in users)


def test_local_links_have_the_servers_port(settings):
    settings.LOCAL_PORT = 8734
    assert configured_site() == "http://127.0.0.1:8734"
