"""Read the cells of a student's row: the address, the numbers, the group and the status."""

import re
import unicodedata

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from .columns import ColumnRole
from .sheets import folded

_BLANKS = {
    "-",
    "–",
    "—",
    ".",
    "brak",
    "n/a",
    "#n/a",
    "#n/d",
    "null",
    "nan",
    "no groups",
    "brak grup",
    "bez grupy",
}
_NO = {"", "0", "0 0", "0 00", "n a", "brak", "n", "nie", "no", "f", "false", "falsz"}
_YES = {"1", "1 0", "1 00", "t", "tak", "y", "yes", "true", "prawda", "x"}
_LEFT = re.compile(r"skresl|z?rezygn|struck|withdr|resign")
_SUSPENDED = re.compile(r"suspend|zawiesz|wstrzym|inactive|nieaktywn|not current|nieaktualn")
_STAFF = re.compile(
    r"teacher|manager|creator|tutor|instructor|lecturer|prowadz|nauczyc|mened|wyklad|asyst|kursu"
)
# A capitalised word is no login, but a name from a shifted column.
_LOGIN = re.compile(r"(?![A-Z][a-z]+$)[A-Za-z][\w.@+-]*", re.ASCII)


class BadRow(Exception):
    pass


def is_blank(cell: str) -> bool:
    return cell.lower() in _BLANKS


def why_left_out(holds: str, cell: str) -> str:
    """Return a note, with a place for the name, if this cell says that the person is not to be imported."""
    if holds not in (ColumnRole.STRUCK_OFF, ColumnRole.STATUS, ColumnRole.ROLE):
        return ""
    word = folded(cell)
    if _STAFF.search(word) and not re.search("student|uczestni", word):
        return _("{name} is not a student, and is left out.")
    if _SUSPENDED.match(word):
        return _("{name} is suspended, and is left out.")
    if _LEFT.match(word) or (holds == ColumnRole.STRUCK_OFF and word in _YES):
        return _("{name} is struck off, is suspended or has resigned, and is left out.")
    if holds == ColumnRole.STRUCK_OFF and word not in _NO:
        message = _("“{value}” does not say whether the student is struck off. Use 1 or 0.")
        raise BadRow(message.format(value=cell[:80]))
    return ""


def read_email(cell: str) -> str:
    address = re.sub(r"^[^<]*<(.*)>$", r"\1", cell).lower().removeprefix("mailto:").rstrip(",;")
    try:
        if address:
            validate_email(address)
    except ValidationError:
        raise BadRow(_("“{value}” is not an e-mail address.").format(value=cell[:80])) from None
    return address


def read_album_number(cell: str) -> str:
    """Return the number, or "" for a login that holds none. Moodle's "ID number" may be either."""
    cell = unicodedata.normalize("NFKC", cell)
    if login := re.fullmatch(r"([sS]? ?\d{4,})(@\S+)?", cell):
        return login[1].replace(" ", "")
    is_login = _LOGIN.fullmatch(cell) and not re.fullmatch(r"[\w-]*\d{3}[\w-]*|[A-Z]+-?\d+", cell)
    return "" if is_login else read_number(cell)


def read_number(cell: str) -> str:
    """Undo a spreadsheet's formatting of a number, such as 410 001 or 410001,00, if no digit was lost."""
    number = re.sub(r"(?<=\d)[.,]00?$", "", cell)
    if re.fullmatch(r"\d{1,3}([ ,.']\d{3})+", number):
        return re.sub(r"\D", "", number)
    if number and not re.fullmatch(r"(?!\d+[eE]\d+$)(?=.*\d)\w[\w/-]*", number):
        message = _("“{value}” is not an album number or an os_id. Format the column as text.")
        raise BadRow(message.format(value=cell[:80]))
    return number


def read_group(cell: str) -> str:
    """Return the group without the midnight that a spreadsheet adds when it takes "1-2" for a date."""
    return re.sub(r"^(\d+[-./]\d+[-./]\d+)[ T]0?0:00(:00)?$", r"\1", cell)
