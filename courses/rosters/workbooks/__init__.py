"""Read an xlsx, ods or xls file as its cells are shown."""

from collections.abc import Iterable, Iterator
from io import BytesIO
from zipfile import ZipFile

from django.utils.translation import gettext as _

from courses.rosters.sheets import RosterSheet, Unreadable, sheet_of

from . import ods, xls, xlsx
from .cells import Sheets, too_large

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LARGEST_UNPACKED = 50 * 2**20
_BYTES_PER_CELL = 40
"""About what a cell's markup takes in a workbook that spells every cell out."""


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(content: bytes) -> list[RosterSheet]:
    size = 0

    def measured(records: Iterable[list[str]]) -> Iterator[list[str]]:
        # A small file can repeat one cell or one text without end.
        nonlocal size
        for record in records:
            size += sum(_BYTES_PER_CELL + len(cell) for cell in record if cell)
            if size > _LARGEST_UNPACKED:
                raise too_large()
            yield record

    try:
        return [sheet_of(name, measured(records)) for name, records in _visible_sheets(content)]
    except Unreadable:
        raise
    except Exception as error:  # The libraries let through whatever their ZIP, XML and binary readers raise.
        message = _("The file is damaged, has a password or is not a workbook. Save it again as xlsx or CSV.")
        raise Unreadable(message) from error


def _visible_sheets(content: bytes) -> Sheets:
    if content.startswith(_COMPOUND_FILE):
        return xls.sheets(content)
    archive = ZipFile(BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
        raise too_large()
    return ods.sheets(archive) if ods.CONTENT in archive.namelist() else xlsx.sheets(content)
