"""What holds on every worksheet's example, whatever a student answers and in whatever order."""

import html
import math
import re
from random import Random

import pytest

from calculations.engine import Formula, Numeric
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.functions import maximum, minimum
from calculations.engine.model.customisation import columns_of
from calculations.engine.model.dependencies import dependents
from calculations.engine.model.expressions import Call, Reference, without
from calculations.engine.model.items import Computed, Lookup
from calculations.engine.reading import Entry
from calculations.library.tables import standard_tables
from calculations.marking.attempts import MOST_REFINEMENTS, AnswerState, ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.marks import mark
from calculations.marking.questions import askable_keys, default_questions, needs_calculation
from calculations.presentation.answers import table_of
from calculations.presentation.lines import check_line, value_line
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import evaluate

every_worksheet = pytest.mark.parametrize("name", worksheet_names())


class Student:
    def __init__(self, name, asked=(), **changes):
        worksheet = get_worksheet(name)
        entries = worksheet.example.entries("en") | {key: Entry(text) for key, text in changes.items()}
        self.truth = Evaluation(worksheet, entries)
        self.rules = ByHandRules(frozenset(asked or default_questions(worksheet)))
        self.attempts, self.typed = {}, {}
        self.look()

    def look(self):
        self.seen = ByHandEvaluation(self.truth, self.rules, dict(self.attempts), self.typed)

    def answer(self, key, value, digits=6):
        """Check a number in coherent units, and return the state of its row."""
        self.typed[key] = Entry(f"{value / self.truth.item(key).unit.factor:.{digits}g}")
        self.attempts[key] = self.seen.attempts_with(key, self.typed[key])
        self.look()
        return self.seen.history(key).state

    def line(self, key):
        return value_line(self.seen, self.seen.result(key))

    def by_the_page(self, key):
        """Return what the row's formula gives with the numbers that the page shows."""
        item = self.seen.result(key).item
        return self.seen._by_route(item).value if getattr(item, "routes", ()) else self.seen.unreplaced(item)


def spoken(line):
    return html.unescape(re.findall('aria-label="([^"]*)"', line.working)[-1])


def assert_equations_are_true(student):
    for key in student.seen.asked:
        result = student.seen.result(key)
        if not (result and isinstance(result.item, Formula) and result.value is not None):
            continue
        line, gives = student.line(key), student.seen.unreplaced(result.item)
        answer = html.unescape(re.sub("<[^>]*>", "", line.result)).rpartition("= ")[2].rpartition(": ")[2]
        if spoken(line).endswith(f" = {answer}"):
            assert result.status is Status.ANSWERED, key
            assert gives == pytest.approx(result.value, rel=0.001, abs=1e-9), key
        assert ("=" in re.sub("<[^>]*>", "", line.result)) == (result.status is Status.ANSWERED), key


def assert_checks_agree_with_their_rows(student):
    seen = student.seen
    for verdict in (each for each in seen.verdicts() if each.passed is not None):
        assert verdict.passed == student.truth.verdict(verdict.check.key).passed
        comparison = verdict.check.comparison
        if verdict.has_figures:
            assert (verdict.left, verdict.right) == (
                seen.compute(comparison.left),
                seen.compute(comparison.right),
            )
        else:
            line = check_line(seen, verdict)
            assert not line.data
            assert line.message or verdict.check.waived


def assert_a_row_has_one_state(student):
    for key, typed in student.typed.items():
        if (result := student.seen.result(key)) and (answer := student.line(key).answer):
            assert "Not checked" not in answer.reading, key
            if answer.state in (AnswerState.WRONG, AnswerState.CARRIED) and result.value is not None:
                assert result.value == pytest.approx(float(typed.text) * result.item.unit.factor), key


def assert_nothing_waits_for_a_later_answer(student):
    """A worksheet's own formulas may read a later step. Working by hand adds no such wait."""
    seen, position = student.seen, student.truth.worksheet.position
    for result in seen.results():
        key = result.item.key
        for later in (each for each in result.waits_for & seen.hidden if position[each] > position[key]):
            assert key in dependents(seen.worksheet, later).values, (key, later)


def assert_no_open_result_is_shown(student):
    """Its own operands and the answers to other questions may equal it."""
    seen, truth = student.seen, student.truth
    for key in (key for key in seen.hidden if truth.known[key] and seen.history(key).value is None):
        for result in seen.results():
            other, item = result.item.key, result.item
            if (
                isinstance(item, Computed)
                and result.status is Status.DERIVED
                and item.unit is truth.item(key).unit
            ):
                is_true = result.value == truth.known[other]
                is_equal = is_true and math.isclose(abs(result.value), abs(truth.known[key]))
                is_operand = key in dependents(seen.worksheet, other).values
                assert not is_equal or is_operand or not needs_calculation(item), (key, other)


LAWS = (
    assert_equations_are_true,
    assert_checks_agree_with_their_rows,
    assert_a_row_has_one_state,
    assert_nothing_waits_for_a_later_answer,
    assert_no_open_result_is_shown,
)


@every_worksheet
@pytest.mark.parametrize("questions", ["default", "drawn"])
def test_the_laws_hold_after_any_answers(name, questions):
    chance, askable = Random(f"{name} {questions}"), askable_keys(get_worksheet(name))
    student = Student(name, chance.sample(askable, min(len(askable), 12)) if questions == "drawn" else ())
    for _turn in range(4 if name == "gearbox" else 12):
        for law in LAWS:
            law(student)
        if not (keys := [key for key in student.seen.asked if student.seen.can_check(key)]):
            break
        key = chance.choice(keys)
        true, own = student.truth.known[key], student.by_the_page(key)
        kinds = [(true, 6), (true, 3), (true * 1.009, 4), (true * 1.4, 3), (0, 1), (own or true, 5)]
        student.answer(key, *chance.choice(kinds))


@every_worksheet
def test_what_follows_from_the_page_after_a_slip_is_never_wrong(name):
    asked = Student(name).seen.asked
    for slipped in Random(name).sample(asked, min(len(asked), 1 if name == "gearbox" else 3)):
        student = Student(name)
        for key in filter(lambda key: student.seen.can_check(key), asked):
            own = student.by_the_page(key)
            if key == slipped:
                student.answer(key, student.truth.known[key] * 1.07)
            elif own is not None:
                assert student.answer(key, own, 9) is not AnswerState.WRONG, (slipped, key)


@every_worksheet
def test_no_default_question_picks_among_printed_numbers_and_each_look_up_has_its_table(name):
    student = Student(name)
    worksheet = student.truth.worksheet
    assert worksheet.asked
    for key in default_questions(worksheet):
        for item in worksheet.definitions[key]:
            if isinstance(item, Lookup):
                assert table_of(student.seen, item) in standard_tables()
                rows = worksheet.definitions[item.row.key]
                cells = {
                    column for row in rows for column in columns_of(standard_tables()[row.catalogue.name])
                }
                assert item.column in cells or key == "form_factor"
            elif isinstance(item, Numeric) and item.table:
                assert item.table.name in standard_tables()
            elif isinstance(item, Formula):
                node = without(item.expression, frozenset())
                picks = isinstance(node, Call) and node.function in (maximum, minimum)
                is_printed = [
                    isinstance(each, Reference) and each.key not in worksheet.asked for each in node.children
                ]
                assert not (picks and all(is_printed)), key


def test_a_factor_that_is_interpolated_in_its_table_has_the_usual_tolerance():
    student = Student("gear_strength_simplified", ["form_factor"], form_factor="")
    assert student.answer("form_factor", 1.005 * student.truth.known["form_factor"], 3) is AnswerState.CORRECT


def test_a_random_number_after_a_slip_is_seldom_taken_for_carried():
    chance, verdicts = Random(1), []
    for name in worksheet_names():
        student = Student(name)
        keys = [key for key in student.seen.asked if student.seen.can_check(key) and student.truth.known[key]]
        for _trial in range(8 if keys[1:] else 0):
            first, second = sorted(chance.sample(keys, 2), key=keys.index)
            answers = {
                key: Entry(
                    f"{student.truth.known[key] * chance.uniform(0.3, 3) / student.truth.item(key).unit.factor:.3g}"
                )
                for key in (first, second)
            }
            verdicts.append(mark(student.truth, answers)[second].verdict)
    assert verdicts.count("carried") < 0.02 * len(verdicts)


def test_a_mended_origin_leaves_a_carried_answer_out_of_date_and_not_an_older_one():
    student = Student("tensioner", ["axial_stress", "equivalent_stress"])
    student.answer("axial_stress", 246.7)
    assert student.answer("equivalent_stress", 0) is AnswerState.WRONG
    assert student.answer("equivalent_stress", 251.8) is AnswerState.CARRIED
    student.answer("axial_stress", 61.68)
    line = student.line("equivalent_stress")
    assert (line.answer.state, line.answer.reading, line.result) == (AnswerState.STALE, "", "")


def test_a_rounded_modulus_is_accepted_but_does_not_follow_an_equals_sign():
    student = Student("tensioner", ["torsional_stress"])
    # M/(0.2d³) is 1.9 % below 16M/(πd³) = 29.20 MPa.
    assert student.answer("torsional_stress", 28.67) is AnswerState.CORRECT
    assert spoken(student.line("torsional_stress")).endswith("≈ 28.67\xa0MPa")


def test_an_answer_whose_rounding_tips_a_check_is_refined_for_nothing():
    true = Student("rolling_bearing").truth.known["life_hours"]
    hour = get_worksheet("rolling_bearing").definitions["life_hours"][0].unit.factor
    student = Student("rolling_bearing", ["life_hours"], required_life=f"{0.998 * true / hour:.0f}")
    assert student.answer("life_hours", 0.992 * true) is AnswerState.CORRECT
    (verdict,) = (each for each in student.seen.verdicts() if not each.has_figures)
    assert verdict.passed
    assert "exact values" in check_line(student.seen, verdict).message
    assert "more exact" in student.line("life_hours").answer.explanation

    assert student.answer("life_hours", 1.5 * true) is AnswerState.CORRECT
    assert "has not replaced" in student.line("life_hours").answer.reading
    student.answer("life_hours", true)
    history = student.seen.history("life_hours")
    assert (len(history.attempts), history.misses, history.value) == (1, 0, pytest.approx(true, rel=1e-5))
    assert all(each.has_figures for each in student.seen.verdicts())


def test_refining_cannot_search_for_the_edge_of_the_tolerance():
    student = Student("tensioner", ["axial_stress"])
    for step in range(MOST_REFINEMENTS + 3):
        student.answer("axial_stress", 61.5 + step / 100)
    assert student.seen.history("axial_stress").value == pytest.approx(61.5 + MOST_REFINEMENTS / 100)


def test_an_earlier_equal_result_is_withheld_and_nothing_waits():
    index = Student("helical_spring").truth.known["spring_index"]
    student = Student("helical_spring", ["wahl_factor"], trial_spring_index=repr(index))
    assert student.line("trial_wahl_factor").state == "withheld"
    assert student.line("suggested_wire_diameter").result
    assert "1.2" not in student.line("suggested_wire_diameter").working
    student.answer("wahl_factor", student.truth.known["wahl_factor"])
    assert student.line("trial_wahl_factor").result


SHAFT = {
    "support_a_position": "0",
    "support_b_position": "400",
    "load_1_position": "100",
    "load_1_force_y": "-4000",
}


def shaft(*asked):
    """4 kN at a quarter of the span: R_A = 3 kN, R_B = 1 kN and M = 300 N·m."""
    student = Student("shaft", asked)
    student.truth = Evaluation(student.truth.worksheet, {key: Entry(text) for key, text in SHAFT.items()})
    student.look()
    return student


def test_a_shafts_moments_wait_for_its_reactions_and_then_follow_them():
    student = shaft("reaction_a_y", "load_1_bending_moment")
    assert student.seen.result("load_1_bending_moment_y").waits_for == {"reaction_a_y"}
    student.answer("reaction_a_y", 2500)
    assert student.seen.result("load_1_bending_moment_y").value == pytest.approx(250_000)
    assert student.answer("load_1_bending_moment", 250_000) is AnswerState.CARRIED


def test_a_resultant_follows_from_the_moment_taken_from_the_other_side():
    student = shaft("reaction_b_y", "load_1_bending_moment")
    student.answer("reaction_b_y", 1200)
    assert student.answer("load_1_bending_moment", 1200 * 300) is AnswerState.CARRIED


def test_either_reaction_may_be_found_first_but_the_two_never_excuse_each_other():
    student = shaft("reaction_a_y", "reaction_b_y")
    assert student.answer("reaction_a_y", 2500) is AnswerState.WRONG
    assert student.answer("reaction_b_y", 1500) is AnswerState.CARRIED
    assert student.answer("reaction_a_y", 2500) is AnswerState.WRONG


def test_a_reaction_follows_from_the_other_moment_equation():
    student = shaft("load_1_total_force_y", "reaction_a_y", "reaction_b_y")
    entries = SHAFT | {
        "load_1_force_y": "",
        "load_1_applied_torque": "200",
        "load_1_wheel_diameter": "100",
        "load_1_angle": "0",
    }
    student.truth = Evaluation(student.truth.worksheet, {key: Entry(text) for key, text in entries.items()})
    student.look()
    force = 1.25 * student.truth.known["load_1_total_force_y"]
    student.answer("load_1_total_force_y", force)
    assert student.answer("reaction_b_y", -0.6 * force) is AnswerState.WRONG
    assert student.answer("reaction_a_y", -0.75 * force) is AnswerState.CARRIED


def test_a_slack_side_follows_from_the_tight_side_less_the_tangential_force():
    student = Student("band_brake", ["tight_side_tension", "slack_side_tension"])
    tight = 1.2 * student.truth.known["tight_side_tension"]
    student.answer("tight_side_tension", tight)
    assert (
        student.answer("slack_side_tension", tight - student.truth.known["tangential_force"])
        is AnswerState.CARRIED
    )


def test_a_stress_follows_from_a_required_size():
    student = Student("bonded_joint", ["required_overlap_length", "shear_stress"])
    known = student.truth.known
    required = 1.2 * known["required_overlap_length"]
    student.answer("required_overlap_length", required)
    stress = known["allowable_shear_stress"] * required / known["overlap_length"]
    assert student.answer("shear_stress", stress) is AnswerState.CARRIED


def test_only_the_answer_that_a_tipped_check_reads_asks_to_be_refined():
    asked = ["life_million_revolutions", "life_hours"]
    truth = Student("rolling_bearing").truth
    revolutions, life = (truth.known[key] for key in asked)
    hours = life / truth.item("life_hours").unit.factor
    student = Student("rolling_bearing", asked, required_life=f"{0.998 * hours:.0f}")
    student.answer(asked[0], 0.999 * revolutions)
    student.answer(asked[1], 0.992 * life)
    assert [student.seen.tips_a_check(key) for key in asked] == [False, True]


def test_a_size_that_the_parts_name_gives_is_not_asked():
    truth = evaluate("parallel_key", torque=150, shaft_diameter=50)
    work = ByHandEvaluation(truth, ByHandRules(frozenset({"key_height", "shaft_groove_depth"})), {}, {})
    assert (work.result("key").value.name, work.asked) == ("14x9", ["shaft_groove_depth"])


def test_a_wheels_whole_force_waits_for_its_asked_tangential_force():
    truth = evaluate("shaft", get_worksheet("shaft").example.inputs)
    work = ByHandEvaluation(truth, ByHandRules(frozenset({"load_1_tangential_force"})), {}, {})
    assert work.result("load_1_total_force_y").waits_for == {"load_1_tangential_force"}
