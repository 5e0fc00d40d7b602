"""A hub held by pairs of conical rings, which bolts wedge between it and the shaft."""

from collections.abc import Iterable
from functools import partial
from math import ceil

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.steels import STATIC_TORSION, STEELS, YIELD_STRENGTH
from calculations.engine import (
    FRACTION,
    NOT_NEGATIVE,
    Candidates,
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
    among,
    look_up,
    pi,
    round_sizes,
)
from calculations.engine.functions import tan
from calculations.engine.units import ONE, GPa, MPa, N, Nm, deg, kN, mm, mm2, um
from calculations.formulas.hubs import hub_lecture
from calculations.literature import design_practice, rutkowski

from .sketches import rings

_RINGS = Sketch(rings, _("The rings between shaft and hub, above the axis"))
_REMINDER = _RINGS._replace(in_report=False)
_formula = partial(Formula, source=hub_lecture())


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Bolts push one conical ring into another, so that the inner one grips the shaft and the outer "
            "one the hub. The shaft needs no keyway, and the hub can be set at any angle."
        ),
        _REMINDER,
    )
    s.torque = Given("M", _("Torque"), Nm, usual=(10, 20_000))
    s.shaft_diameter = Given("d", _("Diameter of the shaft"), mm, usual=(10, 200))


def pairs(s: Sheet) -> None:
    s.step(
        "rings",
        _("The rings"),
        _(
            "Friction on the shaft and in the hub takes a part of the axial force, so each pair passes "
            "on only a share of it to the next. A fifth pair would add almost nothing."
        ),
        _RINGS,
    )
    d = s.shaft_diameter
    s.hub_bore = Choice("D", _("Bore of the hub"), mm, candidates=round_sizes(1.125 * d, count=6))
    s.ring_width = Choice("b", _("Width of a ring"), mm, candidates=round_sizes(d / 6, step=0.5, count=12))
    s.cone_half_angle = Choice(
        "γ", _("Half-angle of the cone"), deg, default=16.7, limits=Limits(0, 45, True), usual=(10, 20)
    )
    s.friction_coefficient = Choice(
        "μ", _("Friction coefficient"), ONE, default=0.12, limits=FRACTION, usual=(0.08, 0.2)
    )
    s.pair_count = Choice("n", _("Number of pairs"), ONE, default=2, limits=Limits(1, 20), whole=True)
    slope = tan(s.cone_half_angle)
    s.force_ratio = _formula(
        "q", _("Share of the force that a pair passes on"), ONE, slope / (2 * s.friction_coefficient + slope)
    )
    s.advise(
        s.hub_bore,
        unless=s.hub_bore <= 1.5 * d,
        message=_("Rings as thick as this need a great force before they grip at all."),
    )
    s.cone_rise = Formula("Δh", _("Rise of the cone"), mm, s.ring_width * slope, source=design_practice())
    s.check(
        "cone_fits",
        _("The cone fits between shaft and hub"),
        s.cone_rise <= (s.hub_bore - d) / 2,
        remedy=_("Take narrower rings, a flatter cone or a larger bore."),
        change=[s.ring_width, s.cone_half_angle, s.hub_bore],
    )
    s.check(
        "pair_count",
        _("Every pair does useful work"),
        s.pair_count <= 4,
        remedy=_("Use at most four pairs and clamp them harder."),
        change=[s.pair_count],
    )


def torque(s: Sheet) -> None:
    s.step(
        "torque",
        _("Torque that the rings carry"),
        _(
            "The joint slips first on the shaft, where the radius is smallest. The pairs' torques fall in "
            "a geometric series, and its sum must reach the load."
        ),
        _REMINDER,
    )
    mu, d, q, n = s.friction_coefficient, s.shaft_diameter, s.force_ratio, s.pair_count
    wedging = 2 * mu + tan(s.cone_half_angle)
    s.required_clamping_force = _formula(
        "Q_min", _("Least clamping force"), kN, 2 * s.torque * wedging / (mu * d) * ((1 - q) / (1 - q**n))
    )
    s.clamping_force = Choice(
        "Q", _("Clamping force"), kN, candidates=round_sizes(s.required_clamping_force, step=kN.factor)
    )
    s.first_pair_radial_force = _formula(
        "N_1", _("Radial force of the first pair"), kN, s.clamping_force / wedging
    )
    s.first_pair_torque = _formula(
        "M_1", _("Torque of the first pair"), Nm, mu * s.first_pair_radial_force * d / 2
    )
    s.torque_capacity = _formula(
        "M_c", _("Torque of all pairs"), Nm, s.first_pair_torque * (1 - q**n) / (1 - q)
    )
    s.check(
        "torque_capacity",
        _("The hub does not slip"),
        s.torque <= s.torque_capacity,
        remedy=_("Clamp harder or add a pair."),
        change=[s.clamping_force, s.pair_count],
    )


def _hub_diameters(bore: float) -> Iterable[float]:
    return range(5 * ceil(1.3 * bore / 5), int(3 * bore) + 1, 5)[:100]


def pressure(s: Sheet) -> None:
    s.step(
        "pressure",
        _("Pressure of the rings"),
        _(
            "The first pair presses hardest, and on a narrow band. It stretches the hub as a press fit would, "
            "so the hub needs a thick enough wall."
        ),
        _REMINDER,
    )
    s.material = Select(
        _("Weaker steel of shaft and hub"),
        STEELS,
        default="C45+N",
        candidates=among("C45+N", "C45+QT", "41Cr4"),
    )
    s.yield_strength = look_up(s.material, YIELD_STRENGTH)
    bore, outer, table = s.hub_bore, s.hub_outer_diameter, rutkowski(_("table 4.2"))
    s.hub_outer_diameter = Choice(
        "D_z",
        _("Outer diameter of the hub"),
        mm,
        default=2 * bore,
        candidates=Candidates(_hub_diameters, bore),
    )
    s.hub_pressure = Formula(
        "p",
        _("Pressure in the hub"),
        MPa,
        s.first_pair_radial_force / (pi * bore * s.ring_width),
        source=design_practice(),
    )
    s.allowable_pressure = Formula(
        "p_dop",
        _("Allowable pressure"),
        MPa,
        0.58 * (1 - (bore / outer) ** 2) * s.yield_strength,
        source=table,
        holds=[Rule(outer > bore, _("The hub's outer diameter must exceed its bore."))],
    )
    s.check(
        "hub_pressure",
        _("The hub does not yield"),
        s.hub_pressure <= s.allowable_pressure,
        remedy=_("Take a thicker hub, wider rings or a stronger steel, or clamp less hard."),
        change=[outer, s.ring_width, s.material, s.clamping_force],
    )
    s.allowable_torsion_stress = look_up(s.material, STATIC_TORSION)
    s.torsion_stress = Formula(
        "τ_s", _("Torsional stress"), MPa, 16 * s.torque / (pi * s.shaft_diameter**3), source=rutkowski("9.4")
    )
    s.check(
        "shaft_torsion",
        _("Torsion of the shaft"),
        s.torsion_stress <= s.allowable_torsion_stress,
        remedy=_("Take a stronger steel for the shaft. Failing that, the shaft must be thicker."),
        change=[s.material],
    )


def bolts(s: Sheet) -> None:
    s.step(
        "bolts",
        _("Force of the bolts"),
        _(
            "The rings go in loose. Before they grip at all, the bolts must stretch the outer one and "
            "squeeze the inner one until the clearances close, and that force carries no torque."
        ),
        _REMINDER,
    )
    clearance = partial(Choice, default=50, limits=NOT_NEGATIVE, usual=(0, 200))
    s.inner_clearance = clearance("L_w", _("Diametral clearance on the shaft"), um)
    s.outer_clearance = clearance("L_z", _("Diametral clearance in the hub"), um)
    inner, outer = s.inner_clearance, s.outer_clearance
    s.advise(
        outer,
        unless=(inner <= 2 * outer) & (outer <= 2 * inner),
        message=_(
            "The formula takes the mean of the clearances. As they differ much, enter the larger twice."
        ),
    )
    s.elastic_modulus = Choice("E", _("Young's modulus"), GPa, default=210, minor=True)
    d, bore, mu, slope = s.shaft_diameter, s.hub_bore, s.friction_coefficient, tan(s.cone_half_angle)
    s.ring_area = _formula(
        "A",
        _("Section of a pair of rings"),
        mm2,
        s.ring_width * (bore - d) / 2,
        holds=[Rule(bore > d, _("The hub's bore must be larger than the shaft."))],
    )
    wedge = (mu + slope) / (1 - mu * slope)
    s.clearance_force = _formula(
        "Q_0",
        _("Force that closes the clearances"),
        N,
        2 * pi * s.elastic_modulus * s.ring_area / (d + bore) * wedge * ((outer + inner) / 2),
        holds=[Rule(mu * slope < 1, _("With so much friction no force would move the cone."))],
        note=_("The lecture's print lacks d in one denominator and μ in the other."),
    )
    s.total_force = _formula("Q_c", _("Force of all bolts"), kN, s.clearance_force + s.clamping_force)


EXAMPLE = Example(
    _("Our own data, worked by the method of Batsch's lecture on shaft-hub joints"),
    {
        "torque": 300,
        "shaft_diameter": 40,
        "hub_bore": 45,
        "ring_width": 6.6,
        "cone_half_angle": 16.7,
        "friction_coefficient": 0.12,
        "pair_count": 2,
        "clamping_force": 48,
        "inner_clearance": 60,
        "outer_clearance": 50,
        "elastic_modulus": 210,
    },
    problem=_(
        "Clamping rings are to hold a hub on a 40 mm shaft against 300 N·m. Find how many pairs are "
        "needed, and the force that must press them together."
    ),
)

WORKSHEET = Sheet.write(
    "clamping_rings",
    _("Conical clamping rings"),
    [task, pairs, torque, pressure, bolts],
    version=1,
    asked=(
        "force_ratio",
        "required_clamping_force",
        "first_pair_radial_force",
        "first_pair_torque",
        "torque_capacity",
        "hub_pressure",
        "clearance_force",
    ),
    usual_task={"torque": (200, 400), "shaft_diameter": (35, 50)},
    topic=Topic.HUBS,
    keywords=_("locking assembly, hub, cone"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that the rings' pressure does not make the hub yield, and that their cone fits "
                "between shaft and hub. Until you enter your own, the hub is of C45 and twice as wide as its "
                "bore."
            )
        ),
        Revision(_("The shaft is now checked for torsion.")),
    ],
)
