"""The worked example."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example
from calculations.literature import textbook_example

EXAMPLE = Example(
    textbook_example("6.5"),
    {
        "load": 20,
        "lift_height": 325,
        "screw_material": "C35+QT",
        "nut_material": "C35+QT",
        "crown_material": "C45+QT",
        "handle_material": "C35+N",
        "body_material": "S235JR",
        "required_buckling_safety": 1.5,
        "thread": "Tr28x5",
        "thread_friction_coefficient": 0.1,
        "collar_friction_coefficient": 0.15,
        "collar_inner_diameter": 22,
        "collar_outer_diameter": 50,
        "working_turns": 8,
        "nut_chamfer": 4,
        "nut_height": 58,
        "nut_outer_diameter": 42,
        "flange_height": 8,
        "flange_diameter": 50,
        "set_screw": "M6",
        "crown_height": 25,
        "hand_force": 200,
        "handle_length": 540,
        "handle_diameter": 22,
        "head_diameter": 50,
        "head_height": 34,
        "body_outer_diameter": 50,
        "stop_diameter": 36,
        "body_height": 400,
        "base_diameter": 190,
        "base_thickness": 14,
    },
    note=_(
        "The book's first screw buckles, and this is its second. The crown, the body and "
        "other sizes that it leaves open are ours."
    ),
    problem=_(
        "Design a hand-driven screw jack that lifts 20 kN by 325 mm: its screw, nut, crown, handle and body."
    ),
)
