"""The gearbox's steps in order."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculations.engine import Revision, Sheet, Text, Topic

from . import (
    clearances,
    cooling,
    drawings,
    drive,
    housing,
    joints,
    layout,
    mass,
    oil,
    overload,
    shafts,
    sketches,
)
from .example import EXAMPLE
from .parts import GEAR_DATA, SHAFT_DATA, components
from .sketches.stand_ins import lay_out_by
from .stages import stages


def _group(name: Text, *steps: Callable[[Sheet], None]) -> Callable[[Sheet], None]:
    def write(s: Sheet) -> None:
        for step in steps:
            step(s.part("", name))

    return write


def _one_step(title: Text, *sections: Callable[[Sheet], None]) -> Callable[[Sheet], None]:
    def write(s: Sheet) -> None:
        with s.one_step(title):
            for section in sections:
                section(s)

    return write


STEPS = (
    _group(
        _("Drive"),
        drive.task,
        _one_step(_("Choice of the motor"), drive.motor, overload.motor_torques),
        drive.ratios,
    ),
    stages,
    _group(
        _("Layout"),
        _one_step(_("Checks of the whole drive"), layout.output_speed, overload.teeth),
        layout.walls,
        layout.positions,
        joints.allowable_pressure,
    ),
    shafts.shafts,
    shafts.third_shaft,
    joints.coupling,
    _group(
        _("Housing"),
        _one_step(_("Dimensions of the housing"), clearances.clearances, housing.box),
        oil.oil,
        _one_step(_("Cooling and mass"), cooling.heat, mass.mass),
    ),
)

WORKSHEET = Sheet.write(
    "gearbox",
    _("Gear reducer"),
    STEPS,
    version=1,
    asked=(
        "required_motor_power",
        "required_ratio",
        "shaft_1.torque",
        "stage_1.pinion_reference_diameter",
        "stage_1.reference_centre_distance",
        "stage_1.transverse_contact_ratio",
        "stage_1.tangential_force",
        "stage_1.radial_force",
        "stage_1.nominal_contact_stress",
        "stage_1.contact_stress",
        "stage_1.pinion_contact_safety",
        "stage_1.pinion_nominal_bending_stress",
        "stage_1.pinion_bending_safety",
        "shaft_2.speed",
        "shaft_2.torque",
        "shaft_2.wheel_key.bearing_pressure",
        "shaft_2.moment_about_a_y",
        "shaft_2.reaction_b_y",
        "shaft_2.reaction_a_y",
        "shaft_2.reaction_b",
        "shaft_2.load_1_bending_moment",
        "shaft_2.load_1_equivalent_moment",
        "shaft_2.load_1_min_diameter",
        "shaft_2.wheel_keyway.safety_factor",
        "shaft_2.bearings.b_equivalent_load",
        "shaft_2.bearings.b_life_hours",
        "temperature_rise",
    ),
    assumptions=(
        _("The reducer runs in one direction, at constant speed, and is coupled directly at both ends."),
        _("The shafts are parallel and lie in one horizontal plane. Each pinion is cut on its shaft."),
        _("The gears dip in oil, in a cast housing split in the plane of the shafts."),
        _("Parts are sized for the power that the machine draws, not for the motor's rated power."),
        _(
            "A formula is written out where it is first used, and later with its numbers alone. Minor factors "
            "are given as results, and checks of mere fit stand only in the summary."
        ),
    ),
    schematic=sketches.ASSEMBLY,
    layout=sketches.LAYOUT,
    parts=components,
    drawings=drawings.BLUEPRINTS,
    tables=(GEAR_DATA, SHAFT_DATA),
    abridged=True,
    topic=Topic.PROJECTS,
    keywords=_("gearbox, speed reducer, transmission"),
    example=EXAMPLE,
    proposed_terms={f"stage_{number}.transverse_load_method": "tabulated" for number in (1, 2)},
    revisions=[
        Revision(
            _(
                "The preliminary size of a stage is larger, so that it passes, and gives a least module. A stage's "
                "ratio is limited to 8, and you can choose the split. The tabulated K_α now covers "
                "lightly loaded helical gears too. The face width is checked, Z_R is capped, and spur gears no "
                "longer ask for the edition of Z_β. A tooth's safety below 1 always fails. A face too narrow for "
                "the span gets a constant chord."
            ),
            changed=[
                *(
                    f"stage_{number}.{key}"
                    for number in (1, 2)
                    for key in (
                        "required_pinion_diameter",
                        "roomy_pinion_diameter",
                        "transverse_load_factor",
                        "roughness_factor",
                    )
                ),
            ],
        ),
        Revision(
            _(
                "New checks see that the parts clear each other and can be mounted, that the motor starts the "
                "machine and breaks nothing when it stalls, and that the oil stands at a sound level. Every "
                "shoulder that carries torque is checked for fatigue. A key's pressure allows for a soft shaft or "
                "wheel. A fan lengthens the input shaft, and the reducer has a mass. The drawings order the "
                "heat treatments that were calculated."
            ),
            changed=[
                "shaft_1.seal_length",
                *(f"shaft_{number}.material" for number in (1, 2)),
                *(f"shaft_{number}.journal_shoulder.fillet_radius" for number in (2, 3)),
                *(
                    f"shaft_{joint}_{kind}.allowable_pressure"
                    for joint in ("1.end", "2.wheel", "2.end", "3.wheel", "3.end")
                    for kind in ("key", "spline")
                ),
            ],
        ),
    ],
)
lay_out_by(WORKSHEET)
