"""The interference must lie between what carries the load and what the parts can bear."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.elements.fit.designation import fits
from calculations.elements.fit.deviations import deviations, in_order, nominal_diameter
from calculations.elements.fit.sketches import ZONES
from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Choice,
    Example,
    Expression,
    Formula,
    Given,
    Revision,
    Rule,
    Select,
    Sheet,
    Topic,
    pi,
)
from calculations.engine.functions import minimum, sqrt
from calculations.engine.units import ONE, MPa, Nm, kN, mm, um
from calculations.literature import design_practice, rutkowski, textbook_example

from . import materials, strength
from .assembly import assembly
from .sketches import JOINT, REMINDER

_ASSEMBLIES = Catalogue.of_options(press=_("Press fit"), shrink=_("Shrink fit"))
# The lightest interference comes first, and the costly sixth grade of hole last.
_USUAL = fits(
    "H7/p6 H7/r6 H7/s6 H7/t6 H7/u6 H7/v6 H7/x6 H7/y6 H7/z6 H8/s7 H8/u8 H8/x8 H8/z8 S7/h6 T7/h6 U8/h7 "
    "H6/p5 H6/r5 H6/s5 H6/t5 H6/u5 H6/v5 H6/x5"
)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The shaft is made a little thicker than the bore. Forced together, both parts spring, "
            "and friction alone carries the load. A wheel's body inside a rim counts as the shaft."
        ),
        JOINT,
    )
    torque = partial(Given, "M_s", _("Torque"), Nm, limits=NOT_NEGATIVE, usual=(0, 50_000))
    with s.when(s.axial_force.is_entered()):
        s.torque = torque(optional=True)
    s.torque = torque()
    s.axial_force = Given("F", _("Axial force"), kN, limits=NOT_NEGATIVE, usual=(0, 1000), optional=True)
    nominal_diameter(s, "d")
    s.hub_length = Given("l", _("Length of the hub"), mm, usual=(10, 500))
    s.hub_outer_diameter = Given("D_z", _("Outer diameter of the hub"), mm, usual=(10, 1000))
    s.shaft_bore = Given("d_w", _("Bore of the shaft"), mm, limits=NOT_NEGATIVE, usual=(0, 400), default=0)
    s.assembly = Select(_("Way of joining"), _ASSEMBLIES, default="press", given=True)


def pressure(s: Sheet) -> None:
    s.step(
        "pressure",
        _("Pressure that carries the load"),
        _(
            "Friction over the whole seat must exceed the force that would slide it. The coefficient is "
            "taken low on purpose, and is the only margin against slipping."
        ),
        REMINDER,
    )
    materials.friction_pair(s)
    materials.friction(s, key="friction_coefficient", pressed=materials.PRESSED, shrunk=materials.SHRUNK)
    d, mu, length = s.nominal_diameter, s.friction_coefficient, s.hub_length
    needed = partial(Formula, "p", _("Least pressure"), MPa)
    with s.when(s.axial_force.is_entered()):
        with s.when(s.torque.is_entered()):
            resultant = sqrt((2 * s.torque / d) ** 2 + s.axial_force**2)
            s.required_pressure = needed(resultant / (mu * pi * d * length), source=design_practice())
        s.required_pressure = needed(s.axial_force / (mu * pi * d * length), source=rutkowski("(4.4)"))
    s.required_pressure = needed(2 * s.torque / (mu * pi * d**2 * length), source=rutkowski("(4.4)"))


def _lame(part: Sheet) -> Expression:
    return (1 + part.diameter_ratio**2) / (1 - part.diameter_ratio**2)


def least_interference(s: Sheet) -> None:
    s.step(
        "least_interference",
        _("Interference that gives it"),
        _(
            "Each part gives way like a thick-walled tube: the thinner its wall, the more. Pressing also "
            "flattens the peaks of both surfaces, and that much of the measured interference is lost."
        ),
        REMINDER,
    )
    (shaft, hub), d, source = materials.members(s), s.nominal_diameter, rutkowski("(4.9)")
    for part, inner, outer, message in (
        (shaft, s.shaft_bore, d, _("The shaft's bore must be smaller than the nominal diameter.")),
        (hub, d, s.hub_outer_diameter, _("The hub's outer diameter must exceed the nominal diameter.")),
    ):
        has_wall = Rule(inner < outer, message)
        part.diameter_ratio = Formula(
            "Δ", _("Hollowness"), ONE, inner / outer, source=source, holds=[has_wall]
        )
    coefficient = partial(Formula, "c", _("Coefficient of compliance"), ONE, source=source)
    shaft.coefficient = coefficient(_lame(shaft) - shaft.poisson_ratio)
    hub.coefficient = coefficient(_lame(hub) + hub.poisson_ratio)
    s.required_interference = Formula(
        "N",
        _("Least effective interference"),
        um,
        s.required_pressure * d * materials.compliance(s),
        source=rutkowski("(4.9a)"),
    )
    measured = partial(Formula, "N′", _("Least measured interference"), um)
    with s.when(s.assembly.is_("press")):
        for part in (shaft, hub):
            part.roughness = Choice(
                "R_z", _("Height of the roughness"), um, default=5, limits=NOT_NEGATIVE, usual=(3.2, 20)
            )
        s.required_measured_interference = measured(
            s.required_interference + 1.2 * (shaft.roughness + hub.roughness), source=rutkowski("(4.10)")
        )
    s.required_measured_interference = measured(s.required_interference, source=rutkowski("4.4"))


def greatest_interference(s: Sheet) -> None:
    s.step(
        "greatest_interference",
        _("Interference that the parts bear"),
        _(
            "The stress is greatest at each part's bore. The weaker part, nearly always the hub, "
            "limits the pressure and with it the interference."
        ),
        REMINDER,
    )
    shaft, hub = materials.members(s)
    allowable = partial(Formula, "p_dop", _("Allowable pressure"), MPa, source=rutkowski(_("table 4.2")))
    solid = s.shaft_bore.equals(0)
    with s.when(shaft.material_kind.is_("grey_iron")):
        with s.when(solid):
            shaft.allowable_pressure = allowable(shaft.allowable_compressive_stress)
        shaft.allowable_pressure = allowable(
            0.5 * (1 - shaft.diameter_ratio**2) * shaft.allowable_compressive_stress
        )
    with s.when(solid):
        shaft.allowable_pressure = allowable(shaft.yield_strength)
    shaft.allowable_pressure = allowable(0.58 * (1 - shaft.diameter_ratio**2) * shaft.yield_strength)
    with s.when(hub.material_kind.is_("grey_iron")):
        hub.allowable_pressure = allowable(
            hub.allowable_tensile_stress / (_lame(hub) + hub.tension_to_compression_ratio)
        )
    hub.allowable_pressure = allowable(0.58 * (1 - hub.diameter_ratio**2) * hub.yield_strength)
    s.allowable_pressure = allowable(minimum(shaft.allowable_pressure, hub.allowable_pressure))
    s.allowable_interference = Formula(
        "N_dop",
        _("Allowable interference"),
        um,
        s.allowable_pressure * s.nominal_diameter * materials.compliance(s),
        source=rutkowski("(4.9)"),
    )
    strength.under_the_load(s)


def fit(s: Sheet) -> None:
    s.step(
        "fit",
        _("Choice of the fit"),
        _(
            "Any shaft may meet any hub. The loosest pair must still carry the load, and the tightest "
            "must do no harm."
        ),
        ZONES,
    )
    deviations(s, _USUAL)
    limit = partial(Formula, source=rutkowski("(1.15), (1.16)"), holds=in_order(s))
    s.min_interference = limit(
        "N_min", _("Least interference"), um, s.shaft_lower_deviation - s.hole_upper_deviation
    )
    s.max_interference = limit(
        "N_max", _("Greatest interference"), um, s.shaft_upper_deviation - s.hole_lower_deviation
    )
    s.check(
        "min_interference",
        _("The loosest pair carries the load"),
        s.min_interference >= s.required_measured_interference,
        remedy=_("Take a later letter, or smoother surfaces."),
        change=[s.fit, s.shaft_roughness, s.hub_roughness],
    )
    s.check(
        "max_interference",
        _("The tightest pair does no harm"),
        s.max_interference <= s.allowable_interference,
        remedy=_("Take an earlier letter, finer grades or a stronger material."),
        change=[s.fit, s.hub_material, s.shaft_material],
    )


EXAMPLE = Example(
    textbook_example("4.1"),
    {
        "torque": 2600,
        "nominal_diameter": 280,
        "hub_length": 70,
        "hub_outer_diameter": 300,
        "shaft_bore": 80,
        "assembly": "press",
        "shaft_material": "E335",
        "hub_material": "41Cr4",
        "shaft_roughness": 5,
        "hub_roughness": 5,
        "fit": "H7/s6",
    },
    note=_("The book's deviations for s6 are those of the next range of sizes."),
    problem=_(
        "A gear rim of 41Cr4 is pressed onto a wheel body of E335, on a seat 280 mm across and 70 mm "
        "long. Choose a fit that holds 2600 N·m without making either part yield."
    ),
)

WORKSHEET = Sheet.write(
    "interference_fit",
    _("Press or shrink fit"),
    [task, materials.materials, pressure, least_interference, greatest_interference, fit, assembly],
    version=1,
    asked=(
        "friction_coefficient",
        "required_pressure",
        "shaft_coefficient",
        "hub_coefficient",
        "required_interference",
        "required_measured_interference",
        "hub_allowable_pressure",
        "allowable_interference",
        "hole_upper_deviation",
        "shaft_lower_deviation",
        "min_interference",
        "press_force",
        "temperature_change",
    ),
    usual_task={
        "torque": (500, 1000),
        "nominal_diameter": (50, 70),
        "hub_length": (60, 100),
        "hub_outer_diameter": (130, 180),
    },
    topic=Topic.HUBS,
    keywords=_("interference, hub, Lamé"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that the press crushes neither part, and that the load does not make the shaft "
                "yield. A heat-treated hub may no longer be heated beyond its tempering. A bronze or a grey "
                "iron may be named by its grade alone."
            )
        )
    ],
)
