"""Single-row rolling bearings, with the factors of their equivalent load and of reliability."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, Row, Text
from calculations.engine.errors import Refused
from calculations.engine.model.citations import Work
from calculations.engine.units import ONE, kN, mm
from calculations.literature import skf_catalogue

from .loading import cells, records

BORE = Column("bore_mm", "d", _("Bore of the bearing"), mm)
OUTER_DIAMETER = Column("outer_diameter_mm", "D", _("Outer diameter of the bearing"), mm)
WIDTH = Column("width_mm", "B", _("Width of the bearing"), mm)
DYNAMIC_RATING = Column("dynamic_rating_kn", "C", _("Dynamic load rating"), kN)
STATIC_RATING = Column("static_rating_kn", "C_0", _("Static load rating"), kN)
SHOULDER = Column("shaft_shoulder_min_mm", "d_a", _("Least diameter of the shaft's shoulder"), mm)
LOAD_CENTRE = Column("load_centre_a_mm", "a", _("Distance from the face to the load centre"), mm)
GEOMETRY_FACTOR = Column("factor_f0", "f_0", _("Geometry factor of the bearing"), ONE)
RATIO_LIMIT = Column("factor_e", "e", _("Limit of the ratio of axial to radial load"), ONE)
AXIAL_FACTOR = Column("factor_y", "Y", _("Axial load factor"), ONE)
STATIC_AXIAL_FACTOR = Column("factor_y0", "Y_0", _("Static axial load factor"), ONE)
RELIABILITY_FACTOR = Column("factor_a1", "a_1", _("Life factor for reliability"), ONE)
_SHOWN = (BORE, OUTER_DIAMETER, WIDTH, DYNAMIC_RATING, STATIC_RATING)

_CONTACT_SEALS = r"2?RS[H1R]?|DDU|DU|LLU|LU"
# Seals, shields, grooves, cages, clearances and tolerance classes leave the sizes and the ratings as they are.
# Letters for another contact angle or a stronger design, such as AC or E, do not, and so are not read.
_SUFFIX = rf"{_CONTACT_SEALS}|2?RSL|2?RZ|2?ZR?|VV|LLB|NR?|M[AB]?|J2?|Q|TN9?|TVP|C[N2-5]|P[056]"
_GAP = r"[\s./–-]*"
_DESIGNATION = re.compile(
    rf"\s*(?:SKF\s*)?(\d{{4,5}}?)\s*(?:BE(?:CB|GA)?[PMJY]?|[AB])?(?:{_GAP}(?:{_SUFFIX})){{0,5}}\s*",
    re.IGNORECASE,
)
# After 72 and 73, A is 30°, AC 25° and C 15°. After 302 and 303, C and D are steeper cones. C3, CN and CL7 are
# classes, and DB, DF and DT are pairs.
_OTHER_ANGLE = re.compile(
    rf"\s*(?:SKF\s*)?(?:7[23]\d\d{_GAP}(?:A|C(?![N2-5]))|30[23]\d\d{_GAP}(?:C(?![LN2-5])|D(?![BFT])))",
    re.IGNORECASE,
)


def basic_number(typed: str) -> str:
    """Return 6208 for 6208-2RS1/C3. Text that is no such designation is returned as it is."""
    match = _DESIGNATION.fullmatch(typed)
    return match[1] if match else typed


def has_contact_seals(typed: str) -> bool:
    return re.search(_CONTACT_SEALS, typed.upper().replace("RSL", "")) is not None


class Bearings(Catalogue):
    def find(self, typed: str) -> Row:
        if _OTHER_ANGLE.match(typed):
            message = _(
                "The letters of “{typed}” name a contact angle that the table lacks: it has 40° for ball bearings "
                "and the normal cone for tapered ones. Choose the type but no bearing, and enter the maker's "
                "ratings and the factors e, X and Y."
            )
            raise Refused(message.format(typed=typed))
        return super().find(basic_number(typed))

    def lists(self, typed: str) -> bool:
        return basic_number(typed) in self._by_spelling


def _bearing(record: Mapping[str, str], factors: tuple[Column, ...]) -> Row:
    number = record["designation"].split()[0]
    # A tapered bearing's rings are offset, and it takes up their total width.
    figures = {"width_mm": record.get("total_width_mm", ""), **record}
    return Row(record["designation"], cells(figures, (*_SHOWN, SHOULDER, *factors)), aliases=(number,))


def _bearings(table: str, extent: Text, *factors: Column, title: Text) -> Bearings:
    rows = (_bearing(record, factors) for record in records(table))
    return Bearings(
        tuple(sorted(rows, key=lambda row: (row[BORE], row[OUTER_DIAMETER]))),
        shown=_SHOWN,
        size=OUTER_DIAMETER,
        source=skf_catalogue(),
        extent=extent,
        name=table,
        title=title,
    )


DEEP_GROOVE = _bearings(
    "deep_groove_ball_bearings_skf",
    _("It has deep-groove series 60, 62 and 63 to a 100 mm bore. For others change the type or enter C."),
    GEOMETRY_FACTOR,
    title=_("Deep groove ball bearings"),
)
ANGULAR_CONTACT = _bearings(
    "angular_contact_ball_bearings_skf",
    _("It has angular-contact series 72 and 73. For others change the type or enter C."),
    RATIO_LIMIT,
    AXIAL_FACTOR,
    LOAD_CENTRE,
    title=_("Angular contact ball bearings"),
)
TAPERED = _bearings(
    "tapered_roller_bearings_skf",
    _("It has tapered series 302 and 303 to a 100 mm bore. For others change the type or enter C."),
    RATIO_LIMIT,
    AXIAL_FACTOR,
    STATIC_AXIAL_FACTOR,
    LOAD_CENTRE,
    title=_("Tapered roller bearings"),
)
TAPERED = replace(
    TAPERED,
    shown=(*_SHOWN, RATIO_LIMIT, AXIAL_FACTOR),
    caveat=_(
        "SKF's current ratings of tapered bearings are up to a quarter higher, so these are on the safe side."
    ),
)

RELIABILITIES = Catalogue(
    tuple(
        Row(
            record["reliability_percent"],
            cells(record, (RELIABILITY_FACTOR,)),
            label=f"{record['reliability_percent']} %",
            aliases=(f"{record['reliability_percent']}%",),
        )
        for record in records("bearing_reliability_factors")
    ),
    shown=(RELIABILITY_FACTOR,),
    source=Work("ISO 281", _("ISO 281: Rolling bearings. Dynamic load ratings and rating life."))(),
    name="reliabilities",
    title=_("Reliability factors of bearings"),
)

_LOAD_FACTORS = [cells(record, (RATIO_LIMIT, AXIAL_FACTOR)) for record in records("deep_groove_load_factors")]
_RELATIVE_LOADS = [float(record["f0_fa_over_c0"]) for record in records("deep_groove_load_factors")]
GREATEST_RELATIVE_LOAD = _RELATIVE_LOADS[-1]
_RELATIVE_LOAD = Column("f0_fa_over_c0", "q", _("Relative axial load"), ONE)
DEEP_GROOVE_FACTORS = Catalogue(
    tuple(
        Row(str(number), {_RELATIVE_LOAD: load, **factors})
        for number, (load, factors) in enumerate(zip(_RELATIVE_LOADS, _LOAD_FACTORS, strict=True), 1)
    ),
    source=skf_catalogue(),
    name="deep_groove_load_factors",
    title=_("Load factors of deep-groove ball bearings"),
    caveat=_("Interpolate linearly between the rows. Below the first row, take its factors."),
)


def deep_groove_factor(column: Column, relative_load: float) -> float:
    """Return e or Y for normal clearance, interpolated in f₀·Fa/C₀. Below the table its first row is used."""
    above = bisect_left(_RELATIVE_LOADS, relative_load, 1, len(_RELATIVE_LOADS) - 1)
    start, end = _RELATIVE_LOADS[above - 1 : above + 1]
    low, high = (row[column] for row in _LOAD_FACTORS[above - 1 : above + 1])
    return low + (high - low) * max(relative_load - start, 0) / (end - start)
