import html
import re
import time

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.engine.search.remedies import find_remedies
from calculations.presentation.progress import is_sound
from calculations.registry import get_worksheet
from tests.coursework import GIVENS, client_of, fill, step_url, stored, words
from tests.projects.history.actions import take_back
from tests.projects.library.actions import start

GEARBOX = {"output_power": "8 kW", "output_speed": "300 rpm", "service_life": "20000 h", "stage_count": "2"}


@pytest.fixture
def calculation(student):
    return fill(start(client_of(student), "tensioner", "empty"), GIVENS)


def press(user, project, token=""):
    return client_of(user).post(step_url(project, "materials"), {"complete": token}, follow=True)


def token_in(page):
    return html.unescape(re.search(r'name="complete" value="([^"]+)"', page.text)[1])


def marked(project):
    project.refresh_from_db()
    return {key for key, field in project.fields.items() if field.get("completed")}


def test_what_was_chosen_is_marked_until_it_is_changed_and_is_undone_in_one_move(calculation, student):
    assert "empty → M24" in words(press(student, calculation))
    chosen = marked(calculation)
    assert chosen == stored(calculation).keys() - GIVENS.keys()
    assert marked(fill(calculation, {"thread": "M30"})) == chosen - {"thread"}
    take_back(student, calculation)
    assert marked(calculation) == chosen
    assert "Undone: Completion of the open choices" in take_back(student, calculation)
    assert stored(calculation) == GIVENS


def test_earlier_completed_choices_give_way_to_a_new_load(calculation, student):
    press(student, calculation)
    assert "No choice is open" in words(press(student, calculation))
    press(student, fill(calculation, {"rope_tension": "40 kN"}))
    calculation.refresh_from_db()
    assert is_sound(calculation.evaluate())


def test_a_blocking_entry_is_named_with_a_change_that_is_taken_and_undone_as_one(calculation, student):
    own = stored(fill(calculation, {"thread": "M10", "fork_height": "100"}))
    page = press(student, calculation)
    assert "M10 → M24" in words(page)
    assert stored(calculation) == own

    press(student, calculation, token_in(page))
    assert stored(calculation).items() > (own | {"thread": "M24"}).items()
    assert is_sound(calculation.evaluate())
    take_back(student, calculation)
    assert stored(calculation) == own
    for token in (token_in(page), "odd"):
        assert "changed since this was proposed" in words(press(student, calculation, token))


def test_a_proposal_does_not_solve_the_students_own_task(project, calculation, student):
    said = words(press(student, fill(calculation, {"thread": "M10"})))
    assert "would solve your own task" in said
    assert "M24" not in said.split("Materials")[0]


def remedies_for(name, texts, **options):
    worksheet, entries = get_worksheet(name), {key: Entry(text) for key, text in texts.items()}
    found = find_remedies(worksheet, entries, complete(worksheet, entries), **options).remedies
    for remedy in found:
        assert is_sound(Evaluation(worksheet, remedy.design))
        assert all(remedy.design.get(key) == entry for key, entry in (entries | remedy.changes).items())
    return found


@pytest.mark.parametrize(
    ("texts", "key", "nearer"),
    [
        ({"fork_width": "3"}, "fork_width", -0.1),
        ({"fork_width": "300"}, "fork_width", 1),
        ({"bolt_safety_factor": "300"}, "bolt_safety_factor", 1),
        ({"rope_tension": "5000 kN"}, "rope_tension", 1),
    ],
)
def test_the_next_round_number_nearer_to_the_entry_does_not_work(texts, key, nearer):
    changes = remedies_for("tensioner", GIVENS | texts)[0].changes
    assert list(changes) == [key]
    entries = {name: Entry(text) for name, text in GIVENS.items()}
    entries[key] = Entry(f"{float(changes[key].text) + nearer:.6g}")
    assert not complete(get_worksheet("tensioner"), entries).found


def test_two_bad_modules_in_a_finished_gearbox_are_all_that_changes():
    design = complete(get_worksheet("gearbox"), {key: Entry(text) for key, text in GEARBOX.items()}).entries
    modules = {"stage_1.normal_module": "1", "stage_2.normal_module": "1"}
    texts = {key: entry.text for key, entry in design.items()} | modules
    assert remedies_for("gearbox", texts, seconds=30)[0].changes.keys() == modules.keys()

    start_time = time.thread_time()
    assert remedies_for("gearbox", texts, seconds=0) == []
    assert time.thread_time() - start_time < 1
