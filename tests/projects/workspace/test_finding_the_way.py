"""The foot of the page, the list of decisions, and the first step's legend."""

import re

import pytest

from tests.coursework import SOUND_DESIGN, autosave, client_of, fill, hand_in, step_url, stored, words

LIVE = {"HX-Request": "true"}


def text_of(response, element_id, tag):
    (found,) = re.findall(rf'id="{element_id}".*?>(.*?)</{tag}>', response.text, re.S)
    return " ".join(re.sub("<[^>]+>|&nbsp;", " ", found).split())


@pytest.mark.parametrize(
    ("entries", "start", "lands"),
    [
        ({"weld_arm": ""}, "task", "weld"),
        ({"weld_arm": "", "fork_width": "abc"}, "task", "fork_width"),
        ({"fork_width": "abc"}, "weld", "fork_width"),
        ({"fork_width": "abc"}, "fork_width", "fork_width"),
        ({}, "task", "summary"),
    ],
)
def test_skipping_goes_to_what_needs_the_student(finished_project, student, entries, start, lands):
    posted = {f"field:{key}": text for key, text in entries.items()} | {f"base:{key}": 99 for key in entries}
    response = client_of(student).post(step_url(finished_project, start), posted | {"go": "to-do"})
    assert response.url == step_url(finished_project, lands)


def test_the_foot_names_the_worst_failed_check_with_its_figure(finished_project, student):
    client, url = client_of(student), step_url(finished_project, "task")
    assert text_of(client.get(url), "to-mend", "p") == ""
    design = fill(finished_project, {"thread": "M16"}).evaluate()
    failed = [each for each in design.verdicts() if each.fails]
    worst = max(
        failed, key=lambda each: each.left / each.right if each.left > each.right else each.right / each.left
    )
    figure = round(100 * max(worst.left / worst.right, worst.right / worst.left))
    for response in (client.get(url), client.post(url, headers=LIVE)):
        foot = text_of(response, "to-mend", "p")
        assert foot.endswith(f"{worst.check.label} {figure} % and {len(failed) - 1} more")


def test_all_decisions_are_edited_on_one_page_beside_the_worst_checks(finished_project, student):
    client, url = client_of(student), step_url(finished_project, "decisions")
    page = client.get(url)
    fields = set(re.findall(r'name="field:([^"]+)"', page.text))
    assert fields >= SOUND_DESIGN.keys()
    assert not fields & {"rope_tension", "axial_stress"}
    assert "not satisfied" not in text_of(page, "worst-checks", "section")

    assert not autosave(client, url, "fork_width", "5", base=99)["problems"]

    assert stored(finished_project)["fork_width"] == "5"
    worst = text_of(client.post(url, headers=LIVE), "worst-checks", "section")
    assert worst.index("not satisfied") < worst.index("✓")


def test_only_the_authors_change_decisions_and_only_while_the_work_is_open(
    finished_project, student, instructor, classmate
):
    url = step_url(finished_project, "decisions")
    assert client_of(classmate).get(url).status_code == 404
    assert '<fieldset class="sheet" disabled>' in client_of(instructor).get(url).text
    assert client_of(instructor).post(url, {"field:fork_width": "5"}).status_code == 404
    hand_in(finished_project)
    assert client_of(student).get(url).url == step_url(finished_project, "summary")
    assert autosave(client_of(student), url, "fork_width", "5", base=99)["problems"]


def test_the_first_step_has_the_assumptions_the_parts_and_every_source_cited(finished_project, student):
    client, worksheet = client_of(student), finished_project.worksheet
    first = client.get(step_url(finished_project, "task"))
    assert all(str(assumption) in words(first) for assumption in worksheet.assumptions)
    assert re.search(r'class="balloons"><li>(.*?)</li>', first.text)[1] == "Eye bolt, right-hand"
    assert "Rutkowski A. Rutkowski, Części maszyn" in words(first)
    explained = set(re.findall("<dt>(.*?)</dt>", first.text))
    page = client.get(step_url(finished_project, "core_strength")).text
    cited = {each.partition(",")[0] for each in re.findall("<cite[^>]*>(.*?)</cite>", page)}
    assert {"AGH"} <= cited <= explained
