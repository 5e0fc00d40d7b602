"""Sleeve, clamp and flange couplings.

To include one in a design, define `torque` and `shaft_diameter` on the part's sheet. Then call
`design_torque(s)` from `formulas.couplings`, and `forces(s, kind)` and `strength(s, kind)` with one of the
names in `KINDS`. Only that kind's values are defined.
"""

from collections.abc import Callable
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.elements.bolt.materials import MATERIALS
from calculations.engine import (
    FRACTION,
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    pi,
    round_sizes,
)
from calculations.engine.units import ONE, MPa, N, kW, mm, rpm
from calculations.formulas import coupling_bolt_room as room
from calculations.formulas import coupling_fasteners as fasteners
from calculations.formulas.coupling_shafts import shaft_torsion
from calculations.formulas.couplings import coupling_torque, design_torque
from calculations.literature import own_data, rutkowski
from calculations.sketches import couplings as sketches

KINDS = Catalogue.of_options(
    sleeve=_("Sleeve with pins"),
    clamp=_("Split clamp"),
    flange_fitted=_("Flanges with fitted bolts"),
    flange_friction=_("Flanges with clearance bolts"),
)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A rigid coupling makes two shafts one. It forgives no misalignment and softens no shock, "
            "so its pins or bolts feel every peak of the torque."
        ),
        Sketch(sketches.section, _("Section of the coupling"), in_report=False),
    )
    s.kind = Select(_("Kind of coupling"), KINDS, default="flange_fitted", given=True)
    with s.when(~s.torque.is_entered()):
        s.power = Given("P", _("Power"), kW, usual=(1, 50))
        s.speed = Given("n", _("Rotational speed"), rpm, usual=(50, 1500))
    s.shaft_diameter = Given("d", _("Diameter of the shaft"), mm, usual=(20, 140))
    coupling_torque(s)


def _bolt_count(s: Sheet) -> None:
    s.bolt_count = Choice(
        "i",
        _("Number of bolts in the coupling"),
        ONE,
        limits=Limits(2),
        whole=True,
        candidates=among(4, 6, 8),
    )


def _friction(s: Sheet) -> None:
    s.friction_coefficient = Choice(
        "μ", _("Coefficient of friction"), ONE, limits=FRACTION, usual=(0.1, 0.2), default=0.15
    )


def sleeve(s: Sheet) -> None:
    proportion = partial(Formula, source=rutkowski("14.3"), replaceable=True)
    s.sleeve_length = proportion("l", _("Length of the sleeve"), mm, 3 * s.shaft_diameter)
    s.sleeve_outer_diameter = proportion("D", _("Outer diameter of the sleeve"), mm, 2 * s.shaft_diameter)
    with s.when(s.sleeve_outer_diameter.is_entered()):
        s.check(
            "sleeve_wall",
            _("The sleeve is as strong as the shaft"),
            s.sleeve_outer_diameter >= 1.3 * s.shaft_diameter,
            remedy=_("Take a thicker sleeve."),
            change=[s.sleeve_outer_diameter],
        )
    s.shear_plane_count = Choice(
        "i",
        _("Sheared sections at one shaft"),
        ONE,
        whole=True,
        default=2,
        candidates=among(2, 4),
        note=_("A pin that passes right through is sheared in two."),
    )


def sleeve_force(s: Sheet) -> None:
    s.tangential_force = Formula(
        "F", _("Tangential force"), N, 2 * s.design_torque / s.shaft_diameter, source=rutkowski("(14.4)")
    )


def _clamp(s: Sheet) -> None:
    s.coupling_length = Choice(
        "L", _("Length of the coupling"), mm, candidates=round_sizes(3.5 * s.shaft_diameter, step=10, count=4)
    )
    _friction(s)
    _bolt_count(s)


def _clamp_forces(s: Sheet) -> None:
    s.pressure = Formula(
        "p",
        _("Pressure on the shaft"),
        MPa,
        4 * s.design_torque / (pi * s.shaft_diameter**2 * s.coupling_length * s.friction_coefficient),
        source=rutkowski("(14.6)"),
    )
    s.bolt_force = Formula(
        "Q_1",
        _("Tension in one bolt"),
        N,
        4 * s.design_torque / (pi * s.shaft_diameter * s.friction_coefficient * s.bolt_count),
        source=rutkowski("(14.8)"),
    )


def _flange(s: Sheet) -> None:
    s.bolt_circle_diameter = Choice(
        "D_2",
        _("Diameter of the bolt circle"),
        mm,
        candidates=round_sizes(3 * s.shaft_diameter, step=10, count=4),
    )
    _bolt_count(s)


def _flange_force(s: Sheet) -> None:
    s.tangential_force = Formula(
        "F",
        _("Tangential force"),
        N,
        2 * s.design_torque / s.bolt_circle_diameter,
        source=rutkowski("(14.10)"),
    )


def _friction_flange(s: Sheet) -> None:
    _flange(s)
    _friction(s)


def _friction_flange_forces(s: Sheet) -> None:
    _flange_force(s)
    s.bolt_force = Formula(
        "Q_1",
        _("Tension in one bolt"),
        N,
        s.tangential_force / (s.friction_coefficient * s.bolt_count),
        source=rutkowski("(14.11)"),
    )


def _write(s: Sheet, kind: str | None, **writers: Callable[[Sheet], None]) -> None:
    if kind:
        writers[kind](s)
        return
    for name, write in writers.items():
        with s.when(s.kind.is_(name)):
            write(s)


def forces(s: Sheet, kind: str | None = None) -> None:
    s.step(
        "coupling_forces",
        _("Dimensions and forces"),
        _(
            "Pins and fitted bolts take the torque directly, across their section. A clamp and clearance "
            "bolts pass it on by friction, so their bolts must pull several times harder."
        ),
        Sketch(partial(sketches.section, kind=kind), _("Section of the coupling")),
    )
    # A key stands where it is first defined, so every kind's dimensions come before any kind's forces.
    _write(s, kind, sleeve=sleeve, flange_fitted=_flange, flange_friction=_friction_flange, clamp=_clamp)
    _write(
        s,
        kind,
        sleeve=sleeve_force,
        clamp=_clamp_forces,
        flange_fitted=_flange_force,
        flange_friction=_friction_flange_forces,
    )


def strength(s: Sheet, kind: str | None = None) -> None:
    s.step(
        "coupling_strength",
        fasteners.STRENGTH,
        _(
            "The fasteners are the coupling's weakest part and are taken to share the load evenly. The "
            "overload is already in the force, so the static allowable stress applies."
        ),
    )
    _write(
        s,
        kind,
        sleeve=fasteners.pins,
        clamp=partial(fasteners.bolts, materials=MATERIALS),
        flange_fitted=partial(fasteners.fitted_bolts, materials=MATERIALS),
        flange_friction=partial(fasteners.bolts, materials=MATERIALS),
    )
    _write(
        s,
        kind,
        sleeve=fasteners.pin_check,
        clamp=fasteners.bolt_check,
        flange_fitted=fasteners.fitted_bolt_check,
        flange_friction=fasteners.bolt_check,
    )
    _write(
        s,
        kind,
        sleeve=lambda _sheet: None,
        flange_fitted=partial(room.on_flange, fitted=True),
        flange_friction=partial(room.on_flange, fitted=False),
        clamp=room.along_clamp,
    )


def _shaft(s: Sheet) -> None:
    shaft_torsion(s, drilled=s.kind.is_("sleeve"))


EXAMPLE = Example(
    own_data("14.3"),
    {
        "kind": "clamp",
        "power": 7.5,
        "speed": 200,
        "shaft_diameter": 60,
        "driven_machine": "steady",
        "bolt_count": 6,
        "friction_coefficient": 0.18,
        "coupling_length": 220,
        "bolt_material": "S235JR",
        "thread": "M16",
    },
    problem=_(
        "A split clamp coupling joins two 60 mm shafts that carry a steady 7.5 kW at 200 rpm. Choose "
        "its bolts."
    ),
)

WORKSHEET = Sheet.write(
    "rigid_coupling",
    _("Rigid coupling"),
    [task, design_torque, forces, strength, _shaft],
    version=1,
    asked=(
        "torque",
        "overload_factor",
        "design_torque",
        "tangential_force",
        "pressure",
        "bolt_force",
        "min_pin_diameter",
        "min_bolt_core_diameter",
        "min_bolt_shank_diameter",
        "shear_stress",
    ),
    usual_task={"power": (9, 15), "speed": (300, 500), "shaft_diameter": (45, 55)},
    topic=Topic.COUPLINGS,
    keywords=_("sleeve, clamp, muff, flange"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that bolts have room beside each other and the hub, that a pin is not too thick "
                "for its shaft, and that a sleeve or a clamp is large enough. The shaft is checked in "
                "torsion, and a bolt may be named by its property class."
            )
        )
    ],
)
