"""The task, the cones and the dimensions, and the steps in order."""

import math
from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Candidates,
    Choice,
    Constant,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import atan, cos, sin, tan
from calculations.engine.model.conditions import Condition
from calculations.engine.units import ONE, deg, mm
from calculations.formulas import gear_layout, tooth_strength
from calculations.literature import rutkowski, textbook_example

from . import sketches
from .strength import SECTION, is_loaded, module, strength

_CONES = Sketch(sketches.cones, _("The pitch cones"))


def _is_pair(s: Sheet) -> Condition:
    return s.wheel_teeth.is_entered() | ~s.pitch_cone_angle.is_entered()


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Give the teeth of both gears, or one gear's teeth and its cone angle. With a torque the module "
            "follows from strength; without one you give the module and get the dimensions alone."
        ),
        _CONES._replace(in_report=False),
    )
    pinion, wheel = gear_layout.pinion_and_wheel(s)
    pinion.teeth = gear_layout.teeth((12, 40))
    with s.when(_is_pair(s)):
        wheel.teeth = gear_layout.teeth((14, 150))
    wheel.teeth = replace(gear_layout.teeth((14, 150)), optional=True)
    with s.when(~wheel.teeth.is_entered()):
        s.pitch_cone_angle = Given(
            "δ", _("Cone angle of a single gear"), deg, limits=Limits(1, 89), usual=(10, 80), optional=True
        )
    tooth_strength.load(s, optional=True)
    with s.when(is_loaded(s)):
        tooth_strength.duty(s)


def cones(s: Sheet) -> None:
    s.step(
        "cones",
        _("The cones"),
        _(
            "The gears roll like two cones with one apex. A tooth has the shape of one on a larger spur gear, "
            "unrolled from the back cone, and the teeth of that virtual gear decide undercut and strength."
        ),
        _CONES,
    )
    pinion, wheel = gear_layout.pinion_and_wheel(s)
    angle = partial(Formula, "δ", _("Pitch cone angle"), deg, source=rutkowski("(11.82)"))
    with s.when(_is_pair(s)):
        s.ratio = replace(gear_layout.ratio(s), usual=(1, 5))
        pinion.cone_angle = angle(atan(1 / s.ratio))
        wheel.cone_angle = angle(Constant(90, deg) - pinion.cone_angle)
    s.ratio = Formula("i", _("Gear ratio"), ONE, 1 / tan(s.pitch_cone_angle), source=rutkowski("(11.82)"))
    pinion.cone_angle = angle(s.pitch_cone_angle)
    limit = partial(Formula, source=rutkowski("(11.96)"))
    s.limit_teeth_theoretical = limit(
        "z_gs", _("Theoretical limit of teeth"), ONE, 17 * cos(pinion.cone_angle)
    )
    s.limit_teeth_practical = limit("z′_gs", _("Practical limit of teeth"), ONE, 14 * cos(pinion.cone_angle))
    _virtual_gear(pinion)
    with s.when(_is_pair(s)):
        _virtual_gear(wheel)


def _virtual_gear(gear: Sheet) -> None:
    gear.virtual_teeth = Formula(
        "z_z",
        _("Virtual number of teeth"),
        ONE,
        gear.teeth / cos(gear.cone_angle),
        source=rutkowski("(11.95)"),
    )
    gear.check(
        "no_undercut",
        _("No harmful undercut"),
        gear.virtual_teeth >= 14,
        remedy=_("Give this gear more teeth."),
        change=[gear.teeth],
    )


def dimensions(s: Sheet) -> None:
    s.step(
        "dimensions",
        _("Dimensions"),
        _(
            "Diameters are measured square to the axis and tooth heights square to the cone, hence cos δ. A face "
            "longer than a third of the cone would end in teeth too small to help."
        ),
        SECTION,
    )
    pinion, wheel = gear_layout.pinion_and_wheel(s)
    _diameters(s, pinion)
    distance = s.cone_distance
    s.cone_distance = Formula(
        "R_e",
        _("Outer cone distance"),
        mm,
        pinion.pitch_diameter / (2 * sin(pinion.cone_angle)),
        source=rutkowski("(11.88)"),
    )
    s.addendum_angle = Formula(
        "θ_a", _("Addendum angle"), deg, atan(s.module / distance), source=rutkowski("(11.90)")
    )
    s.dedendum_angle = Formula(
        "θ_f", _("Dedendum angle"), deg, atan(1.25 * s.module / distance), source=rutkowski("(11.91)")
    )
    _cone_angles(s, pinion)
    with s.when(_is_pair(s)):
        _diameters(s, wheel)
        _cone_angles(s, wheel)
    width = partial(Formula, source=rutkowski("(11.89)"))
    narrowest, widest = s.min_face_width, s.max_face_width
    s.min_face_width = width("b_min", _("Least face width"), mm, 0.25 * distance)
    s.max_face_width = width("b_max", _("Greatest face width"), mm, 0.33 * distance)
    s.face_width = Choice(
        "b", _("Face width"), mm, candidates=Candidates(lambda most: [math.floor(most)], widest)
    )
    check = partial(
        s.check,
        "face_width",
        _("Face width within its range"),
        remedy=_("Take a face width between b_min and b_max."),
        change=[s.face_width],
    )
    with s.when(s.face_width < narrowest):
        check(s.face_width >= narrowest)
    check(s.face_width <= widest)


def _diameters(s: Sheet, gear: Sheet) -> None:
    slant = cos(gear.cone_angle)
    gear.pitch_diameter = Formula(
        "d_e", _("Reference diameter"), mm, s.module * gear.teeth, source=rutkowski("(11.83)")
    )
    gear.tip_diameter = Formula(
        "d_ae", _("Tip diameter"), mm, s.module * (gear.teeth + 2 * slant), source=rutkowski("(11.86)")
    )
    gear.root_diameter = Formula(
        "d_fe", _("Root diameter"), mm, s.module * (gear.teeth - 2.5 * slant), source=rutkowski("(11.87)")
    )


def _cone_angles(s: Sheet, gear: Sheet) -> None:
    gear.tip_cone_angle = Formula(
        "δ_a", _("Tip cone angle"), deg, gear.cone_angle + s.addendum_angle, source=rutkowski("(11.92)")
    )
    gear.root_cone_angle = Formula(
        "δ_f", _("Root cone angle"), deg, gear.cone_angle - s.dedendum_angle, source=rutkowski("(11.93)")
    )


EXAMPLE = Example(
    textbook_example("11.10"),
    {"pinion_teeth": 26, "pitch_cone_angle": 35, "module": 5, "face_width": 37},
    note=_("The face width is ours."),
    problem=_(
        "A straight bevel gear has 26 teeth, a module of 5 mm and a pitch cone angle of 35°. Find the "
        "dimensions needed to make it."
    ),
)

WORKSHEET = Sheet.write(
    "bevel_gear",
    _("Straight bevel gears"),
    [task, cones, module, dimensions, strength],
    version=1,
    assumptions=(
        _("The shafts meet at 90°, and the teeth have no profile shift."),
        *tooth_strength.ASSUMPTIONS,
    ),
    asked=(
        "pinion_cone_angle",
        "pinion_virtual_teeth",
        "form_factor",
        "min_mean_module",
        "min_module",
        "pinion_tip_diameter",
        "cone_distance",
        "dedendum_angle",
        "tangential_force",
        "bending_stress",
        "contact_pressure",
    ),
    usual_task={
        "pinion_teeth": (17, 24),
        "wheel_teeth": (30, 70),
        "torque": (30, 200),
        "speed": (200, 1000),
        "service_life": (5000, 20_000),
    },
    topic=Topic.GEARS,
    keywords=_("cone, angle drive"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "A load-sharing factor above 1, or an iron pinion's coefficient for a steel one, now fails a "
                "check."
            )
        )
    ],
)
