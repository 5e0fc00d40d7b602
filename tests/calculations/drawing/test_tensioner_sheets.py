import pytest

from calculations.marking.attempts import ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from tests.calculating import evaluate, evaluate_case
from tests.calculations.drawing.sheets import (
    completed,
    dimensions,
    faults,
    hatched_sizes,
    plots_of,
    read_back,
)


@pytest.mark.parametrize(
    ("tension", "angle", "weld"), [(3, 60, "fillet_2"), (20, 30, "butt"), (45, 75, "fillet_4")]
)
def test_the_dxf_measures_what_was_calculated(tension, angle, weld):
    evaluation = completed("tensioner", rope_tension=tension, rope_angle=angle, weld_type=weld)
    keys = ("eye_hole_diameter", "eye_width", "fork_width", "fork_height", "weld_arm")
    hole, eye, width, height, arm = (evaluation.known[key] for key in keys)
    bolt, nut, engaged = (evaluation.known[key] for key in ("bolt_length", "nut_length", "engaged_length"))
    plots = plots_of(evaluation)
    assert [(faults(plot), plot["warnings"]) for plot in plots] == [([], [])] * 2
    assembly, fork = map(read_back, plots)
    span, overall = nut + 2 * (bolt - engaged), eye + 2 * width
    assert dimensions(assembly) == {
        "⌀<> H11/h11": [hole],
        "⌀<> H11": [hole],
        "<>": sorted([arm, eye, overall, engaged, nut, span, angle]),
    }
    assert dimensions(fork) == {
        "⌀<> H11": [hole],
        "R<>": [height / 2],
        "<> +0.5/+0.2": [eye],
        "<>": sorted([arm, width, width, overall, height]),
    }
    arms = {(width, (height - hole) / 2), (width, arm - hole / 2)}
    assert arms <= hatched_sizes(fork)
    assert arms | {(eye, (evaluation.known["eye_diameter"] - hole) / 2)} <= hatched_sizes(assembly)
    assert [circle.dxf.radius for circle in fork.query("CIRCLE[layer=='OUTLINE']")] == [hole / 2]


def test_stand_ins_are_never_given_numbers():
    for plot in plots_of(evaluate("tensioner", rope_tension=20)):
        assert all("?" in text for text in dimensions(read_back(plot)))


def test_a_hidden_result_is_neither_written_nor_drawn():
    truth = evaluate_case("tensioner-fillet", fork_width=15)
    _assembly, fork = plots_of(
        ByHandEvaluation(truth, ByHandRules(frozenset({"weld_throat"}), 0.01, None, None), {}, {})
    )
    assert {"a?", "R?"} <= {writing["text"] for writing in fork["writings"]}
    fillet = (8.91, 8.91)  # The legs are 0.42 · 15 · √2.
    assert fillet in hatched_sizes(read_back(plots_of(truth)[1]))
    assert fillet not in hatched_sizes(read_back(fork))


def test_an_impossible_size_is_underlined_and_the_failed_checks_are_named():
    _assembly, fork = plots_of(evaluate_case("tensioner-butt", fork_height=7))
    assert "\\L7\\l" in dimensions(read_back(fork))
    assert "fails these checks" in fork["warnings"][-2]
    assert "not drawn to scale" in fork["warnings"][-1]
