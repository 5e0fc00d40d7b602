"""Read a value as people type it.

Typed text never reaches pint's parser, which takes "12,5 kN" for 125 kN and "Nm" for a unit of yarn.
"""

import math
import re
import unicodedata
from functools import lru_cache

from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from calculations.engine.text import Entry
from calculations.engine.units import Unit, coherent_factor, kinds

LONGEST_ENTRY = 100
_LARGEST, _SMALLEST = 1e15, 1e-15


_SIGNS = str.maketrans(dict.fromkeys("−–—‑‐⁻", "-") | dict.fromkeys("º˚", "°") | {"⁺": "+"})
_SUPERSCRIPT = re.compile("[-+]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_DECIMAL = r"(?:\d{1,3}(?:\ \d{3})+(?!\d)|\d+)(?:[.,]\d*)?|[.,]\d+"
_POWER_OF_TEN = r"10\ ?(?:\^|\*\*)\ ?(?:\((?=[-+]?\d+\)))?([-+]?\d+)\)?"
_NUMBER = re.compile(
    rf"([-+]?)\ ?(?:{_POWER_OF_TEN}|({_DECIMAL})(?:[eE]([-+]?\d+)|\ ?[·⋅×xX*]\ ?{_POWER_OF_TEN})?)(.*)",
    re.ASCII,
)
_DEGREES_AND_MINUTES = re.compile(
    r"""(-?)(\d+) ?° ?(\d+(?:[.,]\d+)?) ?['′’] ?(?:(\d+(?:[.,]\d+)?) ?(?:["″”]|''|′′))?""", re.ASCII
)
# A point or a comma surely marks thousands if it comes twice, or if the other sign follows it.
_GROUPED = re.compile(r"^([-+]? ?[1-9]\d{0,2})([.,])(\d{3}(?:\2\d{3})+|\d{3}(?=[.,]\d))(?!\d|\2)", re.ASCII)
_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")


def read_number(entry: Entry, unit: Unit, largest: float = _LARGEST) -> float:
    """Return the value in coherent units. A bare number is in `unit`."""
    text = _tidied(entry)
    if unit.kind is kinds.ANGLE and (angle := _DEGREES_AND_MINUTES.fullmatch(text)):
        return _read_degrees_and_minutes(*angle.groups("0"))
    found = _NUMBER.fullmatch(text)
    if not found:
        raise _not_a_number(entry)
    sign, bare_power, digits, e_power, power, rest = found.groups()
    factor = _read_unit(rest.strip(), unit, entry)
    digits = digits or "1"
    if entry.language == "en" and _MAY_BE_THOUSANDS.fullmatch(digits):
        raise Refused(
            _("“{typed}” could mean {decimal} or {thousands}. Type the one that you mean.").format(
                typed=digits,
                decimal=digits.replace(",", ".").rstrip("0").rstrip("."),
                thousands=digits.replace(",", ""),
            )
        )
    mantissa = digits.replace(" ", "").replace(",", ".")
    number = float(f"{sign}{mantissa}e{bare_power or e_power or power or 0}")
    if abs(number) > largest:
        raise Refused(_("This number is too large."))
    if abs(number) < _SMALLEST and float(mantissa) != 0:
        raise Refused(_("This number is too small."))
    return number * factor + unit.kind.offsets.get(normalise_unit(rest), 0.0)


def in_any_language(entry: Entry) -> str:
    """Rewrite an entry so that both languages read it as its own language does, or both refuse it."""
    text = _tidied(entry)
    found = _NUMBER.fullmatch(text)
    if not found or not _MAY_BE_THOUSANDS.fullmatch(found[3] or ""):
        return entry.text
    decimal = text.replace(",", ".", 1)
    return f"{decimal} or {text.replace(',', '', 1)}" if entry.language == "en" else decimal


def _tidied(entry: Entry) -> str:
    text = " ".join(_INVISIBLE.sub("", entry.text).translate(_SIGNS).split())
    text = _GROUPED.sub(lambda found: found[1] + found[3].replace(found[2], ""), text)
    return _SUPERSCRIPT.sub(lambda found: "^" + unicodedata.normalize("NFKC", found[0]), text)


def _not_a_number(entry: Entry) -> Refused:
    return Refused(
        _(
            "“{typed}” is not a number. Type one number in digits, such as 12.5, and a unit if you like."
        ).format(typed=entry.text.strip())
    )


def _read_degrees_and_minutes(sign: str, *parts: str) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    if minutes >= 60 or seconds >= 60:
        raise Refused(_("Minutes and seconds of an angle must be below 60."))
    if degrees > _LARGEST:
        raise Refused(_("This number is too large."))
    return math.radians(degrees + minutes / 60 + seconds / 3600) * (-1 if sign else 1) + 0.0


@lru_cache(maxsize=256)
def normalise_unit(spelling: str) -> str:
    # Letter case matters only here: kG is a force and kg a mass, MN is not mN.
    spelling = (
        spelling.replace("kG", "kgf").replace("kgff", "kgf").replace("MN", "megaN").replace("MW", "megaW")
    )
    # A hyphen joins two units, as in N-m, but before a digit it is a minus, as in min-1.
    return re.sub(
        r"[\s·⋅∙×*.^\[\]()]|(?<=[A-Za-z])-(?=[A-Za-z])", "", unicodedata.normalize("NFKC", spelling)
    ).casefold()


def _read_unit(spelling: str, unit: Unit, entry: Entry) -> float:
    if not spelling:
        return unit.factor
    word = normalise_unit(spelling)
    if word in unit.kind.spellings:
        return coherent_factor(unit.kind.spellings[word])
    other = next((kind for kind in kinds.KINDS if word in kind.spellings), None)
    if other is None and not re.match(r"[\[(]?[^\W\d]", spelling):
        raise _not_a_number(entry)
    if other:
        cause = _("“{spelling}” is a unit of another quantity ({kind}).").format(
            spelling=spelling, kind=other.name
        )
    else:
        cause = _("“{spelling}” is not a known unit.").format(spelling=spelling)
    if symbol := unit.written(entry.language):
        wanted = _("This field takes {kind}, for example in {unit}.").format(kind=unit.kind.name, unit=symbol)
    else:
        wanted = _("This field takes a number without a unit.")
    raise Refused(f"{cause} {wanted}")
