"""The shaft on its own: up to six loads, given as forces or as wheels with their power."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example, Revision, Sheet, Topic
from calculations.literature import textbook_example

from . import sketches
from .loads import free_loads, supports, wheel_forces
from .seats import seats
from .statics import moments, reactions
from .strength import least_diameters


def shaft(s: Sheet) -> None:
    s.step(
        "task",
        _("Supports and loads"),
        _(
            "Positions z run along the shaft from any origin, and the shaft turns from x towards y. Forces "
            "act on the shaft. Power or torque put in is positive, and what is taken off is negative. "
            "Leave empty whatever a load does not have."
        ),
        sketches.LOADS._replace(in_report=False),
    )
    supports(s)
    loads = free_loads(s, with_power=True)
    wheel_forces(s, loads)
    reactions(s, loads)
    moments(s, loads)
    least_diameters(s, loads, hollow=True)
    seats(s, loads)


EXAMPLE = Example(
    textbook_example("9.2"),
    {
        "support_a_position": 150,
        "support_b_position": 700,
        "load_1_position": 0,
        "load_1_power": 25,
        "load_1_wheel_diameter": 300,
        "load_1_angle": 50,
        "load_2_position": 350,
        "load_2_power": -15,
        "load_2_wheel_diameter": 120,
        "load_2_angle": 0,
        "load_3_position": 550,
        "load_3_power": -10,
        "load_3_wheel_diameter": 100,
        "load_3_angle": 330,
        "speed": 1400,
        "material": "C45+N",
        "load_1_shaft_diameter": 30,
        "load_2_shaft_diameter": 40,
        "load_3_shaft_diameter": 36,
        "support_a_shaft_diameter": 34,
    },
    note=_("The steel is ours, and so its allowable stresses differ from the book's."),
    problem=_(
        "A shaft of normalised C45 turns at 1400 rpm. It takes 25 kW in through one wheel, and gives "
        "15 kW and 10 kW out through two others. Find the reactions, the moments and the diameters."
    ),
)

WORKSHEET = Sheet.write(
    "shaft",
    _("Shaft or axle"),
    [shaft],
    version=1,
    usual_task={
        "support_a_position": (0, 0),
        "support_b_position": (300, 600),
        "load_1_position": (100, 250),
        "load_1_force_y": (2000, 12000),
    },
    by_hand_task={
        "support_b_position": (300, 500),
        "load_count": (2, 2),
        "load_1_force_x": (-2000, -800),
        "load_1_force_y": (500, 2000),
        "load_1_applied_torque": (400, 400),
        "load_1_wheel_diameter": (160, 320),
        "load_2_position": (560, 640),
        "load_2_force_y": (-2500, -1000),
        "load_2_applied_torque": (-400, -400),
    },
    asked=(
        "load_1_tangential_force",
        "moment_about_a_y",
        "reaction_b_x",
        "reaction_a_x",
        "reaction_b_y",
        "reaction_a_y",
        "reaction_a",
        "reaction_b",
        "load_1_bending_moment_x",
        "load_1_bending_moment_y",
        "load_2_bending_moment_y",
        "support_b_bending_moment_y",
        "allowable_bending_stress",
        "load_1_equivalent_moment",
        "load_1_min_diameter",
    ),
    topic=Topic.SHAFTS,
    keywords=_("beam, reactions, bending, torsion"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The seats are now checked in shear and with the axial force too, and their diameters are "
                "compared with a model solution's. New checks see that each part can be slid onto its seat, "
                "and that a wheel is larger than its seat."
            )
        )
    ],
)
