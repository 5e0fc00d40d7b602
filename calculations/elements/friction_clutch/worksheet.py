"""Disc, multi-plate and cone clutches. Disc and cone brakes are calculated alike."""

from collections.abc import Iterator
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Catalogue,
    Choice,
    Example,
    Expression,
    Factor,
    Formula,
    Given,
    Limits,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    pi,
    round_sizes,
)
from calculations.engine.functions import cbrt, maximum, sin, tan
from calculations.engine.units import ONE, MPa, MPa_m_per_s, N, deg, kW, mm, rpm
from calculations.formulas import sliding
from calculations.formulas.couplings import coupling_torque, design_torque
from calculations.literature import rutkowski, textbook_example

from .sketches import section

KINDS = Catalogue.of_options(disc=_("Single disc"), multi_plate=_("Multi-plate"), cone=_("Cone clutch"))
_SECTION = Sketch(section, _("The friction surfaces in section"))
_REMINDER = _SECTION._replace(in_report=False)


def _surfaces(s: Sheet) -> Iterator[tuple[Expression, str]]:
    """Run the loop's body once for plates and once for one surface.

    Yield μ times the surfaces, and the formula's number.
    """
    with s.when(s.kind.is_("multi_plate")):
        yield s.friction_coefficient * s.friction_surface_count, "(14.19)"
    yield s.friction_coefficient, "(14.17)"


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A friction clutch joins shafts that turn at different speeds, and slips until they agree. "
            "Hold one side still and it is a disc or cone brake, calculated in the same way."
        ),
        _REMINDER,
    )
    s.kind = Select(_("Kind of clutch"), KINDS, default="disc", given=True)
    with s.when(~s.torque.is_entered()):
        s.power = Given("P", _("Power"), kW)
    s.speed = Given("n", _("Rotational speed"), rpm)
    coupling_torque(s)


def friction(s: Sheet) -> None:
    s.step(
        "friction",
        _("Torque and friction pair"),
        _(
            "Friction must carry the peaks of the torque without slipping. Dry linings grip best; steel in "
            "oil grips less, but bears more pressure and sheds its heat."
        ),
    )
    with s.in_open_step():
        design_torque(s)
    sliding.friction_pair(s, "hardened_oiled")
    sliding.lining_limits(s)
    with s.when(s.kind.is_("multi_plate")):
        s.plate_count = Choice(
            "i",
            _("Number of plates, inner and outer"),
            ONE,
            limits=Limits(2),
            whole=True,
            candidates=among(9, 13, 17),
        )
        s.friction_surface_count = Formula(
            "z", _("Number of friction surfaces"), ONE, s.plate_count - 1, source=rutkowski("(14.19)")
        )
    with s.when(s.kind.is_("cone")):
        s.cone_half_angle = Choice(
            "α", _("Half-angle of the cone"), deg, limits=Limits(0, 90, low_excluded=True), default=15
        )
        s.advise(
            s.cone_half_angle,
            unless=tan(s.cone_half_angle) > s.friction_coefficient,
            message=_("So slender a cone wedges itself in, and must be pulled out by force."),
        )


def _width_range(s: Sheet, least: float, most: float) -> None:
    factor = partial(Factor, source=rutkowski("14.4"), minor=True)
    s.min_width_to_diameter = factor("ψ_min", _("Least ratio of width to diameter"), ONE, least)
    s.max_width_to_diameter = factor("ψ_max", _("Greatest ratio of width to diameter"), ONE, most)


def size(s: Sheet) -> None:
    s.step(
        "size",
        _("Size of the friction surface"),
        _(
            "Assume the ring's proportion to find its diameter from the allowable pressure, and then its "
            "width. A narrow ring wastes room; a wide one is pressed and worn unevenly."
        ),
        _SECTION,
    )
    with s.when(s.kind.is_("multi_plate")):
        _width_range(s, 0.1, 0.25)
    _width_range(s, 0.15, 0.3)
    s.trial_width_to_diameter = Choice(
        "ψ_0", _("Assumed ratio of width to diameter"), ONE, usual=(0.1, 0.3), default=0.2
    )
    for grip, formula in _surfaces(s):
        s.min_mean_diameter = Formula(
            "D_min",
            _("Least mean diameter at that ratio"),
            mm,
            cbrt(2 * s.design_torque / (pi * grip * s.trial_width_to_diameter * s.allowable_pressure)),
            source=rutkowski(formula),
        )
    s.mean_diameter = Choice(
        "D_m",
        _("Mean diameter of friction"),
        mm,
        candidates=round_sizes(s.min_mean_diameter, step=5, count=120),
    )
    for grip, formula in _surfaces(s):
        s.min_face_width = Formula(
            "b_min",
            _("Least width of the friction surface"),
            mm,
            2 * s.design_torque / (pi * grip * s.mean_diameter**2 * s.allowable_pressure),
            source=rutkowski(formula),
        )
    narrowest = maximum(s.min_face_width, s.min_width_to_diameter * s.mean_diameter)
    s.face_width = Choice(
        "b", _("Width of the friction surface"), mm, candidates=round_sizes(narrowest, count=40)
    )
    _proportion(s)
    with s.when(s.kind.is_("cone")):
        _edges(s, s.face_width * sin(s.cone_half_angle))
    _edges(s, s.face_width)


def _proportion(s: Sheet) -> None:
    label, ratio = _("Ratio of width to mean diameter"), s.width_to_diameter
    s.width_to_diameter = Formula("ψ", label, ONE, s.face_width / s.mean_diameter, source=rutkowski("14.4"))
    check = partial(s.check, "face_width", label, change=[s.face_width, s.mean_diameter])
    with s.when(ratio < s.min_width_to_diameter):
        check(ratio >= s.min_width_to_diameter, remedy=_("Widen the surface or reduce its diameter."))
    check(ratio <= s.max_width_to_diameter, remedy=_("Narrow the surface and enlarge its diameter."))


def _edges(s: Sheet, radial_width: Expression) -> None:
    source = rutkowski("(14.14), (14.16)")
    s.outer_diameter = Formula(
        "D_z", _("Outer diameter of the friction surface"), mm, s.mean_diameter + radial_width, source=source
    )
    s.inner_diameter = Formula(
        "D_w",
        _("Inner diameter of the friction surface"),
        mm,
        s.mean_diameter - radial_width,
        source=source,
        holds=[Rule(radial_width <= s.mean_diameter, _("The surface is too wide to fit on this diameter."))],
    )


def pressing(s: Sheet) -> None:
    s.step(
        "pressing",
        _("Pressing force and pressure"),
        _(
            "One axial force presses every plate of a stack, so each further surface adds torque for "
            "nothing. A cone multiplies the force as a wedge does, which eases the lever but not the lining."
        ),
        _REMINDER,
    )
    force = partial(Formula, "F_w", _("Axial force that engages the clutch"), N)
    with s.when(s.kind.is_("cone")):
        s.pressing_force = force(
            2 * s.design_torque * sin(s.cone_half_angle) / (s.friction_coefficient * s.mean_diameter),
            source=rutkowski("(14.23)"),
        )
    for grip, formula in _surfaces(s):
        s.pressing_force = force(2 * s.design_torque / (grip * s.mean_diameter), source=rutkowski("(14.13)"))
        s.pressure = Formula(
            "p",
            sliding.PRESSURE_LABEL,
            MPa,
            2 * s.design_torque / (pi * grip * s.mean_diameter**2 * s.face_width),
            source=rutkowski(formula),
        )
    remedy = _("Enlarge the friction surface or take a pair that bears more.")
    sliding.check_pressure(s, remedy, [s.mean_diameter, s.face_width, s.friction_pair])


def heating(s: Sheet) -> None:
    s.step(
        "heating",
        _("Heating by friction"),
        _(
            "While the clutch slips, each square millimetre makes heat in proportion to pressure times "
            "speed. Plates inside a stack can hardly cool, so their limit is lower."
        ),
    )
    sliding.pv(s, s.mean_diameter, rutkowski("(14.18)"))
    remedy = _("Enlarge the friction surface or take a pair that bears more.")
    change = [s.mean_diameter, s.face_width, s.friction_pair]
    with s.when(s.kind.is_("multi_plate")):
        s.pv_reduction_factor = Choice(
            "c",
            _("Divisor of the allowable pv"),
            ONE,
            limits=Limits(1),
            usual=(2, 4),
            default=3,
            note=_("From 2 for a few thick plates to 4 for many thin ones."),
        )
        s.reduced_allowable_pv = Formula(
            "pv_r",
            _("Allowable pv in a stack of plates"),
            MPa_m_per_s,
            s.allowable_pv / s.pv_reduction_factor,
            source=rutkowski("14.4"),
        )
        sliding.check_heating(s, s.reduced_allowable_pv, remedy, [*change, s.plate_count])
    sliding.check_heating(s, s.allowable_pv, remedy, change)


EXAMPLE = Example(
    textbook_example("14.1"),
    {
        "kind": "disc",
        "power": 5,
        "speed": 600,
        "overload_factor": 2,
        "friction_coefficient": 0.12,
        "allowable_pressure": 0.5,
        "allowable_pv": 4,
        "mean_diameter": 200,
        "face_width": 45,
    },
)

WORKSHEET = Sheet.write(
    "friction_clutch",
    _("Friction clutch"),
    [task, friction, size, pressing, heating],
    version=1,
    akin=("rigid_coupling", "shear_pin_coupling"),
    usual_task={"power": (3, 15), "speed": (500, 1400)},
    topic=Topic.COUPLINGS,
    keywords=_("coupling, disc, multi-plate, cone, disc brake"),
    example=EXAMPLE,
)
