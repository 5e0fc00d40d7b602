"""Materials that rub in clutches and brakes, and the standard brake drums."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, Row, Text
from calculations.engine.units import ONE, MPa, MPa_m_per_s, mm
from calculations.literature import rutkowski

FRICTION = Column("friction", "μ", _("Coefficient of friction"), ONE)
PRESSURE = Column("pressure_mpa", "k_o", _("Allowable pressure"), MPa)
GREATEST_PRESSURE = Column("greatest_pressure_mpa", "k_omax", _("Allowable pressure in light duty"), MPa)
LEAST_PV = Column("least_pv", "pv_min", _("Allowable pv with poor cooling"), MPa_m_per_s)
PV = Column("pv", "pv_dop", _("Allowable product of pressure and speed"), MPa_m_per_s)

_Range = tuple[float, float]
# Each row has the least μ dry and in oil, then the ranges of k_o and of pv.
_PAIRS: tuple[tuple[str, Text, float | None, float, _Range, _Range], ...] = (
    ("phenolic", _("Phenolic resin on iron or steel"), 0.25, 0.1, (0.05, 0.7), (0.3, 0.5)),
    ("cotton", _("Cotton fabric with resin on iron or steel"), 0.4, 0.1, (0.05, 1.2), (0.5, 2)),
    ("metal_wool", _("Metal wool with rubber on iron or steel"), 0.4, 0.1, (0.05, 8), (0.3, 0.5)),
    ("textolite", _("Pressed textolite on iron or steel"), 0.2, 0.1, (0.05, 8), (0.5, 1)),
    ("graphite", _("Graphitised carbon on steel"), 0.25, 0.05, (0.05, 2), (1, 2)),
    ("wood", _("Wood on iron or steel"), 0.2, 0.1, (0.05, 0.5), (0.4, 2)),
    ("leather", _("Leather on iron or steel"), 0.3, 0.12, (0.05, 0.3), (0.3, 1)),
    ("cork", _("Cork on iron or steel"), 0.3, 0.15, (0.05, 0.1), (0.6, 0.8)),
    ("hardened", _("Hardened steel on itself or on sinter"), None, 0.12, (0.5, 3), (2, 4)),
    ("hardened_flow", _("Hardened steel on itself or on sinter, flushed"), None, 0.08, (0.5, 4), (4, 6)),
    ("iron_steel", _("Cast iron on steel"), 0.15, 0.03, (0.8, 1.4), (2, 4)),
    ("iron_iron", _("Cast iron on cast iron"), 0.15, 0.02, (1, 1.8), (1.3, 3)),
)


def _pair(name: str, label: Text, friction: float, pressure: _Range, pv: _Range) -> Row:
    figures = zip(
        (FRICTION, PRESSURE, GREATEST_PRESSURE, LEAST_PV, PV), (friction, *pressure, *pv), strict=True
    )
    return Row(name, {column: figure * column.unit.factor for column, figure in figures}, label)


FRICTION_PAIRS = Catalogue(
    tuple(
        _pair(f"{name}_{state}", format_lazy("{}, {}", label, state_label), friction, pressure, pv)
        for name, label, dry, oiled, pressure, pv in _PAIRS
        for state, state_label, friction in (("dry", _("dry"), dry), ("oiled", _("in oil"), oiled))
        if friction
    ),
    shown=(FRICTION, PRESSURE, PV),
    source=rutkowski(_("table 14.2")),
    caveat=_(
        "The table gives ranges. As in the textbook's examples, friction and pressure are taken from the "
        "bottom, and pv from the top, which needs good cooling."
    ),
    name="friction_pairs",
    title=_("Friction pairs"),
)

DRUM_DIAMETER = Column("diameter_mm", "D", _("Diameter of the drum"), mm)
BLOCK_WIDTH = Column("block_width_mm", "b", _("Width of the block"), mm)
_BLOCK_WIDTHS = {
    120: 40,
    160: 50,
    200: 65,
    250: 80,
    320: 100,
    400: 125,
    500: 160,
    630: 200,
    710: 220,
    800: 250,
}

BRAKE_DRUMS = Catalogue(
    tuple(
        Row(str(diameter), {DRUM_DIAMETER: float(diameter), BLOCK_WIDTH: float(width)})
        for diameter, width in _BLOCK_WIDTHS.items()
    ),
    shown=(DRUM_DIAMETER, BLOCK_WIDTH),
    size=DRUM_DIAMETER,
    source=rutkowski("15.2"),
    name="brake_drums",
    title=_("Brake drums"),
)
