"""ISO 286 and designations. Deviations are from the sources in docs/tables.md, with Δ added by hand."""

import pytest

from calculations.engine.model.customisation import customise
from calculations.engine.search import complete
from calculations.presentation.choices import choice_table
from calculations.presentation.lines import shown_value
from calculations.registry import get_worksheet
from tests.calculating import evaluate, shown

KEYS = [f"{part}_{side}_deviation" for part in ("hole", "shaft") for side in ("upper", "lower")]


@pytest.mark.parametrize(
    ("typed", "deviations"),
    [
        ("40 H7/s6", (25, 0, 59, 43)),
        ("280 H7/s6", (52, 0, 190, 158)),
        ("280,1 H7/s6", (52, 0, 202, 170)),
        ("Ø500H11/c11", (400, 0, -480, -880)),
        ("25 P7/h6", (-14, -35, 0, -13)),
        ("25 P8/k8", (-22, -55, 33, 0)),
        ("3 P7/k6", (-6, -16, 6, 0)),
        ("40 K7/j6", (7, -18, 11, -5)),
        ("40 N8/js7", (-3, -42, 12.5, -12.5)),
        ("10 N9/h9", (0, -36, 0, -36)),
        ("300 M6/g6", (-9, -41, -17, -49)),
        ("100 J7/u6", (22, -13, 146, 124)),
        ("60 F8/x8", (76, 30, 168, 122)),
    ],
)
def test_a_designation_gives_the_published_deviations(typed, deviations):
    evaluation = evaluate("fit", fit=typed)
    assert [shown(evaluation, key) for key in KEYS] == pytest.approx(deviations)


@pytest.mark.parametrize("typed", ["h7/s6", "H7/S6", "s6/H7", "H7", "H7/q6", "H19/h6", "0 H7/s6", "-5 H7/s6"])
def test_what_is_no_fit_is_refused(typed):
    assert evaluate("fit", fit=typed).result("fit").status == "refused"


@pytest.mark.parametrize(
    ("size", "fit", "cause"),
    [(50, "40 H7/s6", "not the nominal"), (501, "H7/s6", "500 mm"), (24, "H7/t6", "t6"), (40, "K9/h9", "K9")],
)
def test_the_table_is_never_stretched(size, fit, cause):
    evaluation = evaluate("fit", nominal_diameter=size, fit=fit)
    assert evaluation.result("min_clearance").value is None
    assert any(cause in str(result.message) for result in evaluation.results())


@pytest.mark.parametrize(
    ("fit", "kind"), [("40 H7/h6", "clearance"), ("40 H7/k6", "transition"), ("5 H7/p6", "interference")]
)
def test_a_limit_clearance_of_zero_makes_no_transition_fit(fit, kind):
    assert evaluate("fit", fit=fit).result("fit_type").value.name == kind


def test_a_limit_of_size_prints_all_its_digits():
    assert "280.052" in shown_value(evaluate("fit", fit="280 H7/s6").result("hole_max_diameter"), "en")


def test_completion_takes_the_coarsest_fit_that_will_do():
    task = evaluate("fit", nominal_diameter=40, required_min_clearance=20, required_max_clearance=80)
    assert complete(task.worksheet, task.entries).entries["fit"].text == "H7/f7"


def test_a_course_can_correct_a_cell_and_list_the_fits():
    plain = get_worksheet("fit")
    worksheet = customise(plain, {"iso_286": {"30–40": {"s_um": 45}}}, {}, {"fit": ["H7/s6"]})
    assert shown(evaluate(worksheet, nominal_diameter=40, fit="H7/s6"), KEYS[2]) == pytest.approx(61)
    assert evaluate(worksheet, fit="H7/r6").result("fit").status == "refused"
    assert choice_table(plain.definitions["fit"][-1], "", "en") is None
    assert len(choice_table(worksheet.definitions["fit"][-1], "", "en").options) == 1
