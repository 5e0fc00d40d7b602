from functools import partial

import pytest

from tests.coursework import assess, autosave, client_of, fill, step_url, stored, words


@pytest.fixture
def url(project):
    return step_url(project, "fork_width")


@pytest.fixture
def save(student, url):
    return partial(autosave, client_of(student), url)


def test_teammates_edits_of_different_fields_merge(project, save, teammate, url):
    save("fork_width", "15")
    receipt = autosave(client_of(teammate), url, "fork_height", "90")
    assert receipt["stored"]["fork_width"]["text"] == "15"
    assert stored(project) == {"fork_width": "15", "fork_height": "90"}


def test_a_stale_edit_of_the_same_field_conflicts_until_it_names_the_newer_revision(project, save):
    save("fork_width", "15", writer="one.1")
    receipt = save("fork_width", "16", writer="two.1")
    assert "another tab" in receipt["problems"]["fork_width"]
    assert stored(project) == {"fork_width": "15"}

    save("fork_width", "16", base=receipt["stored"]["fork_width"]["revision"], writer="two.1")
    assert stored(project) == {"fork_width": "16"}


def test_a_stale_tab_cannot_refill_an_emptied_field_unawares(project, save):
    save("fork_width", "15")
    save("fork_width", "", base=1)
    assert "fork_width" in save("fork_width", "16", base=1)["problems"]
    assert stored(project) == {}


def test_a_save_whose_reply_was_lost_can_be_repeated_or_typed_over(project, save):
    first = save("fork_width", "1", writer="one.1")
    assert save("fork_width", "1", writer="one.1") == first
    assert save("fork_width", "15", writer="one.2")["problems"] == {}
    assert stored(project) == {"fork_width": "15"}


def test_a_save_that_arrives_late_does_not_undo_a_newer_one(project, save):
    save("fork_width", "12,5", writer="one.4")
    assert save("fork_width", "12", writer="one.2")["problems"] == {}
    assert stored(project) == {"fork_width": "12,5"}


@pytest.mark.parametrize(
    ("name", "reason"), [("rope_tension", "The task fixes"), ("axial_stress", "no such field")]
)
def test_givens_and_results_cannot_be_typed_over(project, save, name, reason):
    assert reason in save(name, "1")["problems"][name]
    assert stored(project) == {}


@pytest.mark.parametrize(("name", "limit"), [("fork_width", 100), ("remark:weld", 10_000)])
def test_text_is_taken_up_to_its_limit_and_refused_beyond(project, save, name, limit):
    save(name, "ż" * limit)
    assert "too long" in save(name, "ż" * (limit + 1), base=1)["problems"][name]
    assert stored(project) == {name: "ż" * limit}


def test_an_unreadable_entry_is_kept_and_explained_while_the_rest_stays(finished_project, student, save, url):
    save("fork_width", "15 kN", base=1)
    page = client_of(student).get(url)
    assert 'value="15 kN"' in page.text
    assert "unit of another quantity" in words(page)
    assert stored(finished_project)["thread"] == "M24"


def test_submitted_work_is_locked_until_it_is_returned(project, submission, instructor, save):
    assert "has been submitted" in save("fork_width", "16", base=1)["problems"]["fork_width"]
    assert stored(project)["fork_width"] == "15"

    assess(submission, instructor)
    save("fork_width", "16", base=1)
    assert stored(project)["fork_width"] == "16"


def test_a_polish_decimal_comma_keeps_its_meaning_for_an_english_reader(project, student, instructor, url):
    autosave(client_of(student, "pl"), url, "fork_width", "12,500")
    shown = words(client_of(instructor, "en").get(url))
    assert "12.5 mm" in shown
    assert "could mean" not in shown


def test_the_same_text_typed_in_english_is_refused_with_both_readings(project, student, url):
    fill(project, {"fork_width": "12,500"}, "en")
    assert "could mean 12.5 or 12500" in words(client_of(student).get(url))
