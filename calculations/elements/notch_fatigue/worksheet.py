"""A notched round bar in bending, sized by the fatigue limit of its own cycle."""

from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import steels
from calculations.elements.shaft_fatigue import notches
from calculations.elements.shaft_fatigue.sketches import SHOULDER
from calculations.engine import (
    POSITIVE,
    Catalogue,
    Choice,
    Example,
    Expression,
    Formula,
    Given,
    Limits,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    changed,
    look_up,
    pi,
    round_sizes,
)
from calculations.engine.functions import cbrt, minimum
from calculations.engine.units import ONE, MPa, Nm, mm
from calculations.literature import rutkowski, textbook_example

from . import sketches

_DIAGRAMS = Catalogue.of_options(
    smith=_("Smith's, from Z_go and R_m"), haigh=_("Haigh's, from Z_go and Z_gj")
)
_REMINDER = SHOULDER._replace(in_report=False)


def _diameter_for(s: Sheet, stress: Expression) -> Expression:
    return cbrt(32 * s.bending_moment / (pi * stress))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The table's allowable stress hides one margin for every notch there might be. Once the shape "
            "is known, that guess can be replaced by factors for this very notch, surface and size."
        ),
        _REMINDER,
    )
    s.bending_moment = Given("M_g", _("Greatest bending moment of the cycle"), Nm, usual=(5, 20_000))
    s.stress_ratio = Given(
        "R",
        _("Stress ratio"),
        ONE,
        limits=Limits(-1, 1),
        usual=(-1, 0.8),
        default=-1,
        note=_("The least stress over the greatest: −1 for a turning axle, 0 for a pulsating load."),
    )


def first_size(s: Sheet) -> None:
    s.step(
        "first_size",
        _("A first diameter"),
        _(
            "The factors depend on the size, so a size must come first. Take it from the table's allowable "
            "stress, and come back to enlarge it if the last step says so."
        ),
        _REMINDER,
    )
    s.material = Select(_("Steel"), steels.STEELS, candidates=among("C55+N", "C45+QT", "41Cr4"))
    with s.when(s.stress_ratio < 0):
        s.preliminary_allowable_stress = look_up(s.material, steels.REVERSED_BENDING)
    s.preliminary_allowable_stress = look_up(s.material, steels.PULSATING_BENDING)
    s.preliminary_diameter = Formula(
        "d_0",
        _("Preliminary diameter"),
        mm,
        _diameter_for(s, s.preliminary_allowable_stress),
        source=rutkowski("(1.1)"),
    )
    s.shaft_diameter = Choice(
        "d", _("Diameter at the notch"), mm, candidates=round_sizes(0.6 * s.preliminary_diameter, count=200)
    )


def fatigue_limit(s: Sheet) -> None:
    s.step(
        "fatigue_limit",
        _("Fatigue limit of the cycle"),
        _(
            "It is the swing of the stress that tires steel. The more of the peak is steady, the higher "
            "the peak may be, until it reaches the yield strength."
        ),
        Sketch(sketches.diagram, _("The safe region, and the ray of this cycle")),
    )
    s.tensile_strength = look_up(s.material, steels.TENSILE_STRENGTH)
    s.yield_strength = look_up(s.material, steels.YIELD_STRENGTH)
    estimate = partial(Formula, source=rutkowski(_("table 1.3")), replaceable=True)
    s.reversed_fatigue_limit = estimate(
        "Z_go", _("Fatigue limit in reversed bending"), MPa, 0.45 * s.tensile_strength
    )
    z_o, z_j, r_e = s.reversed_fatigue_limit, s.pulsating_fatigue_limit, s.yield_strength
    limit = partial(Formula, "Z_g", _("Fatigue limit of the cycle"), MPa, source=rutkowski("1.5"))
    with s.when(s.stress_ratio > -1):
        s.diagram = Select(_("Simplified diagram"), _DIAGRAMS, default="smith", assumption=True)
        share = partial(Formula, source=rutkowski("(1.6)"))
        s.mean_share = share("m", _("Steady share of the peak"), ONE, (1 + s.stress_ratio) / 2)
        with s.when(s.diagram.is_("haigh")):
            s.amplitude_share = share("a", _("Swinging share of the peak"), ONE, (1 - s.stress_ratio) / 2)
            s.pulsating_fatigue_limit = estimate(
                "Z_gj", _("Fatigue limit in pulsating bending"), MPa, 0.7 * s.tensile_strength
            )
            between = Rule(
                (z_j >= z_o) & (z_j <= 2 * z_o),
                _("The pulsating limit must be once to twice the reversed one."),
            )
            s.cycle_fatigue_limit = limit(
                minimum(z_o / (s.amplitude_share + s.mean_share * (2 * z_o / z_j - 1)), r_e),
                holds=[between],
            )
        s.cycle_fatigue_limit = limit(
            minimum(z_o / (1 - s.mean_share * (1 - z_o / s.tensile_strength)), r_e),
            holds=[
                Rule(z_o < s.tensile_strength, _("The fatigue limit must be below the tensile strength."))
            ],
        )
    with s.when(r_e.is_entered() | s.material.is_entered()):
        s.cycle_fatigue_limit = limit(minimum(z_o, r_e))
    s.cycle_fatigue_limit = limit(z_o)


def notch(s: Sheet) -> None:
    s.step(
        "notch",
        _("Notch, surface and size"),
        _(
            "Shape alone sets the peak of stress in a notch; how much of it counts depends on the steel. "
            "The formula is for a shoulder. For a groove or a hole, enter the shape factor from a chart."
        ),
        SHOULDER,
    )
    with s.when(~s.stress_concentration_factor.is_entered()):
        s.shoulder_diameter = replace(
            notches.shoulder_diameter(optional=False), candidates=round_sizes(1.15 * s.shaft_diameter)
        )
        notches.fillet(s)
        notches.advise_on_fillet(s)
    notches.shape_in_bending(s, "stress_concentration_factor")
    # Here these two are the lesson, and a hardened or rolled surface may be better than a polished one.
    shown = s.part(
        "",
        "",
        {"notch_sensitivity": changed(minor=False), "surface_factor": changed(minor=False, limits=POSITIVE)},
    )
    notches.sensitivity(shown)
    s.notch_factor = Formula(
        "β_k",
        _("Notch factor"),
        ONE,
        1 + s.notch_sensitivity * (s.stress_concentration_factor - 1),
        source=rutkowski("(1.10)"),
        replaceable=True,
        limits=Limits(1),
    )
    notches.surface(shown)
    s.notch_and_surface_factor = Formula(
        "β",
        _("Factor of notch and surface"),
        ONE,
        s.notch_factor + s.surface_factor - 1,
        source=rutkowski("(1.11)"),
    )
    notches.size_factor(s)


def verdict(s: Sheet) -> None:
    s.step(
        "stress",
        _("Allowable and actual stress"),
        _(
            "The factors and a true margin together take the place of the table's safety factor. "
            "If the bar must grow, its factors change too, so check it again."
        ),
        _REMINDER,
    )
    s.safety_factor = Choice(
        "δ", _("True margin of safety"), ONE, default=1.5, limits=Limits(1), usual=(1.3, 1.7)
    )
    s.total_safety_factor = Formula(
        "x_z",
        _("Total safety factor"),
        ONE,
        s.notch_and_surface_factor * s.safety_factor / s.size_factor,
        source=rutkowski("(1.8)"),
    )
    s.allowable_bending_stress = Formula(
        "k",
        _("Allowable stress at the notch"),
        MPa,
        s.cycle_fatigue_limit / s.total_safety_factor,
        source=rutkowski("(1.5)"),
    )
    source = rutkowski("(1.1)")
    s.required_diameter = Formula(
        "d_min", _("Least diameter"), mm, _diameter_for(s, s.allowable_bending_stress), source=source
    )
    s.bending_stress = Formula(
        "σ_g", _("Bending stress"), MPa, 32 * s.bending_moment / (pi * s.shaft_diameter**3), source=source
    )
    peak, ratio, source = s.bending_stress, s.stress_ratio, rutkowski("(1.6)")
    s.mean_stress = Formula("σ_m", _("Mean stress"), MPa, peak * (1 + ratio) / 2, source=source)
    s.stress_amplitude = Formula("σ_a", _("Stress amplitude"), MPa, peak * (1 - ratio) / 2, source=source)
    s.check(
        "bending_stress",
        _("Fatigue at the notch"),
        s.bending_stress <= s.allowable_bending_stress,
        remedy=_("Thicken the section, soften the notch or take a stronger steel."),
        change=[s.shaft_diameter, s.fillet_radius, s.shoulder_diameter, s.material],
    )


EXAMPLE = Example(
    textbook_example("1.2"),
    {
        "bending_moment": 562.5,
        "stress_ratio": -1,
        "material": "C55+N",
        "shaft_diameter": 45,
        "shoulder_diameter": 53,
        "fillet_radius": 2,
        "safety_factor": 1.7,
    },
    note=_(
        "The book has a groove, and reads its factors from charts. Here the notch is a shoulder, and "
        "the factors are calculated."
    ),
    problem=_(
        "A turning axle of normalised C55 is bent by 562.5 N·m at a shoulder. Find its diameter, "
        "allowing for the notch, the surface and the size."
    ),
)

WORKSHEET = Sheet.write(
    "notch_fatigue",
    _("Fatigue of a notched bar"),
    [task, first_size, fatigue_limit, notch, verdict],
    version=1,
    usual_task={"bending_moment": (150, 1500), "stress_ratio": (-1, 0)},
    asked=(
        "preliminary_diameter",
        "tensile_strength",
        "reversed_fatigue_limit",
        "stress_concentration_factor",
        "notch_factor",
        "total_safety_factor",
        "allowable_bending_stress",
        "required_diameter",
        "bending_stress",
    ),
    topic=Topic.BASICS,
    keywords=_("stress concentration, endurance, Smith, Haigh"),
    example=EXAMPLE,
)
