"""Search all that a student is sent for the values that they have not got right."""

import html
import json
import re

import pytest
from django.conf import settings
from django.urls import reverse

from calculations.engine.reading import Entry
from calculations.engine.search import is_size
from calculations.engine.units.formatting import format_number
from calculations.marking.attempts import ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.questions import askable_keys, default_questions
from calculations.presentation.report import TitlePage, write_report
from calculations.presentation.sketches import draw_sketch
from calculations.registry import get_worksheet, worksheet_names
from projects.assignments.handout import start_project
from projects.workspace.entries import save_entries
from tests.calculating import cases_of, evaluate
from tests.coursework import client_of, download_pdf, fill, hand_in, pdf_text, skip_layout, step_url
from tests.projects.by_hand.actions import set_rules

DEMO = json.loads((settings.ASSETS_DIR / "fixtures" / "demo.json").read_text(encoding="utf-8"))["assignments"]
# Odd loads, so that no result is a round number that may stand anywhere. Of a gearbox's thousand numbers, one may
# match a secret by chance: look at what was found, and if so change a load.
TASKS = {
    "tensioner": ("student4", {"rope_tension": "19.37 kN"}),
    "screw_jack": ("student4", {"load": "29.37 kN", "lift_height": "247 mm"}),
    "gearbox": ("student3", {"output_power": "7.937 kW", "output_speed": "301.3 rpm"}),
}
_COORDINATES = re.compile(
    r'\s(?:d|x|y|dx|dy|cx|cy|r|width|height|viewBox|transform|points|stroke-\w+)="[^"]*"'
)
_NUMBER = re.compile(r"\d+(?:\u202f\d{3})*(?:[.,]\d+)?")


def numbers_in(text):
    """Return the numbers that are printed to four digits or more, each rounded to four."""
    printed = (
        each.replace("\u202f", "").replace(",", ".")
        for each in _NUMBER.findall(html.unescape(_COORDINATES.sub("", text)))
    )
    return {float(f"{float(each):.4g}") for each in printed if len(each.replace(".", "").lstrip("0")) >= 4}


def secrets_of(project):
    """Each asked value in the field's unit and in the coherent one."""
    truth, found = project.true_evaluation(), {}
    for key in project.evaluate().asked:
        result = truth.result(key)
        found[key] = numbers_in(
            f"{format_number(result.value / result.item.unit.factor, 'en')} {format_number(result.value, 'en')}"
        )
    return {key: forms for key, forms in found.items() if forms}


def everything_sent(project, language, read_pdf, *, replies):
    client = client_of(project.authors.first(), language)
    project.refresh_from_db()
    for step in [
        *(key for key, state in project.progress.items() if state != "inactive"),
        "decisions",
        "summary",
    ]:
        url = step_url(project, step)
        yield url, (client.post(url, headers={"HX-Request": "true"}) if replies else client.get(url)).text
    sizes = [key for key, items in project.worksheet.definitions.items() if is_size(items[0])]
    if project.is_open and not replies:
        for key in sizes[:2]:
            url = f"{step_url(project, project.worksheet.step_of[key].key)}?hint={key}"
            yield url, client.get(url).text
    yield from handed_over(project, language, read_pdf)


def handed_over(project, language, read_pdf):
    client, submission = client_of(project.authors.first(), language), project.submissions.last()
    pages = [reverse("home"), reverse("calc_file", args=[project.pk])]
    for url in pages + ([submission.get_absolute_url(), step_url(project, "summary")] if submission else []):
        yield url, client.get(url).text
    if project.assignment.has_sheets:
        url = (
            reverse("submission_sheets", args=[submission.pk])
            if submission
            else reverse("draft_sheets", args=[project.pk])
        )
        yield url, client.get(url).text
    url = (
        reverse("submission_pdf", args=[submission.pk])
        if submission
        else reverse("draft_pdf", args=[project.pk])
    )
    yield url, read_pdf(download_pdf(client, url))


def leaks(secrets, responses):
    seen = [(url, numbers_in(text)) for url, text in responses]
    return {
        key: urls for key, forms in secrets.items() if (urls := [url for url, found in seen if forms & found])
    }


def by_hand_project(course, student, name):
    username, odd = TASKS[name]
    assignment = course.assignments.create(
        worksheet_name=name, by_hand=True, allows_hints=True, attempt_limit=1
    )
    work = DEMO[name][username]
    return fill(start_project(assignment, [student], work["givens"] | odd), work["fields"])


@pytest.mark.parametrize("name", TASKS)
@pytest.mark.once
def test_no_response_holds_a_hidden_value(course, student, name, monkeypatch):
    # Laying out pages is slow, and adds no number. The next test reads real ones.
    skip_layout(monkeypatch)
    project = by_hand_project(course, student, name)
    secrets, truth = secrets_of(project), project.true_evaluation()
    assert len(secrets) >= 6
    assert leaks(secrets, everything_sent(project, "en", bytes.decode, replies=False)) == {}

    wrong = {
        key: f"{1.43 * truth.known[key] / truth.result(key).item.unit.factor:.3g}"
        for key in project.evaluate().asked
    }
    save_entries(student, project.pk, [], "en", wrong)
    assert leaks(secrets, everything_sent(project, "pl", bytes.decode, replies=True)) == {}

    set_rules(project, by_hand=False)
    assert leaks(secrets, handed_over(project, "pl", bytes.decode)).keys() == secrets.keys()

    set_rules(project, by_hand=True)
    hand_in(project)
    for language in ("en", "pl"):
        assert leaks(secrets, handed_over(project, language, bytes.decode)) == {}


@pytest.mark.once
def test_the_search_finds_values_in_ordinary_pages_replies_and_pdfs_only(course, student):
    project = by_hand_project(course, student, "tensioner")
    secrets = secrets_of(project)
    assert leaks(secrets, handed_over(project, "pl", pdf_text)) == {}
    set_rules(project, by_hand=False)
    found = leaks(secrets, everything_sent(project, "pl", pdf_text, replies=True))
    assert found.keys() == secrets.keys()
    assert all("/steps/" in urls[0] and urls[-1].endswith("/pdf/") for urls in found.values())


def test_a_diagram_drops_the_peaks_that_it_works_out_itself():
    truth = evaluate("shaft", cases_of("shaft")[0]["inputs"])
    last = next(key for key in reversed(askable_keys(truth.worksheet)) if isinstance(truth.known[key], float))
    work = ByHandEvaluation(truth, ByHandRules(frozenset({last})), {}, {})
    sketches = [sketch for step in truth.worksheet.steps for sketch in step.sketches]
    assert any("N·m" in draw_sketch(truth, sketch).svg for sketch in sketches)
    assert not any("N·m" in draw_sketch(work, sketch).svg for sketch in sketches)


@pytest.mark.parametrize("name", worksheet_names())
def test_any_worksheet_makes_a_report_of_absurd_answers(name):
    truth = evaluate(name, cases_of(name)[0]["inputs"])
    rules = ByHandRules(frozenset(default_questions(get_worksheet(name))))
    for text in ("0", "-3", "1e14", "1e-9") if name != "gearbox" else ("1e14",):
        blank = ByHandEvaluation(truth, rules, {}, {})
        work = ByHandEvaluation(
            truth, rules, {key: blank.attempts_with(key, Entry(text)) for key in blank.asked}, {}
        )
        report = write_report(work, TitlePage())
        assert ("Results to mend" in report["attention"]) == any(map(blank.can_check, blank.asked))
