"""The centre distance that the shifts give, and the clearance that is left."""

from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    ANY_SIGN,
    NOT_NEGATIVE,
    Constant,
    Formula,
    Sheet,
    Sketch,
)
from calculations.engine.functions import absolute
from calculations.engine.units import ONE, mm
from calculations.formulas import gear_layout, gears
from calculations.literature import design_practice, rutkowski
from calculations.sketches.gears import textbook as sketches


def centres(s: Sheet) -> None:
    s.step(
        "centres",
        _("Centre distance"),
        _(
            "Gears moved apart by the sum of their shifts would rattle, so they are brought back by K. That eats "
            "into the clearance at the tips; if less than a tenth of the module is left, the tips are cut down by K."
        ),
        Sketch(sketches.working_circles, _("The pair at its centre distance")),
    )
    reference, transverse = s.reference_centre_distance, s.transverse_pressure_angle
    apparent = partial(Formula, "a_p", _("Apparent centre distance"), mm, source=rutkowski("(11.30)"))
    real = gears.centre_distance(reference, transverse, s.working_pressure_angle)
    with s.when(s.mesh.is_("external")):
        _shifted_centres(s)
        s.apparent_centre_distance = apparent(reference + s.shift_sum * s.module)
        s.centre_distance = real
    s.apparent_centre_distance = apparent(reference)
    s.centre_distance = replace(real, expression=reference)
    with s.when(s.required_centre_distance.is_entered()):
        s.centre_distance_error = Formula(
            "Δa",
            _("Miss of the required centre distance"),
            mm,
            absolute(s.centre_distance - s.required_centre_distance),
            source=design_practice(),
            limits=NOT_NEGATIVE,
        )
        s.check(
            "centre_distance",
            _("The required centre distance"),
            s.centre_distance_error <= 0.02 * s.module,
            remedy=_("Make the shifts add up to the required sum, or change the numbers of teeth."),
            change=[s.pinion_shift_coefficient, s.wheel_shift_coefficient, s.wheel_teeth],
        )
    _clearance(s)


def _shifted_centres(s: Sheet) -> None:
    pinion, wheel = gear_layout.pinion_and_wheel(s)
    s.shift_sum = Formula(
        "Σx",
        _("Sum of the profile shifts"),
        ONE,
        pinion.shift_coefficient + wheel.shift_coefficient,
        source=rutkowski("(11.30)"),
        limits=ANY_SIGN,
    )
    s.working_pressure_angle = gears.working_angle_from_shifts(
        s.transverse_pressure_angle, s.pressure_angle, s.shift_sum, (pinion.teeth, wheel.teeth)
    )
    for gear in (pinion, wheel):
        gear.working_diameter = gears.working_diameter(gear.base_diameter, s.working_pressure_angle)


def _clearance(s: Sheet) -> None:
    line = partial(Formula, source=rutkowski("§11.6"), limits=NOT_NEGATIVE)
    reduction = partial(line, "K", _("Reduction of the centre distance"), mm, source=rutkowski("(11.32)"))
    # The value is stated outright, because the difference would print a speck of rounding error.
    with s.when(s.apparent_centre_distance.equals(s.centre_distance)):
        s.centre_distance_reduction = reduction(Constant(0, mm))
    s.centre_distance_reduction = reduction(s.apparent_centre_distance - s.centre_distance)
    shortening = partial(line, "Δh", _("Shortening of the tips"), mm, replaceable=True)
    left = 0.25 * s.module - s.centre_distance_reduction
    with s.when(left < 0.1 * s.module):
        s.tip_shortening = shortening(s.centre_distance_reduction)
    s.tip_shortening = shortening(Constant(0, mm))
    s.tip_clearance = line("c", _("Tip clearance"), mm, left + s.tip_shortening)
    s.check(
        "clearance",
        _("Clearance at the tip"),
        s.tip_clearance >= 0.1 * s.module,
        remedy=_("Shorten the tips."),
        change=[s.tip_shortening],
    )
