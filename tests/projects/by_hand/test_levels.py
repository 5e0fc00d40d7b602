import re

import pytest
from django.urls import reverse
from django.utils import timezone

from calculations.engine.typesetting import label_of
from calculations.marking.levels import option_id
from calculations.registry import get_worksheet
from projects.by_hand.marks import rung_labels
from projects.grading.criteria import CRITERION_KINDS, Work
from projects.library.private_calculations import start_calculation, start_exercise
from tests.coursework import (
    client_of,
    download_pdf,
    hand_in,
    person,
    points,
    skip_layout,
    step_url,
    words,
)
from tests.projects.by_hand.actions import AXIAL, check, page, set_rules

KEY, STEP = "axial_stress", "core_strength"
FORMULA = "(4 times Q over (π times d 3 squared))"
NUMBERS = re.compile(r"4 times 20\u202f000 over")
NOT_SQUARED = "1253"  # 4·20 000 / (π·20.319)


def ask(project, wanted, user=None):
    """Posts as a page without JavaScript does."""
    client = client_of(user or project.authors.first())
    response = client.post(step_url(project, STEP), {"help": f"{KEY}:{wanted}"})
    project.refresh_from_db()
    return response


def source(project):
    return client_of(project.authors.first()).get(step_url(project, STEP)).text


def rungs(project):
    return project.help_taken.get(KEY, {}).get("rungs", [])


def test_a_wrong_answer_no_longer_prints_the_numbers_put_in(finished_project):
    project = finished_project
    assert "was not raised to its power" in check(project, KEY, NOT_SQUARED)
    assert FORMULA in source(project)
    assert not NUMBERS.search(source(project))
    ask(project, "idea")
    assert ask(project, "numbers").url.endswith(f"#value-{KEY}")
    assert NUMBERS.search(source(project))
    assert "61.68" not in source(project)


def test_rungs_come_one_at_a_time_and_a_repeated_post_takes_no_more(finished_project):
    project = finished_project
    set_rules(project, level="data")
    for wanted in ("formula", "numbers", "", "\x00", "x" * 5000):
        assert ask(project, wanted).status_code == 302
    assert rungs(project) == []
    ask(project, "idea")
    ask(project, "idea")
    assert "It grows with" in page(project, STEP)
    assert FORMULA not in source(project)
    ask(project, "formula")
    assert FORMULA in source(project)
    assert not NUMBERS.search(source(project))
    assert rungs(project) == ["idea", "formula"]


def test_only_authors_of_open_work_take_help_and_they_share_it(finished_project, course, instructor):
    project, teammate = finished_project, person("Team Mate", course)
    assert ask(project, "idea", teammate).status_code == ask(project, "idea", instructor).status_code == 404
    project.authors.add(teammate)
    ask(project, "idea", teammate)
    assert "It grows with" in page(project, STEP)
    hand_in(project)
    ask(project, "numbers")
    assert rungs(project) == ["idea"]


def test_a_wrong_pick_is_explained_and_the_right_one_shows_the_formula(finished_project):
    project = finished_project
    set_rules(project, level="chosen")
    right, wrong, *_others = sorted(project.evaluate().options(KEY), key=lambda each: len(each.causes))
    assert source(project).count(f'id="option-{KEY}-') == 4
    ask(project, option_id(wrong))
    ask(project, option_id(wrong))
    assert "× Wrong." in page(project, STEP).replace("\xa0", " ")
    ask(project, option_id(right))
    assert f'id="option-{KEY}-' not in source(project)
    assert FORMULA in source(project)
    assert [pick["formula"] for pick in project.help_taken[KEY]["picks"]] == [wrong.text, right.text]


def test_nothing_sent_has_a_hidden_formula_until_the_answer_is_right(finished_project, student, monkeypatch):
    skip_layout(monkeypatch)
    project, client = finished_project, client_of(student)
    set_rules(project, level="data")
    said = check(project, KEY, NOT_SQUARED)
    assert "A power was left out" in said
    assert "was not raised" not in said

    def sent():
        pages = [client.get(step_url(project, step)).text for step in (STEP, "decisions", "summary")]
        return [*pages, download_pdf(client, reverse("draft_pdf", args=[project.pk])).decode()]

    assert not any(FORMULA in each for each in sent())
    check(project, KEY, AXIAL)
    assert [FORMULA in each for each in sent()] == [True, False, False, True]


def test_the_example_and_an_exercise_hide_the_formula_of_an_open_assignment(finished_project, student):
    client, example = client_of(student), reverse("example", args=["tensioner"])
    set_rules(finished_project, level="data", handed_out_at=timezone.now(), closes_practice=False)
    assert FORMULA in client.get(example).text
    set_rules(finished_project, closes_practice=True)
    assert FORMULA not in client.get(example).text
    exercise = start_exercise(student, finished_project.worksheet, "en")
    for wanted in ("idea", "formula", "numbers"):
        ask(exercise, wanted)
    assert FORMULA not in source(exercise)


def test_a_submission_keeps_its_level_and_help(finished_project, student, instructor):
    project = finished_project
    set_rules(project, level="data")
    ask(project, "idea")
    submission = hand_in(project)
    set_rules(project, level="shown")
    assert FORMULA not in source(project)
    review = words(client_of(instructor).get(submission.get_absolute_url()))
    assert "Level: only the data are shown" in review
    assert "the idea: 1" in review


def test_help_costs_points_only_under_its_own_criterion(finished_project):
    project = finished_project
    set_rules(project, level="data", asked=[KEY])
    ask(project, "idea")
    check(project, KEY, AXIAL)
    submission = hand_in(project)
    assert [points(submission)[key] for key in ("answers", "first_attempts")] == [40, 10]
    work = Work(submission, {}, {}, 0, set(), is_late=False)
    assert CRITERION_KINDS["unaided"].share(work) == pytest.approx(2 / 3)


def test_the_instructor_sets_the_level_and_a_form_without_one_keeps_it(assignment, instructor):
    url, posted = reverse("by_hand", args=[assignment.pk]), {"tolerance": "1", "asked": [KEY]}
    for more, status in (({"level": "chosen"}, 302), ({}, 302), ({"level": "hard"}, 200)):
        assert client_of(instructor).post(url, posted | more).status_code == status
        assignment.refresh_from_db()
        assert assignment.level == "chosen"


def test_the_review_names_a_tables_last_rung():
    mark = {"help": {"rungs": ["idea", "numbers"], "picks": []}, "is_lookup": True}
    assert rung_labels(mark) == ["the idea", "the row and the column"]


def test_an_answer_field_has_the_label_of_the_variant_that_applies(student):
    jack = start_calculation(student, get_worksheet("screw_jack"), "en", example=True, by_hand=True)
    seen = jack.evaluate()
    for key in ("screw_allowable_compressive_stress", "collar_torque"):
        shown = client_of(student).get(step_url(jack, jack.worksheet.step_of[key].key)).text
        assert f'Your result<span class="unseen">: {label_of(seen.item(key))}</span>' in shown
