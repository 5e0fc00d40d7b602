from django.urls import reverse
from playwright.sync_api import expect

from projects.consultations.stages import add_default_stages
from tests.browser.accessibility import assert_accessible
from tests.browser.actions import field, go_to, press
from tests.coursework import step_url


def test_a_question_outlives_next_and_a_stage_is_signed_off_by_keyboard(
    page_of, assignment, finished_project, student, instructor
):
    add_default_stages(assignment)
    learner = page_of(student, step_url(finished_project, "task"))
    learner.get_by_text("Ask your instructor a question").click()
    field(learner, "question:task").fill("From which axis is the angle?")
    press(learner, "Next")
    learner.wait_for_url("**/steps/materials/")
    go_to(learner, "task")
    press(learner, "Send the question")
    expect(learner.locator(".thread")).to_contain_text("From which axis is the angle?")
    expect(field(learner, "question:task")).to_have_value("")

    teacher = page_of(instructor, reverse("consultation", args=[finished_project.pk]))
    teacher.locator(".question-card").get_by_role("link", name="The task").click()
    expect(teacher.locator("#step-task table")).to_contain_text("20 kN")
    assert_accessible(teacher)
    teacher.get_by_label("Answer to the question").fill("From the horizontal.")
    teacher.keyboard.press("Escape")
    teacher.keyboard.type("cGood so far.")
    teacher.keyboard.press("Escape")
    teacher.keyboard.press("s")
    expect(teacher.locator(".turns")).to_contain_text("signed off")

    learner.reload()
    expect(learner.locator(".thread")).to_contain_text("From the horizontal.")
    go_to(learner, "summary")
    expect(learner.locator(".step-head")).to_contain_text("Good so far.")
