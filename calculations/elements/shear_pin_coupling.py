"""A pinned sleeve coupling whose pin is meant to break."""

from functools import partial
from math import floor

from django.utils.translation import gettext_lazy as _

from calculations.elements import rigid_coupling
from calculations.engine import (
    Candidates,
    Catalogue,
    Column,
    Example,
    Formula,
    Given,
    Revision,
    Row,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    look_up,
    pi,
)
from calculations.engine.functions import minimum, sqrt
from calculations.engine.units import MPa, Nm, kW, mm, rpm
from calculations.formulas import coupling_fasteners as fasteners
from calculations.formulas.coupling_shafts import shaft_torsion
from calculations.formulas.couplings import coupling_torque, design_torque
from calculations.literature import own_data, rutkowski
from calculations.sketches.couplings import section

SHEAR_STRENGTH = Column("shear_strength_mpa", "R_t", _("Shear strength of the pin"), MPa)
PIN_MATERIALS = Catalogue(
    (
        Row("S185", {SHEAR_STRENGTH: 280.0}, _("Steel S185 (St0S)"), aliases=("St0S", "St0")),
        Row("copper", {SHEAR_STRENGTH: 200.0}, _("Copper")),
        # This is the top of the range of 90 to 120 MPa, since a pin that is too strong protects nothing.
        Row("aluminium", {SHEAR_STRENGTH: 120.0}, _("Aluminium")),
    ),
    shown=(SHEAR_STRENGTH,),
    source=rutkowski("14.5"),
    name="shear_pin_materials",
    title=_("Materials of shear pins"),
)
_SECTION = Sketch(partial(section, kind="sleeve"), _("Section of the coupling"))
_REMINDER = _SECTION._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A shear pin is a mechanical fuse: the cheapest part of the drive is made the weakest, so that "
            "a jam breaks it and nothing else."
        ),
        _REMINDER,
    )
    with s.when(~s.torque.is_entered()):
        s.power = Given("P", _("Power"), kW)
        s.speed = Given("n", _("Rotational speed"), rpm)
    s.shaft_diameter = Given("d", _("Diameter of the shaft"), mm)
    coupling_torque(s)


def release_torque(s: Sheet) -> None:
    s.step(
        "design_torque",
        _("Torque at release"),
        _(
            "The rest of the drive is built for the nominal torque times the overload factor. The pin must "
            "be gone by then. It is sheared where the shaft meets the sleeve."
        ),
        _REMINDER,
    )
    with s.in_open_step():
        design_torque(s)
    rigid_coupling.sleeve(s)
    rigid_coupling.sleeve_force(s)


def pin(s: Sheet) -> None:
    s.step(
        "pin",
        _("The shear pin"),
        _(
            "This calculation runs the other way from most: it uses the real strength, with no safety "
            "factor, and the diameter is rounded down. Round it only a little, or every start will break it."
        ),
        _SECTION,
    )
    source = rutkowski("(14.26)")
    s.pin_material = Select(_("Material of the shear pin"), PIN_MATERIALS, candidates=among("S185"))
    s.shear_strength = look_up(s.pin_material, SHEAR_STRENGTH)
    s.max_pin_diameter = Formula(
        "d_max",
        _("Greatest diameter that still breaks"),
        mm,
        sqrt(4 * s.tangential_force / (pi * s.shear_plane_count * s.shear_strength)),
        source=source,
    )
    thickest = minimum(s.max_pin_diameter, s.shaft_diameter / 3)
    fasteners.cross_pin(s, Candidates(lambda most: [max(floor(10 * most), 1) / 10], thickest))
    fasteners.shear_stress(s, s.pin_diameter, s.shear_plane_count, "(14.26)")
    s.breaking_torque = Formula(
        "M_t",
        _("Torque that breaks the pin"),
        Nm,
        pi * s.pin_diameter**2 * s.shear_plane_count * s.shear_strength * s.shaft_diameter / 8,
        source=rutkowski("(14.4), (14.26)"),
    )
    s.advise(
        s.breaking_torque,
        unless=s.breaking_torque >= 0.8 * s.design_torque,
        message=_("The pin breaks well below the design torque, so ordinary starts may shear it."),
    )
    change = [s.pin_diameter, s.pin_material]
    s.check(
        "release",
        _("The pin breaks under overload"),
        s.shear_stress >= s.shear_strength,
        remedy=_("Take a thinner pin or a weaker material."),
        change=change,
    )
    s.check(
        "nominal_torque",
        _("The pin survives the nominal torque"),
        s.breaking_torque > s.torque,
        remedy=_("Take a thicker pin or a stronger material."),
        change=change,
    )


EXAMPLE = Example(
    own_data("14.5"),
    {
        "power": 4,
        "speed": 480,
        "shaft_diameter": 32,
        "driven_machine": "light_shocks",
        "shear_plane_count": 2,
        "pin_material": "S185",
        "pin_diameter": 4.5,
    },
    problem=_(
        "A shear pin protects a drive of 4 kW at 480 rpm on a 32 mm shaft. Choose a pin that carries "
        "light shocks and breaks under an overload."
    ),
)

WORKSHEET = Sheet.write(
    "shear_pin_coupling",
    _("Shear-pin coupling"),
    [task, release_torque, pin, shaft_torsion],
    version=1,
    asked=(
        "torque",
        "overload_factor",
        "design_torque",
        "tangential_force",
        "shear_strength",
        "max_pin_diameter",
        "shear_stress",
        "breaking_torque",
    ),
    usual_task={"power": (4, 8), "speed": (300, 500), "shaft_diameter": (35, 40)},
    topic=Topic.COUPLINGS,
    keywords=_("safety coupling, overload, torque limiter"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that the pin is not too thick for its shaft, and that the sleeve is large "
                "enough. The shaft must outlast the pin."
            )
        )
    ],
)
