"""The gearbox's released steps are now sections of fewer steps. All that was stored under their keys still shows."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest
from django.apps import apps
from django_tasks_db.models import DBTaskResult

from calculations.designs.gearbox import worksheet as gearbox
from calculations.engine import Select
from calculations.engine.model.items import Input
from calculations.presentation.progress import StepState, section_states, states_of
from calculations.registry import get_worksheet
from projects import migrations
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.grading.review import save_comments
from projects.models import Project
from projects.revisions.reevaluation import adopt, start_reevaluation
from tests.calculating import case, evaluate
from tests.coursework import assess, autosave, client_of, fill, hand_in, points, step_url, words, work

INPUTS = case("gearbox-two-stage-helical")["inputs"]
GIVENS = {key: INPUTS[key] for key in ("output_power", "output_speed", "service_life", "stage_count")}
REMARKS = {"remark:stage_1.centres": "No shift is needed.", "remark:stage_1.mesh": "The overlap is ample."}


def listed_steps(response):
    return response.text.count('id="state-')


@pytest.fixture
def project(course, student):
    project = start_project(course.assignments.create(worksheet_name="gearbox"), [student], GIVENS)
    return fill(project, {key: text for key, text in INPUTS.items() if key not in GIVENS} | REMARKS)


@pytest.fixture
def released(monkeypatch):
    """Takes the gearbox's steps apart, as they were released, and gives a function that joins them again."""

    def upgrade():
        monkeypatch.undo()
        get_worksheet.cache_clear()

    steps = [replace(section, joins=None) for section in gearbox.WORKSHEET.sections]
    monkeypatch.setattr(gearbox, "WORKSHEET", replace(gearbox.WORKSHEET, steps=steps, revisions=[]))
    get_worksheet.cache_clear()
    yield upgrade
    upgrade()


@pytest.mark.parametrize("form", ["helical", "spur"])
def test_the_gearbox_has_few_steps_and_nearly_all_ask_for_something(form):
    design = evaluate(gearbox.WORKSHEET, INPUTS | {f"stage_{n}.tooth_form": form for n in (1, 2)})

    def asks(step):
        items = filter(None, map(design.variant, step.value_keys))
        return any(isinstance(item, Input | Select) for item in items)

    # The menu also lists the decisions and the summary.
    assert len(design.worksheet.steps) + 2 <= 45
    assert [step.key for step in design.worksheet.steps if not asks(step)] == ["actual_speed"]


def test_a_released_address_leads_to_its_section_and_an_old_tab_still_saves(project, student):
    client, old = client_of(student), step_url(project, "stage_1.teeth")
    assert client.get(old).url == step_url(project, "stage_1.centres") + "#section-stage_1.teeth"

    assert not autosave(client, old, "remark:stage_1.teeth", "Typed in an old tab.")["problems"]

    page = client.get(old, follow=True).text
    assert 'id="section-stage_1.teeth"' in page
    assert all(text in page for text in ["Typed in an old tab.", *REMARKS.values()])


def test_stored_progress_takes_the_worst_state_of_a_steps_sections(project):
    design = fill(project, {"stage_1.normal_module": "1.5"}).evaluate()
    stored = section_states(design)
    assert (stored["stage_1.forces"], stored["stage_1.pitting"]) == (StepState.DONE, StepState.FAILED)
    Project.objects.update(progress=stored)

    (migration,) = Path(migrations.__file__).parent.glob("*_progress_by_step.py")
    import_module(f"projects.migrations.{migration.stem}").join_progress(apps, None)

    project.refresh_from_db()
    assert project.progress["stage_1.forces"] == StepState.FAILED
    assert project.progress == states_of(design)


@pytest.mark.once
def test_work_submitted_in_the_released_steps_keeps_them_and_its_comments(
    released, project, student, instructor
):
    first = hand_in(project)
    before = points(first)
    released()
    author, reviewer = client_of(student), client_of(instructor)
    page = author.get(step_url(project, "stage_1.mesh"))
    assert listed_steps(page) > 85
    assert "The overlap is ample." in page.text

    assess(first, instructor, **{"stage_1.mesh": "Check the overlap again."})
    assert "Check the overlap again." in words(author.get(step_url(project, "stage_1.centres")))

    second = hand_in(fill(project, {"remark:stage_1.mesh": "It is 2.6."}))
    assert points(second) == before
    review = reviewer.get(second.get_absolute_url())
    assert [change.heading for change in review.context["review_context"].changes] == ["Stage 1: The mesh"]
    assert "Check the overlap again." in words(review)
    page = author.get(step_url(project, "stage_1.mesh"), follow=True)
    assert listed_steps(page) == 42
    assert all(text in page.text for text in ["No shift is needed.", "It is 2.6."])


@pytest.mark.once
def test_a_reevaluation_into_joined_steps_keeps_remarks_comments_and_points(
    released, project, student, instructor
):
    submission = hand_in(project)
    save_comments(instructor, submission.pk, [Edit("comment:stage_1.mesh", "Half written.")], "en")
    released()
    DBTaskResult.objects.all().delete()
    project.assignment.refresh_from_db()
    start_reevaluation(project.assignment)
    work()
    old, new = submission.records.all()
    assert new.findings == old.findings
    adopt(instructor, project.assignment, [str(new.pk)])

    review = client_of(instructor).get(submission.get_absolute_url()).text
    assert all(text in review for text in ["Half written.", *REMARKS.values()])
    project.refresh_from_db()
    assert project.steps_done == project.steps_that_apply == 42
