import random

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.advice import advice_on
from calculations.engine.search import complete, model_solution, smallest_passing
from calculations.presentation.summary import Summary
from tests.calculating import evaluate, evaluate_case


def completed(tries=30_000, **inputs):
    start = evaluate("tensioner", inputs)
    return complete(start.worksheet, start.entries, tries=tries)


def texts(completion):
    return {key: entry.text for key, entry in completion.entries.items()}


def test_any_usual_tensioner_is_completed_with_every_check_passed_and_no_advice():
    chance = random.Random(3)
    tasks = [
        (4, 0),
        (4, 90),
        (50, 0),
        (50, 90),
        *((chance.uniform(4, 50), chance.uniform(0, 90)) for _ in range(60)),
    ]
    for tension, angle in tasks:
        design = evaluate("tensioner", texts(completed(rope_tension=tension, rope_angle=angle)))
        assert Summary.of(design).is_sound, (tension, angle)
        assert [advice for result in design.results() for advice in advice_on(design, result)] == []


def test_it_goes_back_for_a_larger_bolt_when_the_pin_bends_too_much():
    # M20 has core enough for 17 kN, but its pin takes 8500 · (6 + 6) / 572.6 = 178 MPa against E295's 170.
    chosen = texts(completed(rope_tension=17, rope_angle=30, bolt_class="5.6", pin_material="E295"))
    assert evaluate("tensioner", chosen, thread="M20").verdict("equivalent_stress").passed
    assert chosen["thread"] == "M24"


def test_the_design_is_light():
    chosen = texts(completed(rope_tension=20, rope_angle=30))
    lower = evaluate("tensioner", chosen, fork_height=float(chosen["fork_height"]) - 1)
    assert lower.verdict("weld_strength").passed is False


def test_it_never_changes_what_was_given():
    given = {
        "rope_tension": "9",
        "rope_angle": "55",
        "thread": "m 30",
        "weld_type": "butt",
        "eye_width": "35",
    }
    completion = completed(**given)
    assert completion.found
    assert texts(completion).items() >= given.items()


@pytest.mark.parametrize(
    ("inputs", "key", "words"),
    [
        ({"rope_tension": 300, "rope_angle": 30}, "core_diameter", "Core diameter"),
        ({"rope_tension": 20, "rope_angle": 0, "fork_height": 30, "thread": "M24"}, "weld_strength", "welds"),
        ({"rope_tension": 20}, "rope_angle", "The task lacks"),
        ({"rope_tension": "20 mm", "rope_angle": 30}, "rope_tension", "another quantity"),
    ],
)
def test_when_nothing_passes_it_names_what_blocks(inputs, key, words):
    completion = completed(**inputs)
    assert (completion.found, completion.blocked_by) == (False, key)
    assert words in completion.message


def test_it_gives_up_with_a_message_when_its_tries_run_out():
    assert "gave up" in completed(tries=5, rope_tension=20, rope_angle=30).message


def test_a_changed_entry_gives_what_a_fresh_evaluation_gives():
    design, other = evaluate_case("tensioner-butt"), evaluate_case("tensioner-undersized")
    for key, entry in other.entries.items():
        list(design.results()), list(design.verdicts())
        design.change(key, entry)
        fresh = Evaluation(design.worksheet, design.entries)
        assert list(design.results()) == list(fresh.results())
        assert list(design.verdicts()) == list(fresh.verdicts())


def test_the_smallest_thread_is_found_though_later_sizes_were_chosen_for_another():
    design = evaluate_case("tensioner-butt", thread="M8", pin_length="20", fork_width="5")
    assert smallest_passing(design, "thread", {}).entries["thread"].text == "M24"


def test_the_smallest_pin_keeps_the_earlier_choices():
    # 2 · 20 + 30 + 4 + 5 + 8 = 87 mm. These arms bend the pin too much, which its length cannot mend.
    design = evaluate_case("tensioner-butt", fork_width="20", pin_material="E335")
    assert smallest_passing(design, "pin_length", {}).entries["pin_length"].text == "90"


def test_the_model_solution_keeps_the_designers_materials_but_not_their_sizes_or_own_values():
    model = texts(model_solution(evaluate_case("tensioner-own-eye", thread="M36"), {}))
    assert (model["weld_type"], model["pin_material"], model["thread"]) == ("butt", "C55+N", "M24")
    assert "eye_width" not in model


def test_the_model_solution_takes_other_materials_when_the_designers_cannot_work():
    design = evaluate("tensioner", rope_tension=50, rope_angle=30, bolt_class="3.6")
    task = {key: design.entries[key] for key in ("rope_tension", "rope_angle")}
    model = model_solution(design, task)
    assert model.found
    assert texts(model)["bolt_class"] != "3.6"


def test_a_longer_bolt_buys_adjustment_so_the_model_solution_keeps_it():
    assert (
        texts(model_solution(evaluate_case("tensioner-butt", bolt_length="200"), {}))["bolt_length"] == "200"
    )


def test_a_value_that_only_the_designer_can_give_is_asked_for():
    task = {"output_power": "3 kW", "output_speed": 360, "service_life": 16000, "stage_count": 1}
    start = evaluate("gearbox", task | {"stage_1.accuracy_grade": "2"})
    assert "must be entered first" in complete(start.worksheet, start.entries, tries=2000).message
