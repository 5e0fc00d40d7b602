"""The box around the gears, with its flanges and feet."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    NOT_NEGATIVE,
    Choice,
    Formula,
    Sheet,
    among,
)
from calculations.engine.functions import greatest, maximum, total
from calculations.engine.units import mm
from calculations.literature import design_practice

from .arrangement import two_stages
from .layout import at_least, millimetres, rounded_up
from .sketches import ELEVATION

_BOLTS = among(12, 16, 20, 24, 30, 36, 42)


def box(s: Sheet) -> None:
    s.step(
        "housing",
        _("Main dimensions"),
        _(
            "The housing is split in the plane of the shafts, so that each can be laid in with its gears "
            "and bearings on. Its proportions are rules of thumb from course projects."
        ),
        ELEVATION,
    )
    first, second = s.member("stage_1."), s.member("stage_2.")
    s.input_wall_distance = Formula(
        "l_we",
        _("From the input shaft to the end wall"),
        mm,
        maximum(first.pinion_tip_diameter, s["shaft_1.bearings.outer_diameter"]) / 2 + s.radial_clearance,
        source=design_practice(),
    )
    s.shaft_distance = Formula(
        "a_c",
        _("From the input shaft to the output shaft"),
        mm,
        total([first.centre_distance, second.centre_distance]),
        source=design_practice(),
        minor=True,
    )
    s.spare_length = Choice(
        "ΔL",
        _("Length added for oil and cooling"),
        mm,
        limits=NOT_NEGATIVE,
        usual=(0, 400),
        default=0,
        candidates=among(*range(0, 1001, 40)),
        grounds=[s.required_cooling_area, s.effective_cooling_area],
        smaller_is_better=False,
        note=_("None, unless the oil needs more room, or fins and a fan cannot make up the area."),
    )
    length = partial(Formula, "L", _("Inner length of the housing"), mm, source=design_practice())
    for condition, last in ((two_stages(s), second), (~two_stages(s), first)):
        around = s.input_wall_distance + s.shaft_distance + last.wheel_tip_diameter / 2 + s.radial_clearance
        with s.when(condition):
            with s.when(s.spare_length > 0):
                s.inner_length = length(rounded_up(around + s.spare_length))
            s.inner_length = length(rounded_up(around))
    s.greatest_wheel_diameter = Formula(
        "d_amax",
        _("Tip diameter of the largest wheel"),
        mm,
        greatest([first.wheel_tip_diameter, second.wheel_tip_diameter]),
        source=design_practice(),
    )
    s.top_height = Formula(
        "H_1",
        _("From the shafts up to the lid"),
        mm,
        rounded_up(s.greatest_wheel_diameter / 2 + s.radial_clearance),
        source=design_practice(),
    )
    s.required_foundation_bolt_diameter = Formula(
        "d_fmin",
        _("Suggested diameter of the foundation bolts"),
        mm,
        0.03 * s.greatest_centre_distance + millimetres(12),
        source=design_practice(),
    )
    s.foundation_bolt_diameter = Choice(
        "d_f",
        _("Thread diameter of the foundation bolts"),
        mm,
        series=_BOLTS,
        candidates=_BOLTS.starting_at(0.9 * s.required_foundation_bolt_diameter),
    )
    at_least(
        s,
        "foundation_bolt_diameter",
        _("Size of the foundation bolts"),
        0.75 * s.required_foundation_bolt_diameter,
        _("Take thicker bolts: at most one size under the suggested diameter."),
    )
    with s.folded():
        _flanges_and_feet(s)


def _flanges_and_feet(s: Sheet) -> None:
    s.flange_thickness = Choice(
        "g",
        _("Thickness of the joint's flanges"),
        mm,
        default=rounded_up(1.5 * s.wall_thickness),
        usual=(8, 40),
    )
    s.flange_width = Choice("K", _("Width of the flanges"), mm, default=s.boss_length - s.wall_thickness)
    s.foot_thickness = Choice(
        "g_f", _("Thickness of the feet"), mm, default=rounded_up(2.35 * s.wall_thickness), usual=(12, 60)
    )
    bolt, suggested = s.foundation_bolt_diameter, s.required_foundation_bolt_diameter
    s.foot_width = Choice(
        "K_f",
        _("Width of the feet"),
        mm,
        default=maximum(s.flange_width, rounded_up(2.4 * bolt)),
        usual=(20, 120),
    )
    s.overall_width = Formula(
        "B_c",
        _("Width over the flanges and the feet"),
        mm,
        s.inner_width + 2 * (s.wall_thickness + s.flange_width),
        source=design_practice(),
    )
    bends = _("Make it thicker, or its bolts will bend and crack it.")
    at_least(s, "flange_thickness", _("Thickness of the joint's flanges"), s.wall_thickness, bends)
    at_least(s, "foot_thickness", _("Thickness of the feet"), 1.5 * s.wall_thickness, bends)
    nuts = _("Make it wider, so that a nut can be turned beside the wall.")
    # The joint's bolts are about 0.6 of the foundation bolts, and a nut needs twice its thread.
    at_least(s, "flange_width", _("The flanges have room for their bolts"), 1.2 * suggested, nuts)
    at_least(s, "foot_width", _("The feet have room for their bolts"), 2 * bolt, nuts)
    s.check(
        "flange_within_bosses",
        _("The flanges do not stand out beyond the bosses"),
        s.wall_thickness + s.flange_width <= s.boss_length,
        remedy=_("The covers could not be seated. Take narrower flanges or longer bosses."),
        change=[s.flange_width, s.boss_length],
    )
    s.check(
        "feet_hold_bolts",
        _("Two bolts fit side by side in a foot"),
        s.foot_width + 2 * bolt <= s.overall_width,
        remedy=_("Take thinner bolts or narrower feet."),
        change=[bolt, s.foot_width],
    )
