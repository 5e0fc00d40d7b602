"""Read a fit as it stands on a drawing: "40 H7/s6", or "H7/s6" alone."""

import re

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.tolerances import GRADES, LETTERS, ToleranceClass, iso_286
from calculations.engine import Column, Designations, Row
from calculations.engine.errors import Refused
from calculations.engine.units import mm

SIZE = Column("size_mm", "D_n", _("Size in the designation"), mm)
_CLASS = r"([A-Za-z]{1,2}) ?([1-9][0-9]?)"
_FIT = re.compile(rf"[Øø⌀∅φϕΦ]? ?(?:([0-9]{{1,4}}(?:[.,][0-9]{{1,4}})?) ?(?:mm )?)?{_CLASS} ?/ ?{_CLASS}")


def _parse(typed: str) -> tuple[float | None, ToleranceClass, ToleranceClass]:
    found = _FIT.fullmatch(" ".join(typed.split()))
    if not found:
        message = _("“{typed}” is not a fit. Type the hole's class and the shaft's, as in H7/s6 or 40 H7/s6.")
        raise Refused(message.format(typed=typed))
    size = float(found[1].replace(",", ".")) if found[1] else None
    # Older standards print JS as Js.
    hole = ToleranceClass(found[2].replace("Js", "JS"), int(found[3]))
    shaft = ToleranceClass(found[4], int(found[5]))
    if size == 0:
        raise Refused(_("The size must be greater than zero."))
    if not (hole.letter.isupper() and shaft.letter.islower()):
        raise Refused(_("The hole comes first, in capitals, and then the shaft, in small letters: H7/h6."))
    for zone in (hole, shaft):
        if zone.letter.lower() not in LETTERS or zone.grade not in GRADES:
            message = _("The table has no class {zone}. It has the letters {letters} and the grades 1 to 18.")
            raise Refused(message.format(zone=zone, letters=", ".join(LETTERS)))
    return size, hole, shaft


def _read(typed: str) -> Row:
    size, hole, shaft = _parse(typed)
    if size is None:
        return Row(f"{hole}/{shaft}")
    return Row(f"{size:.8g} {hole}/{shaft}", {SIZE: size * mm.factor})


def class_of(fit: Row, part: str) -> ToleranceClass:
    _size, hole, shaft = _parse(fit.name)
    return hole if part == "hole" else shaft


def fits(usual: str) -> Designations:
    """Return a catalogue in which any fit can be typed.

    The search tries the `usual` ones, and a course can list them.
    """
    return Designations(tuple(map(_read, usual.split())), source=iso_286(), read=_read)
