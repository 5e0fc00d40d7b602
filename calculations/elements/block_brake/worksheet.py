"""A single block on a lever. Forward is the rotation in which friction helps to apply it."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.friction_pairs import BLOCK_WIDTH, BRAKE_DRUMS, DRUM_DIAMETER
from calculations.engine import (
    NOT_NEGATIVE,
    Candidates,
    Choice,
    Example,
    Formula,
    Given,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    look_up,
    round_sizes,
)
from calculations.engine.units import MPa, N, mm, rpm
from calculations.formulas import brakes, sliding
from calculations.literature import rutkowski, textbook_example

from .sketches import block_brake

_SCHEME = Sketch(block_brake, _("The brake in forward rotation, with the forces on its lever"))
_REMINDER = _SCHEME._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A lever presses one block against a drum. Nothing balances that force, so it bends the shaft: "
            "this brake suits small torques and shafts up to about 50 mm."
        ),
        _REMINDER,
    )
    brakes.drum_torque(s)
    s.speed = Given("n", _("Rotational speed"), rpm)


def block(s: Sheet) -> None:
    s.step(
        "block",
        _("Drum and block"),
        _(
            "Friction at the drum's radius must give the braking torque, which sets the normal force. The "
            "block spreads it over its chord and its width, and pressure times speed measures its heat."
        ),
        _REMINDER,
    )
    sliding.friction_pair(s, "cotton_dry", "iron_steel_dry")
    sliding.lining_limits(s)
    s.drum = Select(
        _("Brake drum"),
        BRAKE_DRUMS,
        candidates=among(*(row.name for row in BRAKE_DRUMS.rows)),
        chosen_after=[s.friction_pair],
    )
    s.drum_diameter = look_up(s.drum, DRUM_DIAMETER)
    s.block_width = look_up(s.drum, BLOCK_WIDTH)
    s.normal_force = Formula(
        "F_n",
        _("Normal force on the block"),
        N,
        2 * s.braking_torque / (s.friction_coefficient * s.drum_diameter),
        source=rutkowski("(15.2)"),
    )
    _block_length(s)
    s.pressure = Formula(
        "p",
        sliding.PRESSURE_LABEL,
        MPa,
        s.normal_force / (s.block_length * s.block_width),
        source=rutkowski("(15.8)"),
        holds=[
            Rule(s.block_length <= s.drum_diameter, _("The block's chord cannot exceed the drum's diameter."))
        ],
    )
    sliding.pv(s, s.drum_diameter, rutkowski("(15.9)"))
    remedy = _("Take a longer block, a larger drum with its wider block, or another friction pair.")
    change = [s.block_length, s.drum, s.friction_pair]
    sliding.check_pressure(s, remedy, change)
    sliding.check_heating(s, s.allowable_pv, remedy, change)
    sliding.check_rim_speed(s, s.drum_diameter, [s.drum, s.friction_pair])


def _block_length(s: Sheet) -> None:
    proportion = partial(Formula, source=rutkowski("15.2"))
    s.min_block_length = proportion("t_min", _("Shortest usual block"), mm, 0.52 * s.drum_diameter)
    s.max_block_length = proportion("t_max", _("Longest usual block"), mm, 0.78 * s.drum_diameter)
    lengths = Candidates(lambda most: range(5, min(int(most), 5000) + 1, 5), s.max_block_length)
    s.block_length = Choice(
        "t", _("Length of the block along its chord"), mm, candidates=lengths.starting_at(s.min_block_length)
    )
    s.check(
        "block_length",
        _("The block fits the drum"),
        s.block_length <= 0.87 * s.drum_diameter,  # the chord of 120°
        remedy=_("Shorten the block. Beyond a third of the drum its ends wedge instead of pressing."),
        change=[s.block_length],
    )
    s.advise(
        s.block_length,
        unless=(s.block_length >= s.min_block_length) & (s.block_length <= s.max_block_length),
        message=_(
            "Keep between t_min and t_max: a shorter block wastes the drum, a longer one bears unevenly."
        ),
    )


def lever(s: Sheet) -> None:
    s.step(
        "lever",
        _("The brake lever"),
        _(
            "Take moments about the pivot. In one rotation friction pulls the block on, in the other it "
            "pushes it off. If its help outweighs the normal force's moment, the brake grabs by itself."
        ),
        _SCHEME,
    )
    s.block_arm = Choice(
        "a", _("Arm of the normal force"), mm, candidates=round_sizes(s.drum_diameter, step=10)
    )
    s.friction_arm = Choice(
        "e",
        _("Arm of the friction force"),
        mm,
        limits=NOT_NEGATIVE,
        candidates=round_sizes(s.drum_diameter / 4, step=10),
        note=_("Zero for a cranked lever or a pivoted block, which brake alike in both directions."),
    )
    s.check(
        "pivot",
        _("The pivot lies beside the block"),
        s.block_arm > s.block_length / 2,
        remedy=_("Move the pivot beyond the block's end, or that end will not lift off the drum."),
        change=[s.block_arm],
    )
    brakes.lever_length(s, 3 * s.block_arm, s.block_arm + s.block_length / 2)
    help_of_friction = s.friction_coefficient * s.friction_arm
    brakes.lever_forces(
        s,
        forward=(s.normal_force * (s.block_arm - help_of_friction), "(15.5)"),
        reverse=(s.normal_force * (s.block_arm + help_of_friction), "(15.6)"),
    )
    brakes.check_release(
        s,
        s.block_arm > help_of_friction,
        _("Move the pivot nearer to the tangent at the block, or further from the block."),
        [s.friction_arm, s.block_arm],
    )
    brakes.advise_near_locking(s, s.block_arm, help_of_friction)


EXAMPLE = Example(
    textbook_example("15.1"),
    {
        "torque": 25,
        "speed": 800,
        "braking_factor": 2,
        "friction_pair": "cotton_dry",
        "drum": "320",
        "block_length": 170,
        "block_arm": 300,
        "friction_arm": 100,
        "lever_length": 900,
    },
    problem=_(
        "A single block, lined with cotton fabric, brakes a drum that carries 25 N·m at 800 rpm. Size "
        "the block, and find the force on the lever."
    ),
)

WORKSHEET = Sheet.write(
    "block_brake",
    _("Block brake"),
    [task, brakes.braking_torque, block, lever],
    version=1,
    usual_task={"torque": (10, 50), "speed": (300, 1000)},
    asked=(
        "braking_torque",
        "friction_coefficient",
        "normal_force",
        "pressure",
        "sliding_speed",
        "pv",
        "lever_force",
        "reverse_lever_force",
    ),
    topic=Topic.COUPLINGS,
    keywords=_("shoe, drum, braking"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The block's length, the place of the pivot, the lever's length and the drum's speed are now checked."
            )
        )
    ],
)
