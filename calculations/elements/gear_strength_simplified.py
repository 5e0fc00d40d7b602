"""The module from bending at the root, and Hertz pressure on the flanks, by the textbook's short method."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    NOT_NEGATIVE,
    Choice,
    Constant,
    Example,
    Formula,
    Limits,
    Revision,
    Rule,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import cbrt, cos, floor, minimum, sqrt, tan
from calculations.engine.units import ONE, MPa, N, deg, mm
from calculations.formulas import gear_layout, gears, tooth_strength
from calculations.literature import design_practice, rutkowski, textbook_example
from calculations.sketches.gears import textbook as sketches

_PRESSURE_ANGLE = Constant(20, deg)
_PAIR = Sketch(sketches.pitch_circles, _("The pair's pitch circles"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Teeth fail by breaking at the root or by pitting on the flanks. The pinion has the weaker teeth "
            "and uses each of them more often, so it is the one to rate."
        ),
        _PAIR._replace(in_report=False),
    )
    tooth_strength.load(s)
    tooth_strength.duty(s)
    pinion, wheel = gear_layout.pinion_and_wheel(s)
    pinion.teeth = gear_layout.teeth((14, 40))
    wheel.teeth = gear_layout.teeth((20, 200))
    s.advise(
        wheel.teeth,
        unless=wheel.teeth >= pinion.teeth,
        message=_(
            "The pinion is the smaller gear. Swap the two, and give the smaller one's torque and speed."
        ),
    )
    gear_layout.arrangement(s)
    with s.when(s.mesh.is_("internal")):
        gear_layout.check_ring(s, wheel.teeth, pinion.teeth)


def module(s: Sheet) -> None:
    s.step(
        "module",
        _("The module from bending"),
        _(
            "A tooth is a cantilever loaded at its tip. All its sizes grow with the module, so one factor q "
            "stands for its shape. The torque is first raised for the machine's shocks and for errors of pitch."
        ),
        Sketch(sketches.bent_tooth, _("A tooth as a cantilever")),
    )
    tooth_strength.design_torque(s)
    pinion, _wheel = gear_layout.pinion_and_wheel(s)
    with s.folded():
        pinion.shift_coefficient = Choice(
            "x", _("Profile shift coefficient"), ONE, limits=Limits(-0.5, 1), default=0, assumption=False
        )
    pinion.virtual_teeth = gear_layout.virtual_teeth(pinion.teeth, s.helix_angle)
    _tooth_shape(s, pinion)
    tooth_strength.root_factors(s, pinion.virtual_teeth, pinion.shift_coefficient)
    s.width_to_module = Choice(
        "λ",
        _("Face width in modules"),
        ONE,
        assumption=False,
        usual=(5, 20),
        default=12,
        note=_("Only accurate teeth bear evenly across a wide face."),
    )
    s.min_module = Formula(
        "m_min",
        _("Least module"),
        mm,
        cbrt(
            2
            * s.design_torque
            * s.form_factor
            * cos(s.helix_angle)
            / (s.width_to_module * pinion.teeth * s.allowable_bending_stress)
        ),
        source=rutkowski("(11.48), (11.74)"),
    )
    s.module = tooth_strength.standard_module(s, _("Normal module"))


def _tooth_shape(s: Sheet, pinion: Sheet) -> None:
    """Check the virtual spur tooth, because a shift that lowers q may also ruin the tooth."""
    teeth, shift = pinion.virtual_teeth, pinion.shift_coefficient
    pinion.check(
        "no_undercut",
        _("No harmful undercut"),
        shift >= (14 - teeth) / 17,
        remedy=_("Raise this gear's shift, or give it more teeth."),
        change=[shift, pinion.teeth],
    )
    with s.when(shift > 0), s.folded():
        tip = teeth + 2 + 2 * shift
        pinion.tip_pressure_angle = gears.tip_pressure_angle(teeth * cos(_PRESSURE_ANGLE), tip)
        half_angle = gears.half_tooth_angle(
            teeth, shift, _PRESSURE_ANGLE, _PRESSURE_ANGLE, pinion.tip_pressure_angle
        )
        pinion.check(
            "not_pointed",
            _("The tooth keeps its tip"),
            tip * half_angle > 0,
            remedy=_("The flanks meet below the tip circle. Lower this gear's shift."),
            change=[shift],
        )


def _load_sharing(s: Sheet) -> None:
    with s.when(s.contact_ratio_factor > 1):
        transverse = (1.88 - 3.2 * (1 / s.pinion_teeth + 1 / s.wheel_teeth)) * cos(s.helix_angle)
        s.total_contact_ratio = Formula(
            "ε_γ",
            _("Total contact ratio"),
            ONE,
            transverse + gears.overlap_ratio(s.face_width, s.helix_angle, s.module).expression,
            source=design_practice(),
            replaceable=True,
        )
    tooth_strength.check_load_sharing(s, floor(s.total_contact_ratio))


def root(s: Sheet) -> None:
    s.step(
        "root",
        _("Forces and bending stress"),
        _(
            "The module fixes the diameter, and with it the velocity and the forces. The tangential force bends "
            "the teeth; the radial and axial ones do no work, but the shafts and bearings must carry them."
        ),
        Sketch(sketches.forces, _("Forces on the pinion, seen along its axis and from the wheel")),
    )
    helix = s.helix_angle
    for gear in gear_layout.pinion_and_wheel(s):
        gear.pitch_diameter = Formula(
            "d", _("Reference diameter"), mm, s.module * gear.teeth / cos(helix), source=rutkowski("(11.59)")
        )
    s.face_width = Formula(
        "b", _("Face width"), mm, s.width_to_module * s.module, source=rutkowski("§11.7"), replaceable=True
    )
    gear_layout.check_face(
        s, s.module, minimum(30 * s.module, 2 * s.pinion_pitch_diameter), s.width_to_module
    )
    _load_sharing(s)
    tooth_strength.forces(s, s.pinion_pitch_diameter)
    force = s.tangential_force
    s.normal_force = Formula(
        "F_z",
        _("Force between the teeth"),
        N,
        force / (cos(_PRESSURE_ANGLE) * cos(helix)),
        source=rutkowski("(11.69)"),
    )
    component = partial(Formula, source=rutkowski(_("figure 11.20")), limits=NOT_NEGATIVE)
    s.radial_force = component("F_r", _("Radial force"), N, force * tan(_PRESSURE_ANGLE) / cos(helix))
    s.axial_force = component("F_a", _("Axial force"), N, force * tan(helix))
    tooth_strength.bending(s, s.module)


def flank(s: Sheet) -> None:
    s.step(
        "flank",
        _("Pressure on the flanks"),
        _(
            "At the pitch point the flanks press together like two cylinders. A ring's hollow flank hugs the "
            "pinion's and lowers the pressure. With soft teeth this check, not bending, usually sets the size."
        ),
        _PAIR,
    )
    s.ratio = gear_layout.ratio(s)
    tooth_strength.flank_factors(s)
    load = s.design_force / (s.face_width * s.pinion_pitch_diameter)
    pressure = partial(Formula, "p_max", _("Greatest contact pressure"), MPa, source=rutkowski("(11.55)"))
    with s.when(s.mesh.is_("internal")):
        s.contact_pressure = pressure(
            s.elastic_coefficient * sqrt(load * (1 - 1 / s.ratio)),
            holds=[Rule(s.ratio > 1, _("The ring must have more teeth than the gear inside it."))],
        )
    s.contact_pressure = pressure(s.elastic_coefficient * sqrt(load * (1 + 1 / s.ratio)))
    tooth_strength.check_contact(s)


EXAMPLE = Example(
    textbook_example("11.7"),
    {
        "torque": 200,
        "speed": 600,
        "service_life": 5000,
        "duty": "light_10h",
        "pinion_teeth": 18,
        "wheel_teeth": 72,
        "dynamic_factor": 1.35,
        "contact_ratio_factor": 1,
        "material": "C55+QT",
        "width_to_module": 10,
        "module": 6,
    },
    note=_(
        "The book takes the hardness as 280 HB. With the table's 240 HB the pinion needs the next module."
    ),
    problem=_(
        "In a lathe's feed drive, a pinion of 18 teeth carries 200 N·m at 600 rpm and drives a wheel "
        "of 72. It is of quenched and tempered C55 and has to last 5000 h. Choose the module."
    ),
)

WORKSHEET = Sheet.write(
    "gear_strength_simplified",
    _("Gear strength, simplified method"),
    [task, module, root, flank],
    version=1,
    assumptions=tooth_strength.ASSUMPTIONS,
    asked=(
        "overload_factor",
        "design_torque",
        "allowable_bending_stress",
        "form_factor",
        "min_module",
        "tangential_force",
        "radial_force",
        "bending_stress",
        "allowable_contact_pressure",
        "contact_pressure",
    ),
    usual_task={
        "torque": (50, 400),
        "speed": (300, 1450),
        "service_life": (5000, 20_000),
        "pinion_teeth": (17, 25),
        "wheel_teeth": (40, 100),
    },
    topic=Topic.GEARS,
    keywords=_("tooth, teeth, module, Lewis, Hertz"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks cover undercut and pointed teeth, the teeth of a ring, the face width, the load-"
                "sharing factor and the materials in contact."
            )
        )
    ],
)
