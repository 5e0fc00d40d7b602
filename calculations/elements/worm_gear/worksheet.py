"""A cylindrical worm and its wheel: dimensions, efficiency and self-locking."""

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
    Reference,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    pi,
)
from calculations.engine.functions import atan, sqrt, tan
from calculations.engine.units import ONE, Nm, deg, kW, mm, rpm
from calculations.formulas import gear_layout
from calculations.formulas.power import torque_from_power
from calculations.literature import rutkowski, textbook_example

from . import sketches

# Table 11.11, with the sizes that the standard only permits.
_MODULES = among(1, 1.25, 1.5, 1.6, 2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10, 12, 12.5, 16, 20, 25)
_DIAMETER_FACTORS = among(7, 7.1, 7.5, 8, 9, 10, 11, 11.2, 12, 12.5, 14, 16, 18, 20, 22, 22.4, 25)
_LOCKING = Catalogue.of_options(
    required=_("must hold its load, as in a hoist"), not_required=_("only transmits power")
)
_PAIR = Sketch(sketches.pair, _("The worm and its wheel"))
_WORM = Sketch(sketches.worm, _("Axial section of the worm"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A worm is a screw that moves its wheel on by one tooth for each start in a turn. One start gives "
            "a large ratio and can hold a load; more starts waste less power."
        ),
        _PAIR._replace(in_report=False),
    )
    s.module = Given("m_x", _("Axial module"), mm, usual=(1, 25), series=_MODULES)
    s.worm_starts = Given("z_1", _("Starts of the worm"), ONE, whole=True, limits=Limits(1, 12), usual=(1, 4))
    s.wheel_teeth = gear_layout.teeth((30, 100), "z_2", _("Teeth of the worm wheel"))
    s.locking = Select(_("The drive"), _LOCKING, default="required", given=True)
    s.speed = Given("n_1", _("Input speed"), rpm, usual=(100, 3000), optional=True)
    with s.when(s.speed.is_entered()):
        s.power = Given("P_1", _("Input power"), kW, usual=(0.1, 50), optional=True)


def worm(s: Sheet) -> None:
    s.step(
        "worm",
        _("The worm"),
        _(
            "The worm's diameter is a standard number q of modules, so that few hobs cut all the wheels. A thick "
            "worm is stiff, but its thread is flatter and so less efficient."
        ),
        _WORM,
    )
    module, factor = s.module, s.diameter_factor
    s.diameter_factor = Choice(
        "q",
        _("Diameter factor"),
        ONE,
        limits=Limits(3, 50),
        usual=(7, 25),
        series=_DIAMETER_FACTORS,
        candidates=among(10, 12.5, 16, 20),
    )
    s.lead_angle = Formula(
        "γ", _("Lead angle"), deg, atan(s.worm_starts / factor), source=rutkowski("(11.104)")
    )
    s.pitch = Formula("p", _("Axial pitch"), mm, pi * module, source=rutkowski("(11.106)"))
    s.lead = Formula("p_z", _("Lead"), mm, s.worm_starts * s.pitch, source=rutkowski("(11.105)"))
    s.addendum = Formula("h_a", _("Addendum"), mm, module, source=rutkowski("(11.107)"))
    s.dedendum = Formula("h_f", _("Dedendum"), mm, 1.25 * module, source=rutkowski("(11.108)"))
    s.tooth_height = Formula(
        "h", _("Tooth height"), mm, s.addendum + s.dedendum, source=rutkowski("(11.109)")
    )
    _diameters(s, s.member("worm_", "1", _("worm")), factor, "(11.110)–(11.112)")
    s.worm_length = Formula(
        "L", _("Length of the worm"), mm, 4 * s.pitch, source=rutkowski("(11.117)"), replaceable=True
    )
    s.check(
        "worm_core",
        _("The worm has a core"),
        s.worm_root_diameter >= 3.5 * module,
        remedy=_("So thin a worm bends out of mesh. Take a larger q."),
        change=[factor],
    )
    with s.when(s.worm_length.is_entered()):
        s.check(
            "worm_length",
            _("The worm spans the mesh"),
            s.worm_length >= 3 * s.pitch,
            remedy=_("Lengthen the worm."),
            change=[s.worm_length],
        )


def _diameters(s: Sheet, gear: Sheet, modules: Reference, formulas: str) -> None:
    line = partial(Formula, source=rutkowski(formulas))
    gear.pitch_diameter = line("d", _("Reference diameter"), mm, modules * s.module)
    gear.tip_diameter = line("d_a", _("Tip diameter"), mm, gear.pitch_diameter + 2 * s.addendum)
    gear.root_diameter = line("d_f", _("Root diameter"), mm, gear.pitch_diameter - 2 * s.dedendum)


def wheel(s: Sheet) -> None:
    s.step(
        "wheel",
        _("The worm wheel"),
        _(
            "In its middle plane the wheel meshes with the worm as a spur gear does with a rack. The ratio is "
            "that of the teeth to the starts, and not that of the diameters."
        ),
        _PAIR,
    )
    s.ratio = Formula(
        "i", _("Gear ratio"), ONE, s.wheel_teeth / s.worm_starts, source=rutkowski("(11.101)"), usual=(7, 100)
    )
    _diameters(s, s.member("wheel_", "2", _("worm wheel")), s.wheel_teeth, "(11.113)–(11.115)")
    s.centre_distance = Formula(
        "a",
        _("Centre distance"),
        mm,
        (s.worm_pitch_diameter + s.wheel_pitch_diameter) / 2,
        source=rutkowski("(11.116)"),
    )
    s.face_width = Formula(
        "b",
        _("Face width"),
        mm,
        2 * s.module * sqrt(s.diameter_factor + 1),
        source=rutkowski("(11.118)"),
        replaceable=True,
    )
    with s.when(s.face_width.is_entered()):
        gear_layout.check_face(s, s.module, s.worm_pitch_diameter + s.module)
    s.check(
        "wheel_no_undercut",
        _("No harmful undercut"),
        s.wheel_teeth >= 30,
        remedy=_("Give the wheel more teeth, and the worm more starts to keep the ratio."),
        change=[s.wheel_teeth, s.worm_starts],
    )


def efficiency(s: Sheet) -> None:
    s.step(
        "efficiency",
        _("Efficiency and self-locking"),
        _(
            "The thread slides under the teeth like a wedge. If it is flatter than the friction angle, the wheel "
            "cannot turn the worm back, but then more than half of the power becomes heat."
        ),
        Sketch(sketches.incline, _("One turn of the thread, unrolled")),
    )
    s.friction_coefficient = Choice(
        "μ", _("Coefficient of friction"), ONE, limits=Limits(0, 1), usual=(0.02, 0.15), default=0.1
    )
    s.friction_angle = Formula(
        "ρ", _("Friction angle"), deg, atan(s.friction_coefficient), source=rutkowski("§11.13")
    )
    steepness = s.lead_angle + s.friction_angle
    s.efficiency = Formula(
        "η",
        _("Efficiency"),
        ONE,
        tan(s.lead_angle) / tan(steepness),
        source=rutkowski("(11.102)"),
        holds=[
            Rule(
                steepness < Constant(90, deg), _("So steep a worm cannot drive its wheel. Take fewer starts.")
            )
        ],
    )
    with s.when(s.locking.is_("required")):
        s.check(
            "self_locking",
            _("Self-locking"),
            s.lead_angle < s.friction_angle,
            remedy=_(
                "Take fewer starts or a larger q. If the drive need not hold its load, say so in the task."
            ),
            change=[s.worm_starts, s.diameter_factor, s.locking],
        )
    with s.when(s.speed.is_entered()):
        s.output_speed = Formula(
            "n_2", _("Output speed"), rpm, s.speed / s.ratio, source=rutkowski("(11.101)")
        )
        with s.when(s.power.is_entered()):
            torque = partial(Formula, source=rutkowski("(11.8)"))
            s.output_power = Formula(
                "P_2", _("Output power"), kW, s.efficiency * s.power, source=rutkowski("(11.9)")
            )
            s.torque = torque("M_1", _("Input torque"), Nm, torque_from_power(s.power, s.speed))
            s.output_torque = torque(
                "M_2", _("Output torque"), Nm, torque_from_power(s.output_power, s.output_speed)
            )


EXAMPLE = Example(
    textbook_example("11.11"),
    {"module": 5, "worm_starts": 2, "wheel_teeth": 41, "locking": "not_required", "diameter_factor": 12.5},
    note=_("The book sizes the worm alone. The wheel is ours, and the drive is not required to lock itself."),
    problem=_(
        "A two-start worm with an axial module of 5 mm and a diameter factor of 12.5 drives a wheel "
        "of 41 teeth. Find the dimensions of both."
    ),
)

WORKSHEET = Sheet.write(
    "worm_gear",
    _("Worm gear"),
    [task, worm, wheel, efficiency],
    version=1,
    assumptions=(
        _("The worm is cylindrical and drives the wheel. Strength, wear and heating are not checked."),
        _("Friction falls with speed and vibration. Where safety rests on self-locking, keep γ within 2.5°."),
    ),
    asked=(
        "lead_angle",
        "worm_pitch_diameter",
        "worm_tip_diameter",
        "wheel_tip_diameter",
        "centre_distance",
        "friction_angle",
        "efficiency",
        "output_torque",
    ),
    usual_task={
        "module": (5, 5),
        "worm_starts": (1, 1),
        "wheel_teeth": (30, 80),
        "speed": (700, 1450),
        "power": (1, 4),
    },
    topic=Topic.GEARS,
    keywords=_("worm wheel, self-locking"),
    example=EXAMPLE,
    revisions=[
        Revision(_("The worm's core is now checked, and so are a length and a face width of your own."))
    ],
)
