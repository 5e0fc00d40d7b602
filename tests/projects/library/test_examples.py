"""What the library promises of every worksheet."""

import pytest
from django.urls import reverse

from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.own_values import replaced_keys
from calculations.presentation.summary import Summary
from calculations.registry import get_worksheet, worksheet_names
from config.settings.paths import ASSETS_DIR
from projects.models import Project
from tests.calculating import evaluate
from tests.coursework import client_of, step_url
from tests.projects.library.actions import start

every_worksheet = pytest.mark.parametrize("name", worksheet_names())


@every_worksheet
@pytest.mark.parametrize("language", ["en", "pl"])
def test_the_example_is_whole_and_passes(name, language):
    worksheet = get_worksheet(name)
    evaluation = Evaluation(worksheet, worksheet.example.entries(language))
    assert Summary.of(evaluation).is_sound
    assert all(worksheet.takes_entry(key) and evaluation.result(key) for key in worksheet.example.inputs)


@every_worksheet
def test_the_example_sets_a_problem_and_has_no_own_values(name):
    worksheet = get_worksheet(name)
    assert str(worksheet.example.problem)
    assert replaced_keys(Evaluation(worksheet, worksheet.example.entries("en"))) == []


@pytest.mark.parametrize(
    ("name", "change", "failing"),
    [
        # At 40 mm, H7/s6 has an interference of 18 to 59 µm, where 20 µm of clearance is asked for.
        ("fit", {"fit": "H7/s6"}, "min_clearance"),
        # The wire works at 8 · 1000 · 52.5 · 1.213 / (π · 7.5³) = 384 MPa, and 65G allows 290 MPa.
        ("helical_spring", {"material": "65G"}, "torsional_stress"),
    ],
)
def test_the_example_follows_another_row(name, change, failing):
    worksheet = get_worksheet(name)
    assert evaluate(worksheet, {**worksheet.example.inputs, **change}).verdict(failing).fails


def test_an_example_is_read_without_making_a_copy(student):
    client = client_of(student, "pl")
    page = client.get(reverse("example", args=["fit"])).text
    assert "Czop o średnicy 40" in page
    assert "H7/f7" in page
    assert not Project.objects.private_to(student).exists()
    assert client.get(reverse("example", args=["nothing"])).status_code == 404


@every_worksheet
def test_every_step_of_the_example_renders(student, name):
    client = client_of(student, "pl")
    project = start(client, name)
    assert project.steps_done == project.steps_that_apply
    # The gearbox repeats its steps for each stage and shaft.
    keys = {step.key.rpartition(".")[2]: step.key for step in reversed(project.worksheet.steps)}
    for key in (*keys.values(), "summary"):
        assert client.get(step_url(project, key)).status_code == 200


@every_worksheet
def test_the_manual_lists_it(name):
    assert f"`{name}`" in (ASSETS_DIR / "docs" / "methods.md").read_text(encoding="utf-8")
