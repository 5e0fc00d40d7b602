"""ISO 286 up to 500 mm: standard tolerances, fundamental deviations, and the rules that join them."""

from typing import NamedTuple

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Column, NoValue, Row, Text
from calculations.engine.model.citations import Work
from calculations.engine.units import mm, um

from .loading import cells, records

iso_286 = Work("ISO 286", _("ISO 286: Limits and fits. As restated in public secondary sources."))

_CLEARING = tuple("abcdefgh")
_GRIPPING = tuple("kmnprstuvxyz")
LETTERS = (*_CLEARING, "js", "j", *_GRIPPING)
GRADES = range(1, 19)
_TOLERANCES = {
    grade: Column(f"IT{grade}_um", f"IT{grade}", format_lazy(_("Standard tolerance IT{n}"), n=grade), um)
    for grade in GRADES
}
_DEVIATIONS = {
    name: Column(f"{name}_um", name, format_lazy(_("Fundamental deviation {name}"), name=name), um)
    for name in (*_CLEARING, "j5", "j6", "j7", *_GRIPPING, "J6", "J7", "J8")
}
_COLUMNS = (*_TOLERANCES.values(), *_DEVIATIONS.values())
# A course may correct a range's tolerances but not its ends, so the ends are not cells.
_UPPER_ENDS = {f"{each['over_mm']}–{each['up_to_mm']}": int(each["up_to_mm"]) for each in records("iso_286")}

SIZE_RANGES = Catalogue(
    tuple(
        Row(
            name,
            cells(record, _COLUMNS),
            format_lazy(_("over {low} up to {high} mm"), low=record["over_mm"], high=record["up_to_mm"]),
        )
        for name, record in zip(_UPPER_ENDS, records("iso_286"), strict=True)
    ),
    shown=_COLUMNS,
    source=iso_286(),
    name="iso_286",
    title=_("ISO tolerances and fundamental deviations"),
)


class ToleranceClass(NamedTuple):
    letter: str
    """The letter of the fundamental deviation, which is a capital for a hole."""
    grade: int

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"


class Deviations(NamedTuple):
    upper: float
    lower: float


def range_of(catalogue: Catalogue, size: float) -> Row:
    """A size on the edge belongs to the lower range."""
    for row in catalogue.rows:
        if round(size / mm.factor, 9) <= _UPPER_ENDS[row.name]:
            return row
    raise NoValue(_("The table ends at 500 mm. Enter the four deviations yourself."))


def deviations(zone: ToleranceClass, size: float, size_range: Row) -> Deviations:
    letter, is_hole = zone.letter.lower(), zone.letter.isupper()
    if size <= 1 and (letter in ("a", "b") or zone.grade >= 14 or (zone.letter == "N" and zone.grade > 8)):
        raise NoValue(_not_tabulated(zone))
    tolerance = size_range[_TOLERANCES[zone.grade]]
    if letter == "js":
        upper = tolerance / 2
    elif letter in _CLEARING:
        fundamental = _tabulated(zone, size_range, letter)
        upper = tolerance - fundamental if is_hole else fundamental
    elif letter == "j":
        upper = _tabulated(zone, size_range, str(zone)) + (0 if is_hole else tolerance)
    elif is_hole:
        upper = _upper_of_gripping_hole(zone, size_range)
    elif letter == "k" and not 4 <= zone.grade <= 7:
        upper = tolerance
    else:
        upper = _tabulated(zone, size_range, letter) + tolerance
    return Deviations(_clean(upper), _clean(upper - tolerance))


def _upper_of_gripping_hole(zone: ToleranceClass, size_range: Row) -> float:
    """Return the upper deviation of holes K to Z. They mirror the shaft, shifted by Δ in the fine grades so
    that P7/h6 fits as H7/p6 does.
    """
    letter, grade = zone
    mirrored = -_tabulated(zone, size_range, letter.lower())
    end = _UPPER_ENDS[size_range.name]
    if end <= 3:
        return mirrored
    if grade < 3 or (letter == "K" and grade > 8):
        raise NoValue(_not_tabulated(zone))
    if grade > (8 if letter in "KMN" else 7):
        return 0 if letter == "N" else mirrored
    if zone == ("M", 6) and 250 < end <= 315:
        return -9 * um.factor  # The standard's one exception to its rule.
    return mirrored + size_range[_TOLERANCES[grade]] - size_range[_TOLERANCES[grade - 1]]


def _tabulated(zone: ToleranceClass, size_range: Row, name: str) -> float:
    if name not in _DEVIATIONS or _DEVIATIONS[name] not in size_range.cells:
        raise NoValue(_not_tabulated(zone))
    return size_range[_DEVIATIONS[name]]


def _not_tabulated(zone: ToleranceClass) -> Text:
    return _("The table has no class {zone} at this size. Choose another fit.").format(zone=zone)


def _clean(deviation: float) -> float:
    """Round away the noise of float sums, so that equal deviations cancel exactly."""
    return round(deviation / um.factor, 6) * um.factor + 0.0
