"""Operate every kind of control in every variant of the three projects, and see it take effect."""

import pytest
from playwright.sync_api import expect

from calculations.engine import Select
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.items import Input, Quantity, is_given, takes_entry
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.registry import get_worksheet
from projects.assignments.handout import start_project
from projects.models import Project
from tests.browser.actions import expect_status, field, row
from tests.coursework import GIVENS, fill, step_url

TASKS = {
    "tensioner": GIVENS,
    "screw_jack": {"load": "30 kN", "lift_height": "300 mm"},
    "gearbox": {"output_power": "7", "output_speed": "90", "service_life": "20000", "stage_count": "2"},
}
# These variants come from a given or from a table of materials, and not from a list of options.
OTHER_VARIANTS = {
    "gearbox": [{"stage_count": "1", "output_speed": "300"}, {"stage_1.pinion_material": "EN-GJL-250"}],
}
# The controls that a click at their middle would miss, because something lies over them.
COVERED = """() => [...document.querySelectorAll(".row :is(input, summary, button)")].filter((control) => {
    if (!control.checkVisibility()) return false;
    if (control.type === "radio" && control.closest("tr").sectionRowIndex > 1) return false;
    control.scrollIntoView({ block: "center" });
    const { x, y, width, height } = control.getClientRects()[0];
    return !control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}).map((control) => control.closest(".row").id)"""


def controls_of(worksheet, entries):
    results = Evaluation(worksheet, entries).results()
    return [each for each in results if each.settled and takes_entry(each.item) and not is_given(each.item)]


def kind_of(item):
    if isinstance(item, Select):
        return "table" if item.catalogue.shown else "options"
    return "own value" if not isinstance(item, Input) else "standard size" if item.series else "number"


def variants_of(worksheet, task):
    """Yield a finished design of each variant that brings new controls, with those controls."""
    conditions = (item.applies for step in worksheet.steps for item in step.items if item.applies is not None)
    switches = {key for condition in conditions for key in condition.references()}
    queue, seen = [({}, task), *(({}, task | each) for each in OTHER_VARIANTS.get(worksheet.name, ()))], set()
    for parent, texts in queue:
        chosen = {key: Entry(text) for key, text in texts.items()}
        # Completing a design takes far longer than seeing that it has nothing new.
        if parent and seen.issuperset(
            identity(each.item) for each in controls_of(worksheet, parent | chosen)
        ):
            continue
        design = complete(worksheet, chosen, tries=1000).entries
        new = [each for each in controls_of(worksheet, design) if identity(each.item) not in seen]
        for item in (each.item for each in new):
            seen.add(identity(item))
            if item.key in switches and kind_of(item) == "options":
                queue += [(design, texts | {item.key: option.name}) for option in item.catalogue.rows]
        yield design, [each.item for each in new if each.value is not None]


def identity(item):
    """Items of one key share a control unless they differ in kind or in their table."""
    return item.key, kind_of(item), item.catalogue if isinstance(item, Select) else None


def pick_a_row(page, item, result):
    other = next(each for each in item.catalogue.rows if each is not result.value)
    if (search := row(page, item.key).get_by_role("searchbox")).count():
        search.fill(other.name)
    # The table's order may differ from the catalogue's, and a cell picks its row as the radio does.
    row(page, item.key).locator(f'tr:has([value="{other.name}"]) :is(td, label)').last.click()
    expect(row(page, item.key).locator(".feedback.entered .result b")).to_have_text(
        str(other).replace("_", "")
    )
    return other


def press_a_size(page, item, result):
    button = row(page, item.key).locator('.sizes button[aria-pressed="false"]').first
    text = button.text_content()
    button.click()
    expect(row(page, item.key).locator('.sizes button[aria-pressed="true"]')).to_have_text(text)
    return float(text) * item.unit.factor


def type_a_number(page, item, result):
    now = (result.value or 0) / item.unit.factor
    tries = (round(now) + 1, round(now) - 1) if item.whole else (now * 1.05, now * 0.95, 10, 0.5)
    text = next(f"{each:.3g}" for each in tries if each in item.limits and each != now)
    if kind_of(item) == "own value":
        row(page, item.key).locator(".replace:not([open]) > summary").click()
    field(page, item.key).fill(text)
    field(page, item.key).press("Enter")
    expect(row(page, item.key).locator(".feedback:is(.entered, .replaced)")).to_be_attached()
    expect_status(page, "saved")
    return float(text) * item.unit.factor


OPERATIONS = {
    "own value": type_a_number,
    "number": type_a_number,
    "standard size": press_a_size,
    "table": pick_a_row,
    "options": pick_a_row,
}


@pytest.mark.parametrize("name", TASKS)
def test_every_kind_of_control_takes_effect_in_every_variant(page_of, course, student, name):
    worksheet = get_worksheet(name)
    project = start_project(course.assignments.create(worksheet_name=name), [student], TASKS[name])
    page, operated = page_of(student, "about:blank"), set()
    for entries, new in variants_of(worksheet, TASKS[name]):
        texts = {key: entry.text for key, entry in entries.items()}
        givens = {key: texts.pop(key) for key in TASKS[name]}
        for kind in dict.fromkeys(map(kind_of, new)):
            item = next(each for each in new if kind_of(each) == kind)
            Project.objects.filter(pk=project.pk).update(givens=givens, fields={})
            result = fill(project, texts).evaluate().result(item.key)
            page.goto(step_url(project, worksheet.step_of[item.key].key))
            page.evaluate("() => document.querySelectorAll('.unfold input').forEach((box) => box.click())")
            assert page.evaluate(COVERED) == []
            wanted = OPERATIONS[kind](page, item, result)
            expect_status(page, "saved")
            project.refresh_from_db()
            used = project.evaluate().result(item.key)
            assert used.status in (Status.ENTERED, Status.REPLACED), item.key
            assert used.value == (pytest.approx(wanted) if isinstance(item, Quantity) else wanted), item.key
            operated.add(kind)
    # Only the jack has no series of standard sizes.
    assert operated == OPERATIONS.keys() - ({"standard size"} if name == "screw_jack" else set())
