"""Each kind of page, in each of its states, on a desk and on a phone."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from projects.autosave.edits import Edit
from projects.briefs.editing import save_brief
from projects.consultations.changes import as_it_stands
from projects.consultations.consulting import Seen, record_consultation
from projects.consultations.questions import ask
from projects.consultations.stages import add_default_stages
from projects.gradebook.entering import Typed, enter_grades
from projects.gradebook.grade_lists import ColumnGrades
from projects.history.variants import keep_variant
from projects.models import DocumentState
from projects.revisions.reevaluation import start_reevaluation
from projects.revisions.waivers import set_waivers
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import expect_status, field, session_cookie
from tests.coursework import assess, fill, hand_in, step_url, work

pytestmark = pytest.mark.peer

PHONE = {"width": 360, "height": 740}


def tour(page, project, student, instructor):
    """Brings the page into one state after another."""

    def visit(url, user=None):
        if user:
            # The last page may still be at work, and must not act as the new user.
            page.goto("about:blank")
            page.context.add_cookies([session_cookie(user)])
        assert page.goto(url).ok

    fill(project, {"thread": "M16", "washer_thickness": "2.5", "weld_arm": "far", "remark:weld": "x" * 200})
    yield visit(reverse("home"), student)
    for step in ("materials", "core_strength", "summary", "weld"):
        yield visit(step_url(project, step))

    fill(project, {"weld_arm": "50"})
    field(page, "weld_arm").fill("60")
    yield expect_status(page, "rejected")
    page.context.clear_cookies(name="sessionid")
    field(page, "weld_arm").fill("61")
    yield expect_status(page, "signedOut")
    page.evaluate("localStorage.clear(); document.getElementById('work').submit()")
    yield expect(page.locator("form.card textarea")).to_have_value("61")

    fill(project, {"core_diameter": "25"})
    set_waivers(project.assignment, ["weld_strength"])
    work()
    yield visit(step_url(project, "core_strength"), student)
    yield visit(reverse("submit", args=[project.pk]))
    submission = hand_in(project)
    yield visit(reverse("submit", args=[project.pk]))
    yield visit(step_url(project, "preliminary_size"), student)
    yield visit(reverse("home"), instructor)
    yield visit(reverse("assignment", args=[project.assignment_id]))
    set_waivers(project.assignment, [])
    start_reevaluation(project.assignment)
    work()
    yield visit(reverse("method", args=[project.assignment_id]))
    page.locator("[name=adopt]").click()
    expect(page.locator(".notice.success")).to_be_visible()
    visit(submission.get_absolute_url())
    yield page.locator("[name=grade]").first.check()

    assess(submission, instructor, "3.0", overall="y" * 200, weld="z" * 200)
    yield visit(submission.get_absolute_url(), student)
    for step in ("weld", "summary"):
        yield visit(step_url(project, step))
    for state in DocumentState:
        yield visit(project.documents.create(language="en", state=state).get_absolute_url())


def semester_tour(page, project, student, instructor):
    """Opens the pages of a semester in progress."""
    assignment, course = project.assignment, project.assignment.course
    course.memberships.filter(user=student).update(group=course.groups.create(name="L1"))
    add_default_stages(assignment)
    save_brief(assignment, [Edit("instructions", "x" * 200), Edit("assumptions", "Static load")], "en")
    ask(student, project.pk, "weld", "y" * 200, "en")
    seen, stages = Seen(as_it_stands(project, []), []), [assignment.stages.first().pk]
    record_consultation(instructor, project.pk, seen, comments={"summary": "z" * 200}, stage_ids=stages)
    keep_variant(student, project.pk, "M24")
    fill(project, {"thread": "M30"})
    column, member = course.grade_columns.create(title="Test"), student.memberships.get()
    enter_grades(grades := ColumnGrades(course, column), {member.pk: Typed("4,0")}, instructor, "w" * 200)
    grades.release(instructor)
    pages = {
        instructor: {
            course: "course questions gradebook grade_weights final_grades course_exports grade_log",
            assignment: "brief stages group_dates consultations assignment_grades retake",
            project: "consultation",
            member: "person",
            assignment.task_sheets.create(language="en", students=[]): "task_sheets",
        },
        student: {course: "my_grades", project: "task_sheet history variants"},
    }
    for user, routes in pages.items():
        page.goto("about:blank")
        page.context.add_cookies([session_cookie(user)])
        for target, names in routes.items():
            for name in names.split():
                assert page.goto(reverse(name, args=[target.pk])).ok
                yield
    yield page.goto(reverse("home"))


def faults_on(page, states):
    for _ in states:
        if excess := page.evaluate("document.documentElement.scrollWidth - innerWidth"):
            yield f"{page.url} is {excess} px too wide"
        try:
            assert_accessible(page)
        except AssertionError as fault:
            yield str(fault)


def test_the_semesters_pages_are_accessible_and_fit_a_phone(new_page, finished_project, student, instructor):
    page = new_page(locale="pl", viewport=PHONE)
    faults = list(faults_on(page, semester_tour(page, finished_project, student, instructor)))
    assert not faults, "\n".join(faults)


# The language changes only the words, so each one takes one of the two layouts.
@pytest.mark.parametrize(("locale", "viewport"), [("en", None), ("pl", PHONE)], ids=["en-desk", "pl-phone"])
def test_every_page_is_accessible_and_fits_the_screen(
    new_page, finished_project, student, instructor, locale, viewport
):
    page = new_page(locale=locale, viewport=viewport)
    faults = list(faults_on(page, tour(page, finished_project, student, instructor)))
    assert not faults, "\n".join(faults)
