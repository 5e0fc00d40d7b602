"""The tensioner's example: σ_r = 4Q/(π·d₃²) with Q = 20 kN and d₃ = 20.319 mm."""

import re
from collections import Counter
from itertools import combinations

import pytest
from django.utils.html import strip_tags

from calculations.elements.shaft.sketches import EQUIVALENT
from calculations.engine import Formula
from calculations.engine.evaluation import Evaluation
from calculations.engine.functions import maximum, minimum
from calculations.engine.model.expressions import without
from calculations.engine.reading import Entry
from calculations.frozen import FrozenEvaluation, freeze
from calculations.marking.attempts import ByHandRules
from calculations.marking.levels import Level, LevelledEvaluation, Rung, Teaching, option_id
from calculations.marking.mistakes import Cause
from calculations.marking.questions import default_questions
from calculations.presentation.answers import causes_in_words
from calculations.presentation.ladder import ladder_of
from calculations.presentation.lines import line_of
from calculations.presentation.sketches import draw_sketch
from calculations.registry import get_worksheet, worksheet_names


def work_on(name, level, *asked, rungs=(), seed=0):
    worksheet = get_worksheet(name)
    asked = asked or default_questions(worksheet)
    taken = {key: {"rungs": list(rungs), "picks": []} for key in asked}
    truth = Evaluation(worksheet, worksheet.example.entries("en"))
    return LevelledEvaluation(truth, ByHandRules(frozenset(asked)), {}, {}, Teaching(level, taken, seed))


def working(work, key):
    return line_of(work, work.item(key)).working


@pytest.mark.parametrize("name", worksheet_names())
def test_every_default_question_has_help_and_options_that_differ_in_value(name):
    work = work_on(name, Level.CHOSEN, rungs=["idea"])
    for key in filter(work.can_check, work.asked):
        assert ladder_of(work, key).idea
        options = work.options(key)
        values = [work.truth.compute(option.expression) for option in options]
        right = [value for value, option in zip(values, options, strict=True) if not option.causes]
        assert right == ([pytest.approx(work.truth.known[key])] if options else [])
        assert all(one != pytest.approx(other, rel=0.02) for one, other in combinations(values, 2))


def test_neither_place_nor_length_betrays_the_right_formula():
    places, longest, shortest, total = Counter(), 0, 0, 0
    for seed in range(40):
        work = work_on("tensioner", Level.CHOSEN, seed=seed)
        for options in (each for each in map(work.options, work.asked) if len(each) == 4):
            place = [bool(option.causes) for option in options].index(False)
            lengths = [len(option.text) for option in options]
            places[place] += 1
            longest += (lengths[place] == max(lengths)) / lengths.count(max(lengths))
            shortest += (lengths[place] == min(lengths)) / lengths.count(min(lengths))
            total += 1
    assert total >= 200
    assert all(0.12 < count / total < 0.38 for count in (*places.values(), longest, shortest))


def test_the_options_are_one_slip_another_and_both():
    options = work_on("tensioner", Level.CHOSEN, "axial_stress").options("axial_stress")
    right, one, other, both = sorted(options, key=lambda option: len(option.causes))
    assert right.text == "4·Q/(π·d_3²)"
    assert sorted(both.causes) == sorted(one.causes + other.causes)


def test_a_new_thread_leaves_the_options_as_they_were():
    work = work_on("tensioner", Level.CHOSEN, "axial_stress")
    before = work.options("axial_stress")
    truth = Evaluation(work.worksheet, work.entries | {"thread": Entry("M30")})
    after = LevelledEvaluation(truth, work.rules, {}, {}, work.teaching).options("axial_stress")
    assert list(map(option_id, after)) == list(map(option_id, before))


def test_the_same_formula_for_another_part_is_hidden_too_and_stays_so_when_frozen():
    hidden, shown = (work_on("shaft", Level.DATA, "reaction_a", rungs=each) for each in ([], Rung.values[:2]))
    frozen = FrozenEvaluation(freeze(hidden, lambda: hidden))
    for key in ("reaction_a", "reaction_b"):
        assert working(hidden, key) == working(frozen, key) == ""
        assert "square root" in working(shown, key)
    assert "N" in line_of(hidden, hidden.item("reaction_b")).result


def test_a_check_that_contains_the_formula_loses_its_condition():
    def condition(level):
        work = work_on("pipe_joint", level, "axial_force")
        return line_of(work, work.worksheet.checks["gasket_lift"][0]).working

    assert "times" in condition(Level.SHOWN)
    assert "times" not in condition(Level.DATA)


def test_the_idea_says_which_way_each_datum_acts():
    work = work_on("tensioner", Level.DATA, "axial_stress", rungs=["idea"])
    grows, falls, *_source = ladder_of(work, "axial_stress").idea
    assert re.fullmatch("It grows with: .* <i>Q</i>.", grows)
    assert re.fullmatch("It falls with .* <i>d</i><sub>3</sub>.", falls)


@pytest.mark.parametrize("level", Level)
def test_a_look_up_has_its_table_and_then_its_cell_at_every_level(level):
    key = "tabulated_allowable_stress"
    work = work_on("allowable_stress", level, key, rungs=["idea"])
    assert "Steels" in " ".join(ladder_of(work, key).idea)
    assert work.next_rung(key) is Rung.NUMBERS
    ladder = ladder_of(work_on("allowable_stress", level, key, rungs=["idea", "numbers"]), key)
    assert "C45" in ladder.cell
    assert not ladder.next_rung


@pytest.mark.parametrize("level", [Level.CHOSEN, Level.DATA])
def test_a_result_with_no_closed_form_keeps_its_equation_for_the_last_rung(level):
    key = "shaft_2.load_1_bending_moment"
    work = work_on("gearbox", level, key, rungs=["idea"])
    assert (working(work, key), work.options(key), work.next_rung(key)) == ("", (), Rung.FORMULA)
    work = work_on("gearbox", level, key, rungs=["idea", "formula"])
    assert working(work, key)
    assert work.next_rung(key) is None


@pytest.mark.parametrize("name", worksheet_names())
def test_no_default_question_only_picks_among_shown_values(name):
    worksheet = get_worksheet(name)
    variants = (item for key in default_questions(worksheet) for item in worksheet.definitions[key])
    for whole in (without(item.expression, frozenset()) for item in variants if isinstance(item, Formula)):
        if getattr(whole, "function", None) in (minimum, maximum):
            assert any(each.children for each in whole.children)


@pytest.mark.parametrize(
    ("name", "formula"), [("screw_jack", "λ²"), ("tensioner", "/4"), ("worm_gear", "π·")]
)
def test_sketches_quote_no_hidden_formula(name, formula):
    work = work_on(name, Level.CHOSEN)
    sketches = {sketch for step in work.worksheet.sections for sketch in step.sketches}
    assert not any(formula in strip_tags(draw_sketch(work, each).svg) for each in sketches)


def test_a_shaft_diagram_of_other_data_says_so():
    work = work_on("shaft", Level.SHOWN)
    assert "schematic" in draw_sketch(work, EQUIVALENT).svg
    assert "schematic" not in draw_sketch(work.truth, EQUIVALENT).svg


def test_a_cause_names_a_listed_symbol_but_no_part_of_a_hidden_formula():
    work = work_on("rolling_bearing", Level.CHOSEN, "life_hours")
    causes = work.discreet("life_hours", [Cause("divisor_brackets", ["60·n"])])
    said = causes_in_words(work.worksheet, "life_hours", causes)
    assert said == "Brackets are missing or in the wrong place. Look at: n."


def test_no_option_is_absurd():
    for seed in range(12):
        work = work_on(
            "screw_jack", Level.CHOSEN, "slenderness", "euler_stress", "tetmajer_stress", seed=seed
        )
        for option in (each for key in work.asked for each in work.options(key)):
            assert not option.text.startswith(("−", "1/"))
        assert all("/" in each.text for each in work.options("slenderness"))
