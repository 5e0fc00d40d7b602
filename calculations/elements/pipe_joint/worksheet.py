"""A pipe's bore and wall, and the flat gasket between its flanges."""

from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.steels import STATIC_TENSION, STEELS
from calculations.engine import (
    FRACTION,
    NOT_NEGATIVE,
    Choice,
    Constant,
    Formula,
    Given,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    look_up,
    pi,
    round_sizes,
)
from calculations.engine.functions import maximum, sqrt
from calculations.engine.units import ONE, MPa, kN, m3_per_hour, m_per_s, mm
from calculations.literature import design_practice, rutkowski

from . import tables
from .example import EXAMPLE
from .sketches import flanges

_JOINT = Sketch(flanges, _("The flanges and their gasket"))
_REMINDER = _JOINT._replace(in_report=False)
_LEAST_RATIO, _GREATEST_RATIO = 1.2, 1.3


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The flow sets a pipe's bore and the pressure its wall. The same pressure pushes the flanges "
            "apart, and the gasket must stay tight all the same."
        ),
        _REMINDER,
    )
    s.flow_rate = Given("V", _("Flow rate"), m3_per_hour, usual=(0.5, 5000))
    s.flow_velocity = Given(
        "v",
        _("Velocity of the flow"),
        m_per_s,
        usual=(0.5, 60),
        note=_("Water 0.5 to 5 m/s, oil 1 to 2, air and gas 2 to 25, superheated steam 10 to 60."),
    )
    s.pressure = Given("p_n", _("Nominal pressure"), MPa, usual=(0.25, 64))


def bore(s: Sheet) -> None:
    s.step(
        "bore",
        _("The bore"),
        _(
            "A narrow pipe is cheap, but its losses grow with the square of the velocity. "
            "Take the next nominal size up, and use that size from here on."
        ),
        _REMINDER,
    )
    s.required_inner_diameter = Formula(
        "D_min",
        _("Least bore"),
        mm,
        sqrt(4 * s.flow_rate / (pi * s.flow_velocity)),
        source=rutkowski("(8.1)"),
    )
    s.inner_diameter = Choice(
        "D_n",
        _("Bore of the pipe"),
        mm,
        series=tables.NOMINAL_BORES,
        candidates=tables.NOMINAL_BORES.starting_at(s.required_inner_diameter),
    )
    s.check(
        "inner_diameter",
        _("The pipe passes the flow"),
        s.inner_diameter >= s.required_inner_diameter,
        remedy=_("Take the next larger bore."),
        change=[s.inner_diameter],
    )


def wall(s: Sheet) -> None:
    s.step(
        "wall",
        _("The wall"),
        _(
            "Pressure would split the pipe along its length, just where a seam runs. "
            "The allowance is the metal that rust and knocks may take over the years."
        ),
        _REMINDER,
    )
    with s.when(~s.allowable_tensile_stress.is_entered()):
        s.material = Select(_("Steel"), STEELS, default="S235JR")
    s.allowable_tensile_stress = look_up(s.material, STATIC_TENSION)
    with s.when(~(s.weld_factor.is_entered() & s.corrosion_allowance.is_entered())):
        s.pipe_kind = Select(_("Kind of pipe"), tables.PIPES, default="seamless", assumption=True)
    s.weld_factor = replace(look_up(s.pipe_kind, tables.WELD_FACTOR), limits=FRACTION)
    s.corrosion_allowance = replace(look_up(s.pipe_kind, tables.ALLOWANCE), limits=NOT_NEGATIVE)
    s.required_wall_thickness = Formula(
        "g_min",
        _("Least thickness of the wall"),
        mm,
        s.pressure * s.inner_diameter / (2 * s.allowable_tensile_stress * s.weld_factor)
        + s.corrosion_allowance,
        source=rutkowski("(8.2)"),
    )
    s.wall_thickness = Choice(
        "g",
        _("Thickness of the wall"),
        mm,
        candidates=round_sizes(s.required_wall_thickness, step=0.5, count=400),
    )
    s.check(
        "wall_thickness",
        _("The wall bears the pressure"),
        s.wall_thickness >= s.required_wall_thickness,
        remedy=_("Take a thicker wall or a stronger steel."),
        change=[s.wall_thickness, s.material],
    )
    with s.when(s.required_wall_thickness - s.corrosion_allowance > s.inner_diameter / 10):
        _thick_wall(s)


def _thick_wall(s: Sheet) -> None:
    wall = s.wall_thickness - s.corrosion_allowance
    outer, inner = s.inner_diameter + 2 * wall, s.inner_diameter
    s.bore_stress = Formula(
        "σ_w",
        _("Stress at the bore of a thick wall (Lamé)"),
        MPa,
        s.pressure * (outer**2 + inner**2) / (outer**2 - inner**2),
        holds=[Rule(s.wall_thickness > s.corrosion_allowance, _("The allowance takes up the whole wall."))],
        source=design_practice(),
    )
    s.check(
        "bore_stress",
        _("Stress at the bore"),
        s.bore_stress <= s.allowable_tensile_stress * s.weld_factor,
        remedy=_("Take a thicker wall or a stronger steel."),
        change=[s.wall_thickness, s.material],
    )


def gasket(s: Sheet) -> None:
    s.step(
        "gasket",
        _("The gasket"),
        _(
            "A gasket between flat faces is held by friction alone and must be wide, or it blows out. "
            "A recess or a groove holds it in, so there it may be narrower."
        ),
        _JOINT,
    )
    s.gasket_type = Select(
        _("Seat of the gasket"),
        tables.SEATS,
        default="open",
        candidates=among("open", "half_closed", "closed"),
    )
    with s.when(s.gasket_type.is_("open")):
        s.check(
            "gasket_type",
            _("An open seat holds the gasket"),
            s.pressure <= Constant(4, MPa),
            remedy=_("Put the gasket in a recess or a groove."),
            change=[s.gasket_type],
        )
    with s.folded():
        s.width_share = look_up(s.gasket_type, tables.WIDTH_SHARE)
        s.basic_width = look_up(s.gasket_type, tables.BASIC_WIDTH)
    source, inner, outer = rutkowski("8.3"), s.gasket_inner_diameter, s.gasket_outer_diameter
    s.required_gasket_width = Formula(
        "b_min",
        _("Least width of the gasket"),
        mm,
        s.width_share * s.inner_diameter + s.basic_width,
        source=source,
    )
    s.gasket_inner_diameter = Choice("D_w", _("Inner diameter of the gasket"), mm, default=s.inner_diameter)
    s.check(
        "gasket_inner_diameter",
        _("The gasket lies on the flanges"),
        inner >= s.inner_diameter,
        remedy=_("Enlarge the gasket's hole to the bore. What stands out into the flow seals nothing."),
        change=[inner],
    )
    tight = sqrt(inner**2 + 4 * _LEAST_RATIO * s.axial_force / (pi * s.gasket_seating_pressure))
    s.gasket_outer_diameter = Choice(
        "D_z",
        _("Outer diameter of the gasket"),
        mm,
        candidates=round_sizes(maximum(tight, inner + 2 * s.required_gasket_width), step=0.5),
    )
    is_ring = Rule(outer > inner, _("The gasket's outer diameter must exceed its inner one."))
    s.gasket_width = Formula(
        "b", _("Width of the gasket"), mm, (outer - inner) / 2, source=source, holds=[is_ring]
    )
    s.check(
        "gasket_width",
        _("The gasket is wide enough"),
        s.gasket_width >= s.required_gasket_width,
        remedy=_("Widen the gasket or put it in a groove."),
        change=[outer, s.gasket_type],
    )
    _tightness(s, is_ring)


def _tightness(s: Sheet, is_ring: Rule) -> None:
    s.step(
        "tightness",
        _("Tightness"),
        _(
            "The pressure takes its own force off the gasket. The force that seats the gasket must exceed "
            "it by 20 to 30 %: with less the joint leaks, and with more the gasket may be crushed."
        ),
        _REMINDER,
    )
    s.axial_force = Formula(
        "Q",
        _("Force that parts the flanges"),
        kN,
        pi * s.inner_diameter**2 * s.pressure / 4,
        source=rutkowski("(8.3)"),
    )
    # The hardest material comes first, as it makes the narrowest gasket.
    s.gasket_material = Select(
        _("Material of the gasket"),
        tables.GASKETS,
        candidates=among("copper", "textolite", "cardboard", "hard_rubber", "soft_rubber"),
    )
    s.gasket_seating_pressure = look_up(s.gasket_material, tables.SEATING_PRESSURE)
    s.gasket_force = Formula(
        "Q_u",
        _("Force that seats the gasket"),
        kN,
        pi * (s.gasket_outer_diameter**2 - s.gasket_inner_diameter**2) * s.gasket_seating_pressure / 4,
        source=rutkowski("(8.4)"),
        holds=[is_ring],
    )
    s.gasket_force_ratio = Formula(
        "x", _("Ratio of the two forces"), ONE, s.gasket_force / s.axial_force, source=rutkowski("(8.5)")
    )
    check = partial(
        s.check,
        "gasket_force_ratio",
        _("The gasket is tight and not crushed"),
        change=[s.gasket_outer_diameter, s.gasket_material],
    )
    with s.when(s.gasket_force_ratio < (_LEAST_RATIO + _GREATEST_RATIO) / 2):
        check(s.gasket_force_ratio >= _LEAST_RATIO, remedy=_("Take a wider or a harder gasket."))
    check(s.gasket_force_ratio <= _GREATEST_RATIO, remedy=_("Take a narrower or a softer gasket."))
    with s.when(s.gasket_inner_diameter > s.inner_diameter):
        s.check(
            "gasket_lift",
            _("The pressure inside the gasket does not lift the flanges"),
            s.gasket_force >= pi * s.gasket_inner_diameter**2 * s.pressure / 4,
            remedy=_("Bring the gasket's inner diameter closer to the bore."),
            change=[s.gasket_inner_diameter],
        )


WORKSHEET = Sheet.write(
    "pipe_joint",
    _("Pipe and flanged joint"),
    [task, bore, wall, gasket],
    version=1,
    usual_task={"flow_rate": (30, 200), "flow_velocity": (1, 3), "pressure": (1.6, 4)},
    asked=(
        "required_inner_diameter",
        "allowable_tensile_stress",
        "required_wall_thickness",
        "bore_stress",
        "required_gasket_width",
        "axial_force",
        "gasket_force",
    ),
    topic=Topic.JOINTS,
    keywords=_("pipeline, tube, flange, gasket"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "A thick wall is now checked at its bore, and a gasket fails if its hole is smaller than the "
                "bore or so large that the pressure lifts the flanges."
            )
        )
    ],
)
