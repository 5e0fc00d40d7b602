"""The tube that carries the nut, the stop inside it, and the base."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Choice, Constant, Formula, Rule, Sheet, Sketch, pi, round_sizes
from calculations.engine.functions import maximum, sqrt
from calculations.engine.units import MPa, mm
from calculations.formulas.threads import is_a_ring
from calculations.literature import design_practice

from . import sketches

_BASE = Sketch(sketches.base, _("The body on its base"))


def body(s: Sheet) -> None:
    s.step(
        "body",
        _("The body and the stop"),
        _(
            "The body is a compressed tube, bored for the nut and tall enough to hide the lowered screw. "
            "A washer on the screw's end meets the nut at full lift, so that the screw cannot be wound out."
        ),
        _BASE._replace(in_report=False),
    )
    _tube(s)
    _stop(s)
    s.required_body_height = Formula(
        "H_kmin",
        _("Least height of the tube"),
        mm,
        s.lift_height + s.nut_height - s.flange_height + s.stop_room,
        source=design_practice(),
    )
    s.body_height = Choice(
        "H_k", _("Height of the tube"), mm, candidates=round_sizes(s.required_body_height, step=5)
    )
    s.check(
        "body_height",
        _("Height of the tube"),
        s.body_height >= s.required_body_height,
        remedy=_("Make the tube higher, or the screw meets the ground before it is fully lowered."),
        change=[s.body_height],
    )


def _tube(s: Sheet) -> None:
    s.body_inner_diameter = Formula(
        "D_wk", _("Bore of the tube"), mm, s.nut_outer_diameter, source=design_practice()
    )
    strong_enough = sqrt(4 * s.load / (pi * s.body_allowable_stress) + s.body_inner_diameter**2)
    holds_the_set_screw = s.body_inner_diameter + s.set_screw_diameter
    s.body_outer_diameter = Choice(
        "D_zk",
        _("Outer diameter of the tube"),
        mm,
        candidates=round_sizes(maximum(strong_enough, s.flange_diameter, holds_the_set_screw), step=2),
    )
    s.body_stress = Formula(
        "σ_c5",
        _("Compressive stress in the tube"),
        MPa,
        4 * s.load / (pi * (s.body_outer_diameter**2 - s.body_inner_diameter**2)),
        holds=[is_a_ring(s.body_outer_diameter, s.body_inner_diameter)],
        source=design_practice(),
    )
    s.check(
        "body_compression",
        _("Compression of the tube"),
        s.body_stress <= s.body_allowable_stress,
        remedy=_("Take a tube with a thicker wall."),
        change=[s.body_outer_diameter],
    )
    s.check(
        "flange_seat",
        _("Seat for the flange"),
        s.body_outer_diameter >= s.required_flange_diameter,
        remedy=_("Take a tube with a thicker wall."),
        change=[s.body_outer_diameter],
    )


def _stop(s: Sheet) -> None:
    s.stop_diameter = Choice(
        "D_o",
        _("Diameter of the stop washer"),
        mm,
        candidates=round_sizes((s.nut_major_diameter + s.body_inner_diameter) / 2),
    )
    s.check(
        "stop_overlap",
        _("The stop meets the nut"),
        s.stop_diameter > s.nut_major_diameter,
        remedy=_("Make the washer wider than the nut's thread."),
        change=[s.stop_diameter],
    )
    s.check(
        "stop_clearance",
        _("The stop clears the tube"),
        s.stop_diameter < s.body_inner_diameter,
        remedy=_("Make the washer narrower than the tube's bore."),
        change=[s.stop_diameter, s.nut_outer_diameter],
    )
    s.stop_room = Choice(
        "h_o",
        _("Room below the lowered screw"),
        mm,
        default=s.nominal_diameter / 2 + Constant(10, mm),
        note=_("For the washer, the head of its screw and some clearance."),
        assumption=True,
    )


def base(s: Sheet) -> None:
    s.step(
        "base",
        _("The base"),
        _(
            "The base is a ring that spreads the load over the ground, whose pressure bends its rim upwards. "
            "A tall jack needs a wider base than pressure asks for, or it tips over."
        ),
        _BASE,
    )
    s.allowable_ground_pressure = Choice(
        "p_dop", _("Allowable pressure on the ground"), MPa, default=4.5, note=_("4.5 MPa is for concrete.")
    )
    s.required_base_diameter = Formula(
        "D_pmin",
        _("Least diameter of the base"),
        mm,
        sqrt(4 * s.load / (pi * s.allowable_ground_pressure) + s.body_inner_diameter**2),
        source=design_practice(),
    )
    steady = maximum(2 * s.body_outer_diameter, (s.body_height + s.lift_height) / 4)
    s.base_diameter = Choice(
        "D_p",
        _("Diameter of the base"),
        mm,
        candidates=round_sizes(maximum(s.required_base_diameter, steady), step=10),
        note=_("For a steady jack, about twice the tube's diameter and a quarter of the raised height."),
    )
    s.check(
        "ground_pressure",
        _("Pressure on the ground"),
        s.base_diameter >= s.required_base_diameter,
        remedy=_("Make the base wider."),
        change=[s.base_diameter],
    )
    _thickness(s)


def _thickness(s: Sheet) -> None:
    s.ground_pressure = Formula(
        "p_6",
        _("Pressure on the ground"),
        MPa,
        4 * s.load / (pi * (s.base_diameter**2 - s.body_inner_diameter**2)),
        holds=[is_a_ring(s.base_diameter, s.body_inner_diameter)],
        source=design_practice(),
    )
    s.required_base_thickness = Formula(
        "g_min",
        _("Least thickness of the base"),
        mm,
        (s.base_diameter - s.body_outer_diameter) / 2 * sqrt(3 * s.ground_pressure / s.body_allowable_stress),
        holds=[Rule(s.base_diameter > s.body_outer_diameter, _("The base must be wider than the tube."))],
        source=design_practice(),
    )
    s.base_thickness = Choice(
        "g", _("Thickness of the base"), mm, candidates=round_sizes(s.required_base_thickness, step=2)
    )
    s.check(
        "base_bending",
        _("Bending of the base"),
        s.base_thickness >= s.required_base_thickness,
        remedy=_("Make the base thicker."),
        change=[s.base_thickness],
    )
