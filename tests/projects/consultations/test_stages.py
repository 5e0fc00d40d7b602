from datetime import date, datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from calculations.registry import get_worksheet, worksheet_names
from courses.course_copy import copy_course
from projects.consultations.default_stages import default_stages, spread_dates
from projects.consultations.status import next_date, today_in
from tests.coursework import step_url, words
from tests.projects.consultations.actions import consult, hidden, look, states


def form_of(stage, **changes):
    fields = {"name": stage.name, "due": stage.due or "", "step_keys": stage.step_keys} | changes
    fields |= {"has_drawings": "on"} if stage.has_drawings else {}
    return {f"stage-{stage.pk}-{name}": value for name, value in fields.items()}


def save(client, assignment, posted, version=None):
    url = reverse("stages", args=[assignment.pk])
    return client.post(url, posted | {"version": version or hidden(client.get(url), "version")})


def test_every_worksheet_has_stages_that_hold_each_step_once():
    for worksheet in map(get_worksheet, worksheet_names()):
        stages = default_stages(worksheet)
        assert [key for stage in stages for key in stage.step_keys] == [step.key for step in worksheet.steps]
        assert all(stage.step_keys or stage.has_drawings for stage in stages)


def test_the_gearbox_has_kinematics_gears_shafts_and_drawings():
    gearbox = get_worksheet("gearbox")
    stages = default_stages(gearbox)
    stage_of = {key: stage.name for stage in stages for key in stage.step_keys}
    keys = ["required_ratio", "stage_2.normal_module", "shaft_3.bearings.bearing", "required_oil_volume"]
    names = ["Kinematics", "Gears", "Shafts", "Drawings"]
    assert [stage_of[gearbox.step_of[key].key] for key in keys] == names == [stage.name for stage in stages]
    assert [stage.has_drawings for stage in stages] == [False, False, False, True]


@pytest.mark.parametrize(
    ("last", "days"),
    [
        (date(2027, 4, 28), [(3, 17), (3, 31), (4, 14), (4, 28)]),
        (date(2027, 3, 9), [(3, 3), (3, 5), (3, 7), (3, 9)]),
    ],
)
def test_dates_are_spread_in_whole_weeks_where_time_allows(last, days):
    assert spread_dates(4, date(2027, 3, 1), last) == [date(2027, *day) for day in days]


def test_one_click_gives_dated_stages_that_the_student_sees(assignment, project, teacher, learner):
    today = today_in(assignment.course)
    assignment.deadline = datetime.fromisoformat(f"{today + timedelta(56)} 12:00").replace(
        tzinfo=assignment.course.zone
    )
    assignment.save()
    for _click in range(2):
        teacher.post(reverse("stages", args=[assignment.pk]), {"defaults": ""})
    assert [(stage.due - today).days for stage in assignment.stages.all()] == [14, 28, 42, 56]
    assert next_date(assignment).name == "Eye bolt and nut"
    assert "Stage “Fork and pin” , due on" in words(learner.get(step_url(project, "pin_bending")))
    assert "Drawings the attached drawings" in words(learner.get(step_url(project, "summary")))


def test_stages_are_edited_added_and_removed(assignment, stages, teacher):
    new = {"stage-new-name": "Data", "stage-new-step_keys": ["task"]}
    posted = (
        form_of(stages[0], name="Bolt", step_keys=["eye_tension"]) | form_of(stages[2], remove="on") | new
    )
    assert save(teacher, assignment, posted).status_code == 302
    assert [stage.name for stage in assignment.stages.all()] == ["Data", "Bolt", "Fork and pin", "Drawings"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"name": " "}, "Give the stage a name"),
        ({"name": "a\0"}, "Null characters"),
        ({"step_keys": []}, "Tick at least one step"),
        ({"due": "0027-03-01"}, "Give a date"),
    ],
)
def test_a_bad_stage_is_refused_and_the_rest_is_kept(assignment, stages, teacher, change, message):
    response = save(teacher, assignment, form_of(stages[0], **change) | form_of(stages[1], name="Typed"))
    assert message in words(response)
    assert 'value="Typed"' in response.text
    assert list(assignment.stages.values_list("name", flat=True)) == [stage.name for stage in stages]


def test_a_stale_form_does_not_overwrite_a_colleague_unnoticed(assignment, stages, teacher):
    stale = hidden(teacher.get(reverse("stages", args=[assignment.pk])), "version")
    save(teacher, assignment, form_of(stages[0], name="Theirs"))
    refused = save(teacher, assignment, form_of(stages[0], name="Mine"), stale)
    assert "have been changed since" in words(refused)
    assert assignment.stages.first().name == "Theirs"
    save(teacher, assignment, form_of(stages[0], name="Mine"), hidden(refused, "version"))
    assert assignment.stages.first().name == "Mine"


def test_a_stage_is_overdue_from_the_day_after_its_date_until_it_is_signed_off(
    assignment, stages, project, teacher
):
    today = today_in(assignment.course)
    assignment.stages.filter(position=0).update(due=today - timedelta(1))
    assignment.stages.filter(position=1).update(due=today)
    assert states(project) == ["late", "open", "open", "open"]
    consult(teacher, project, stages[0])
    assert states(project) == ["signed", "open", "open", "open"]


def test_steps_that_no_longer_exist_are_passed_over(
    assignment, stages, finished_project, teacher, learner, student
):
    assignment.stages.filter(position=0).update(step_keys=["gone", "task"])
    finished_project.questions.create(step_key="gone", text="Where is it?", asked_by=student)
    assert "Where is it?" in words(look(teacher, finished_project))
    assert "Where is it?" in words(learner.get(step_url(finished_project, "summary")))
    assert "Eye bolt and nut 1 step " in words(learner.get(step_url(finished_project, "summary")))


def test_a_copied_course_has_the_stages_without_dates_which_one_click_spreads(
    course, assignment, stages, teacher
):
    assignment.stages.update(due=date(2027, 1, 1))
    copy = copy_course(course).assignments.get()
    assert [(each.name, each.due) for each in copy.stages.all()] == [(each.name, None) for each in stages]
    assert "first give the assignment a deadline" in words(save(teacher, copy, {"spread": ""}))
    copy.deadline = timezone.now() + timedelta(70)
    copy.save()
    save(teacher, copy, {"spread": ""})
    assert not copy.stages.filter(due=None).exists()
