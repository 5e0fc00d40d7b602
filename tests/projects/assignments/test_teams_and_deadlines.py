from datetime import UTC, datetime, timedelta

from django.urls import reverse
from django.utils import timezone

from projects.assignments.deadlines import deadline_of
from projects.models import Submission
from tests.coursework import assess, client_of, fill, hand_in, points, step_url, stored, words, work
from tests.projects.assignments.actions import confirm, enrol, propose


def post(client, route, assignment, **posted):
    return words(client.post(reverse(route, args=[assignment.pk]), posted, follow=True))


def test_random_teams_stay_within_groups_and_share_a_task(course, assignment, instructor_client):
    for name, size in (("A", 4), ("B", 3)):
        enrol(course, size, course.groups.create(name=name))
    propose(instructor_client, assignment, team_size=3)
    post(instructor_client, "teams", assignment, random="")
    work()
    teams = [
        "".join(each.authors.values_list("memberships__group__name", flat=True))
        for each in confirm(instructor_client, assignment)
    ]
    assert sorted(teams) == ["AA", "AA", "BBB"]


def test_teams_change_after_handing_out_only_where_no_work_is_lost(course, assignment, instructor_client):
    a, b, c = enrol(course, 3)
    propose(instructor_client, assignment, team_size=2)
    _, second, third = confirm(instructor_client, assignment)
    for project in (second, third):
        fill(project, {"thread": "M20"})
    assert "one would be lost" in post(instructor_client, "teams", assignment, students=[b.pk, c.pk])
    post(instructor_client, "teams", assignment, students=[a.pk, b.pk])
    assert a.user.projects.get() == second
    assert "would have 3 students" in post(instructor_client, "teams", assignment, students=[a.pk, c.pk])
    post(instructor_client, "teams", assignment, leave=a.pk)
    work()
    assert a.user.projects.get() not in (second, third)
    assert stored(second) == {"thread": "M20"}


def test_an_extension_keeps_the_wall_time_across_a_clock_change(
    course, project, student, teammate, instructor_client
):
    course.time_zone = "Europe/Warsaw"
    course.save()
    assignment = project.assignment
    propose(instructor_client, assignment, deadline="2027-03-25T23:59")
    assert deadline_of(project) == datetime(2027, 3, 25, 22, 59, tzinfo=UTC)
    post(instructor_client, "extensions", assignment, students=teammate.memberships.get().pk, days=7)
    assert deadline_of(project) == datetime(2027, 4, 1, 21, 59, tzinfo=UTC)
    for url in (reverse("home"), step_url(project, "summary")):
        assert "(CEST), extended for you" in words(client_of(student).get(url))
    post(instructor_client, "extensions", assignment, revoke=teammate.memberships.get().pk)
    assert deadline_of(project) == assignment.deadline


def overdue(assignment, *, refuses_late):
    assignment.deadline, assignment.refuses_late = timezone.now() - timedelta(hours=2), refuses_late
    assignment.save()


def is_late(submission, client):
    """The board, the review and the rubric must agree."""
    pages = [reverse("assignment", args=[submission.project.assignment_id]), submission.get_absolute_url()]
    [late] = {">late<" in client.get(url).text for url in pages} | {points(submission)["punctuality"] == 0}
    return late


def test_lateness_follows_the_deadline_and_the_extensions_until_the_work_is_graded(
    project, student, instructor, instructor_client
):
    assignment, member = project.assignment, student.memberships.get().pk
    overdue(assignment, refuses_late=False)
    submission = hand_in(project)
    assert is_late(submission, instructor_client)
    post(instructor_client, "extensions", assignment, students=member, days=1)
    assert not is_late(submission, instructor_client)
    post(instructor_client, "extensions", assignment, revoke=member)
    assert is_late(submission, instructor_client)

    assess(submission, instructor, "4,0")
    assignment.deadline += timedelta(days=1)
    assignment.save()
    assert is_late(submission, instructor_client)
    instructor_client.post(submission.get_absolute_url(), {"todays_rules": ""})
    assert not is_late(submission, instructor_client)
    assert submission.decision.grade == "4,0"


def test_late_work_can_be_refused(project, student):
    overdue(project.assignment, refuses_late=True)
    posted = {"revision": 0, "despite_faults": "on"}
    client_of(student).post(reverse("submit", args=[project.pk]), posted)
    assert not project.submissions.exists()


def test_work_returned_for_correction_is_not_late(submission, instructor, instructor_client):
    assess(submission, instructor, overall="Again")
    overdue(submission.project.assignment, refuses_late=True)
    Submission.objects.update(submitted_at=timezone.now() - timedelta(days=1))
    assert not is_late(hand_in(submission.project), instructor_client)


def test_an_overtaken_extension_is_marked(project, student, instructor_client):
    assignment = project.assignment
    overdue(assignment, refuses_late=False)
    post(instructor_client, "extensions", assignment, students=student.memberships.get().pk, days=1)
    url = reverse("extensions", args=[assignment.pk])
    assert "has no effect" not in words(instructor_client.get(url))
    assignment.deadline += timedelta(days=2)
    assignment.save()
    assert "has no effect" in words(instructor_client.get(url))
