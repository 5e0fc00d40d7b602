"""The steps of a friction drive."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.drives import FRICTION, ROLLING_PRESSURE, WHEEL_PAIRS
from calculations.engine import (
    FRACTION,
    Catalogue,
    Choice,
    Constant,
    Example,
    Formula,
    Limits,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    look_up,
)
from calculations.engine.functions import sin
from calculations.engine.units import ONE, N, m_per_s
from calculations.formulas import drives
from calculations.literature import rutkowski, textbook_example

from . import sizes
from .pressure import pressure
from .sketches import wheels as wheels_sketch

KINDS = Catalogue.of_options(
    smooth=_("Smooth cylinders"),
    grooved=_("Grooved cylinders"),
    conical=_("Cones on shafts at a right angle"),
)
WHEELS = Sketch(wheels_sketch, _("The friction wheels"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Two wheels pressed together make the simplest and quietest of drives. The price is a pressing "
            "force several times the useful one, which the shafts and bearings must carry."
        ),
        WHEELS._replace(in_report=False),
    )
    s.kind = Select(_("Kind of wheels"), KINDS, default="smooth", given=True)
    drives.duty(s)


def materials(s: Sheet) -> None:
    s.step(
        "materials",
        _("Materials of the wheels"),
        _(
            "Soft linings grip well but bear little pressure, so their wheels are large. Hardened steel "
            "makes small wheels that must be pressed very hard."
        ),
    )
    s.friction_pair = Select(_("Materials of the wheels"), WHEEL_PAIRS, default="plastic")
    s.friction_coefficient = replace(look_up(s.friction_pair, FRICTION), limits=FRACTION)
    s.allowable_pressure = look_up(s.friction_pair, ROLLING_PRESSURE)
    s.slip_safety_factor = Choice(
        "β", _("Safety against slipping"), ONE, limits=Limits(1), usual=(1.4, 2), default=1.6
    )
    drives.elastic_slip(s, (0.002, 0.03))


def wheels(s: Sheet) -> None:
    title = _("Size of the wheels")
    purpose = _(
        "The diameters set the ratio, but the surfaces creep as they are squeezed, so the driven wheel "
        "lags a little and is made that much smaller."
    )
    s.step("wheels", title, purpose, WHEELS)
    for kind, write in (("smooth", sizes.smooth), ("conical", sizes.conical), ("grooved", sizes.grooved)):
        with s.when(s.kind.is_(kind)):
            s.step("wheels", title, purpose)
            write(s)


def speeds(s: Sheet) -> None:
    s.step(
        "speeds",
        _("Ratio and rim speed"),
        _("Power is force times speed, so the faster the rims run, the less force friction has to pass on."),
    )
    label = _("Speed of the rim")
    with s.when(s.kind.is_("grooved")):
        drives.ratio_with_slip(
            s, s.driver_effective_diameter, s.driven_effective_diameter, rutkowski("(12.1)")
        )
        s.rim_speed = drives.rim_speed(s, label, s.driver_effective_diameter, rutkowski("(12.11)"))
    drives.ratio_with_slip(s, s.driver_diameter, s.driven_diameter, rutkowski("(12.1)"))
    s.rim_speed = drives.rim_speed(s, label, s.driver_diameter, rutkowski("(12.11)"))
    s.check(
        "rim_speed",
        label,
        s.rim_speed <= Constant(25, m_per_s),
        remedy=_("Take smaller wheels, of materials that bear more."),
        change=[s.driver_diameter, s.driver_outer_diameter, s.friction_pair],
    )
    drives.ratio_check(s, "driven_diameter", "driven_outer_diameter")
    s.tangential_force = drives.rim_force(s, s.rim_speed, rutkowski("(12.11)"))


def forces(s: Sheet) -> None:
    s.step(
        "forces",
        _("Pressing the wheels together"),
        _(
            "Friction must exceed the tangential force by a margin. A groove or a cone acts as a wedge, so a "
            "smaller push gives the same normal force."
        ),
    )
    normal = s.slip_safety_factor * s.tangential_force / s.friction_coefficient
    pressing = _("Force that presses the wheels together")
    with s.when(s.kind.is_("grooved")):
        s.normal_force = Formula(
            "F_n1",
            _("Normal force on one flank"),
            N,
            normal / (2 * s.groove_count),
            source=rutkowski("(12.13)"),
        )
        s.pressing_force = Formula(
            "F_n", pressing, N, normal * sin(s.groove_angle / 2), source=rutkowski("(12.14)")
        )
    with s.when(s.kind.is_("conical")):
        s.normal_force = Formula(
            "F_n", _("Normal force between the cones"), N, normal, source=rutkowski("(12.7)")
        )
        s.pressing_force = Formula(
            "F_w",
            _("Push along the driving shaft"),
            N,
            s.normal_force * sin(s.driver_cone_angle),
            source=rutkowski("(12.21)"),
        )
    with s.when(s.kind.is_("smooth")):
        s.pressing_force = Formula("F_n", pressing, N, normal, source=rutkowski("(12.7)"))
    pressure(s)


EXAMPLE = Example(
    textbook_example("12.1"),
    {
        "kind": "smooth",
        "power": 6,
        "speed": 1410,
        "required_ratio": 3,
        "friction_pair": "plastic",
        "slip_safety_factor": 1.6,
        "slip": 0.02,
        "width_to_centre_distance": 0.25,
        "driver_diameter": 118,
        "driven_diameter": 347,
        "face_width": 65,
    },
    note=_(
        "The friction and the allowable pressure are the middles of the table's ranges, so the wheels "
        "are wider than the book's."
    ),
    problem=_(
        "Two smooth wheels, one lined with plastic, take 6 kW from a motor at 1410 rpm and reduce its "
        "speed three times. Size the wheels, and find the force between them."
    ),
)

WORKSHEET = Sheet.write(
    "friction_drive",
    _("Friction drive"),
    [task, materials, wheels, speeds, forces],
    version=1,
    usual_task={"power": (1, 6), "speed": (700, 1450), "required_ratio": (1.5, 4)},
    asked=(
        "friction_coefficient",
        "min_centre_distance",
        "driver_cone_angle",
        "ratio",
        "rim_speed",
        "tangential_force",
        "normal_force",
        "pressing_force",
        "equivalent_radius",
        "stribeck_pressure",
    ),
    topic=Topic.BELTS,
    keywords=_("friction wheel, roller"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The pressure is now checked for grooved wheels and cones too. The rim speed, the width and the "
                "number of grooves are checked."
            )
        )
    ],
)
