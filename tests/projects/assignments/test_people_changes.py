"""Students who are removed or restored, and those whose account has another name than the class list."""

from django.urls import reverse

from courses.claims import assign_membership
from courses.members import remove_member, restore_member
from courses.placeholders import create_membership
from projects.assignments.handout import start_project
from projects.exports.archives import files_of
from tests.coursework import GIVENS, assess, client_of, hand_in, person, report_of_submission, words


def restore(user):
    restore_member(user.memberships.get())


def test_a_removed_student_leaves_the_team_and_its_next_title_page(finished_project, teammate, instructor):
    remove_member(teammate.memberships.get())
    submission = hand_in(finished_project)
    assess(submission, instructor, "4,5")
    assert report_of_submission(submission)["authors"] == ["Anna Żółkiewska (123456)"]
    assert "4.5" not in words(client_of(teammate).get(reverse("home")))
    # The team has submitted without them, so they start afresh.
    restore(teammate)
    assert not teammate.projects.exists()


def test_a_student_removed_by_mistake_gets_back_the_work_and_the_grade(
    finished_project, assignment, teammate, instructor
):
    assignment.team_size = 2
    assignment.save()
    submission = hand_in(finished_project)
    assess(submission, instructor, "4,5")
    remove_member(teammate.memberships.get())
    assert len(report_of_submission(submission)["authors"]) == 2
    restore(teammate)
    assert "4.5" in words(client_of(teammate).get(reverse("home")))


def test_the_class_list_names_the_student_everywhere(course, assignment, instructor):
    membership, account = (
        create_membership(course, "Ewa", "Bąk", student_number="777002"),
        person("Xx Killer"),
    )
    assign_membership(membership, account)
    submission = hand_in(start_project(assignment, [account], GIVENS))
    assess(submission, instructor, "3,0")
    client = client_of(instructor)
    shown = [
        *(
            client.get(reverse(route, args=[assignment.pk])).text
            for route in ("assignment", "tasks", "gradebook_csv")
        ),
        client.get(submission.get_absolute_url()).text,
        report_of_submission(submission)["title_page"],
        files_of(assignment)[0][0].title(),
    ]
    assert [("Bąk" in text, "Killer" in text) for text in shown] == [(True, False)] * 6
