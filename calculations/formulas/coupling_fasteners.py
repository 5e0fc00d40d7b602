"""The pins and bolts of a coupling: their choice, and then their check."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.steels import STATIC_TENSION, STATIC_TORSION, STEELS
from calculations.catalogues.threads import CORE_DIAMETER, METRIC_COARSE
from calculations.engine import (
    Candidates,
    Catalogue,
    Choice,
    Formula,
    Reference,
    Select,
    Sheet,
    among,
    look_up,
    pi,
)
from calculations.engine.functions import maximum, sqrt
from calculations.engine.units import MPa, mm
from calculations.literature import design_practice, rutkowski

STRENGTH = _("Strength of the fasteners")
_REMEDY = _("Take thicker fasteners, more of them or a stronger steel.")
_STEEL = partial(
    Select,
    _("Steel of the fasteners"),
    candidates=among("E295", "E335", "C45+QT", "41Cr4"),
    note=_("E295 is usual."),
)
_PINS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50)
# A fitted bolt's shank is a little thicker than its thread: M8 to M30.
_SHANKS = among(9, 11, 13, 17, 21, 25, 32)
_THREADS = among("M8", "M10", "M12", "M16", "M20", "M24", "M30")


def _size_for_shear(s: Sheet, key: str, sections: Reference, formula: str, materials: Catalogue) -> None:
    s.shear_material = _STEEL(materials)
    s.allowable_shear_stress = look_up(
        s.shear_material, STATIC_TORSION, symbol="k_t", label=_("Allowable shear stress")
    )
    s[key] = Formula(
        "d_min",
        _("Least diameter in shear"),
        mm,
        sqrt(4 * s.tangential_force / (pi * sections * s.allowable_shear_stress)),
        source=rutkowski(formula),
    )


def shear_stress(s: Sheet, diameter: Reference, sections: Reference, formula: str) -> None:
    s.shear_stress = Formula(
        "τ_t",
        _("Shear stress"),
        MPa,
        4 * s.tangential_force / (pi * diameter**2 * sections),
        source=rutkowski(formula),
    )


def _shear_check(s: Sheet, diameter: Reference, sections: Reference, formula: str) -> None:
    shear_stress(s, diameter, sections, formula)
    s.check(
        "strength",
        STRENGTH,
        s.shear_stress <= s.allowable_shear_stress,
        remedy=_REMEDY,
        change=[diameter, sections, s.shear_material],
    )


def pins(s: Sheet) -> None:
    _size_for_shear(s, "min_pin_diameter", s.shear_plane_count, "(14.3)", STEELS)
    thin_enough = Candidates(lambda shaft: (pin for pin in _PINS if pin <= shaft / 3), s.shaft_diameter)
    cross_pin(s, thin_enough)


def cross_pin(s: Sheet, candidates: Candidates) -> None:
    s.pin_diameter = Choice("d_k", _("Diameter of the cross pin"), mm, candidates=candidates)
    s.check(
        "pin_fits_shaft",
        _("The pin's hole leaves enough of the shaft"),
        s.pin_diameter <= s.shaft_diameter / 3,
        remedy=_(
            "Keep the pin within a third of the shaft's diameter. Take more pins or a stronger material."
        ),
        change=[s.pin_diameter, s.shear_plane_count],
    )
    s.check(
        "sleeve_length",
        _("The sleeve has room for its pins"),
        s.sleeve_length >= maximum(1.5 * s.shaft_diameter, 2 * s.shear_plane_count * s.pin_diameter),
        remedy=_("Take a longer sleeve or fewer pins."),
        change=[s.sleeve_length, s.shear_plane_count],
    )
    # The usual sleeve, twice as thick as the shaft, bears whatever the shaft and the pin do.
    with s.when(s.sleeve_outer_diameter.is_entered() & (s.sleeve_outer_diameter > s.shaft_diameter)):
        _sleeve_holes(s)


def _sleeve_holes(s: Sheet) -> None:
    s.sleeve_material = Select(_("Steel of the sleeve"), STEELS, default="C45+N")
    s.sleeve_allowable_pressure = look_up(
        s.sleeve_material, STATIC_TENSION, symbol="k_c", label=_("Allowable stress in compression")
    )
    outer, label = s.sleeve_outer_diameter, _("Pressure in the sleeve's holes")
    s.sleeve_pressure = Formula(
        "p",
        label,
        MPa,
        8 * s.design_torque / (s.shear_plane_count * s.pin_diameter * (outer**2 - s.shaft_diameter**2)),
        source=design_practice(),
    )
    s.check(
        "sleeve_pressure",
        label,
        s.sleeve_pressure <= s.sleeve_allowable_pressure,
        remedy=_("Take a thicker sleeve, or a stronger steel for it."),
        change=[outer, s.sleeve_material],
    )


def pin_check(s: Sheet) -> None:
    _shear_check(s, s.pin_diameter, s.shear_plane_count, "(14.3)")


def fitted_bolts(s: Sheet, materials: Catalogue) -> None:
    _size_for_shear(s, "min_bolt_shank_diameter", s.bolt_count, "(14.10)", materials)
    s.bolt_shank_diameter = Choice(
        "d_1",
        _("Diameter of the bolt's shank"),
        mm,
        series=_SHANKS,
        candidates=_SHANKS,
        grounds=[s.min_bolt_shank_diameter],
    )


def fitted_bolt_check(s: Sheet) -> None:
    _shear_check(s, s.bolt_shank_diameter, s.bolt_count, "(14.10)")


def bolts(s: Sheet, materials: Catalogue) -> None:
    s.bolt_material = _STEEL(materials)
    s.allowable_tensile_stress = look_up(s.bolt_material, STATIC_TENSION)
    s.min_bolt_core_diameter = Formula(
        "d_min",
        _("Least diameter of the bolt's core"),
        mm,
        sqrt(4 * s.bolt_force / (pi * s.allowable_tensile_stress)),
        source=rutkowski("(14.9)"),
    )
    s.thread = Select(_("Thread"), METRIC_COARSE, candidates=_THREADS)
    s.bolt_core_diameter = look_up(s.thread, CORE_DIAMETER)
    # It is defined here so that it stands above the check, whichever kind of coupling defines that first.
    s.tensile_stress = Formula(
        "σ_r",
        _("Tensile stress"),
        MPa,
        4 * s.bolt_force / (pi * s.bolt_core_diameter**2),
        source=rutkowski("(14.9)"),
    )


def bolt_check(s: Sheet) -> None:
    s.check(
        "strength",
        STRENGTH,
        s.tensile_stress <= s.allowable_tensile_stress,
        remedy=_REMEDY,
        change=[s.thread, s.bolt_count, s.bolt_material],
    )
