"""One section on its own: plain, at a shoulder, or with one or two keyways."""

from django.utils.translation import gettext_lazy as _

from calculations.elements.shaft.strength import allowable_stresses, steel
from calculations.engine import (
    ANY_SIGN,
    NOT_NEGATIVE,
    Example,
    Formula,
    Given,
    Limits,
    Rule,
    Sheet,
    Topic,
    pi,
)
from calculations.engine.functions import absolute, sqrt
from calculations.engine.units import ONE, MPa, kN, mm, mm3
from calculations.formulas import slips
from calculations.literature import own_data, rutkowski

from . import notches, sketches
from .safety import fatigue_limits, safety, section, stresses

_REMINDER = sketches.SECTION._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The section"),
        _(
            "Shafts break by fatigue, and at a notch. Check each section where a keyway or a shoulder "
            "meets a large moment; a section with neither is taken as plain."
        ),
        sketches.SECTION,
    )
    section(s)
    s.axial_load = Given("F_a", _("Force along the shaft"), kN, limits=ANY_SIGN, usual=(-500, 500), default=0)
    s.keyway_count = Given(
        "i", _("Number of keyways"), ONE, limits=Limits(0, 2), usual=(0, 2), whole=True, default=0
    )
    with s.when(s.keyway_count > 0):
        s.keyway_width = Given("b", _("Width of the keyway"), mm, limits=NOT_NEGATIVE, usual=(2, 70))
        s.keyway_depth = Given("t", _("Depth of the keyway"), mm, limits=NOT_NEGATIVE, usual=(1, 25))
    with s.when(s.keyway_count.equals(0)):
        s.shoulder_diameter = notches.shoulder_diameter(optional=True)
        with s.when(s.shoulder_diameter.is_entered()):
            notches.fillet(s)
            notches.advise_on_fillet(s)


def strength(s: Sheet) -> None:
    s.step(
        "strength",
        _("Nominal stresses"),
        _(
            "A keyway takes the same amount from both section moduli. The axial stress adds to the "
            "bending stress on one side of the shaft, whether it pulls or pushes."
        ),
        _REMINDER,
    )
    steel(s)
    allowable_stresses(s)
    d, b, t, source = s.shaft_diameter, s.keyway_width, s.keyway_depth, rutkowski("9.4")
    fits = Rule(
        (b <= d / 2) & (t <= d / 3),
        _("The keyway is too large: it may be at most half as wide and a third as deep as the diameter."),
    )
    lost = s.keyway_count * b * t * (d - t) ** 2 / (2 * d)
    for key, symbol, label, full in (
        ("bending_section_modulus", "W_x", _("Section modulus in bending"), pi * d**3 / 32),
        ("torsion_section_modulus", "W_o", _("Section modulus in torsion"), pi * d**3 / 16),
    ):
        with s.when(s.keyway_count > 0):
            s[key] = Formula(symbol, label, mm3, full - lost, source=source, holds=[fits])
        s[key] = Formula(symbol, label, mm3, full, source=source)
    stresses(s, s.bending_moment / s.bending_section_modulus, s.torque / s.torsion_section_modulus)
    s.known_slip(slips.BENDING_MODULUS, s.torsion_section_modulus, instead=s.bending_section_modulus)
    s.axial_stress = Formula(
        "σ_r", _("Axial stress"), MPa, 4 * absolute(s.axial_load) / (pi * d**2), source=source
    )
    normal, label, source = s.bending_stress + s.axial_stress, _("Equivalent stress"), rutkowski("(9.16)")
    with s.when(s.torque > 0):
        combined = sqrt(normal**2 + (s.reduction_factor * s.torsion_stress) ** 2)
        s.equivalent_stress = Formula("σ_z", label, MPa, combined, source=source)
        s.known_slip(slips.NO_TORSION, s.equivalent_stress, instead=normal)
    s.equivalent_stress = Formula("σ_z", label, MPa, normal, source=source)
    s.check(
        "strength",
        _("Bending with torsion"),
        s.equivalent_stress <= s.allowable_bending_stress,
        remedy=_("Thicken the section or take a stronger steel."),
        change=[d, s.material],
    )


def notch(s: Sheet) -> None:
    s.step(
        "notch",
        _("Notch and size"),
        _(
            "A real shaft tires sooner than a small polished specimen. A keyway's factors were measured on the "
            "full section, so they are scaled to the reduced one, lest the keyway count twice. Replace any "
            "factor with one read from your course's charts."
        ),
        _REMINDER,
    )
    with s.when(s.keyway_count > 0):
        s.keyway_factor = Formula(
            "β_0",
            _("Factor of one keyway on the full section"),
            ONE,
            notches.keyway_in_bending(s.tensile_strength),
            source=notches.din_743(),
            replaceable=True,
        )
    cube = pi * s.shaft_diameter**3
    bending = s.keyway_factor * (32 * s.bending_section_modulus / cube)
    torsion = notches.keyway_in_torsion(s.keyway_factor) * (16 * s.torsion_section_modulus / cube)
    with s.when(s.keyway_count.equals(0)):
        notches.surface(s)
        with s.when(s.shoulder_diameter.is_entered()):
            notches.shoulder_factors(s)
        notches.notch_factors(s, s.surface_factor, s.surface_factor, rutkowski("(1.11)"))
    with s.when(s.keyway_count.equals(1)):
        notches.notch_factors(s, bending, torsion, notches.din_743())
    notches.notch_factors(
        s, notches.SECOND_KEYWAY * bending, notches.SECOND_KEYWAY * torsion, notches.din_743()
    )
    notches.size_factor(s)


def limits(s: Sheet) -> None:
    s.step(
        "limits",
        _("Fatigue limits"),
        _("Where no tests are at hand, a steel's fatigue limits are estimated from its tensile strength."),
        _REMINDER,
    )
    fatigue_limits(s)


def fatigue(s: Sheet) -> None:
    s.step(
        "fatigue",
        _("Fatigue safety"),
        _(
            "Bending and torsion each use up a part of the margin, so together they leave less than "
            "either alone. From 1.4 to 2 is enough; much more means that the section could be thinner."
        ),
        _REMINDER,
    )
    safety(s, s, [s.shaft_diameter])


EXAMPLE = Example(
    own_data("9.4"),
    {
        "shaft_diameter": 40,
        "bending_moment": 300,
        "torque": 170,
        "axial_load": 2,
        "keyway_count": 1,
        "keyway_width": 12,
        "keyway_depth": 5,
        "material": "C45+N",
        "required_safety_factor": 1.4,
    },
    problem=_(
        "A 40 mm shaft of normalised C45 has a keyway where it carries 300 N·m of bending, 170 N·m of "
        "torque and a thrust of 2 kN. Is it safe against fatigue?"
    ),
)

WORKSHEET = Sheet.write(
    "shaft_fatigue",
    _("Fatigue of a shaft"),
    [task, strength, limits, notch, fatigue],
    version=1,
    # The shafts that take a 14 mm key.
    usual_task={
        "shaft_diameter": (45, 50),
        "bending_moment": (200, 450),
        "torque": (200, 500),
        "keyway_count": (1, 1),
        "keyway_width": (14, 14),
        "keyway_depth": (5.5, 5.5),
    },
    asked=(
        "bending_section_modulus",
        "bending_stress",
        "torsion_stress",
        "equivalent_stress",
        "tensile_strength",
        "bending_fatigue_limit",
        "bending_notch_factor",
        "bending_safety_factor",
        "torsion_safety_factor",
        "safety_factor",
    ),
    topic=Topic.SHAFTS,
    keywords=_("notch, endurance, safety factor"),
    example=EXAMPLE,
)
