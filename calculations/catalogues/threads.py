"""Screw threads."""

from dataclasses import replace
from math import sqrt

from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, Row
from calculations.engine.units import mm
from calculations.literature import metric_thread_standard

from .loading import cells, records

NOMINAL_DIAMETER = Column("nominal_diameter_mm", "d", _("Nominal diameter"), mm)
PITCH = Column("pitch_mm", "P", _("Pitch"), mm)
PITCH_DIAMETER = Column("pitch_diameter_d2_mm", "d_2", _("Pitch diameter"), mm)
MINOR_DIAMETER = Column("nut_minor_diameter_d1_mm", "d_1", _("Minor diameter"), mm)
CORE_DIAMETER = Column("core_diameter_d3_mm", "d_3", _("Core diameter"), mm)
_COLUMNS = (NOMINAL_DIAMETER, PITCH, PITCH_DIAMETER, MINOR_DIAMETER, CORE_DIAMETER)

METRIC_COARSE = Catalogue(
    tuple(
        Row(
            record["designation"],
            cells(record, _COLUMNS),
            aliases=(f"{record['designation']}x{record['pitch_mm']}",),
            tags=frozenset(["first_series"] if record["first_choice"] == "true" else []),
        )
        for record in records("metric_coarse_threads")
    ),
    shown=(PITCH, PITCH_DIAMETER, CORE_DIAMETER),
    size=CORE_DIAMETER,
    source=metric_thread_standard(),
    name="metric_coarse",
    title=_("Metric threads"),
)

# The fine pitches that ISO 262 selects for bolts and nuts, and the commoner others of ISO 261, with their diameters.
_FINE_PITCHES = {
    0.75: (6, 8),
    1: (8, 10, 12, 14, 16, 18, 20),
    1.25: (10, 12),
    1.5: (12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48),
    2: (18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48),
    3: (36, 39, 42, 45, 48),
    4: (52, 56, 60, 64),
}
# These are coarse, but too small for the designs that read the table.
_SMALL_PITCHES = {3: 0.5, 4: 0.7}


def _thread(diameter: float, pitch: float) -> Row:
    """The diameters follow from the height of the basic triangle, and are rounded as in ISO 724."""
    height = sqrt(3) / 2 * pitch
    diameters = (round(diameter - share * height, 3) for share in (3 / 4, 5 / 4, 17 / 12))
    figures = dict(zip(_COLUMNS, (diameter, pitch, *diameters), strict=True))
    return Row(f"M{diameter}x{pitch}", figures, series=f"pitch {pitch}")


_MORE = (
    *(
        replace(_thread(d, pitch), name=f"M{d}", aliases=(f"M{d}x{pitch}",), series="")
        for d, pitch in _SMALL_PITCHES.items()
    ),
    *(_thread(diameter, pitch) for pitch, diameters in _FINE_PITCHES.items() for diameter in diameters),
)
METRIC = replace(
    METRIC_COARSE,
    rows=tuple(sorted(METRIC_COARSE.rows + _MORE, key=lambda row: (row[NOMINAL_DIAMETER], -row[PITCH]))),
)
