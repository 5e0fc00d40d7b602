from dataclasses import asdict
from datetime import UTC, date, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import User
from courses.models import Membership
from courses.placeholders import create_memberships
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.briefs.editing import save_brief
from projects.briefs.printing import advance_task_sheets, students_with_tasks
from projects.briefs.task_sheets import sheets_of_students
from projects.models import Project, Terms
from tests.coursework import GIVENS, client_of, pdf_pages, person, words, work


def ask(instructor, assignment, **posted):
    return client_of(instructor).post(
        reverse("brief", args=[assignment.pk]), {"print": ""} | posted, follow=True
    )


def printed(instructor, assignment, **posted):
    ask(instructor, assignment, **posted)
    work()
    url = reverse("task_sheets_file", args=[assignment.task_sheets.latest("pk").pk])
    return pdf_pages(client_of(instructor).get(url).content)


@pytest.mark.once
def test_each_student_has_a_page_with_all_that_is_set_for_them(course, assignment, instructor, monkeypatch):
    monkeypatch.setattr("projects.briefs.printing.SHEETS_AT_A_TIME", 3)
    tenth, second = course.groups.create(name="Gr. 10"), course.groups.create(name="Gr. 2")
    names = {"Ewa Śliwa": second, "Jan Sowa": second, "Olga Adamska": tenth, "Piotr Baran": None}
    sliwa, sowa, adamska, baran = users = [person(name, course) for name in names]
    for user, group in zip(users, names.values(), strict=True):
        user.memberships.update(group=group, student_number=str(1000 + user.pk))
    assignment.deadline = datetime(2027, 1, 20, 11, tzinfo=UTC)
    assignment.stored_terms = asdict(Terms(bounds={"fork_width": [12, None]}))
    assignment.save()
    assignment.group_deadlines.create(group=tenth, deadline=datetime(2027, 1, 27, 11, tzinfo=UTC))
    stage = assignment.stages.create(name="Sketch", due=date(2026, 12, 1))
    stage.group_dates.create(group=tenth, due=date(2026, 12, 8))
    for authors, tension in (([sliwa, sowa], "11"), ([adamska], "12"), ([baran], "13")):
        start_project(assignment, authors, {"rope_tension": tension, "rope_angle": "30"})
    save_brief(assignment, [Edit("instructions", "Narysuj <widełki>.")], "pl")

    pages = printed(instructor, assignment)
    order = zip(pages, (sowa, sliwa, adamska, baran), (11, 11, 12, 13), strict=True)
    for page, user, tension in order:
        for expected in (
            f"{user} ({1000 + user.pk})",
            f"{tension} kN",
            "no less than 12 mm",
            "Narysuj <widełki>.",
        ):
            assert expected in " ".join(page.split())
    assert "Team: Jan Sowa, Ewa Śliwa" in pages[0]
    assert "Sketch Dec. 1, 2026 Handing in the project Jan. 20, 2027, noon" in pages[0]
    assert "Sketch Dec. 8, 2026 Handing in the project Jan. 27, 2027, noon" in pages[2]
    assert printed(instructor, assignment, group=tenth.pk) == [pages[2]]


@pytest.mark.once
@pytest.mark.parametrize(("lines", "pages"), [(50, 1), (70, 2)])
def test_long_instructions_are_set_smaller_and_very_long_ones_run_on(project, instructor, lines, pages):
    save_brief(project.assignment, [Edit("instructions", "A line.\n" * lines + "The end.")], "en")
    made = printed(instructor, project.assignment)
    assert len(made) == pages
    assert "The end." in made[-1]
    assert "Anna Żółkiewska" in made[-1]


def test_the_page_says_who_has_no_sheet(course, project, instructor, classmate):
    assert "no task yet, and so no sheet: Celina Kos" in words(ask(instructor, project.assignment))
    empty = course.groups.create(name="B")
    assert "nothing to print" in words(ask(instructor, project.assignment, group=empty.pk))
    assert "no longer exists" in words(ask(instructor, project.assignment, group=empty.pk + 1))


def test_only_instructors_get_the_sheets_and_a_repeated_task_adds_nothing(
    project, instructor, student, outsider, monkeypatch
):
    monkeypatch.setattr("projects.briefs.printing._render", lambda *arguments: b"%PDF")
    for _press in range(2):
        ask(instructor, project.assignment)
    sheets = project.assignment.task_sheets.get()
    for _run in range(2):
        advance_task_sheets.call(sheets.pk, 0)
    for url in (sheets.get_absolute_url(), reverse("task_sheets_file", args=[sheets.pk])):
        assert [client_of(user).get(url).status_code for user in (instructor, student, outsider)] == [
            200,
            404,
            404,
        ]


def test_the_sheets_take_as_many_queries_for_many_students_as_for_ten(course, assignment, instructor):
    assignment.stages.create(name="Sketch")

    def queries_after_adding(numbers):
        members = [Membership(user=User(last_name=f"Kos{number}")) for number in numbers]
        create_memberships(course, members)
        projects = Project.objects.bulk_create(
            Project(assignment=assignment, givens=GIVENS, worksheet_version=1) for _member in members
        )
        Project.authors.through.objects.bulk_create(
            Project.authors.through(project=project, user=member.user)
            for project, member in zip(projects, members, strict=True)
        )
        with CaptureQueriesContext(connection) as captured:
            ids = [each.pk for each in students_with_tasks(assignment, None)]
            assert len(sheets_of_students(assignment, ids)) == numbers.stop
        return len(captured)

    assert queries_after_adding(range(10)) == queries_after_adding(range(10, 1000))
