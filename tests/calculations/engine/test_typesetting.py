import re
from html import unescape

import pytest
from django.utils import translation
from django.utils.html import strip_tags

from calculations.engine import ANY_SIGN, Formula, Given
from calculations.engine.units import ONE, m2, mm
from calculations.literature import design_practice
from calculations.presentation.lines import check_line, value_line
from tests.calculating import evaluate, evaluate_case, one_step
from tests.calculations.worksheets.calculator import calculate, sides_of


def plain(html):
    return " ".join(unescape(strip_tags(html)).split())


def line(evaluation, key):
    return value_line(evaluation, evaluation.result(key))


def sheet_of(formula):
    @one_step
    def sheet(s):
        for key in "abc":
            s[key] = Given(key, key, ONE, limits=ANY_SIGN)
        s.third = Formula("t", "t", ONE, s.a / 3, source=design_practice())
        s.y = Formula("y", "y", ONE, formula(s), source=design_practice())

    return sheet


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (lambda s: s.a - (s.b - s.c), 12 - (-3 - 2)),
        (lambda s: s.b**2, 9),
        (lambda s: -(s.b**2), -9),
        (lambda s: (-s.a) ** 2, 144),
        (lambda s: (s.c**2) ** 3, 64),
        (lambda s: (s.a / s.c) ** 2, 36),
        (lambda s: 1 / (s.a / (s.b * s.c)), -0.5),
        (lambda s: 1 / (s.a / (s.b / s.c)), -0.125),
        (lambda s: s.a * -(s.b + s.c), 12),
        (lambda s: s.c ** (s.a / 4), 8),
    ],
)
def test_brackets_keep_the_meaning(formula, expected):
    _symbolic, numbers, _result = sides_of(line(evaluate(sheet_of(formula), a=12, b=-3, c=2), "y").working)
    assert calculate(numbers, "en") == pytest.approx(expected)


def test_digits_are_added_where_four_would_not_give_the_result():
    difference = line(evaluate(sheet_of(lambda s: s.third - s.b), a=100, b=33.3), "y")
    assert plain(difference.working) == "y = t − b = 33.3333 − 33.3 = 0.03333"


def test_numbers_go_in_in_units_that_fit_together_and_the_data_column_says_which():
    design = evaluate_case("tensioner-butt")
    assert plain(line(design, "thread_torque").working).endswith("= 48 100 N·mm = 48.10 N·m")
    assert list(map(plain, line(design, "torsional_stress").data)) == ["Ms = 48 100 N·mm", "d3 = 20.319 mm"]


def test_polish_has_decimal_commas_and_its_own_function_names():
    with translation.override("pl"):
        assert "arctg(0,15cos 30°) = 9,826°" in plain(
            line(evaluate_case("tensioner-butt"), "friction_angle").working
        )


def test_a_formula_has_a_spoken_form():
    spoken = re.search('aria-label="(.*?)"', line(evaluate_case("tensioner-butt"), "axial_stress").working)[1]
    assert spoken.startswith("σ r = (4 times Q over (π times d 3 squared)) = ")


def test_a_failed_check_gives_its_margin_and_what_to_change():
    design = evaluate_case("tensioner-butt", pin_length="70")
    failed = check_line(design, design.verdict("pin_length"))
    assert (plain(failed.message), failed.utilisation) == ("Too small by 7 mm.", "110")
    assert [pointer.key for pointer in failed.change] == ["pin_length"]


def test_a_check_that_fails_narrowly_does_not_print_as_equal():
    design = evaluate_case("tensioner-butt", pin_allowable_bending_stress="190.985")
    failed = check_line(design, design.verdict("pin_bending"))
    assert (plain(failed.working).endswith("191.0 MPa > 190.985 MPa"), failed.utilisation) == (True, "100.1")


def test_an_own_value_is_marked_with_the_one_that_it_replaces():
    own = line(evaluate_case("tensioner-own-eye"), "eye_width")
    assert (own.state, plain(own.replaces)) == (
        "replaced",
        "Designer's own value, in place of 30 mm from the table.",
    )


def test_a_short_line_may_break_only_before_an_equals_sign():
    working = line(evaluate(sheet_of(lambda s: s.a + s.b), a=12, b=3, c=2), "y").working
    assert [piece[0] for piece in strip_tags(working).split(" ")] == ["y", "=", "=", "="]


def test_a_long_side_may_also_break_before_an_operator():
    sheet = sheet_of(lambda s: s.a + s.b + s.c + s.a + s.b)
    working = line(evaluate(sheet, a=1.23456, b=2.34567, c=3.45678), "y").working
    assert "".join(piece[0] for piece in strip_tags(working).split(" ")) == "y==++++="


def test_a_tie_is_rounded_the_same_way_in_both_units():
    @one_step
    def sheet(s):
        s.a, s.b = Given("a", "a", mm), Given("b", "b", mm)
        s.area = Formula("A", "A", m2, s.a * s.b, source=design_practice())

    for side in range(31_705, 31_905, 10):
        working = plain(line(evaluate(sheet, {"a": str(side), "b": "10"}), "area").working)
        small, large = (re.sub(r"\D", "", each).strip("0") for each in working.split("=")[-2:])
        assert small == large
