"""Threads that move a load: trapezoidal and buttress."""

import re
from collections.abc import Mapping
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, Row
from calculations.engine.errors import Refused
from calculations.engine.units import ONE, deg, mm
from calculations.literature import power_thread_standards

from .loading import cells, records
from .threads import CORE_DIAMETER, MINOR_DIAMETER, NOMINAL_DIAMETER, PITCH, PITCH_DIAMETER

NUT_MAJOR_DIAMETER = Column("nut_major_diameter_d4_mm", "D_4", _("Major diameter of the nut"), mm)
FLANK_ANGLE = Column("flank_angle_deg", "α_r", _("Angle of the working flank"), deg)
ROOT_SHARE = Column("root_share", "κ", _("Thickness of a turn at its root, as a share of the pitch"), ONE)
STARTS = Column("starts", "n", _("Number of starts"), ONE)
_COLUMNS = (
    NOMINAL_DIAMETER,
    PITCH,
    PITCH_DIAMETER,
    CORE_DIAMETER,
    MINOR_DIAMETER,
    NUT_MAJOR_DIAMETER,
    FLANK_ANGLE,
    ROOT_SHARE,
)
_PITCH_CLASSES = {"fine": _("fine pitch"), "normal": _("normal pitch"), "coarse": _("coarse pitch")}
_MULTI_START = re.compile(r"([a-z]+\d{1,3})[x×*](\d{1,3}(?:\.\d)?)\(?P([1-9]\d?(?:\.\d)?)\)?", re.IGNORECASE)


class PowerThreads(Catalogue):
    def find(self, typed: str) -> Row:
        """Read a multi-start thread too. Tr40×14(P7) has a lead of 14 mm and the profile of Tr40×7."""
        named = _MULTI_START.fullmatch("".join(typed.split()).replace(",", "."))
        if not named:
            return super().find(typed)
        size, lead, pitch = named.groups()
        single, starts = super().find(f"{size}x{pitch}"), float(lead) / float(pitch)
        if starts < 1 or not starts.is_integer():
            raise Refused(_("The lead must be a whole number of pitches, as in Tr40×14(P7)."))
        if starts == 1:
            return single
        name = f"{single.name.partition('x')[0]}x{float(lead):g}(P{float(pitch):g})"
        return replace(
            single, name=name, label=name.replace("x", "×"), cells={**single.cells, STARTS: starts}
        )


def _thread(record: Mapping[str, str], form: str, flank_angle: str, root_share: str) -> Row:
    # A buttress nut has no clearance at the crest, and its table has normal pitches only.
    whole = {
        NUT_MAJOR_DIAMETER.heading: record[NOMINAL_DIAMETER.heading],
        FLANK_ANGLE.heading: flank_angle,
        ROOT_SHARE.heading: root_share,
        "pitch_class": "normal",
        **record,
    }
    return Row(
        record["designation"],
        cells(whole, _COLUMNS),
        label=record["designation"].replace("x", "×"),
        note=_PITCH_CLASSES[whole["pitch_class"]],
        tags=frozenset({form, whole["pitch_class"]}),
        series=f"{form} {whole['pitch_class']}",
    )


TRAPEZOIDAL = PowerThreads(
    tuple(_thread(record, "trapezoidal", "15", "0.65") for record in records("trapezoidal_threads")),
    shown=(PITCH_DIAMETER, CORE_DIAMETER),
    size=CORE_DIAMETER,
    source=power_thread_standards(),
    extent=_("Trapezoidal threads run from Tr8×1.5 to Tr100×20. Give the pitch too, as in Tr28×5."),
    name="power_threads",
    title=_("Power screw threads"),
)
BUTTRESS = replace(
    TRAPEZOIDAL,
    rows=tuple(_thread(record, "buttress", "3", "0.74") for record in records("buttress_threads")),
    caveat=_("The buttress sizes follow DIN 513 and were not compared with PN-88/M-02019."),
    extent=_("Buttress threads run from S10×2 to S100×12. Give the pitch too, as in S36×6."),
)
POWER_THREADS = replace(
    BUTTRESS,
    rows=TRAPEZOIDAL.rows + BUTTRESS.rows,
    extent=_("Name a trapezoidal or buttress thread of up to 100 mm with its pitch, as in Tr28×5 or S36×6."),
)
