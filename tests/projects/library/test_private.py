import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from projects.autosave.edits import Edit, merge
from projects.models import Project
from tests.coursework import (
    GIVENS,
    autosave,
    client_of,
    download_pdf,
    fill,
    pdf_text,
    step_url,
    stored,
    words,
)
from tests.projects.library.actions import start


@pytest.fixture
def client(student):
    return client_of(student)


def test_an_example_names_its_source_and_is_copied_again_only_once_changed(client):
    project = start(client, "helical_spring")
    assert "Rutkowski, example 7.1. The book rounds" in words(client.get(step_url(project, "summary")))
    assert start(client, "helical_spring") == project
    fill(project, {"force": "900"})
    assert stored(start(client, "helical_spring"))["force"] == "1000"


def test_it_is_renamed_listed_downloaded_and_deleted(client):
    project = start(client, "wedge")
    address = reverse("calculation", args=[project.pk])
    assert "required" in client.post(address, {"title": " "}).text
    client.post(address, {"title": "<b>Mój</b> klin"})
    assert "&lt;b&gt;Mój&lt;/b&gt; klin" in client.get(reverse("calculations")).text
    assert "<b>Mój</b> klin" in pdf_text(download_pdf(client, reverse("draft_pdf", args=[project.pk])))
    assert json.loads(client.get(reverse("calc_file", args=[project.pk])).content)["worksheet"] == "wedge"
    assert project.get_absolute_url() not in client.get(reverse("home")).text
    client.post(address, {"delete": ""})
    assert not Project.objects.exists()


def test_it_cannot_be_submitted(client):
    project = start(client, "wedge")
    page = client.post(reverse("submit", args=[project.pk]), {"revision": project.revision}, follow=True)
    assert "cannot be submitted" in page.text
    assert not project.submissions.exists()


def test_completing_fills_only_what_is_open(client):
    project = start(client, "tensioner", "blank")
    refused = client.post(step_url(project, "summary"), {"complete": ""}, follow=True)
    assert [message.tags for message in refused.context["messages"]] == ["error"]
    fill(project, GIVENS)
    client.post(step_url(project, "summary"), {"complete": "", "field:thread": "M30"})
    assert stored(project).items() > (GIVENS | {"thread": "M30"}).items()
    assert project.steps_done == project.steps_that_apply


def test_an_assignment_is_never_completed(client, project):
    client.post(step_url(project, "summary"), {"complete": ""})
    assert stored(project) == {}


def test_practice_by_hand_withholds_results_until_it_is_switched_off(client):
    project = start(client, "parallel_key", "by_hand")
    assert project.steps_done < project.steps_that_apply
    client.post(reverse("calculation", args=[project.pk]), {"title": "Key"})
    project.refresh_from_db()
    assert project.steps_done == project.steps_that_apply


def test_practice_keeps_a_figure_that_was_entered(client):
    project = start(client, "gear_pair", "by_hand")
    assert "centre_distance" in project.effective_assignment.by_hand_rules.asked
    merge(project, [Edit("centre_distance", "214")], "en", validate=lambda edit: "")
    assert "centre_distance" not in project.effective_assignment.by_hand_rules.asked
    assert project.true_evaluation().result("centre_distance").value == 214


def test_the_recheck_of_an_assignment_does_not_ask_what_is_closed(client, project):
    with CaptureQueriesContext(connection) as queries:
        autosave(client, step_url(project, "weld"), "weld_arm", "50")
    assert not any("courses_membership" in query["sql"] for query in queries)
