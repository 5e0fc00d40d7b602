"""The jack's steps in order, with its task."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Blueprint, Given, Revision, Select, Sheet, Sketch, Topic
from calculations.engine.units import kN, mm

from . import (
    base,
    body,
    buckling,
    column,
    crown,
    drawings,
    hand_bending,
    handle,
    nut,
    nut_body,
    screw,
    set_screw,
    sketches,
)
from .example import EXAMPLE
from .materials import OVERVIEW, materials
from .model.components import components


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A handle turns a screw in a nut that is fixed in the body. The screw rises and lifts the load, "
            "which rests on a crown that does not turn."
        ),
        OVERVIEW,
    )
    s.load = Given("Q", _("Load to be lifted"), kN, usual=(8, 65))
    s.lift_height = Given("h", _("Height of lift"), mm, usual=(120, 550))
    s.thread_form = Select(
        _("Form of the thread"),
        screw.THREAD_FORMS,
        given=True,
        optional=True,
        note=_("Leave it empty if the task allows either."),
    )


STEPS = (
    task,
    materials,
    screw.core,
    buckling.estimated,
    crown.torque,
    screw.combined_stress,
    screw.self_locking,
    nut.height,
    nut_body.wall_and_flange,
    set_screw.set_screw,
    crown.crown,
    handle.handle,
    body.body,
    base.base,
    buckling.real,
    column.stepped_column,
    hand_bending.hand_bending,
)

WORKSHEET = Sheet.write(
    "screw_jack",
    _("Screw jack"),
    STEPS,
    version=1,
    asked=(
        "screw_allowable_compressive_stress",
        "required_core_diameter",
        "euler_core_diameter",
        "slenderness",
        "euler_stress",
        "tetmajer_stress",
        "buckling_safety_factor",
        "lead_angle",
        "friction_angle",
        "thread_torque",
        "collar_torque",
        "axial_stress",
        "torsional_stress",
        "equivalent_stress",
        "overall_efficiency",
        "required_nut_working_height",
        "required_handle_length",
    ),
    assumptions=(
        _("The jack is driven by hand and holds its load without a brake."),
        _("The load acts along the screw's axis."),
        _("The nut is fixed in a tube that is welded to the base."),
        _("It is made as a single piece."),
    ),
    schematic=Sketch(sketches.assembly, _("Schematic of the screw jack")),
    parts=components,
    topic=Topic.PROJECTS,
    keywords=_("power screw, lifting, buckling, trapezoidal thread"),
    example=EXAMPLE,
    proposed_terms={"required_buckling_safety": str(buckling.SOUND_SAFETY)},
    revisions=(
        Revision(
            _(
                "Screw and tube are now checked for buckling together, and the base as a plate and for tipping. "
                "Steels softer than E295 have their own Tetmajer line. New checks cover the set screw's seat, "
                "the crown's height, the room that the parts need, the joint of tube and base, and whether their "
                "steel can be welded."
            ),
            changed=("tetmajer_intercept", "tetmajer_slope", "required_base_thickness"),
        ),
        Revision(_("The force on the handle must not bend the screw or the tube for good.")),
    ),
    drawings=(
        Blueprint("assembly", _("Screw jack"), drawings.assembly),
        Blueprint("screw", _("Lifting screw"), drawings.screw),
        Blueprint("nut", _("Flanged nut"), drawings.nut),
    ),
)
