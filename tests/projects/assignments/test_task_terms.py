from django.utils.html import strip_tags

from projects.assignments.task_terms import task_terms
from projects.models import Assignment, Project


def listed(worksheet, givens, **terms):
    project = Project(assignment=Assignment(worksheet_name=worksheet, stored_terms=terms), givens=givens)
    return {term.key: (strip_tags(term.label), term.text) for term in task_terms(project)}


def test_all_that_a_task_fixes_or_limits_is_listed_in_the_worksheets_order():
    terms = listed(
        "screw_jack",
        {"required_buckling_safety": "4", "lift_height": "200", "load": "10.5"},
        bounds={"hand_force": [150, 250]},
        allowed={"screw_material": ["E295", "E335"]},
    )
    assert [(key, " ".join(text.split())) for key, (_label, text) in terms.items()] == [
        ("load", "10.5 kN"),
        ("lift_height", "200 mm"),
        ("screw_material", "one of: E295; E335"),
        ("required_buckling_safety", "4"),
        ("hand_force", "no less than 150 N, no more than 250 N"),
    ]


def test_a_default_that_students_cannot_change_is_listed_and_a_stage_is_named():
    terms = listed("gearbox", {"stage_count": "2", "stage_2.normal_module": "3"}, opened=["driven_shocks"])
    assert terms["permitted_speed_error"][1].split() == ["4", "%"]
    assert terms["driven_shocks"][1] == "left to the student"
    assert terms["stage_2.normal_module"][0].startswith("Stage 2: ")
