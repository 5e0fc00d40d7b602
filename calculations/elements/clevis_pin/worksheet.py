"""A solid or hollow pin through a fork and an eye."""

from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.joints import PIN_DUTIES, RESTING_PIN, TURNING_PIN
from calculations.catalogues.pins import CLEVIS_PINS
from calculations.catalogues.steels import STATIC_TENSION, STEELS
from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Choice,
    Constant,
    Example,
    Factor,
    Formula,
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
from calculations.engine.functions import minimum, sqrt
from calculations.engine.units import ONE, MPa, mm, mm3
from calculations.formulas import joints, pin_bending
from calculations.literature import rutkowski, textbook_example

from . import sketches

_FITS = Catalogue.of_options(
    loose=_("Loose: the eye swings on the pin"), tight=_("Tight in the eye and in the fork")
)
_STEELS = replace(
    STEELS,
    extent=_(
        "The pressure factors hold for steels, such as E295 or C45+QT. For a bronze bush or cast iron, "
        "choose no steel for that part and enter its allowable pressure k_o."
    ),
)
_STANDARD = [float(row.name) for row in CLEVIS_PINS.rows if "non_standard" not in row.tags]
# Past the table's end a pin is turned to size.
_DIAMETERS = among(*_STANDARD, *(size for size in range(10, 151, 10) if size > _STANDARD[-1]))
_SKETCH = Sketch(sketches.section, _("Section through the fork, the eye and the pin"))
_SOURCE = rutkowski("5.4")


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The fit decides how a pin fails. Held tightly it cannot bend, and is sheared in two planes. "
            "With play it bends like a short beam."
        ),
        _SKETCH._replace(in_report=False),
    )
    s.force = joints.force(usual=(5, 40))
    s.load_cycle = joints.load_cycle()
    s.pin_fit = Select(_("Fit of the pin"), _FITS, default="loose", given=True)


def materials(s: Sheet) -> None:
    s.step(
        "materials",
        _("Steels and allowable pressures"),
        _(
            "The weaker of two parts in contact sets the pressure. A surface that turns under load wears, "
            "so it may bear only about a tenth of what a resting one does, and needs a tempered or hardened "
            "pin. The pin is taken to rest in the fork."
        ),
    )
    s.pin_material = Select(_("Steel of the pin"), STEELS, candidates=among("C45+QT", "41Cr4"))
    loose = s.pin_fit.is_("loose")
    with s.when(loose):
        joints.allowable(s, "allowable_bending_stress", s.pin_material, joints.BENDING)
    with s.when(~loose):
        joints.allowable_shear(s, "allowable_shear_stress", s.pin_material)
    compression = partial(
        look_up, column=STATIC_TENSION, symbol="k_c", label=_("Allowable stress in compression")
    )
    with s.when(~(s.eye_allowable_pressure.is_entered() & s.fork_allowable_pressure.is_entered())):
        s.pin_compressive_stress = compression(s.pin_material)
        duty = partial(Select, _("Service of the joint"), PIN_DUTIES, assumption=True)
        with s.when(s.load_cycle.is_("reversed")):
            s.duty = duty(default="heavy")
        s.duty = duty(default="medium")
    for prefix, index, name, steel in (("eye_", "1", _("eye"), "C45+QT"), ("fork_", "2", _("fork"), "E295")):
        part = s.member(prefix, index, name)
        with s.when(~part.allowable_pressure.is_entered()):
            part.material = Select(_("Steel"), _STEELS, candidates=among(steel))
            part.compressive_stress = compression(part.material)
            if prefix == "eye_":
                with s.when(loose):
                    part.pressure_factor = look_up(s.duty, TURNING_PIN)
            part.pressure_factor = look_up(s.duty, RESTING_PIN)
        part.allowable_pressure = Formula(
            "k_o",
            _("Allowable pressure"),
            MPa,
            part.pressure_factor * minimum(s.pin_compressive_stress, part.compressive_stress),
            source=rutkowski(_("table 5.1")),
            replaceable=True,
        )


def sizes(s: Sheet) -> None:
    s.step(
        "sizes",
        _("Sizes of the joint"),
        _(
            "The widths are not known before the diameter is, so usual proportions give a first diameter "
            "for a solid pin. Where the eye swings, its pressure often asks for a good deal more."
        ),
        _SKETCH,
    )
    s.eye_width_ratio = Factor(
        "ψ_1", _("Eye's width over pin's diameter"), ONE, 1.7, usual=(1.4, 1.7), source=_SOURCE
    )
    s.cheek_width_ratio = Factor(
        "ψ_2", _("Cheek's width over eye's width"), ONE, 0.4, usual=(0.3, 0.5), source=_SOURCE
    )
    preliminary = partial(Formula, "d_min", _("Preliminary diameter of the pin"), mm)
    with s.when(s.pin_fit.is_("loose")):
        span = s.eye_width_ratio * (1 + 2 * s.cheek_width_ratio)
        s.preliminary_diameter = preliminary(
            sqrt(4 * s.force * span / (pi * s.allowable_bending_stress)), source=rutkowski("(5.6)")
        )
    s.preliminary_diameter = preliminary(
        sqrt(2 * s.force / (pi * s.allowable_shear_stress)), source=rutkowski("(5.4)")
    )
    s.pin_diameter = Choice(
        "d", _("Diameter of the pin"), mm, candidates=_DIAMETERS.starting_at(s.preliminary_diameter)
    )
    s.pin_bore = Choice(
        "d_o",
        _("Bore of the pin"),
        mm,
        limits=NOT_NEGATIVE,
        default=0,
        note=_("Zero for a solid pin; 0.5d to 0.6d for a hollow one."),
    )
    with s.when(s.pin_bore > Constant(0, mm)):
        s.check(
            "pin_wall",
            _("Wall of the hollow pin"),
            s.pin_bore <= 0.8 * s.pin_diameter,
            remedy=_("Take a smaller bore. A thinner wall is squashed oval before the pin bends or shears."),
            change=[s.pin_bore, s.pin_diameter],
        )
    s.eye_width = Choice(
        "l_1", _("Width of the eye"), mm, candidates=round_sizes(s.eye_width_ratio * s.pin_diameter)
    )
    s.cheek_width = Choice(
        "l_2",
        _("Width of a cheek of the fork"),
        mm,
        candidates=round_sizes(s.cheek_width_ratio * s.eye_width),
    )
    s.fork_width = Formula(
        "l", _("Overall width of the fork"), mm, s.eye_width + 2 * s.cheek_width, source=rutkowski("(5.5)")
    )


def pressures(s: Sheet) -> None:
    s.step(
        "pressures",
        _("Pressure in the holes"),
        _(
            "The pin bears on the projection of each hole, diameter times width. The eye takes the whole "
            "force, and each cheek half."
        ),
    )
    joints.checked(
        s,
        "eye_pressure",
        Formula(
            "p_1",
            _("Pressure in the eye"),
            MPa,
            s.force / (s.pin_diameter * s.eye_width),
            source=rutkowski("(5.7)"),
        ),
        s.eye_allowable_pressure,
        remedy=_("Widen the eye, or take a thicker pin."),
        change=[s.eye_width, s.pin_diameter],
    )
    joints.checked(
        s,
        "fork_pressure",
        Formula(
            "p_2",
            _("Pressure in the fork"),
            MPa,
            s.force / (2 * s.pin_diameter * s.cheek_width),
            source=rutkowski("(5.8)"),
        ),
        s.fork_allowable_pressure,
        remedy=_("Widen the cheeks, or take a thicker pin."),
        change=[s.cheek_width, s.pin_diameter],
    )


def strength(s: Sheet) -> None:
    s.step(
        "strength",
        _("Strength of the pin"),
        _(
            "Check the pin with the sizes that you adopted. Every millimetre of width that eased the "
            "pressure lengthens the lever that bends a loose pin."
        ),
    )
    diameter, bore = s.pin_diameter, s.pin_bore
    has_wall = [Rule(bore < diameter, _("The bore must be smaller than the pin."))]
    checked = partial(
        joints.checked,
        s,
        remedy=_("Take a thicker pin, a smaller bore or a stronger steel."),
        change=[diameter, bore, s.pin_material],
    )
    with s.when(s.pin_fit.is_("loose")):
        source = rutkowski("(5.6)")
        s.bending_moment = pin_bending.moment(s.force, s.eye_width, s.cheek_width, rutkowski("(5.5)"))
        with s.when(bore > Constant(0, mm)):
            s.section_modulus = Formula(
                "W_g",
                _("Section modulus of the pin"),
                mm3,
                pi * (diameter**4 - bore**4) / (32 * diameter),
                holds=has_wall,
                source=source,
            )
        s.section_modulus = pin_bending.section_modulus(diameter, source)
        checked(
            "bending_stress",
            pin_bending.stress(s.bending_moment, s.section_modulus, source),
            s.allowable_bending_stress,
        )
    with s.when(s.pin_fit.is_("tight")):
        stress = 2 * s.force / (pi * (diameter**2 - bore**2))
        checked(
            "shear_stress",
            Formula("τ_t", _("Shear stress"), MPa, stress, holds=has_wall, source=rutkowski("(5.4)")),
            s.allowable_shear_stress,
        )


EXAMPLE = Example(
    textbook_example("5.3"),
    {
        "force": 20,
        "load_cycle": "pulsating",
        "pin_fit": "loose",
        "pin_material": "C55+QT",
        "eye_material": "C55+QT",
        "fork_material": "E295",
        "pin_diameter": 28,
        "eye_width": 55,
        "cheek_width": 20,
    },
    note=_("The book's first eye is too narrow. This is its final design."),
    problem=_(
        "A link swings on a pin in a fork of E295 and carries a pulsating force of 20 kN. The link "
        "and the pin are of quenched and tempered C55. Size the pin, the eye and the cheeks."
    ),
)

WORKSHEET = Sheet.write(
    "clevis_pin",
    _("Clevis pin joint"),
    [task, materials, sizes, pressures, strength],
    version=1,
    asked=(
        "allowable_bending_stress",
        "allowable_shear_stress",
        "preliminary_diameter",
        "eye_pressure",
        "fork_pressure",
        "bending_moment",
        "bending_stress",
        "shear_stress",
    ),
    topic=Topic.JOINTS,
    keywords=_("hinge, fork, eye, knuckle joint"),
    example=EXAMPLE,
    revisions=[Revision(_("The wall of a hollow pin is now checked."))],
)
