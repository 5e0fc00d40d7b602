"""The task, and the steps in order."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.gears import MODULES
from calculations.engine import (
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import cos, floor
from calculations.engine.units import ONE, deg, mm
from calculations.formulas import gear_layout
from calculations.literature import rutkowski, textbook_example
from calculations.sketches.gears import textbook as sketches

from .centres import centres
from .shifts import reference_circles, undercut
from .teeth import mesh, teeth

_ASSEMBLIES = Catalogue.of_options(axial=_("slid in along its axis"), radial=_("moved in along a radius"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The module sets the size of a tooth, and the numbers of teeth set the gears. Give the teeth, or "
            "give the ratio and the centre distance, and the nearest whole numbers are proposed."
        ),
        Sketch(sketches.pitch_circles, _("The pair's pitch circles"), in_report=False),
    )
    s.module = Given("m", _("Normal module"), mm, usual=(1, 25), series=MODULES)
    gear_layout.arrangement(s)
    with s.when(s.mesh.is_("internal")):
        s.assembly = Select(_("The pinion is fitted"), _ASSEMBLIES, default="axial", given=True)
        s.advise(
            s.assembly,
            unless=s.assembly.is_("radial") | s.helix_angle.equals(0),
            message=_("A helical pinion is usually moved in along a radius."),
        )
    s.pressure_angle = Given(
        "α_n", _("Pressure angle"), deg, limits=Limits(10, 35), usual=(15, 25), default=20
    )
    s.required_ratio = Given("i_z", _("Required ratio"), ONE, usual=(1, 8), optional=True)
    s.required_centre_distance = Given("a_z", _("Required centre distance"), mm, optional=True)
    _teeth(s)


def _teeth(s: Sheet) -> None:
    proposed = s.required_ratio.is_entered() & s.required_centre_distance.is_entered()
    span = 2 * s.required_centre_distance * cos(s.helix_angle)
    source = rutkowski(_("example 11.1"))
    fitting = Formula(
        "z′_1",
        _("Pinion teeth that would fit"),
        ONE,
        span / (s.module * (s.required_ratio + 1)),
        source=source,
    )
    with s.when(proposed):
        with s.when(s.mesh.is_("internal")):
            s.suggested_pinion_teeth = replace(
                fitting,
                expression=span / (s.module * (s.required_ratio - 1)),
                holds=[
                    Rule(s.required_ratio > 1, _("The ring must have more teeth than the gear inside it."))
                ],
            )
        s.suggested_pinion_teeth = fitting
        s.suggested_wheel_teeth = Formula(
            "z′_2",
            _("Wheel teeth that would fit"),
            ONE,
            s.required_ratio * s.suggested_pinion_teeth,
            source=source,
        )
    for gear, given, suggested in zip(
        gear_layout.pinion_and_wheel(s),
        (gear_layout.teeth((7, 60)), gear_layout.teeth((14, 200))),
        (s.suggested_pinion_teeth, s.suggested_wheel_teeth),
        strict=True,
    ):
        with s.when(~proposed):
            gear.teeth = given
        gear.teeth = Choice(
            "z",
            given.label,
            ONE,
            whole=True,
            limits=given.limits,
            usual=given.usual,
            default=floor(suggested + 0.5),
        )


EXAMPLE = Example(
    textbook_example("11.5"),
    {
        "module": 5,
        "pressure_angle": 20,
        "required_centre_distance": 170,
        "pinion_teeth": 19,
        "wheel_teeth": 47,
        "pinion_shift_coefficient": 0.55,
        "wheel_shift_coefficient": 0.55,
    },
    problem=_(
        "Spur gears of 19 and 47 teeth and a module of 5 mm have to mesh on shafts 170 mm apart. Find "
        "their profile shifts and dimensions."
    ),
)

WORKSHEET = Sheet.write(
    "gear_geometry",
    _("Geometry of a gear pair"),
    [task, reference_circles, undercut, centres, teeth, mesh],
    version=1,
    assumptions=(_("The teeth are involute and of normal height. Backlash is left out."),),
    asked=(
        "pinion_pitch_diameter",
        "reference_centre_distance",
        "pinion_virtual_teeth",
        "pinion_min_shift_practical",
        "centre_distance",
        "pinion_tip_diameter",
        "pinion_root_diameter",
        "transverse_contact_ratio",
    ),
    usual_task={"module": (4, 4), "pinion_teeth": (10, 22), "wheel_teeth": (30, 80)},
    topic=Topic.GEARS,
    keywords=_("tooth, teeth, module, profile shift, involute"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The face width and a helical pair's transverse contact ratio are now checked, and so is that no "
                "tip digs into the root of its mate."
            )
        )
    ],
)
