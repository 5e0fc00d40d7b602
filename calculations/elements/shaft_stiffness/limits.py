"""The moduli, limits and checks that hold however the deformation was found."""

from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from calculations.engine import Choice, Expression, Formula, Reference, Sheet
from calculations.engine.units import GPa, deg_per_m, mm, rad
from calculations.literature import rutkowski

from . import sketches

DEFLECTION = _("Greatest deflection")
SLOPE = _("Greatest slope at a support")
TWIST = _("Angle of twist")
TWISTED_LENGTH = _("Length under torque")


def open_bending(s: Sheet) -> None:
    s.step(
        "bending_stiffness",
        _("Deflection and slope"),
        _(
            "A shaft that is strong enough may still bend so much that teeth bear on their edges and bearings "
            "bind. All steels are about equally stiff, so only the dimensions help."
        ),
        sketches.DEFLECTED,
    )
    s.elastic_modulus = Choice("E", _("Young's modulus of the shaft"), GPa, default=210, minor=True)


def check_bending(s: Sheet, span: Expression, change: Sequence[Reference]) -> None:
    s.allowable_deflection = Choice(
        "f_dop",
        _("Allowable deflection"),
        mm,
        assumption=True,
        default=0.0003 * span,
        usual=(0.005, 5),
        note=_("From 0.0002 to 0.0003 of the span; in machine tools 0.005 to 0.01 of the gear's module."),
    )
    s.allowable_slope = Choice(
        "β_dop",
        _("Allowable slope"),
        rad,
        assumption=True,
        default=0.001,
        usual=(0.0003, 0.05),
        note=_("From 0.0003 rad for plain bearings to 0.05 rad for self-aligning ones."),
    )
    remedy = _("Thicken the shaft, or bring the supports nearer to the loads.")
    s.check("deflection", DEFLECTION, s.deflection <= s.allowable_deflection, remedy=remedy, change=change)
    s.check("slope", SLOPE, s.slope <= s.allowable_slope, remedy=remedy, change=change)


def open_twist(s: Sheet) -> None:
    s.step(
        "torsional_stiffness",
        _("Twist"),
        _(
            "Each step of the shaft twists by its own angle, and the angles add up. The fourth power of the "
            "diameter makes the thinnest step count most."
        ),
    )
    s.shear_modulus = Choice("G", _("Shear modulus of the shaft"), GPa, default=81, minor=True)


def check_twist(s: Sheet, change: Sequence[Reference]) -> None:
    label = _("Mean twist per metre")
    s.twist_per_length = Formula(
        "φ′", label, deg_per_m, s.twist_angle / s.twisted_length, source=rutkowski("9.5")
    )
    s.allowable_twist_per_length = Choice("φ′_dop", _("Allowable twist per metre"), deg_per_m, default=0.25)
    s.check(
        "twist",
        label,
        s.twist_per_length <= s.allowable_twist_per_length,
        remedy=_("Thicken the thinnest steps that carry the torque."),
        change=change,
    )
