import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from projects.assignments.handout import start_project
from tests.coursework import GIVENS, assess, client_of, fill, hand_in, person, step_url, words


def test_work_that_awaits_review_is_listed_first(assignment, classmate, submission, instructor):
    start_project(assignment, [classmate], GIVENS)
    client = client_of(instructor)
    shown = words(client.get(reverse("assignment", args=[assignment.pk])))
    assert shown.index("Anna Żółkiewska submitted") < shown.index("Celina Kos not started")
    assert "Graded: 0 of 2 to review: 1" in words(client.get(reverse("home")))


def test_a_project_opens_at_its_first_unfinished_step(finished_project, student):
    fill(finished_project, {"fork_height": ""})
    response = client_of(student).get(finished_project.get_absolute_url())
    assert response.url == step_url(finished_project, "fork_height")


@pytest.mark.parametrize("listing", ["student's home", "instructor's home", "assignment"])
def test_a_longer_list_takes_no_more_queries(listing, course, assignment, submission, student, instructor):
    assess(submission, instructor, "4.0")
    user, url = {
        "student's home": (student, reverse("home")),
        "instructor's home": (instructor, reverse("home")),
        "assignment": (instructor, reverse("assignment", args=[assignment.pk])),
    }[listing]
    client = client_of(user)

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert client.get(url).status_code == 200
        return len(captured)

    few = queries()
    for each in (assignment, course.assignments.create(worksheet_name="tensioner")):
        project = start_project(each, [student, person(f"Extra{each.pk} Student", course)], GIVENS)
        assess(hand_in(project), instructor, "3.0")
    assert queries() == few
