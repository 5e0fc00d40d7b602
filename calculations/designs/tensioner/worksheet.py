"""The tensioner's steps in order, with its task and its materials."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.steels import BOLT_CLASSES, STEELS, TENSILE_STRENGTH, YIELD_STRENGTH
from calculations.engine import (
    Blueprint,
    Example,
    Given,
    Limits,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    look_up,
)
from calculations.engine.units import deg, kN
from calculations.formulas import joints

from . import bolt, drawings, eye, fork, nut, pin, sketches, weld
from .model.parts import components

_WELDABLE_FIRST = replace(STEELS, rows=tuple(sorted(STEELS.rows, key=lambda row: "weldable" not in row.tags)))
_OVERVIEW = Sketch(sketches.overview, _("The tensioner on its plate"), in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A rope is anchored to a plate through a turnbuckle. Turning the nut draws a right-hand and "
            "a left-hand eye bolt together, so every part carries the rope's full tension."
        ),
        _OVERVIEW,
    )
    s.rope_tension = Given("Q", _("Greatest tension in the rope"), kN, usual=(4, 50))
    s.rope_angle = Given("β", _("Angle of the rope to the plate"), deg, limits=Limits(0, 90))


def materials(s: Sheet) -> None:
    s.step(
        "materials",
        _("Materials"),
        _(
            "Bolts are bought by property class. The pin is small and heavily bent, so it needs a strong "
            "steel; the fork is welded, so it needs one with little carbon. Indices 1, 3 and 6 are "
            "the parts' numbers in the schematic."
        ),
        _OVERVIEW,
    )
    s.bolt_class = Select(
        _("Property class of the eye bolts"),
        BOLT_CLASSES,
        candidates=among("5.6", "4.8", "5.8", "6.8", "8.8", "10.9"),
        note=_("Classes 4.8 and 5.6 are usual."),
    )
    s.bolt_yield_strength = look_up(
        s.bolt_class, YIELD_STRENGTH, symbol="R_e1", label=_("Yield strength of the bolt")
    )
    s.bolt_tensile_strength = look_up(
        s.bolt_class, TENSILE_STRENGTH, symbol="R_m1", label=_("Tensile strength of the bolt")
    )
    s.pin_material = Select(
        _("Steel of the pin"),
        STEELS,
        candidates=among("C55+N", "E335", "C55+QT", "41Cr4", "42CrMo4", "35HGS"),
        note=_("E335 and C55 are usual."),
    )
    s.pin_yield_strength = look_up(
        s.pin_material, YIELD_STRENGTH, symbol="R_e3", label=_("Yield strength of the pin")
    )
    s.pin_tensile_strength = look_up(
        s.pin_material, TENSILE_STRENGTH, symbol="R_m3", label=_("Tensile strength of the pin")
    )
    s.fork_material = Select(
        _("Steel of the fork"),
        _WELDABLE_FIRST,
        candidates=among("S275", "E295"),
        note=_("S275 and E295 are usual. Weldable steels come first."),
    )
    joints.weldability(s.member("fork_"))
    s.fork_yield_strength = look_up(
        s.fork_material, YIELD_STRENGTH, symbol="R_e6", label=_("Yield strength of the fork")
    )
    s.fork_tensile_strength = look_up(
        s.fork_material, TENSILE_STRENGTH, symbol="R_m6", label=_("Tensile strength of the fork")
    )


STEPS = (
    task,
    materials,
    bolt.preliminary_size,
    bolt.core_strength,
    eye.tension,
    eye.pressure,
    nut.turnbuckle,
    fork.width,
    fork.height,
    pin.bending,
    pin.washer,
    pin.length,
    pin.split_pin,
    weld.strength,
)

EXAMPLE = Example(
    _("Our own data, worked by the method of the AGH design worksheet"),
    {
        "rope_tension": 20,
        "rope_angle": 30,
        "bolt_class": "5.6",
        "pin_material": "C55+N",
        "fork_material": "S275",
        "bolt_safety_factor": 2.8,
        "thread": "M24",
        "thread_friction_coefficient": 0.15,
        "bolt_length": 120,
        "locking": "lock_nuts",
        "fork_safety_factor": 2.8,
        "fork_width": 15,
        "fork_height": 90,
        "pin_length": 80,
        "split_pin_length": 32,
        "weld_type": "butt",
        "weld_arm": 50,
        "weld_quality_factor": 1,
    },
    problem=_(
        "A rope pulls with 20 kN at 30° to a steel plate. Design the turnbuckle that tensions it, "
        "with the pin, the fork and the weld that fix it to the plate."
    ),
)

WORKSHEET = Sheet.write(
    "tensioner",
    _("Screw tensioner"),
    STEPS,
    version=1,
    asked=(
        "required_core_diameter",
        "pitch_diameter",
        "axial_stress",
        "lead_angle",
        "friction_angle",
        "thread_torque",
        "torsional_stress",
        "equivalent_stress",
        "eye_allowable_pressure",
        "pin_bending_moment",
        "pin_bending_stress",
        "weld_bending_stress",
        "weld_equivalent_stress",
    ),
    assumptions=(
        _("The device is safety-critical."),
        _("It is assembled and used in the field."),
        _("It is made as a single piece."),
        _("The rope's tension must be adjustable."),
    ),
    schematic=Sketch(sketches.assembly, _("Schematic of the tensioner")),
    parts=components,
    drawings=(
        Blueprint("assembly", _("Screw tensioner"), drawings.assembly),
        Blueprint("fork", _("Welded fork"), drawings.fork),
    ),
    topic=Topic.PROJECTS,
    keywords=_("turnbuckle, rope, eye bolt"),
    example=EXAMPLE,
    proposed_terms={"locking": "lock_nuts"},
    revisions=[
        Revision(
            _(
                "New checks cover the nut's thread and body, self-locking, the fork's steel and ends, the size "
                "of fillet welds and room to lay them, and whether the parts clear each other and the plate. "
                "Your own dimensions of standard parts must fit together. "
                "You can add lock nuts, and round the throat to whole millimetres."
            )
        )
    ],
)
