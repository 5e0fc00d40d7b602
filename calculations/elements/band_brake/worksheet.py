"""Simple, differential and additive band brakes. The band's ends are named for forward rotation."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Choice,
    Constant,
    Example,
    Factor,
    Formula,
    Given,
    Limits,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    round_sizes,
)
from calculations.engine.functions import maximum, minimum
from calculations.engine.units import N, deg, mm
from calculations.formulas import brakes, sliding
from calculations.formulas.belts import euler_tensions
from calculations.literature import design_practice, rutkowski, textbook_example

from . import sketches
from .band_size import band_size

KINDS = Catalogue.of_options(
    simple=_("Simple: the tight end is at the pivot"),
    differential=_("Differential: the tight end helps the lever"),
    additive=_("Additive: both ends resist the lever"),
)
_PIN_SPACING = Constant(10, mm)
_BAND = Sketch(sketches.band, _("The band in forward rotation"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A lined steel band hugs most of the drum, so a small pull brakes a large torque. The three "
            "kinds differ only in how its ends are fixed to the lever."
        ),
        _BAND._replace(in_report=False),
    )
    s.kind = Select(_("Kind of band brake"), KINDS, default="simple", given=True)
    brakes.drum_torque(s)
    s.drum_diameter = Given("D", _("Diameter of the drum"), mm)


def band(s: Sheet) -> None:
    s.step(
        "band",
        _("Tensions in the band"),
        _(
            "The tensions at the two ends differ by the friction force. Each bit of the band adds friction "
            "in proportion to its own tension, so their ratio grows exponentially with the wrap."
        ),
        _BAND,
    )
    sliding.friction_pair(s, "cotton_dry")
    s.wrap_angle = Choice(
        "α",
        _("Angle of wrap of the band"),
        deg,
        limits=Limits(0, 1080, low_excluded=True),
        usual=(180, 270),
        default=240,
    )
    s.tangential_force = Formula(
        "T",
        _("Friction force on the drum"),
        N,
        2 * s.braking_torque / s.drum_diameter,
        source=rutkowski("(15.10)"),
    )
    euler_tensions(s, s.friction_coefficient, rutkowski("(15.12), (15.13)"))


def _arms(s: Sheet) -> None:
    sizes = partial(round_sizes, step=5)
    tight = partial(Choice, "a_1", _("Arm of the tight end"), mm, limits=NOT_NEGATIVE)
    slack = partial(Choice, "a_2", _("Arm of the slack end"), mm)
    with s.when(s.kind.is_("differential")):
        s.tight_end_arm = tight(candidates=sizes(maximum(s.drum_diameter / 10, _PIN_SPACING)))
        s.min_slack_end_arm = Formula(
            "a_2min",
            _("Arm of the slack end at which the brake locks"),
            mm,
            s.tension_ratio * s.tight_end_arm,
            source=rutkowski("(15.19)"),
        )
        # This leaves a quarter to spare, since the friction may well exceed the table's least value.
        s.slack_end_arm = slack(candidates=sizes(1.25 * s.min_slack_end_arm, count=6))
    with s.when(s.kind.is_("additive")):
        s.tight_end_arm = tight(candidates=sizes(s.drum_diameter / 3))
    s.slack_end_arm = slack(candidates=sizes(s.drum_diameter / 3, count=6))
    with s.folded(), s.when(~s.kind.is_("simple")), s.when(s.tight_end_arm > 0):
        s.check(
            "pins",
            _("The band's pins clear the pivot"),
            minimum(s.tight_end_arm, s.slack_end_arm) >= _PIN_SPACING,
            remedy=_("Lengthen the shorter arm."),
            change=[s.tight_end_arm, s.slack_end_arm],
        )


def lever(s: Sheet) -> None:
    s.step(
        "lever",
        _("The brake lever"),
        _(
            "Take moments about the pivot. When the drum reverses, the tight and the slack end change "
            "places, so only an additive brake with equal arms works alike in both directions."
        ),
        Sketch(sketches.band_lever, _("The forces on the lever in forward rotation")),
    )
    _arms(s)
    tight, slack, a1, a2 = s.tight_side_tension, s.slack_side_tension, s.tight_end_arm, s.slack_end_arm
    suggested = maximum(4 * a2, 1.5 * s.drum_diameter)
    with s.when(s.kind.is_("simple")):
        brakes.lever_length(s, suggested, 1.5 * a2)
    brakes.lever_length(s, suggested, 1.5 * maximum(a1, a2))
    for kind, forward, reverse in (
        ("simple", (slack * a2, "(15.14)"), (tight * a2, "(15.17)")),
        ("differential", (slack * a2 - tight * a1, "(15.15)"), (tight * a2 - slack * a1, "(15.18)")),
        ("additive", (slack * a2 + tight * a1, "(15.16)"), (tight * a2 + slack * a1, "(15.16)")),
    ):
        with s.when(s.kind.is_(kind)):
            brakes.lever_forces(s, forward, reverse)
    remedy = _("Lengthen the arm of the slack end or shorten that of the tight end.")
    with s.when(s.kind.is_("differential")):
        brakes.check_release(s, a2 > s.min_slack_end_arm, remedy, [a2, a1])
        brakes.advise_near_locking(s, a2, s.min_slack_end_arm)
    brakes.check_release(s, s.lever_force > 0, remedy, [a2])
    _swing(s)


def _swing(s: Sheet) -> None:
    a1, a2 = s.tight_end_arm, s.slack_end_arm
    with s.folded():
        s.band_clearance = Factor("δ", _("Clearance of the released band"), mm, 1, source=design_practice())
    # To clear the drum, the band must be paid out by δ·α.
    s.min_working_arm = Formula(
        "a_min",
        _("Least arm that releases the band within 15° of swing"),
        mm,
        s.band_clearance * s.wrap_angle / Constant(15, deg),
        source=design_practice(),
    )
    for kind, arm in (("simple", a2), ("differential", a2 - a1), ("additive", a2 + a1)):
        with s.when(s.kind.is_(kind)):
            s.check(
                "lever_swing",
                _("The lever lifts the band off the drum"),
                arm >= s.min_working_arm,
                remedy=_("Lengthen the arm of the slack end."),
                change=[a2],
            )


EXAMPLE = Example(
    textbook_example("15.2"),
    {
        "kind": "differential",
        "torque": 600,
        "drum_diameter": 250,
        "braking_factor": 1,
        "friction_pair": "phenolic_dry",
        "wrap_angle": 252,
        "tight_end_arm": 50,
        "slack_end_arm": 155,
        "lever_length": 500,
    },
    problem=_(
        "A differential band brake with a phenolic lining has to stop a drum of 250 mm against 600 "
        "N·m. Find the force on the lever for each direction of rotation, and size the band."
    ),
)

WORKSHEET = Sheet.write(
    "band_brake",
    _("Band brake"),
    [task, brakes.braking_torque, band, band_size, lever],
    version=1,
    usual_task={"torque": (80, 300), "drum_diameter": (250, 400)},
    asked=(
        "braking_torque",
        "tangential_force",
        "tension_ratio",
        "tight_side_tension",
        "slack_side_tension",
        "pressure",
        "band_stress",
        "min_slack_end_arm",
        "lever_force",
        "reverse_lever_force",
    ),
    topic=Topic.COUPLINGS,
    keywords=_("strap, drum, braking"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The band now has a width and a thickness, and its pressure and strength are checked. So are the "
                "lever's length and swing."
            )
        )
    ],
)
