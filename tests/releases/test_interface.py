"""What release 0.1.0 offered to programs must keep working. Never edit the files that these tests read."""

import inspect
import json
import runpy
from importlib import import_module
from operator import attrgetter
from pathlib import Path

import pytest
from django.urls import get_resolver
from django_tasks_db.models import DBTaskResult

import calculations.engine
from calculations.presentation.calc_output import calc_output
from calculations.registry import get_worksheet
from operations.worker.loop import Worker
from operations.worker.tasks import follow_rename
from projects.documents.pdfs import request_draft
from tests.calculating import evaluate

FOLDER = Path(__file__).parent
RELEASED = json.loads((FOLDER / "0.1.0.interface.json").read_text(encoding="utf-8"))
RELEASED_TASKS = [
    "accounts.resetting.mail_reset_link",
    "courses.inviting.mail_invitations",
    "projects.assigning.handing_out.catch_up",
    "projects.assigning.proving.prove",
    "projects.by_hand.settings.refresh_progress",
    "projects.documents.make_document",
    "projects.exports.archives.advance_archive",
]


@pytest.mark.parametrize("module", RELEASED["names"])
def test_an_offered_name_imports_from_where_it_did(module):
    assert set(RELEASED["names"][module].split()) <= set(vars(import_module(module)))


@pytest.mark.parametrize("name", RELEASED["parameters"])
def test_an_offered_callable_takes_its_released_parameters_in_their_order(name):
    released = RELEASED["parameters"][name].split()
    present = inspect.signature(attrgetter(name)(calculations.engine)).parameters
    assert [each for each in present if each in released] == released


def test_the_released_tie_rod_example_runs_unchanged():
    worksheet = runpy.run_path(str(FOLDER / "tie_rod.py.txt"))["WORKSHEET"]
    output = calc_output(evaluate(worksheet, worksheet.example.inputs))
    # By hand: 4 · 20 000 N / (π · 15² mm²) = 113.18 MPa.
    assert output["values"]["stress"].startswith("113.17")
    assert output["checks"] == {"tension": True}


def routes(patterns, prefix=""):
    for each in patterns:
        if hasattr(each, "url_patterns"):
            yield from routes(each.url_patterns, prefix + str(each.pattern))
        else:
            yield each.name, prefix + str(each.pattern)


def test_every_released_route_is_still_served():
    assert set(RELEASED["routes"].items()) <= set(routes(get_resolver().url_patterns))


@pytest.mark.parametrize("name", RELEASED["worksheets"])
def test_a_worksheet_keeps_its_steps_keys_checks_and_defaults(name):
    released, worksheet = RELEASED["worksheets"][name], get_worksheet(name)
    assert set(released["steps"].split()) <= {section.key for section in worksheet.sections}
    assert set(released["keys"].split()) <= worksheet.definitions.keys()
    assert set(released["checks"].split()) <= worksheet.checks.keys()
    for key, defaults in released["defaults"].items():
        present = [getattr(item, "default", None) for item in worksheet.definitions[key]]
        assert all(default in present for default in defaults if default is not None), key


@pytest.mark.parametrize("path", RELEASED_TASKS)
def test_the_path_of_a_released_task_leads_to_a_task(path):
    queued = DBTaskResult(task_path=path, backend_name="default")
    follow_rename(queued)
    assert queued.task.module_path == queued.task_path


def test_the_worker_runs_a_task_that_the_release_left_queued(transactional_db, project):
    DBTaskResult.objects.all().delete()
    document = request_draft(project, "en")
    DBTaskResult.objects.update(task_path="projects.documents.make_document")

    assert Worker().run_next_task()

    document.refresh_from_db()
    assert bytes(document.content).startswith(b"%PDF")
