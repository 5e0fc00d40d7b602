"""The material, the pulleys and their distance."""

from dataclasses import replace
from math import floor

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import drives as tables
from calculations.catalogues.preferred_numbers import R20
from calculations.engine import (
    FRACTION,
    Candidates,
    Choice,
    Constant,
    Example,
    Formula,
    Limits,
    Revision,
    Select,
    Sheet,
    Topic,
    among,
    look_up,
    round_sizes,
)
from calculations.engine.functions import cbrt, minimum, sqrt
from calculations.engine.units import ONE, MPa, kW, metre, mm, rpm
from calculations.formulas import belt_drives, belts, drives
from calculations.literature import own_data, rutkowski

from .loads import fitting, strength, tensions

_THICKEST_BELT_MM = 8


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A flat belt carries power by friction alone. It runs fast and quietly over a long distance, "
            "and slips when overloaded, which spares the machine."
        ),
        belt_drives.BELT_DRIVE._replace(in_report=False),
    )
    drives.duty(s)
    s.driven_machine = Select(_("Driven machine"), tables.BELT_DUTIES, default="normal", given=True)
    s.overload_factor = replace(
        look_up(s.driven_machine, tables.BELT_OVERLOAD), limits=Limits(1), usual=(1, 2.5)
    )
    with s.folded():
        s.efficiency = Choice(
            "η", _("Efficiency of the belt drive"), ONE, limits=FRACTION, usual=(0.94, 0.98), default=0.96
        )
    s.motor_power = Formula(
        "P_s",
        _("Power that the motor needs"),
        kW,
        s.overload_factor * s.power / s.efficiency,
        source=rutkowski("(13.12)"),
    )


def material(s: Sheet) -> None:
    s.step(
        "belt_material",
        _("Material of the belt"),
        _(
            "The material sets every limit of the drive. A stiff belt needs pulleys that are large for its "
            "thickness, and a heavy one must run slowly."
        ),
    )
    s.material = Select(_("Material of the belt"), tables.FLAT_BELTS, candidates=among("soft_leather"))
    s.allowable_tensile_stress = look_up(s.material, tables.BELT_STRESS)
    s.friction_coefficient = replace(look_up(s.material, tables.FRICTION), limits=FRACTION)
    s.diameter_to_thickness = replace(
        look_up(s.material, tables.DIAMETER_TO_THICKNESS),
        note=_("The table gives the least. Up to twice as much lets the belt last longer."),
    )
    s.elastic_modulus = look_up(s.material, tables.BELT_MODULUS)
    s.bending_modulus = look_up(s.material, tables.BELT_BENDING_MODULUS)
    s.density = look_up(s.material, tables.BELT_DENSITY)
    s.allowable_belt_speed = look_up(s.material, tables.BELT_SPEED)
    s.allowable_bending_frequency = look_up(s.material, tables.BENDING_FREQUENCY)


def _round_thickness(greatest: float) -> list[float]:
    step = 0.5 if greatest >= 1 else 0.05
    return [min(max(floor(greatest / step), 1) * step, _THICKEST_BELT_MM)]


def pulleys(s: Sheet) -> None:
    s.step(
        "pulleys",
        _("Pulleys"),
        _(
            "A larger pulley drives the belt faster, so the same power takes less force, and bends it less. "
            "The belt creeps as it stretches, so the driven pulley turns a little slower than the diameters say."
        ),
    )
    with s.folded():
        s.diameter_coefficient = Choice(
            "c", _("Coefficient of the pulley's size"), ONE, usual=(0.2, 0.3), default=0.25
        )
    # (13.3) is empirical: it gives metres from kilowatts, revolutions a minute and megapascals.
    load = s.overload_factor * (s.power / Constant(1, kW))
    capacity = (s.speed / Constant(1, rpm)) * (s.allowable_tensile_stress / Constant(1, MPa))
    s.suggested_driver_diameter = Formula(
        "D_1s",
        _("Suggested diameter of the driving pulley"),
        mm,
        s.diameter_coefficient * sqrt(s.diameter_to_thickness) * cbrt(load / capacity) * Constant(1, metre),
        source=rutkowski("(13.3)"),
    )
    belt_drives.pulleys(s, R20.starting_at(s.suggested_driver_diameter))
    belt_drives.check_speed(s, s.material)
    s.max_belt_thickness = Formula(
        "g_max",
        _("Greatest thickness of the belt"),
        mm,
        minimum(s.driver_diameter, s.driven_diameter) / s.diameter_to_thickness,
        source=rutkowski(_("table 13.3")),
    )
    s.belt_thickness = Choice(
        "g", _("Thickness of the belt"), mm, candidates=Candidates(_round_thickness, s.max_belt_thickness)
    )
    s.check(
        "belt_thickness",
        _("The belt bends round the smaller pulley"),
        s.belt_thickness <= s.max_belt_thickness,
        remedy=_("Take a thinner belt or larger pulleys, or the belt will soon crack."),
        change=[s.belt_thickness, s.driver_diameter],
    )
    drives.ratio_with_slip(
        s, s.driver_diameter + s.belt_thickness, s.driven_diameter + s.belt_thickness, rutkowski("(13.2)")
    )
    drives.ratio_check(s, "driven_diameter")


def layout(s: Sheet) -> None:
    s.step(
        "layout",
        _("Centre distance and belt length"),
        _(
            "The belt slips first on the smaller pulley, of which it wraps less. Moving the pulleys apart "
            "widens that wrap, and each piece of a longer belt is bent less often."
        ),
        belt_drives.BELT_DRIVE,
    )
    s.centre_distance = Choice(
        "a",
        _("Centre distance"),
        mm,
        candidates=round_sizes(1.5 * (s.driver_diameter + s.driven_diameter), step=50, count=60),
        note=_("Usually 1.5 to 2 times the sum of the diameters."),
    )
    belt_drives.wrap(s, s.driver_diameter, s.driven_diameter)
    belt_drives.check_wrap(s, s.wrap_angle, 120, belt_drives.MOVE_APART, [s.centre_distance])
    s.belt_length = belts.belt_length(s.driver_diameter, s.driven_diameter, s.centre_distance, s.wrap_angle)
    belt_drives.bending_frequency(s, s.belt_length)


EXAMPLE = Example(
    own_data("13.3"),
    {
        "power": 7.5,
        "speed": 1440,
        "required_ratio": 2.8,
        "driven_machine": "nearly_steady",
        "efficiency": 0.96,
        "material": "soft_leather",
        "diameter_coefficient": 0.25,
        "driver_diameter": 200,
        "slip": 0.015,
        "driven_diameter": 560,
        "belt_thickness": 4,
        "centre_distance": 1300,
        "pulley_count": 2,
        "allowable_traction_coefficient": 0.5,
        "belt_width": 80,
    },
    problem=_(
        "A leather belt drives a machine of 7.5 kW at about 510 rpm from a motor that runs at 1440 "
        "rpm. Choose the pulleys and size the belt."
    ),
)

WORKSHEET = Sheet.write(
    "flat_belt",
    _("Flat belt drive"),
    [task, material, pulleys, layout, tensions, strength, fitting],
    version=1,
    asked=(
        "overload_factor",
        "belt_speed",
        "ratio",
        "wrap_angle",
        "belt_length",
        "tension_ratio",
        "tight_side_tension",
        "shaft_load",
        "required_belt_width",
        "total_stress",
    ),
    usual_task={"power": (3, 15), "speed": (700, 1450), "required_ratio": (1.5, 4)},
    topic=Topic.BELTS,
    keywords=_("pulley, Euler, wrap angle"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _("Pulleys that overlap, and a belt that is too thick or too wide for them, now fail a check.")
        )
    ],
)
