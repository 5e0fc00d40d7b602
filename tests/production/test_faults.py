"""Kill a process or the database while a lock holds a request in the middle of its transaction."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from zipfile import ZipFile

import pytest
from django.db import connection, transaction
from django.urls import reverse
from django_tasks_db.models import DBTaskResult

from operations.models import Heartbeat
from projects.assignments.handout import hand_out_to_latecomers
from projects.models import Archive, ArchivePiece, Document, DocumentState, Project, ProjectState, Review
from projects.progress import refresh_progress
from tests.coursework import assess, step_url, stored
from tests.processes import environment, run
from tests.production.visiting import Visitor, ask, lock_table, wait_until_blocked
from tests.servers.network import wait_for

pytestmark = [pytest.mark.postgres, pytest.mark.usefixtures("site")]
NO_WORKER = "background worker is not running"


def wait_for_success(task):
    finished = wait_for(DBTaskResult.objects.finished().filter(pk=task.id).first, "the task")
    assert finished.status == "SUCCESSFUL", finished.traceback
    return finished


def kill_serving_process(web):
    rows = run("ps", "-A", "-o", "pid=,ppid=", env=environment()).stdout.splitlines()
    (child,) = (int(pid) for pid, parent in map(str.split, rows) if int(parent) == web.process.pid)
    os.kill(child, signal.SIGKILL)


def interrupt(request, model, web):
    """Kills the process just as the request comes to write this model."""
    with ThreadPoolExecutor() as pool, transaction.atomic():
        lock_table(model)
        reply = pool.submit(request)
        wait_until_blocked()
        kill_serving_process(web)
    assert isinstance(reply.exception(), ConnectionError)


def test_a_web_process_killed_during_saves_loses_none_that_it_acknowledged(webs, project, student):
    anna, url = Visitor(webs[0], student), step_url(project, "weld")
    acknowledged = {"thread": "M24", "bolt_length": "160", "fork_width": "15"}
    for name, text in acknowledged.items():
        assert name in anna.autosave(url, name, text).receipt["saved"]

    interrupt(lambda: anna.autosave(url, "weld_arm", "50"), Project, webs[0])

    assert stored(project) == acknowledged
    # The page sends it again, and gunicorn has replaced the process.
    assert "weld_arm" in anna.autosave(url, "weld_arm", "50").receipt["saved"]
    assert stored(project) == acknowledged | {"weld_arm": "50"}


def test_a_web_process_killed_while_submitting_leaves_no_half(webs, finished_project, student):
    project, anna = finished_project, Visitor(webs[0], student)

    def submit():
        return anna.post(reverse("submit", args=[project.pk]), {"revision": project.revision})

    # The review is written after the submission itself.
    interrupt(submit, Review, webs[0])

    project.refresh_from_db()
    assert (project.state, project.submissions.count()) == (ProjectState.DRAFT, 0)
    submit()
    assert project.submissions.get().review


def test_another_worker_finishes_the_export_of_one_that_never_returns(site, webs, submission, instructor):
    decision, assignment = assess(submission, instructor, "4.5"), submission.project.assignment
    made = {"project": submission.project, "submission": submission, "decision": decision, "language": "en"}
    Document.objects.create(**made, state=DocumentState.READY, content=b"%PDF, made earlier")
    irena, page = Visitor(webs[0], instructor), reverse("exports", args=[assignment.pk])
    irena.post(reverse("archive", args=[assignment.pk]))

    with transaction.atomic():
        lock_table(ArchivePiece)
        worker = site.start_worker()
        wait_until_blocked()
        assert NO_WORKER not in irena.get(page).text
        worker.kill()
    wait_for(lambda: NO_WORKER in irena.get(page).text, "the page to miss the worker")
    assert ask(webs[0], "/health/worker/").status == 503

    successor = site.start_worker()
    archive = wait_for(Archive.objects.filter(state=DocumentState.READY).first, "the archive")
    bundle = ZipFile(BytesIO(irena.get(reverse("archive_file", args=[archive.pk])).content))
    assert list(map(bundle.read, bundle.namelist())) == [b"%PDF, made earlier"]
    assert successor.is_healthy()

    successor.process.terminate()
    assert successor.process.wait(timeout=60) == 0
    assert not Heartbeat.objects.alive().exists()


def test_everything_goes_on_after_the_database_crashes(site, webs, postgres, project, student):
    anna, url = Visitor(webs[0], student), step_url(project, "weld")
    assert anna.autosave(url, "thread", "M24").receipt["saved"]
    worker, task = site.start_worker(), refresh_progress.enqueue(project.assignment_id)
    wait_for_success(task)
    with connection.Database.connect(postgres.url(connection.settings_dict["NAME"])) as holder:
        holder.execute(f"LOCK TABLE {Project._meta.db_table} IN SHARE MODE")
        interrupted = refresh_progress.enqueue(project.assignment_id)
        wait_until_blocked()
        connection.close()
        postgres.crash()
        holder.close()
    try:
        page = anna.get(url, {"Accept-Language": "pl"})
        typing = anna.autosave(url, "weld_arm", "50")
        plain_post = anna.post(url, {"field:remark:weld": "Typed without a script"})
        health = [ask(webs[0], path).status for path in ("/health/live/", "/health/", "/health/worker/")]
        assert not webs[0].is_healthy()
    finally:
        postgres.start()

    assert (page.status, typing.status, plain_post.status, health) == (503, 503, 503, [200, 503, 503])
    assert "Baza danych nie odpowiada" in page.text
    assert "is not saved" in plain_post.text
    assert "Typed without a script</textarea>" in plain_post.text
    assert anna.autosave(url, "weld_arm", "50").receipt["saved"]
    assert stored(project) == {"thread": "M24", "weld_arm": "50"}
    # This host never noticed, and still holds its dead connections.
    assert Visitor(webs[1], student).get(url).status == 200
    assert len(wait_for_success(interrupted).worker_ids) == 2
    assert worker.process.poll() is None


def test_a_worker_starts_afresh_when_a_task_hangs_or_leaves_it_large(site, project):
    hanging = refresh_progress.enqueue(project.assignment_id)
    with transaction.atomic():
        lock_table(Project)
        worker = site.start_worker(TASK_TIMEOUT="2", WORKER_MEMORY_MB="1")
        wait_until_blocked(2)
    attempts = wait_for_success(hanging).worker_ids
    assert len(set(attempts)) == len(attempts) > 1

    (afterwards,) = wait_for_success(hand_out_to_latecomers.enqueue(project.assignment_id)).worker_ids
    assert afterwards not in attempts
    assert worker.process.poll() is None
