from django.urls import reverse
from playwright.sync_api import expect

from projects.assignments.handout import start_project
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import HeldReplies, expect_status, field, press
from tests.coursework import GIVENS, hand_in


def test_a_ticked_grade_says_that_it_is_not_yet_given(page_of, instructor, submission):
    page = page_of(instructor, submission.get_absolute_url())
    reminder = page.get_by_text("not been given yet")
    expect(reminder).to_be_hidden()
    page.get_by_label("4.0", exact=True).check()
    page.keyboard.press("Enter")
    field(page, "comment:overall").fill("Good")
    expect_status(page, "saved")
    expect(reminder).to_be_visible()
    assert submission.decision is None

    press(page, "Give the grade")
    expect(page.get_by_role("heading", name="Grade: 4.0")).to_be_visible()
    expect(reminder).to_be_hidden()


def test_pressing_twice_while_a_comment_is_being_saved_decides_once(page_of, instructor, submission):
    page = page_of(instructor, submission.get_absolute_url())
    replies = HeldReplies(page)
    field(page, "comment:overall").fill("Check the weld.")
    press(page, "Return for correction")
    press(page, "Return for correction")
    replies.release()
    expect(page.locator(".messages")).to_have_text("The project has been returned.")
    assert submission.decisions.get().overall_comment == "Check the weld."


def test_a_review_by_keyboard_whose_shortcuts_rest_while_typing(
    page_of, course, instructor, submission, classmate
):
    assignment = submission.project.assignment
    following = hand_in(start_project(assignment, [classmate], GIVENS))
    course.reusable_comments.create(text="Well done.")
    page = page_of(instructor, submission.get_absolute_url())
    for key, author in (("j", "Celina Kos"), ("k", "Anna")):
        page.keyboard.press(key)
        expect(page.locator("h1")).to_contain_text(author)
        page.wait_for_load_state()
    expect(page.locator("#points-sizing")).not_to_contain_text("—")
    field(page, "score:checks").fill("0")
    field(page, "score:completeness").fill("0")
    expect(page.locator("[data-proposed]")).to_have_text("2.0")
    assert_accessible(page)
    page.keyboard.press("Escape")
    page.keyboard.type("pcjkg5")
    press(page, "Well done.")
    page.keyboard.press("Escape")
    page.keyboard.press("g")
    expect(page).to_have_url(following.get_absolute_url())
    assert (submission.decision.grade, submission.decision.overall_comment) == ("2,0", "jkg5\nWell done.")

    for route, target in (("assignment", assignment), ("rubric", assignment), ("reusable_comments", course)):
        page.goto(reverse(route, args=[target.pk]))
        assert_accessible(page)
