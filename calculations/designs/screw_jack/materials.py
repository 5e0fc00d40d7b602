"""The jack's materials and their allowable stresses."""

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import nut_materials, steels
from calculations.catalogues.nut_materials import NUT_MATERIALS
from calculations.catalogues.steels import STEELS
from calculations.engine import Catalogue, Column, Reference, Select, Sheet, Sketch, Text, among, look_up
from calculations.engine.model.conditions import Condition
from calculations.formulas import joints

from . import sketches

OVERVIEW = Sketch(sketches.overview, _("The jack, fully lowered"), in_report=False)
LOAD_TYPES = Catalogue.of_options(static=_("Static: seldom used"), pulsating=_("Pulsating: often used"))

# Each pair is for a static and a pulsating load. Steel is taken as equally strong in compression and tension,
# and in shear and torsion.
TENSION = STEEL_COMPRESSION = (steels.STATIC_TENSION, steels.PULSATING_TENSION)
TORSION = SHEAR = (steels.STATIC_TORSION, steels.PULSATING_TORSION)
BENDING = (steels.STATIC_BENDING, steels.PULSATING_BENDING)
COMPRESSION = (nut_materials.STATIC_COMPRESSION, nut_materials.PULSATING_COMPRESSION)


def has_bronze_nut(s: Sheet) -> Condition:
    return s.nut_material.is_(*NUT_MATERIALS.names("bronze"))


def allowable(
    s: Sheet, key: str, material: Reference, columns: tuple[Column, Column], symbol: str, label: Text
) -> None:
    """Define `key` as the static or the pulsating value. The {} in `symbol` becomes j for a pulsating load."""
    static, pulsating = columns
    with s.when(s.load_type.is_("pulsating")):
        s[key] = look_up(material, pulsating, symbol=symbol.format("j"), label=label)
    s[key] = look_up(material, static, symbol=symbol.format(""), label=label)


def materials(s: Sheet) -> None:
    s.step(
        "materials",
        _("Materials"),
        _(
            "The screw and the nut slide under load, so the nut is best made of something softer, which "
            "wears first and is cheap to replace. The indices are the parts' numbers in the schematic."
        ),
        OVERVIEW,
    )
    s.load_type = Select(_("Kind of load"), LOAD_TYPES, default="static", assumption=True)
    _screw(s)
    _nut(s)
    _other_parts(s)


def _screw(s: Sheet) -> None:
    s.screw_material = Select(
        _("Steel of the screw"),
        STEELS,
        candidates=among("C45+QT", "C55+QT", "41Cr4"),
        note=_("C35, C45 and C55 are usual."),
    )
    steel = s.screw_material
    s.screw_yield_strength = look_up(
        steel, steels.YIELD_STRENGTH, symbol="R_e1", label=_("Yield strength of the screw")
    )
    for key, columns, symbol, label in [
        ("compressive", STEEL_COMPRESSION, "k_c{}1", _("Allowable compressive stress of the screw")),
        ("torsional", TORSION, "k_s{}1", _("Allowable torsional stress of the screw")),
    ]:
        allowable(s, f"screw_allowable_{key}_stress", steel, columns, symbol, label)


def _nut(s: Sheet) -> None:
    s.nut_material = Select(
        _("Material of the nut"),
        NUT_MATERIALS,
        candidates=among("CuSn10Pb10", "EN-GJL-250", "C35+QT"),
        note=_("A bronze such as CuSn10Pb10 is usual."),
    )
    s.advise(
        s.nut_material,
        unless=~(has_bronze_nut(s) & s.load_type.is_("pulsating")),
        message=_("The table has no pulsating figures for bronze and repeats the static ones. Check them."),
    )
    s.advise(
        s.nut_material,
        unless=s.nut_material.is_(*NUT_MATERIALS.names("bronze"), *NUT_MATERIALS.names("grey_iron")),
        message=_("Steel galls on steel, most of all on a like grade. Prefer a nut of bronze or grey iron."),
    )
    for key, columns, symbol, label in [
        ("tensile", TENSION, "k_r{}2", _("Allowable tensile stress of the nut")),
        ("bending", BENDING, "k_g{}2", _("Allowable bending stress of the nut")),
        ("shear", SHEAR, "k_t{}2", _("Allowable shear stress of the nut")),
    ]:
        allowable(s, f"nut_allowable_{key}_stress", s.nut_material, columns, symbol, label)
    with s.when(has_bronze_nut(s)):
        s.nut_allowable_pressure = look_up(s.nut_material, nut_materials.BEARING_PRESSURE, symbol="k_d2")
    with s.when(~has_bronze_nut(s)):
        label = _("Allowable compressive stress of the nut")
        allowable(s, "nut_allowable_compressive_stress", s.nut_material, COMPRESSION, "k_c{}2", label)


def _other_parts(s: Sheet) -> None:
    s.crown_material = Select(
        _("Steel of the crown"),
        STEELS,
        candidates=among("C45+QT", "C55+QT", "41Cr4"),
        note=_("C45+QT is usual."),
    )
    label = _("Allowable compressive stress of the crown")
    allowable(s, "crown_allowable_stress", s.crown_material, STEEL_COMPRESSION, "k_c{}3", label)
    s.handle_material = Select(
        _("Steel of the handle"),
        STEELS,
        candidates=among("E335", "C55+QT", "41Cr4"),
        note=_("E335 is usual."),
    )
    s.handle_allowable_stress = look_up(
        s.handle_material,
        steels.PULSATING_BENDING,
        symbol="k_gj4",
        label=_("Allowable bending stress of the handle"),
    )
    s.body_material = Select(
        _("Steel of the body and base"),
        STEELS,
        candidates=among("S235JR", "E295"),
        note=_("The body is welded, so S235JR is usual."),
    )
    joints.weldability(s.member("body_"))
    label = _("Allowable compressive stress of the body")
    allowable(s, "body_allowable_stress", s.body_material, STEEL_COMPRESSION, "k_c{}5", label)
