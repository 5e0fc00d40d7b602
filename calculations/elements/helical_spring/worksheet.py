"""The wire, its stress and the number of coils."""

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.preferred_numbers import R20
from calculations.catalogues.springs import SPRING_LOADS, TORSION, spring_steel
from calculations.engine import (
    NOT_NEGATIVE,
    Candidates,
    Catalogue,
    Choice,
    Expression,
    Formula,
    Given,
    Limits,
    Mistake,
    Revision,
    Rule,
    Select,
    Sheet,
    Text,
    Topic,
    pi,
    round_sizes,
)
from calculations.engine.functions import absolute, sqrt
from calculations.engine.units import ONE, GPa, MPa, N, N_per_mm, joule, mm, percent
from calculations.literature import design_practice, rutkowski

from .example import EXAMPLE
from .lengths import SPRING, buckling, lengths

TYPES = Catalogue.of_options(compression=_("Compression spring"), extension=_("Extension spring"))
NO_WAHL = Mistake(
    "wahl_factor_left_out",
    _("Wahl's factor was left out. A coiled wire is stressed more than a straight one."),
)
STROKE_ONLY = Mistake(
    "stroke_for_deflection",
    _("The stroke was taken for the whole deflection. The spring is already deflected when fitted."),
)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A spring is specified by two points of its straight characteristic: the force with which it is "
            "fitted, and the greatest force, one working stroke further on."
        ),
        SPRING._replace(in_report=False),
    )
    s.spring_type = Select(_("Kind of spring"), TYPES, default="compression", given=True)
    s.load_type = Select(_("Load on the spring"), SPRING_LOADS, default="static", given=True)
    s.force = Given("F_k", _("Greatest working force"), N, usual=(1, 50_000))
    s.preload = Given(
        "F_p",
        _("Force as fitted"),
        N,
        limits=NOT_NEGATIVE,
        default=0,
        note=_("Usually 0.1 to 0.6 of the greatest force."),
    )
    s.working_stroke = Given("f_r", _("Working stroke"), mm, usual=(1, 300))


def _wahl_factor(symbol: str, label: Text, index: Expression) -> Formula:
    return Formula(
        symbol, label, ONE, (4 * index - 1) / (4 * index - 4) + 0.615 / index, source=rutkowski("(7.5)")
    )


def _least_wire(s: Sheet, symbol: str, label: Text, index: Expression, wahl: Expression) -> Formula:
    diameter = sqrt(8 * s.force * index * wahl / (pi * s.allowable_torsional_stress))
    return Formula(symbol, label, mm, diameter, source=rutkowski("(7.7)"))


def wire(s: Sheet) -> None:
    s.step(
        "wire",
        _("The wire"),
        _(
            "The force acts half a coil away from the wire, and so twists it. Assume how many times wider than "
            "the wire the coil will be. Wahl's factor adds the shear, and the crowding of stress inside the bend."
        ),
    )
    spring_steel(s, "allowable_torsional_stress", TORSION)
    s.trial_spring_index = Choice(
        "δ_0", _("Assumed spring index"), ONE, limits=Limits(2), usual=(4, 12), default=7
    )
    s.trial_wahl_factor = _wahl_factor("K_0", _("Wahl factor at the assumed index"), s.trial_spring_index)
    s.suggested_wire_diameter = _least_wire(
        s, "d_0", _("Suggested diameter of the wire"), s.trial_spring_index, s.trial_wahl_factor
    )
    s.wire_diameter = Choice(
        "d", _("Diameter of the wire"), mm, candidates=R20.starting_at(s.suggested_wire_diameter)
    )
    s.mean_diameter = Choice(
        "D",
        _("Mean diameter of the coils"),
        mm,
        candidates=round_sizes(s.trial_spring_index * s.wire_diameter, step=0.5),
        note=_("About the assumed index times the wire's diameter."),
    )


def strength(s: Sheet) -> None:
    s.step(
        "strength",
        _("Stress in the wire"),
        _(
            "Rounding the diameters changes the index, so the stress is found again for the spring as it will be wound."
        ),
    )
    s.spring_index = Formula(
        "δ",
        _("Spring index"),
        ONE,
        s.mean_diameter / s.wire_diameter,
        source=rutkowski("7.4"),
        usual=(4, 12),
        holds=[
            Rule(s.mean_diameter > s.wire_diameter, _("The coil's mean diameter must exceed the wire's."))
        ],
    )
    s.check(
        "spring_index",
        _("The wire can be wound"),
        s.spring_index >= 3,
        remedy=_("Take wider coils. The wire cracks if it is bent so tightly."),
        change=[s.mean_diameter, s.wire_diameter],
    )
    s.wahl_factor = _wahl_factor("K", _("Wahl factor"), s.spring_index)
    s.required_wire_diameter = _least_wire(
        s, "d_min", _("Least diameter of the wire at this index"), s.spring_index, s.wahl_factor
    )
    s.torsional_stress = Formula(
        "τ_s",
        _("Stress in the wire"),
        MPa,
        8 * s.force * s.mean_diameter * s.wahl_factor / (pi * s.wire_diameter**3),
        source=rutkowski("(7.6)"),
    )
    s.known_slip(NO_WAHL, s.torsional_stress, instead=s.torsional_stress / s.wahl_factor)
    s.check(
        "torsional_stress",
        _("Strength of the wire"),
        s.torsional_stress <= s.allowable_torsional_stress,
        remedy=_("Take a thicker wire, narrower coils or a stronger steel."),
        change=[s.wire_diameter, s.mean_diameter, s.material],
    )


def coils(s: Sheet) -> None:
    s.step(
        "coils",
        _("Coils and stiffness"),
        _(
            "Every coil carries the whole force and yields by the same amount. Their number therefore sets "
            "the stroke, and has no effect on the stress."
        ),
    )
    s.required_deflection = Formula(
        "f_0",
        _("Deflection that the task asks for"),
        mm,
        s.working_stroke * s.force / (s.force - s.preload),
        source=rutkowski("(7.9)"),
        holds=[Rule(s.preload < s.force, _("The force as fitted must be less than the greatest force."))],
    )
    s.known_slip(STROKE_ONLY, s.required_deflection, instead=s.working_stroke)
    s.shear_modulus = Choice("G", _("Shear modulus"), GPa, usual=(80, 85), default=80)
    s.coil_deflection = Formula(
        "f_1",
        _("Deflection of one coil"),
        mm,
        8 * s.force * s.spring_index**3 / (s.shear_modulus * s.wire_diameter),
        source=rutkowski("(7.10)"),
    )
    s.required_active_coil_count = Formula(
        "z_0",
        _("Active coils needed"),
        ONE,
        s.required_deflection / s.coil_deflection,
        source=rutkowski("(7.8)"),
    )
    s.active_coil_count = Choice(
        "z",
        _("Number of active coils"),
        ONE,
        limits=Limits(1),
        usual=(2, 60),
        candidates=Candidates(
            lambda needed: (round(2 * needed) / 2, round(needed, 1)), s.required_active_coil_count
        ),
    )
    s.deflection = Formula(
        "f",
        _("Deflection under the greatest force"),
        mm,
        s.active_coil_count * s.coil_deflection,
        source=rutkowski("(7.8)"),
    )
    s.stroke_error = Formula(
        "Δf",
        _("Departure from the required stroke"),
        percent,
        absolute(s.deflection / s.required_deflection - 1),
        source=design_practice(),
    )
    with s.folded():
        s.allowable_stroke_error = Choice(
            "Δf_max", _("Allowable departure from the stroke"), percent, default=5
        )
    s.check(
        "stroke",
        _("Working stroke"),
        s.stroke_error <= s.allowable_stroke_error,
        remedy=_("Bring the number of coils nearer to the number needed."),
        change=[s.active_coil_count],
    )
    s.spring_rate = Formula(
        "C", _("Spring rate"), N_per_mm, s.force / s.deflection, source=rutkowski("(7.11)")
    )
    s.work = Formula(
        "L",
        _("Work over the stroke"),
        joule,
        (s.force**2 - s.preload**2) / (2 * s.spring_rate),
        source=rutkowski("(7.3)"),
        holds=[Rule(s.preload < s.force, _("The force as fitted must be less than the greatest force."))],
    )


WORKSHEET = Sheet.write(
    "helical_spring",
    _("Helical spring"),
    [task, wire, strength, coils, lengths, buckling],
    version=1,
    asked=(
        "allowable_torsional_stress",
        "trial_wahl_factor",
        "suggested_wire_diameter",
        "wahl_factor",
        "torsional_stress",
        "coil_deflection",
        "required_active_coil_count",
        "spring_rate",
        "free_length",
    ),
    usual_task={"force": (400, 1000), "preload": (100, 240), "working_stroke": (15, 35)},
    topic=Topic.SPRINGS,
    keywords=_("coil spring, compression, extension, wire"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that the wire can be wound, that the coils do not close, that a spring without a "
                "guide does not buckle, and that a hook is long enough."
            )
        )
    ],
)
