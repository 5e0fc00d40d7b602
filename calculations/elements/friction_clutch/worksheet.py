"""Disc, multi-plate and cone clutches. Disc and cone brakes are calculated alike."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Catalogue,
    Choice,
    Constant,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Select,
    Sheet,
    Topic,
    among,
    pi,
)
from calculations.engine.functions import sin, tan
from calculations.engine.units import ONE, MPa, MPa_m_per_s, N, deg, kW, rpm
from calculations.formulas import sliding
from calculations.formulas.couplings import coupling_torque, design_torque
from calculations.literature import rutkowski, textbook_example

from .surface import SECTION, size, surfaces

KINDS = Catalogue.of_options(disc=_("Single disc"), multi_plate=_("Multi-plate"), cone=_("Cone clutch"))
_REMINDER = SECTION._replace(in_report=False)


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
    sliding.friction_pair(s, "hardened_oiled", "hardened_flow_oiled")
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
        s.check(
            "plate_count",
            _("The force reaches the last plate"),
            s.plate_count <= 31,
            remedy=_(
                "Take fewer and larger plates. Each loses some of the force to friction on its splines."
            ),
            change=[s.plate_count],
        )
        s.friction_surface_count = Formula(
            "z", _("Number of friction surfaces"), ONE, s.plate_count - 1, source=rutkowski("(14.19)")
        )
    with s.when(s.kind.is_("cone")):
        s.cone_half_angle = Choice(
            "α",
            _("Half-angle of the cone"),
            deg,
            limits=Limits(0, 90, low_excluded=True),
            usual=(15, 20),
            default=15,
        )
        s.check(
            "release",
            _("The cone can be released"),
            s.cone_half_angle >= Constant(8, deg),
            remedy=_("Take a blunter cone, of 15° to 20°."),
            change=[s.cone_half_angle],
        )
        s.advise(
            s.cone_half_angle,
            unless=tan(s.cone_half_angle) > s.friction_coefficient,
            message=_("So slender a cone wedges itself in, and must be pulled out by force."),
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
    for grip, formula in surfaces(s):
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
        "driven_machine": "light_shocks",
        "friction_pair": "hardened_oiled",
        "mean_diameter": 200,
        "face_width": 45,
    },
    problem=_(
        "A disc clutch with oiled faces of hardened steel transmits 5 kW at 600 rpm. Size the faces, "
        "and find the force that presses them together."
    ),
)

WORKSHEET = Sheet.write(
    "friction_clutch",
    _("Friction clutch"),
    [task, friction, size, pressing, heating],
    version=1,
    usual_task={"power": (3, 15), "speed": (500, 1400)},
    asked=(
        "torque",
        "overload_factor",
        "design_torque",
        "friction_surface_count",
        "min_mean_diameter",
        "pressing_force",
        "pressure",
        "sliding_speed",
        "pv",
    ),
    topic=Topic.COUPLINGS,
    keywords=_("coupling, disc, multi-plate, cone, disc brake"),
    example=EXAMPLE,
    revisions=[
        Revision(_("The speed of the rim, the number of plates and the release of a cone are now checked."))
    ],
)
