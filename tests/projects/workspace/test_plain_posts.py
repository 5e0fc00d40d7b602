"""The student's page as a browser without JavaScript posts it."""

import html
import re

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from tests.coursework import PASSWORD, client_of, fill, step_url, stored, words

OWN_ORIGIN = {"Origin": "http://testserver"}
TYPED = {"field:fork_width": "12,5", "shown:fork_width": "", "base:fork_width": "0"}


def held(response):
    """What the page's hidden inputs and text areas would post."""
    hidden = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', response.text)
    areas = re.findall(r'<textarea name="([^"]+)"[^>]*>\n(.*?)</textarea>', response.text, re.S)
    return {name: html.unescape(text) for name, text in hidden + areas}


@pytest.fixture
def url(project):
    return step_url(project, "fork_width")


@pytest.mark.parametrize(("go", "lands"), [("weld", "weld"), ("summary", "summary"), ("../x", "fork_width")])
def test_a_post_saves_and_goes_only_to_a_step_of_the_project(project, student, url, go, lands):
    assert client_of(student).post(url, TYPED | {"go": go}).url == step_url(project, lands)
    assert stored(project) == {"fork_width": "12,5"}


def test_an_untouched_field_does_not_undo_a_teammates_edit(project, student, url):
    fill(project, {"fork_width": "15"})
    response = client_of(student).post(url, TYPED | {"field:fork_width": "", "field:remark:weld": "a\r\nb"})
    assert response.status_code == 302
    assert stored(project) == {"fork_width": "15", "remark:weld": "a\nb"}


def test_a_conflict_shows_both_texts_and_saving_again_keeps_mine(project, student, url):
    fill(project, {"fork_width": "15"})
    client = client_of(student)
    conflict = client.post(url, TYPED)
    assert conflict.status_code == 409
    assert "Saved there 15 Typed here 12,5" in words(conflict)

    client.post(url, held(conflict) | {"field:fork_width": "12,5"})
    assert stored(project) == {"fork_width": "12,5"}


def test_text_posted_after_the_sign_in_expired_is_handed_back(project, student, url):
    response = Client().post(url, TYPED)
    assert response.status_code == 401
    assert stored(project) == {}

    client_of(student).post(url, held(response))
    assert stored(project) == {"fork_width": "12,5"}


def test_text_posted_with_a_stale_token_is_handed_back_with_a_good_one(project, student, url):
    client = client_of(student, enforce_csrf_checks=True)
    response = client.post(url, TYPED | {"csrfmiddlewaretoken": "a" * 64}, headers=OWN_ORIGIN)
    assert response.status_code == 403
    assert stored(project) == {}

    client.post(url, held(response), headers=OWN_ORIGIN)
    assert stored(project) == {"fork_width": "12,5"}


def test_a_post_from_elsewhere_is_not_offered_for_sending_again(student, url):
    response = client_of(student, enforce_csrf_checks=True).post(url, TYPED, headers={"Origin": "null"})
    assert response.status_code == 403
    assert "12,5" not in response.text


def test_a_grade_ticked_as_the_sign_in_expired_comes_back_ticked_but_not_given(submission, instructor):
    url = submission.get_absolute_url()
    response = Client().post(url, {"grade": "4,5", "outcome": "graded"})
    page = client_of(instructor).post(url, held(response), follow=True)
    assert 'value="4,5" checked' in page.text
    assert submission.decision is None


@pytest.mark.parametrize("route", ["submit", "draft_pdf", "submission_pdf"])
def test_signing_in_after_pressing_a_button_leads_back_to_the_work(submission, student, route):
    pressed = reverse(route, args=[submission.pk if route == "submission_pdf" else submission.project_id])
    assert Client().post(pressed).url == f"{reverse('login')}?next={pressed}"
    assert client_of(student).get(pressed, follow=True).status_code == 200
    assert not submission.project.documents.exists()


def test_held_text_is_labelled_and_one_press_signs_in_and_saves_it(project, url):
    client = Client(enforce_csrf_checks=True)
    page = client.post(url, TYPED, headers=OWN_ORIGIN)
    assert "fork_width" not in words(page)
    page = client.post(url, held(page) | {"username": "anna", "password": "wrong"}, headers=OWN_ORIGIN)
    assert (page.status_code, stored(project)) == (401, {})
    client.post(url, held(page) | {"username": "anna", "password": PASSWORD}, headers=OWN_ORIGIN)
    assert stored(project) == {"fork_width": "12,5"}


def test_a_held_choice_is_shown_by_its_label_and_saved_by_its_name(project):
    client, url = Client(enforce_csrf_checks=True), step_url(project, "weld")
    chosen = {"field:weld_type": "butt", "shown:weld_type": "", "base:weld_type": "0"}
    page = client.post(url, chosen, headers=OWN_ORIGIN)
    assert "Two butt welds" in words(page)
    client.post(url, held(page) | {"username": "anna", "password": PASSWORD}, headers=OWN_ORIGIN)
    assert stored(project) == {"weld_type": "butt"}


def test_a_default_that_follows_from_other_values_is_announced_without_a_figure(project, student):
    page = client_of(student).get(step_url(project, "fork_width"))
    assert 'placeholder="by default"' in page.text


def test_steps_that_do_not_apply_count_neither_as_done_nor_as_due(project, student):
    project.progress = {"task": "done", "materials": "open", "weld": "inactive"}
    project.saved_at = timezone.now()
    project.save()
    assert "Steps done: 1 of 2" in words(client_of(student).get("/"))
