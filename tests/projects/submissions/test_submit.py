import pytest
from django.urls import reverse

from projects.models import ProjectState
from tests.coursework import assess, client_of, fill, hand_in, run_tasks, step_url, words


@pytest.fixture
def press_submit(project, student):
    def press(**posted):
        url = reverse("submit", args=[project.pk])
        return words(client_of(student).post(url, {"revision": project.revision, **posted}, follow=True))

    return press


def test_a_sound_design_is_submitted_with_its_values_and_verdicts(finished_project, press_submit):
    assert "Your project has been submitted." in press_submit()
    record = finished_project.submissions.get().record_for()
    assert float(record.values["axial_stress"].split()[0]) == pytest.approx(61.679, rel=1e-4)
    assert record.findings["checks"]["weld_strength"] is True
    # The request typesets nothing.
    assert not record.renditions.exists()
    run_tasks()
    assert {each.language for each in record.renditions.all()} == {"pl", "en"}


def test_the_confirmation_lists_drawings_failed_checks_and_own_values(finished_project, student):
    fill(finished_project, {"thread": "M16", "washer_thickness": "2.5"})
    shown = words(client_of(student).get(reverse("submit", args=[finished_project.pk])))
    for expected in ("No drawing is attached.", "Failed checks I. Core diameter", "Own values", "= 2.5 mm"):
        assert expected in shown
    assert not finished_project.submissions.exists()


@pytest.mark.parametrize("fault", [{"thread": "M16"}, {"weld_arm": ""}, {"weld_arm": "far"}])
def test_a_faulty_design_is_submitted_only_after_a_warning(finished_project, press_submit, fault):
    fill(finished_project, fault)
    assert "Tick the box" in press_submit()
    assert not finished_project.submissions.exists()
    assert "Your project has been submitted." in press_submit(despite_faults="on")


def test_work_that_changed_since_it_was_shown_is_not_submitted(finished_project, press_submit):
    seen = finished_project.revision
    fill(finished_project, {"weld_arm": "55"})
    assert "has changed since" in press_submit(revision=seen)
    assert not finished_project.submissions.exists()


def test_pressing_submit_twice_submits_once(finished_project, press_submit):
    press_submit()
    assert "already been submitted" in press_submit()
    assert finished_project.submissions.count() == 1


def test_work_submitted_again_no_longer_reads_as_returned(project, submission, student, instructor):
    assess(submission, instructor, overall="Shorten the arm.")
    assert hand_in(project).number == 2
    assert project.state == ProjectState.SUBMITTED
    assert "Returned for correction" not in words(client_of(student).get(step_url(project, "summary")))
