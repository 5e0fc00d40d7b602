"""Tasks of workers that have fallen silent. tests/production does the same to real processes."""

from datetime import timedelta

import pytest
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from courses.invitations import invite
from courses.models import Invitation, MailState, Membership
from courses.placeholders import create_memberships
from operations.models import Heartbeat
from operations.worker.recovery import recover_tasks, send_heartbeat
from projects.assignments.feasibility import propose_terms
from projects.documents.pdfs import request_draft
from tests.coursework import client_of, words

NO_WORKER = "background worker is not running"


@pytest.fixture
def document(project):
    DBTaskResult.objects.all().delete()
    return request_draft(project, "en")


@pytest.mark.parametrize(
    ("claimed_by", "status", "shown"),
    [
        (["silent"], "READY", "being prepared"),
        (["unknown"], "READY", "being prepared"),
        (["silent", "alive"], "RUNNING", "being prepared"),
        (["silent", "silent", "silent"], "FAILED", "could not be made"),
    ],
)
def test_a_dead_workers_task_is_queued_again_but_not_for_ever(document, student, claimed_by, status, shown):
    send_heartbeat("alive")
    Heartbeat.objects.create(worker_id="silent", seen_at=timezone.now() - timedelta(minutes=1))
    task = DBTaskResult.objects.get()
    for worker_id in claimed_by:
        task.claim(worker_id)

    recover_tasks()

    assert DBTaskResult.objects.get().status == status
    assert shown in words(client_of(student).get(document.get_absolute_url()))


def test_a_waiting_pdf_says_when_the_worker_goes_and_when_it_is_back(document, student):
    client, url = client_of(student), document.get_absolute_url()

    def poll(query=""):
        return client.get(url + query, headers={"HX-Request": "true"})

    assert NO_WORKER in poll().text
    assert f'hx-get="{url}?stalled"' in poll().text
    assert poll("?stalled").status_code == 204
    send_heartbeat("back")
    assert f'hx-get="{url}"' in poll("?stalled").text
    assert NO_WORKER not in poll("?stalled").text
    assert poll().status_code == 204


def test_a_feasibility_check_and_mail_that_are_given_up_say_so(course, assignment, settings):
    settings.SENDS_MAIL = True
    membership = Membership(user=User(last_name="Kos"), email="kos@example.edu")
    create_memberships(course, [membership])
    invite(course, [membership], "https://pitchline.test")
    feasibility = propose_terms(assignment, assignment.terms)
    DBTaskResult.objects.update(status="RUNNING", worker_ids=["gone"] * 3)

    recover_tasks()

    feasibility.refresh_from_db()
    assert (feasibility.state, Invitation.objects.get().mail_state) == ("failed", MailState.FAILED)
    assert "could not be checked" in feasibility.problem
