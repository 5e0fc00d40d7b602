"""Parallel keys, straight-sided splines, and the pressure that their flanks may bear."""

from collections.abc import Mapping

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, NoValue, Row
from calculations.engine.model.citations import Work
from calculations.engine.units import ONE, mm
from calculations.literature import rutkowski

from .loading import LONGEST, SHORTEST, cells, records

SHAFT_OVER = Column("shaft_over_mm", "d_min", _("For shafts over"), mm)
SHAFT_UP_TO = Column("shaft_up_to_mm", "d_max", _("For shafts up to"), mm)
KEY_WIDTH = Column("width_mm", "b", _("Width of the key"), mm)
KEY_HEIGHT = Column("height_mm", "h", _("Height of the key"), mm)
SHAFT_GROOVE_DEPTH = Column("shaft_depth_t1_mm", "t_1", _("Depth of the keyway in the shaft"), mm)
HUB_GROOVE_DEPTH = Column("hub_depth_t2_mm", "t_2", _("Depth of the keyway in the hub"), mm)
_KEY_COLUMNS = (SHAFT_OVER, SHAFT_UP_TO, KEY_WIDTH, KEY_HEIGHT, SHAFT_GROOVE_DEPTH, HUB_GROOVE_DEPTH)

PARALLEL_KEYS = Catalogue(
    tuple(
        Row(
            record["designation"],
            cells(record, (*_KEY_COLUMNS, SHORTEST, LONGEST)),
            label=record["designation"].replace("x", "×"),
        )
        for record in records("parallel_keys")
    ),
    source=Work("DIN 6885", _("DIN 6885-1, ISO/R 773, PN-70/M-85005: Parallel keys."))(),
    name="parallel_keys",
    title=_("Parallel keys"),
)


def key_for_shaft(catalogue: Catalogue, diameter: float) -> Row:
    if diameter >= catalogue.rows[0][SHAFT_OVER]:
        for row in catalogue.rows:
            if round(diameter, 9) <= row[SHAFT_UP_TO]:
                return row
    raise NoValue(_("The table has no key for this shaft. Enter your own dimensions below."))


SPLINE_COUNT = Column("spline_count", "z", _("Number of splines"), ONE)
MINOR_DIAMETER = Column("minor_diameter_mm", "d", _("Inner diameter of the spline"), mm)
MAJOR_DIAMETER = Column("major_diameter_mm", "D", _("Outer diameter of the spline"), mm)
SPLINE_WIDTH = Column("spline_width_mm", "b", _("Width of a spline"), mm)
_SPLINE_COLUMNS = (SPLINE_COUNT, MINOR_DIAMETER, MAJOR_DIAMETER, SPLINE_WIDTH)
_SERIES = {"light": _("light series"), "medium": _("medium series"), "heavy": _("heavy series")}


def _spline(record: Mapping[str, str]) -> Row:
    name = record["designation"]
    return Row(
        name, cells(record, _SPLINE_COLUMNS), label=name.replace("x", "×"), note=_SERIES[record["series"]]
    )


STRAIGHT_SPLINES = Catalogue(
    tuple(sorted(map(_spline, records("straight_sided_splines")), key=lambda row: row[MINOR_DIAMETER])),
    shown=_SPLINE_COLUMNS,
    size=MAJOR_DIAMETER,
    source=Work("ISO 14", _("ISO 14, and DIN 5464 for the heavy series: Straight-sided splines."))(),
    extent=_("Name a spline by z×d×D, such as 8x56x62, or enter its dimensions."),
    name="straight_splines",
    title=_("Straight-sided splines"),
)

PRESSURE_FACTOR = Column("pressure_factor", "z_p", _("Share of the allowable stress"), ONE)
_DUTIES = {
    "heavy": _("shocks or reversing load"),
    "medium": _("varying load"),
    "light": _("steady load, careful machining"),
}
_JOINTS = (
    ("fixed", _("Fixed hub"), (0.35, 0.6, 0.8)),
    ("sliding", _("Hub slid without load"), (0.15, 0.25, 0.3)),
    ("sliding_loaded", _("Hub slid under load, hardened shaft"), (0.03, 0.06, 0.1)),
)
SERVICES = Catalogue(
    tuple(
        Row(f"{joint}_{duty}", {PRESSURE_FACTOR: factor}, label=format_lazy("{}; {}", label, _DUTIES[duty]))
        for joint, label, factors in _JOINTS
        for duty, factor in zip(_DUTIES, factors, strict=True)
    ),
    shown=(PRESSURE_FACTOR,),
    source=rutkowski(_("table 5.1")),
    name="hub_services",
    title=_("Pressure factors for keys and splines"),
)
