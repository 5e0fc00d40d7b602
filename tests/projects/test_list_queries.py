"""Lists whose own tests do not count their queries with a whole class of submitted work."""

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import User
from courses.models import Membership
from courses.placeholders import create_memberships
from tests.coursework import client_of
from tests.projects.exports.test_grades import grade


def test_a_thousand_graded_students_take_as_many_queries_as_ten(course, assignment, submission, instructor):
    client, group = client_of(instructor), course.groups.create(name="A")
    protocol = assignment.protocol_uploads.create(content=b"os_id;nazwisko;imie;ocena\n1;Kos;Jan;")
    finals = course.protocol_uploads.create(content=protocol.content)
    sheets = assignment.task_sheets.create(language="en", students=[])
    targets = {
        "home": [],
        "course": [course.pk],
        "groups": [course.pk],
        "people": [course.pk],
        "invitation_links": [course.pk],
        "assignment": [assignment.pk],
        "brief": [assignment.pk],
        "gradebook_xlsx": [assignment.pk],
        "submission": [submission.pk],
        "task_sheets": [sheets.pk],
    }
    urls = {route: reverse(route, args=arguments) for route, arguments in targets.items()}
    urls |= {each: reverse("protocol", args=[each.pk]) for each in (protocol, finals)}

    def queries(route):
        with CaptureQueriesContext(connection) as captured:
            assert client.get(urls[route]).status_code == 200
        return len(captured)

    def queries_after_adding(numbers):
        memberships = [
            Membership(user=User(last_name=f"Kos{n}"), usos_id=str(n), group=group) for n in numbers
        ]
        create_memberships(course, memberships)
        grade(assignment, instructor, [[membership] for membership in memberships], "4,0")
        # These have no task, so the page of task sheets lists them.
        create_memberships(course, [Membership(user=User(last_name=f"Lis{n}")) for n in numbers[::10]])
        client.post(reverse("invite_all", args=[course.pk]))
        applicants = User.objects.bulk_create(
            User(username=f"a{n}", last_name=f"Kos{n}") for n in numbers[:9]
        )
        for user in applicants:
            course.join_requests.create(user=user)
        return {route: queries(route) for route in urls}

    # The first look at a submission orders its model solution.
    queries("submission")
    assert queries_after_adding(range(10)) == queries_after_adding(range(10, 1000))
