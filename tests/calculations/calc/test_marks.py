import pytest

from tests.calculating import case


def jack(answers):
    return case("screw_jack-6.5") | {"answers": answers}


def test_each_answer_gets_a_mark(calc):
    run = calc(
        jack(
            {"slenderness": 138.7, "axial_stress": "32.48 MPa", "equivalent_stress": 75.0, "lead_angle": 9.1}
        )
    )
    marks = run.lines[0]["marks"]
    assert "nominal diameter" in marks["axial_stress"].pop("message")
    assert (run.status, marks) == (
        0,
        {
            "slenderness": {"verdict": "correct"},
            "axial_stress": {"verdict": "wrong", "mistake": "nominal_for_core_diameter"},
            "equivalent_stress": {"verdict": "carried", "mend": ["axial_stress"]},
            "lead_angle": {"verdict": "wrong"},
        },
    )


def test_there_are_no_marks_without_answers(calc):
    without, empty = calc(case("screw_jack-6.5"), jack({"slenderness": None, "lead_angle": " "})).lines
    assert "marks" not in without
    assert empty["marks"] == {}


@pytest.mark.parametrize("answer", ["fifty", "50 kg", "9" * 500, [50], True])
def test_an_unreadable_answer_is_a_verdict_and_no_error(calc, answer):
    run = calc(jack({"axial_stress": answer}))
    assert (run.status, run.lines[0]["marks"]["axial_stress"]["verdict"]) == (0, "unreadable")


@pytest.mark.parametrize(
    ("answers", "key", "cause"),
    [
        ({"axial_stres": 50}, "axial_stres", "Did you mean “axial_stress”"),
        ({"load": 20}, "load", "takes no answer"),
        ({"thread": "Tr28x5"}, "thread", "takes no answer"),
        ([50], "answers", "must be an object"),
    ],
)
def test_what_cannot_be_answered_is_an_error(calc, answers, key, cause):
    run = calc(jack(answers))
    assert run.status == 2
    assert cause in run.lines[0]["errors"][key]


def test_answers_are_marked_against_the_completed_design(calc):
    task = {"rope_tension": 20, "rope_angle": 30, "thread": "M24"}
    run = calc(
        {"worksheet": "tensioner", "inputs": task, "answers": {"bolt_allowable_stress": 107.1}}, "--complete"
    )
    assert run.lines[0]["marks"] == {"bolt_allowable_stress": {"verdict": "correct"}}
