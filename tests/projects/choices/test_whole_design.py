"""What a choice shows of the rest of the design, and which checks speak for the whole."""

import pytest

from calculations.engine.evaluation.consequences import severity
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.influence import Concern, concern_of
from calculations.engine.search import smallest_passing
from calculations.engine.search.trials import Outcome, Trials, sizes_around
from calculations.presentation.guidance import guidance_on
from calculations.presentation.notes import notes_on
from calculations.presentation.standing import worst_checks
from calculations.presentation.trials import chart_of
from calculations.presentation.variants import compare_variants
from calculations.registry import get_worksheet
from courses.errors import NotAllowed
from projects.assignments.handout import start_project
from projects.workspace.completion import complete_calculation, refuse_to_solve_a_task
from tests.calculating import evaluate
from tests.coursework import client_of, fill
from tests.projects.choices.pages import marks_in, page_of, plain
from tests.projects.library.actions import start


def example(name, changes=None):
    """An entry that is changed to None is left out."""
    inputs = {**get_worksheet(name).example.inputs, **(changes or {})}
    return evaluate(name, {key: text for key, text in inputs.items() if text is not None})


def beside(design, key):
    return guidance_on(design, design.item(key))


def grounds(design, key):
    return [each.place.anchor.removeprefix("value-") for each in beside(design, key).grounds]


@pytest.mark.parametrize(("key", "size"), [("stage_1.normal_module", 1.25), ("stage_2.face_width", 20)])
def test_a_choice_leads_with_its_worst_check_and_counts_the_other_failures(key, size):
    design = example("gearbox", {key: size})
    reached = dependents(design.worksheet, key).checks
    failed = [each for each in design.verdicts() if each.fails and each.check.key in reached]
    lines = beside(design, key).consequences
    assert lines[0].place.anchor == f"check-{max(failed, key=severity).check.key}"
    assert [each.state for each in lines[: len(failed)]] == ["failed"] * min(len(failed), len(lines))
    assert (lines[-1].place.label == f"More checks that fail: {len(failed) - 4}") == (len(failed) > 4)


def test_strength_life_and_heat_speak_for_a_design_and_fits_only_if_they_fail():
    sound, unfit = example("gearbox"), example("gearbox", {"side_clearance": 4})
    checks = sound.worksheet.checks
    keys = ("wall_thickness", "sump", "temperature_rise", "shaft_1.bearings.a_life", "stage_1.wheel_contact")
    assert [concern_of(sound.worksheet, checks[key][0]) for key in keys] == [0, 1, *[Concern.DUTY] * 3]
    worst = [checks[each.place.anchor.removeprefix("check-")][0] for each in worst_checks(sound, 8)]
    assert {concern_of(sound.worksheet, each) for each in worst} == {Concern.DUTY}
    table = compare_variants([sound, unfit], briefly=True)[0]
    highest = [plain(cell["html"]) for cell in table["totals"][1]["cells"]]
    assert str(worst[0].label) in highest[0]
    assert highest[1].startswith("125 %")  # 5 mm / 4 mm
    assert (len(table["choices"]), len(table["checks"])) == (1, 6)
    assert table["checks"][0]["cells"][1]["state"] == "failed"


@pytest.mark.parametrize(
    ("power", "speed", "life", "is_solved"),
    [(12, 400, 40_000, False), (9, 160, 20_000, False), (5.5, 100, 20_000, True), (5.5, 106, 20_000, True)],
)
def test_the_example_is_refused_only_to_one_whose_task_it_solves(
    course, student, power, speed, life, is_solved
):
    givens = {"output_power": power, "output_speed": speed, "service_life": life, "stage_count": 2}
    assignment = course.assignments.create(worksheet_name="gearbox")
    start_project(assignment, [student], {key: str(number) for key, number in givens.items()})
    private = start(client_of(student), "gearbox", "empty")
    if is_solved:
        with pytest.raises(NotAllowed):
            refuse_to_solve_a_task(student, private, example("gearbox").entries)
    else:
        assert refuse_to_solve_a_task(student, private, example("gearbox").entries) is None


def test_the_areas_stand_beside_the_housings_choices_before_the_cooling_is_chosen():
    design = example("gearbox", {"cooling": None, "floor_depth": None})
    for key in ("spare_length", "floor_depth", "cooling"):
        assert grounds(design, key)[-2:] == ["required_cooling_area", "effective_cooling_area"]
    # The reducer loses 5.5 / (0.98² · 0.99³) − 5.5 = 0.4021 kW, and plain walls shed 15 · 50 W/m².
    assert design.known["required_cooling_area"] == pytest.approx(0.5361e6, rel=1e-3)


@pytest.mark.parametrize(
    ("efficiency", "words"), [(0.99, ""), (0.96, "Expect to need fins"), (0.9, "a fan and high fins")]
)
def test_heat_is_warned_of_as_soon_as_the_gears_are_laid_out(efficiency, words):
    later = ("shaft_", "coupling.", "floor_depth", "cooling", "foundation")
    unchosen = {key: None for key in get_worksheet("gearbox").example.inputs if key.startswith(later)}
    design = example("gearbox", unchosen | {"mesh_efficiency": efficiency})
    advice = notes_on(design, design.result("inner_width")).advice
    assert [words in each for each in advice] == ([True] if words else [])


def test_marks_judge_a_rows_own_rating_and_name_the_own_value_that_hides_it(student):
    inputs = {"radial_load": "11", "speed": "1250", "required_life": "10000", "dynamic_load_rating": "104"}
    bearing = fill(start(client_of(student), "rolling_bearing", "empty"), inputs)
    page = page_of(bearing, "bearing", marks="bearing")
    assert marks_in(page)["6210"][0] == Outcome.FAILS  # It needs 11 · ∛750 = 99.9 kN.
    assert "clear the own values that hide them: Dynamic load rating" in plain(page)


def test_the_motor_shows_its_ratio_and_the_advice_that_it_draws():
    design = example("gearbox", {"output_speed": 400})
    assert "required_ratio" in grounds(design, "motor")
    assert "motor of another speed" in beside(design, "motor").consequences[-1].place.label


@pytest.mark.parametrize(
    ("name", "key", "ground"),
    [
        ("rolling_bearing", "bearing", "required_dynamic_load_rating"),
        ("gearbox", "shaft_1.bearings.bearing", "shaft_1.bearings.a_required_dynamic_load_rating"),
        ("gearbox", "coupling.bolt_shank_diameter", "coupling.min_bolt_shank_diameter"),
        ("v_belt", "driven_diameter", "ratio"),
        ("fit", "fit", "min_clearance"),
    ],
)
def test_a_choice_needs_no_guessing(name, key, ground):
    assert ground in grounds(example(name), key)


def test_a_threads_chart_keeps_to_one_series_and_writes_it_as_the_table_does():
    design = example("screw_jack", {"thread": "Tr24x5"})
    thread = design.item("thread")
    assert {str(row.note) for row in sizes_around(design, thread)} == {"normal pitch"}
    assert "Tr24×5" in [size.label for size in chart_of(Trials(design, thread), with_figures=True).sizes]


def test_no_heading_or_symbol_of_the_gearbox_says_one_thing_twice():
    design = example("gearbox")
    assert all(str(each.group) != each.heading for each in design.worksheet.sections)
    pinion, shaft = map(design.item, ("stage_1.preliminary_pinion_diameter", "shaft_1.preliminary_diameter"))
    assert pinion.symbol != shaft.symbol


def test_a_collision_leads_the_bars_although_it_has_no_utilisation():
    # A far smaller second stage brings the output shaft inside the first wheel's tip circle.
    design = example("gearbox", {"stage_2.normal_module": 2})
    worst = max(design.verdicts(), key=severity)
    assert (worst.passed, worst.utilisation) == (False, None)


def test_the_smallest_pulley_is_hinted_although_a_larger_one_is_preferred():
    # The least pulley of section B has 112 mm, which is in the R20 series.
    design = example("v_belt", {"section": "B"})
    assert smallest_passing(design, "driver_diameter", {}).entries["driver_diameter"].text == "112"


def test_completion_leaves_a_finished_design_as_it_is(student):
    project = start(client_of(student), "gearbox")
    assert complete_calculation(student, project, "en")["move"] == 0
