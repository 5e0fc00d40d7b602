import math

import pytest

from calculations.engine import (
    ANY_SIGN,
    Catalogue,
    Constant,
    Formula,
    Given,
    Numeric,
    Rule,
    Select,
    Sheet,
    decided,
    fed,
)
from calculations.engine.functions import acos, greatest, sqrt, total
from calculations.engine.units import ONE, N, deg, mm
from calculations.literature import design_practice
from tests.calculating import evaluate, evaluate_case, one_step, shown

SOURCE = design_practice()


@one_step
def pitfalls(s):
    s.x = Given("x", "x", ONE, limits=ANY_SIGN)
    s.reciprocal = Formula("r", "r", ONE, 1 / s.x, source=SOURCE)
    s.root = Formula("q", "q", ONE, sqrt(s.x), source=SOURCE)
    s.power = Formula("p", "p", ONE, s.x**0.3, source=SOURCE)
    s.angle = Formula("α", "α", deg, acos(s.x), source=SOURCE)
    s.huge = Formula("h", "h", ONE, 10**s.x, source=SOURCE)
    s.ranged = Formula("g", "g", ONE, 2 * s.x, holds=[Rule(s.x <= 5, "Only up to 5.")], source=SOURCE)
    s.later = Formula("l", "l", ONE, s.reciprocal + 1, source=SOURCE)
    s.check("at_most", "", s.x <= 0.3, remedy="", change=[])
    s.check("below", "", s.x < 0.3, remedy="", change=[])


@pytest.mark.parametrize(
    ("x", "key", "cause"),
    [
        (0, "reciprocal", "divisor is zero"),
        (-1, "root", "negative"),
        (-1, "power", "no real result"),
        (2, "angle", "No angle"),
        (400, "huge", "too large"),
        (6, "ranged", "Only up to 5."),
    ],
)
def test_a_result_that_does_not_exist_gives_a_message_and_no_number(x, key, cause):
    result = evaluate(pitfalls, x=x).result(key)
    assert (result.status, result.value) == ("impossible", None)
    assert cause in result.message


def test_what_follows_an_impossible_result_waits_for_it():
    assert evaluate(pitfalls, x=0).result("later").waits_for == {"reciprocal"}


def test_equality_passes_to_a_billionth_and_fails_a_strict_check():
    assert evaluate(pitfalls, x="0.3000000001").verdict("at_most").passed
    assert not evaluate(pitfalls, x="0.300000001").verdict("at_most").passed
    assert not evaluate(pitfalls, x="0.2999999999").verdict("below").passed


def test_unfinished_work_computes_what_it_can_and_names_the_inputs_that_the_rest_needs():
    design = evaluate("tensioner", rope_tension="20", thread="M24")
    assert shown(design, "axial_stress") == pytest.approx(61.679, rel=1e-4)
    assert design.result("pin_bending_stress").waits_for == {"fork_width"}
    assert design.verdict("pin_bending").waits_for == {"fork_width", "pin_material"}


def test_a_refused_own_value_does_not_fall_back_on_the_table():
    design = evaluate_case("tensioner-butt", core_diameter="twenty")
    assert design.result("axial_stress").waits_for == {"core_diameter"}
    assert design.verdict("pin_bending").passed


def lever(s):
    s.step("lever", "Lever", "")
    s.kind = Select("Kind", Catalogue.of_options(plain="Plain", doubled="Doubled"))
    loads = s.repeat("load", "Loads", "load", up_to=3)
    for load in loads:
        load.force = Given("F", "Force", N)
    with s.when(s.kind.is_("doubled")):
        s.extra = Given("E", "Extra", N)
    s.spare = Given("S", "Spare", N, optional=True)
    s.sum = Formula("Σ", "Sum", N, total([*(load.force for load in loads), s.extra, s.spare]), source=SOURCE)
    s.largest = Formula("G", "Largest", N, greatest(load.force for load in loads), source=SOURCE)


LEVER = Sheet.write("lever", "Lever", [lever], version=1)


def test_a_group_repeats_as_far_as_its_entries_go():
    design = evaluate(LEVER, kind="plain", load_1_force=1, load_2_force=5)
    assert (shown(design, "sum"), shown(design, "largest")) == (6, 5)
    assert design.result("load_3_force") is None
    assert design.result("load_2_force").item.symbol == "F_2"


def test_an_entered_count_decides_how_many_members_there_are():
    entries = {"kind": "plain", "load_1_force": 1, "load_2_force": 5}
    assert shown(evaluate(LEVER, entries, load_count=1), "sum") == 1
    assert evaluate(LEVER, entries, load_count=3).result("sum").waits_for == {"load_3_force"}


@pytest.mark.parametrize(("kind", "expected"), [("plain", 101), ("doubled", 111)])
def test_a_choice_decides_which_values_apply(kind, expected):
    assert shown(evaluate(LEVER, kind=kind, load_1_force=1, extra=10, spare=100), "sum") == expected


def test_an_entry_does_not_count_before_it_is_known_to_apply():
    assert evaluate(LEVER, load_1_force=1, extra=10).result("sum").waits_for == {"kind"}


def test_a_worksheet_can_use_another_under_a_prefix_and_feed_its_givens():
    def two_levers(s):
        lever(s.part("first.", "First"))
        lever(s.part("second.", "Second", {"load_1_force": fed(s["first.sum"]), "kind": decided("doubled")}))

    worksheet = Sheet.write("two", "Two", [two_levers], version=1)
    entries = {"first.kind": "plain", "first.load_1_force": 2, "second.extra": 3}
    assert shown(evaluate(worksheet, entries), "second.sum") == 5
    assert [step.key for step in worksheet.steps] == ["first.lever", "second.lever"]


def test_a_numeric_node_gets_its_arguments_in_coherent_units():
    @one_step
    def diagonal(s):
        s.side = Given("a", "Side", mm)
        s.diagonal = Numeric(
            "d", "Diagonal", mm, "d² = 2a²", lambda a: math.hypot(a, a), [s.side], source=SOURCE
        )

    assert shown(evaluate(diagonal, side="1 cm"), "diagonal") == pytest.approx(14.1421, rel=1e-5)


def test_a_misspelt_or_repeated_key_is_found_when_the_worksheet_is_written():
    def careless(s):
        s.a = Formula("a", "a", ONE, s.tpyo * 2, source=SOURCE)
        s.a = Formula("a", "a", ONE, Constant(1), source=SOURCE)

    with pytest.raises(ValueError, match=r"a is defined again.*unknown tpyo"):
        one_step(careless)


def test_typing_the_tables_own_figure_replaces_nothing():
    design = evaluate_case("tensioner-own-eye")
    assert [design.result(key).status for key in ("eye_hole_diameter", "eye_width")] == [
        "derived",
        "replaced",
    ]
