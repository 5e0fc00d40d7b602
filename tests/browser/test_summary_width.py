from tests.coursework import fill, step_url


def test_a_long_foot_does_not_narrow_the_summary(page_of, finished_project, student):
    fill(finished_project, {"thread": "M8", "fork_width": "2", "weld_arm": "5"})
    page = page_of(
        student, step_url(finished_project, "summary"), locale="pl", viewport={"width": 1366, "height": 768}
    )
    assert page.locator("#summary").bounding_box()["width"] > 950
