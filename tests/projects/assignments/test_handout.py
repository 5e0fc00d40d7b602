from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calculations.engine.model.items import is_given
from calculations.engine.search import complete
from calculations.presentation.calc_output import plain_value
from calculations.registry import get_worksheet, worksheet_names
from courses.claims import assign_membership
from courses.placeholders import create_membership
from projects.assignments import feasibility
from projects.assignments.round_values import combinations, round_grids, stepped
from projects.autosave.edits import Edit
from projects.models import FeasibilityCheck, Project, Terms
from projects.workspace.entries import save_entries
from tests.coursework import client_of, fill, person, run_tasks, stored, words, work
from tests.projects.assignments.actions import confirm, enrol, propose

TWO_TASKS = {"rope_tension__step": "10", "rope_angle__high": ""}


def data(projects):
    return [(project.givens["rope_tension"], project.givens["rope_angle"]) for project in projects]


def test_round_values_get_finer_down_to_three_digits():
    grids = round_grids(8, 65, whole=False)
    assert grids[0] == ["10", "20", "30", "40", "50", "60"]
    assert grids[-1][:3] == ["8", "8.1", "8.2"]
    assert round_grids(1, 3, whole=True) == [["1", "2", "3"]]
    assert stepped(-0.2, 0.1, 0.1) == ["-0.2", "-0.1", "0", "0.1"]


def test_the_form_as_it_opens_gives_a_class_different_tasks_once_confirmed(course, instructor_client):
    enrol(course, 12)
    url = reverse("new_assignment", args=[course.pk], query={"worksheet": "tensioner"})
    form = instructor_client.get(url).context["form"]
    instructor_client.post(url, {field.name: field.value() or "" for field in form} | {"team_size": 1})
    work()
    assert not Project.objects.exists()
    drawn = data(confirm(instructor_client, course.assignments.get()))
    assert len(set(drawn)) == 12
    assert all(int(force) % 5 == 0 and 15 <= int(angle) <= 75 for force, angle in drawn)


@pytest.mark.parametrize("name", worksheet_names())
def test_every_worksheets_form_gives_tasks_as_it_opens_that_can_be_worked_by_hand(
    course, instructor_client, name
):
    enrol(course, 2)
    url = reverse("new_assignment", args=[course.pk], query={"worksheet": name})
    form = instructor_client.get(url).context["form"]
    posted = {field.name: field.value() for field in form if field.value()}
    instructor_client.post(url, posted | {"shown": list(form.shown), "team_size": 1, "by_hand": "on"})
    work()
    assert (FeasibilityCheck.objects.get().problem, len(FeasibilityCheck.objects.get().tasks)) == ("", 2)
    # The feasibility check would choose such a given, which the student may not.
    assert not any(item.candidates for item in form.inputs.values() if is_given(item))
    first, second = confirm(instructor_client, FeasibilityCheck.objects.get().assignment)
    assert first.givens != second.givens
    design = complete(first.worksheet, first.given_entries()).entries
    fill(first, {key: entry.text for key, entry in design.items() if key not in first.givens})
    assert first.steps_done < first.steps_that_apply
    truth = first.true_evaluation()
    results = filter(None, map(truth.result, first.assignment.by_hand_rules.asked))
    answers = {each.item.key: plain_value(each) for each in results if each.value is not None}
    worked = save_entries(first.authors.get(), first.pk, [], "en", answers).project
    assert (worked.steps_done, worked.mistakes) == (worked.steps_that_apply, [])


def test_a_given_with_a_series_is_drawn_from_it():
    drawn = combinations(get_worksheet("gear_geometry"), Terms(ranges={"module": [6, 12, 0]}), 50, Random(1))
    assert {float(data["module"]) for data in drawn} == {6, 7, 8, 9, 10, 11, 12}


def test_a_student_who_takes_their_listed_place_keeps_only_the_task_they_began(assignment, instructor_client):
    place = create_membership(assignment.course, "Jan", "Kos")
    propose(instructor_client, assignment)
    confirm(instructor_client, assignment)
    user = person("Janek Kos")
    assignment.course.memberships.create(user=user, came_by_code=True)
    work()
    begun = fill(user.projects.get(), {"thread": "M20"})
    assign_membership(place, user)
    work()
    assert list(user.projects.all()) == [begun]


def test_a_feasibility_check_goes_on_where_its_turn_ended(assignment, instructor_client, monkeypatch):
    monkeypatch.setattr(feasibility, "TURN_SECONDS", 0)
    enrol(assignment.course, 3)
    propose(instructor_client, assignment)
    instructor_client.post(reverse("tasks", args=[assignment.pk]), {"draw": ""})
    run_tasks()
    assert "1 / 3" in words(instructor_client.get(reverse("tasks", args=[assignment.pk])))
    work()
    assert len(set(data(confirm(instructor_client, assignment)))) == 3


@pytest.mark.parametrize(
    ("posted", "cause"),
    [
        (TWO_TASKS, "too few round values. Tasks needed: 3; different data: 2"),
        ({"thread__rows": "M10"}, "The check that blocks it is “Tension in the nut"),
        ({"rope_angle__low": "", "rope_angle__high": ""}, "The task lacks “Angle of the rope"),
        ({"table": "rope_tension\n10\n12"}, "Tasks needed: 3; rows: 2"),
        ({"table": "rope_tension\n10\n900\n12"}, "Row 2 of the table cannot be solved"),
    ],
)
def test_terms_that_cannot_give_enough_say_why_and_hand_out_nothing(
    assignment, instructor_client, posted, cause
):
    enrol(assignment.course, 3)
    assert cause in words(propose(instructor_client, assignment, **posted))
    assert confirm(instructor_client, assignment) == []


@pytest.mark.parametrize(
    ("posted", "cause"),
    [
        ({"rope_tension__low": "10 mm"}, "unit of another quantity"),
        ({"rope_tension__low": "30"}, "lower end is above"),
        ({"rope_tension__step": "1e-9"}, "at most 10000 values"),
        ({"rope_angle__high": "120"}, "between 0° and 90°"),
        ({"table": "force;β\n1;2"}, "the column “force”"),
        ({"table": "β\n30\nsteep"}, "Row 2, “Angle of the rope to the plate”"),
        ({"deadline": "2027-03-28T02:30"}, "does not exist"),
        ({"deadline": "2027-10-31T02:30"}, "comes twice"),
        ({"deadline": "0001-01-01T00:00"}, "Give a date and a time"),
    ],
)
def test_bad_terms_are_refused_with_their_cause(assignment, instructor_client, posted, cause):
    assignment.course.time_zone = "Europe/Warsaw"
    assignment.course.save()
    assert cause in words(propose(instructor_client, assignment, **posted))
    assert not FeasibilityCheck.objects.exists()


def test_a_pasted_table_goes_out_in_order_and_its_spare_rows_to_latecomers(assignment, instructor_client):
    enrol(assignment.course, 2)
    propose(
        instructor_client,
        assignment,
        table="Lp.\trope_tension [N]\tβ\n1\t12 500\t30\n\n2\t9 kN\t40\n3\t8000\t50",
    )
    assert data(confirm(instructor_client, assignment)) == [("12.5", "30"), ("9", "40")]
    create_membership(assignment.course, "Late", "Comer")
    work()
    assert data(assignment.projects.filter(authors__last_name="Comer")) == [("8", "50")]


def test_a_latecomer_gets_a_task_even_when_the_ranges_are_used_up(assignment, instructor_client):
    enrol(assignment.course, 1)
    propose(instructor_client, assignment, **TWO_TASKS)
    confirm(instructor_client, assignment)
    person("Late Comer", assignment.course)
    work()
    assert sorted(data(assignment.projects.all())) == [("10", "30"), ("20", "30")]
    last = enrol(assignment.course, 1)[0].user
    assert "being prepared" in words(client_of(last).get(reverse("home")))
    work()
    assert last.projects.count() == 1
    assert "repeated data" in words(instructor_client.get(reverse("tasks", args=[assignment.pk])))


def test_new_terms_wait_for_confirmation_and_keep_the_data_and_the_typing(
    finished_project, instructor_client
):
    project, seen = finished_project, finished_project.revision
    page = propose(instructor_client, project.assignment, weld_type__rows="fillet_4")
    assert "What they typed is kept: Anna Żółkiewska" in words(page)
    assert project.assignment.terms.fixed == {}
    confirm(instructor_client, project.assignment)
    assert stored(project)["weld_type"] == "butt"
    assert project.givens == {"rope_tension": "20 kN", "rope_angle": "30 deg", "weld_type": "fillet_4"}
    assert project.revision > seen

    propose(instructor_client, project.assignment)
    assert confirm(instructor_client, project.assignment)[0].entries()["weld_type"].text == "butt"


def test_terms_that_would_make_a_task_unsolvable_are_not_applied(project, instructor_client):
    page = propose(instructor_client, project.assignment, thread__rows=["M10", "M12"])
    assert "could no longer be solved" in words(page)
    confirm(instructor_client, project.assignment)
    assert project.assignment.terms.allowed == {}


@pytest.mark.parametrize("opened", [False, True])
def test_a_given_that_the_task_leaves_empty_is_the_students_only_if_opened(
    course, student, instructor_client, opened
):
    assignment = course.assignments.create(worksheet_name="screw_jack")
    propose(
        instructor_client, assignment, load__low="20", lift_height__low="250", thread_form__open="on" * opened
    )
    (project,) = confirm(instructor_client, assignment)
    saved = save_entries(student, project.pk, [Edit("thread_form", "buttress")], "en")
    assert bool(saved.receipt.rejections) != opened


def test_an_assignment_can_be_deleted_only_until_work_begins(project, course, instructor_client):
    unused = course.assignments.create(worksheet_name="tensioner")
    fill(project, {"thread": "M16"})
    for assignment in (unused, project.assignment):
        instructor_client.post(reverse("delete_assignment", args=[assignment.pk]))
    assert list(course.assignments.all()) == [project.assignment]


def test_the_lists_take_as_many_queries_for_a_thousand_students_as_for_ten(assignment, instructor_client):
    def queries(count):
        students = enrol(assignment.course, count)
        projects = Project.objects.bulk_create(
            Project(assignment=assignment, worksheet_version=1, givens={"rope_angle": "30"}) for _ in students
        )
        through = Project.authors.through
        through.objects.bulk_create(
            through(project=p, user=s.user) for p, s in zip(projects, students, strict=True)
        )
        with CaptureQueriesContext(connection) as captured:
            for route in ("tasks", "teams", "extensions"):
                assert instructor_client.get(reverse(route, args=[assignment.pk])).status_code == 200
        return len(captured)

    assert queries(10) == queries(990)
