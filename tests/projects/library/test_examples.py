"""What the library promises of every worksheet."""

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.presentation.summary import Summary
from calculations.registry import get_worksheet, worksheet_names
from config.settings.paths import ASSETS_DIR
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
