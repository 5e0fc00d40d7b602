from functools import partial

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from projects.autosave import moves
from projects.autosave.edits import Edit
from projects.history import undoing
from projects.history.erasure import strike_history
from projects.models import Project
from projects.workspace.entries import save_entries
from tests.coursework import SOUND_DESIGN, autosave, client_of, fill, step_url, stored, words
from tests.projects.by_hand.actions import AXIAL_OF_RADIUS, check, set_rules
from tests.projects.history.actions import post, read, take_back


@pytest.fixture
def save(student, project):
    return partial(autosave, client_of(student), step_url(project, "fork_width"))


def enter(user, project, **texts):
    project.refresh_from_db()
    save_entries(user, project.pk, [Edit(name, text, project.revision) for name, text in texts.items()], "en")


def test_undo_and_redo_walk_through_the_entries_and_say_what_and_where(project, student):
    for texts in ({"fork_width": "15"}, {"fork_width": "1.6 cm"}, {"thread": "M24"}):
        fill(project, texts)
    assert "M24 → empty" in take_back(student, project)
    said = take_back(student, project)
    assert f"({project.worksheet.step_of['fork_width'].heading}) : 16 mm → 15 mm" in said
    assert stored(project) == {"fork_width": "15"}

    assert "15 mm → 16 mm" in take_back(student, project, "redo")
    take_back(student, project, "redo")
    assert stored(project) == {"fork_width": "1.6 cm", "thread": "M24"}
    assert "nothing to redo" in take_back(student, project, "redo")
    for _move in range(3):
        take_back(student, project)
    assert "nothing of yours to undo" in take_back(student, project)
    assert stored(project) == {}

    fill(project, {"fork_height": "90"})
    assert "nothing to redo" in take_back(student, project, "redo")


def test_the_keystrokes_of_one_entry_are_one_move_though_a_teammate_types_meanwhile(
    project, student, teammate, save
):
    save("fork_width", "1", writer="tab.1")
    enter(teammate, project, thread="M24")
    save("fork_width", "15", writer="tab.2")
    save("fork_height", "9", writer="tab.3")
    save("fork_height", "", writer="tab.4")
    save("fork_width", "16", writer="tab.5")
    take_back(student, project)
    assert stored(project) == {"fork_width": "15", "thread": "M24"}
    take_back(student, project)
    assert stored(project) == {"thread": "M24"}


def test_recording_costs_a_save_one_statement(project, student, save):
    for sequence in (1, 2):
        with CaptureQueriesContext(connection) as queries:
            save("fork_width", "1" * sequence, writer=f"tab.{sequence}")
        assert sum("projects_move" in each["sql"] for each in queries) == 1


@pytest.mark.parametrize("theirs", [["16"], ["16", "15"]])
def test_an_undo_leaves_a_teammates_later_change_and_says_so(project, student, teammate, theirs):
    enter(student, project, thread="M24")
    enter(student, project, fork_width="15", fork_height="90")
    for text in theirs:
        enter(teammate, project, fork_width=text)
    assert "changed since, by Tomasz Wrona" in take_back(student, project)
    assert stored(project) == {"thread": "M24", "fork_width": theirs[-1]}
    take_back(student, project)
    assert stored(project) == {"fork_width": theirs[-1]}


def test_a_change_that_the_teammate_has_undone_is_not_in_the_way(project, student, teammate):
    enter(student, project, fork_width="15")
    enter(teammate, project, fork_width="16")
    take_back(teammate, project)
    take_back(student, project)
    assert stored(project) == {}
    assert "changed since, by Anna" in take_back(teammate, project, "redo")


def test_unsent_text_is_saved_first_and_a_conflict_stops_the_undo(project, student):
    fill(project, {"fork_width": "15"})
    take_back(student, project, **{"field:fork_width": "16", "base:fork_width": 1})
    take_back(student, project, "redo")
    assert stored(project) == {"fork_width": "16"}

    said = take_back(student, project, **{"field:fork_width": "17", "base:fork_width": 1})
    assert "Saved there 16 Typed here 17" in said
    assert stored(project) == {"fork_width": "16"}


def test_the_tab_that_typed_a_value_meets_its_undoing_as_a_conflict(project, student, save):
    revision = save("fork_width", "15", writer="tab.1")["saved"]["fork_width"]
    take_back(student, project)
    assert "another tab" in save("fork_width", "150", revision, "tab.2")["problems"]["fork_width"]


def test_text_comes_back_in_the_language_that_it_was_typed_in(project, student):
    fill(fill(project, {"fork_width": "12,500"}, "pl"), {"fork_width": "20"})
    assert "20 mm → 12.5 mm" in take_back(student, project)
    project.refresh_from_db()
    assert project.evaluate().known["fork_width"] == 12.5


def test_the_history_tells_who_changed_what_in_words(project, student, teammate, instructor):
    enter(student, project, weld_type="butt", **{"remark:weld": "<b>Why</b>"})
    enter(teammate, project, fork_width="12,5 kg")
    page = read(instructor, project, "history", language="pl")
    assert page.index("Tomasz Wrona") < page.rindex("Anna Żółkiewska")
    assert all(text in page for text in ("spoiny czołowe", "<b>Why</b>", "12,5 kg"))
    assert not any(text in page for text in ("weld", "butt", "fork_width", "Przywróć"))


def test_any_point_can_be_restored_and_that_can_be_undone(project, student, teammate):
    enter(student, project, fork_width="15")
    enter(teammate, project, fork_width="16", thread="M24")
    post(student, project, "history", restore=1)
    assert stored(project) == {"fork_width": "15"}
    post(student, project, "history", restore=0)
    assert stored(project) == {}
    for _move in range(2):
        post(student, project, "history", take_back="undo")
    assert stored(project) == {"fork_width": "16", "thread": "M24"}
    for odd in ("99", "-1", "9" * 30, "²", "\0"):
        assert "no longer in the history" in post(student, project, "history", restore=odd)


def test_a_stale_history_page_restores_nothing(project, student, teammate):
    enter(student, project, fork_width="15")
    shown = Project.objects.get().revision
    enter(teammate, project, thread="M24")
    assert "nothing was done" in post(student, project, "history", restore=0, revision=shown)
    assert stored(project) == {"fork_width": "15", "thread": "M24"}


def test_only_the_last_moves_are_kept(project, student, monkeypatch):
    for module in (moves, undoing):
        monkeypatch.setattr(module, "MOST_MOVES", 3)
    for width in range(11, 18):
        fill(project, {"fork_width": str(width)})
    assert [move.before["fork_width"]["text"] for move in project.moves.all()] == ["16", "15", "14"]
    assert "no longer in the history" in post(student, project, "history", restore=3)
    post(student, project, "history", restore=4)
    assert stored(project) == {"fork_width": "14"}


def test_the_history_takes_as_many_queries_however_long_it_is(project, student, teammate):
    def count():
        client = client_of(student)
        with CaptureQueriesContext(connection) as queries:
            client.get(reverse("history", args=[project.pk]))
        return len(queries)

    enter(student, project, fork_width="1")
    few = count()
    for width in range(2, 12):
        enter((student, teammate)[width % 2], project, fork_width=str(width))
    assert count() == few


def test_no_attempt_answer_or_hint_is_given_back(finished_project, student):
    project = finished_project
    set_rules(project, by_hand=True, asked=["axial_stress"], attempt_limit=2)
    check(project, "axial_stress", AXIAL_OF_RADIUS)
    Project.objects.update(hints={"fork_width": ""})
    attempts = project.attempts
    take_back(student, project)
    post(student, project, "history", restore=1)
    post(student, project, "history", restore=0)
    assert stored(project) == {"answer:axial_stress": AXIAL_OF_RADIUS}
    assert (project.attempts, project.hints) == (attempts, {"fork_width": ""})
    assert len(attempts["axial_stress"]) == 1


def test_a_value_that_the_task_has_come_to_fix_is_left_and_named(project, student):
    fill(project, {"fork_width": "15", "thread": "M24"})
    Project.objects.update(givens=project.givens | {"thread": "M30"})
    assert "The task fixes this value." in take_back(student, project)
    assert stored(project) == {"thread": "M24"}


def test_submitted_work_does_not_change(project, submission, student):
    assert "can no longer be changed" in take_back(student, project)
    post(student, project, "history", restore=0)
    assert stored(project) == SOUND_DESIGN
    assert not project.moves.filter(is_spent=True)


def test_only_authors_act_and_only_their_instructors_look(finished_project, classmate, instructor, outsider):
    project = finished_project
    pages = [reverse(name, args=[project.pk]) for name in ("history", "variants")]
    actions = [reverse("undo", args=[project.pk, "weld"]), reverse("print_comparison", args=[project.pk])]
    for user, looking in ((instructor, 200), (classmate, 404), (outsider, 404)):
        client = client_of(user)
        assert {client.get(url).status_code for url in pages} == {looking}
        assert {client.post(url, {"take_back": "undo"}).status_code for url in pages + actions} == {404}
    assert "Undo" not in words(client_of(instructor).get(step_url(project, "weld")))


def test_an_erased_teammate_leaves_no_name_and_no_gap(project, student, teammate):
    enter(teammate, project, fork_width="15", **{"remark:weld": "By Tomasz"})
    enter(student, project, **{"remark:weld": "By us"})
    strike_history(project, teammate, lambda text: text.replace("Tomasz", "[…]"))
    page = read(student, project, "history")
    assert "Tomasz" not in page
    assert "a former author" in page
    post(student, project, "history", restore=0)
    assert stored(project) == {}
