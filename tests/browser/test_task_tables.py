from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible


def test_an_instructor_uploads_a_table_answers_its_question_and_finds_an_input(page_of, course, instructor):
    page = page_of(instructor, reverse("new_assignment", args=[course.pk], query={"worksheet": "screw_jack"}))
    page.locator("#task-table summary").click()
    content = "Dane do tematów\nLp.;Q;H [mm]\n1;1050;200\n2;2000;250".encode("cp1250")
    page.locator("[name=table_file]").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
    )
    page.locator("[name=preview]").click()
    page.locator("[name=unit_1]").fill("daN")
    page.locator("#input-search").fill("force HAND")
    expect(page.locator("#another")).to_have_value("hand_force")
    page.keyboard.press("Enter")
    page.locator("[name=hand_force-fixed]").fill("200")
    assert_accessible(page)
    page.locator("[name=table_accepted]").check()
    page.locator(".button.primary").click()
    expect(page.locator("progress")).to_be_visible()
    terms = course.assignments.get().terms
    assert terms.table == [{"load": "10.5", "lift_height": "200"}, {"load": "20", "lift_height": "250"}]
    assert terms.fixed["hand_force"] == "200"
