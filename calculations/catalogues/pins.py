"""Clevis pins with their washers and split pins. Each row is named by its diameter in millimetres."""

import math
from collections.abc import Mapping

from django.utils.functional import lazy
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, NoValue, Row, Text
from calculations.engine.units import mm
from calculations.engine.units.formatting import format_number
from calculations.literature import clevis_pin_standard, split_pin_standard, washer_standard

from .loading import LONGEST, SHORTEST, cells, records

HEAD_DIAMETER = Column("head_diameter_mm", "D", _("Diameter of the pin's head"), mm)
HEAD_HEIGHT = Column("head_height_mm", "k", _("Height of the pin's head"), mm)
CROSS_HOLE = Column("split_pin_hole_mm", "d_1", _("Diameter of the hole for the split pin"), mm)
CROSS_HOLE_DISTANCE = Column("hole_to_end_min_mm", "l_2", _("Distance from that hole to the pin's end"), mm)
WASHER_DIAMETER = Column("outer_diameter_mm", "D_p", _("Outer diameter of the washer"), mm)
WASHER_THICKNESS = Column("thickness_mm", "g", _("Thickness of the washer"), mm)
SPLIT_PIN_DIAMETER = Column("nominal_diameter_mm", "d_z", _("Nominal diameter of the split pin"), mm)


def _diameter(name: str) -> Text:
    return lazy(lambda: "⌀" + format_number(float(name), get_language()[:2]), str)()


def _clevis_pin(record: Mapping[str, str]) -> Row:
    standard = record["is_standard"] == "true"
    return Row(
        record["diameter_mm"],
        cells(record, (HEAD_DIAMETER, HEAD_HEIGHT, CROSS_HOLE, CROSS_HOLE_DISTANCE, SHORTEST, LONGEST)),
        label=_diameter(record["diameter_mm"]),
        note="" if standard else _("turned to size; no standard pin has this diameter"),
        tags=frozenset([] if standard else ["non_standard"]),
    )


CLEVIS_PINS = Catalogue(
    tuple(map(_clevis_pin, records("clevis_pins"))),
    source=clevis_pin_standard(),
    name="clevis_pins",
    title=_("Clevis pins"),
)

WASHERS = Catalogue(
    tuple(
        Row(
            record["pin_diameter_mm"],
            cells(record, (WASHER_DIAMETER, WASHER_THICKNESS)),
            label=_diameter(record["pin_diameter_mm"]),
        )
        for record in records("clevis_pin_washers")
    ),
    source=washer_standard(),
    name="washers",
    title=_("Washers for pins"),
)

SPLIT_PINS = Catalogue(
    tuple(
        Row(
            record["nominal_diameter_mm"],
            cells(record, (SPLIT_PIN_DIAMETER, SHORTEST, LONGEST)),
            label=_diameter(record["nominal_diameter_mm"]),
        )
        for record in records("split_pins")
    ),
    source=split_pin_standard(),
    name="split_pins",
    title=_("Split pins"),
)


def for_diameter(catalogue: Catalogue, diameter: float) -> Row:
    for row in catalogue.rows:
        if math.isclose(float(row.name), diameter):
            return row
    raise NoValue(_("The table has no part for this diameter. Enter your own dimensions below."))
