from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.actions import press
from tests.courses.rosters.lists import SAMPLES


def test_a_protocol_goes_in_as_a_class_list_and_comes_back(page_of, instructor, course, assignment):
    protocol = SAMPLES / "usos-protocol.csv"
    page = page_of(instructor, reverse("roster_upload", args=[course.pk]))
    assert_accessible(page)
    page.get_by_label("File with the list").set_input_files(protocol)
    press(page, "Show the preview")
    expect(page.get_by_role("cell", name="041003", exact=True)).to_be_visible()
    assert_accessible(page)
    press(page, "Import the students")
    expect(page.locator(".messages")).to_contain_text("New: 3.")

    page.goto(reverse("exports", args=[assignment.pk]))
    assert_accessible(page)
    page.get_by_label("The protocol from USOS").set_input_files(protocol)
    press(page, "Fill in the protocol")
    expect(page.get_by_text("Małgorzata Wzór (041003)")).to_be_visible()
    assert_accessible(page)
    with page.expect_download() as download:
        press(page, "Download the protocol")
    assert download.value.path().read_bytes() == protocol.read_bytes()
