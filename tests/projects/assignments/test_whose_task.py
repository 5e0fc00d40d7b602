"""Which task a student ends up with, when a table names them or their membership changes."""

import pytest
from django.urls import reverse

from courses import members
from courses.claims import assign_membership
from courses.placeholders import create_membership
from projects.assignments.teams import form_team
from tests.coursework import fill, person, stored, words, work
from tests.projects.assignments.actions import confirm, propose


def tensions(assignment):
    return {each.authors.get().last_name: each.givens["rope_tension"] for each in assignment.projects.all()}


@pytest.fixture
def memberships(course):
    details = {"Adamski": {}, "Bąk": {"email": "bak@example.edu"}, "Cis": {"student_number": "007"}}
    return [create_membership(course, "Jan", name, **each) for name, each in details.items()]


def test_rows_go_to_the_students_whom_they_name(assignment, instructor_client, memberships):
    table = "Nr albumu;rope_tension\n7;11\n;12\nBAK@example.edu;13\n;14"
    assert "Jan Cis 11" in words(propose(instructor_client, assignment, table=table))
    create_membership(assignment.course, "Ala", "Abacka")
    confirm(instructor_client, assignment)
    work()
    assert tensions(assignment) == {"Abacka": "12", "Adamski": "14", "Bąk": "13", "Cis": "11"}
    form = instructor_client.get(reverse("edit_assignment", args=[assignment.pk])).context["table"]
    written = "Student\tGreatest tension in the rope Q [kN]\n007\t11\n\t12\nbak@example.edu\t13\n\t14\n"
    assert form.initial["table"] == written


@pytest.mark.parametrize(
    ("rows", "cause"), [("8;11", "“8” does not name one student"), ("7;11\n007;12", "for the same student")]
)
def test_a_row_for_nobody_or_a_second_row_is_refused(assignment, instructor_client, memberships, rows, cause):
    assert cause in words(propose(instructor_client, assignment, table=f"album;rope_tension\n{rows}"))


def test_a_restored_student_gets_a_task(assignment, instructor_client, memberships):
    members.remove_member(memberships[0])
    propose(instructor_client, assignment)
    confirm(instructor_client, assignment)
    memberships[0].refresh_from_db()
    members.restore_member(memberships[0])
    work()
    assert memberships[0].user.projects.count() == 1


def test_a_merge_that_would_leave_two_projects_is_refused(assignment, course, instructor_client, memberships):
    newcomer = person("Jan Nowy")
    course.memberships.create(user=newcomer, came_by_code=True)
    propose(instructor_client, assignment, team_size=2)
    confirm(instructor_client, assignment)
    form_team(assignment, [memberships[0].pk, memberships[1].pk])
    begun = fill(newcomer.projects.get(), {"fork_width": "15"})
    with pytest.raises(members.NotAllowed, match="two projects"):
        assign_membership(memberships[0], newcomer)
    assign_membership(memberships[2], newcomer)
    assert (newcomer.projects.get(), stored(begun)) == (begun, {"fork_width": "15"})
