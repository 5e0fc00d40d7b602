"""Read an xlsx file as its cells are shown."""

import re
import warnings
from collections.abc import Iterator
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from django.utils.translation import gettext as _
from openpyxl import load_workbook

from .sheets import MOST_COLUMNS, RosterSheet, Unreadable, sheet_of, too_many_rows

_LARGEST_UNPACKED = 50 * 2**20
_LAST_ROW = 2**20


def read_workbook(content: bytes) -> list[RosterSheet]:
    try:
        with ZipFile(BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
                raise Unreadable(_("The workbook is larger than 50 MB when unpacked."))
        with warnings.catch_warnings(action="ignore"):
            workbook = load_workbook(BytesIO(content), read_only=True, data_only=True)
            visible = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
            return [sheet_of(sheet.title, _records(sheet)) for sheet in visible]
    except Unreadable:
        raise
    except Exception as error:  # openpyxl lets through whatever its ZIP and XML readers raise.
        raise Unreadable(
            _("The file is damaged or is not an xlsx workbook. Save it as xlsx or CSV.")
        ) from error


def _records(sheet: Any) -> Iterator[list[str]]:
    # Some programs declare a wrong size, which would cut the list short.
    sheet.reset_dimensions()
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise too_many_rows()
        yield [_shown(cell) for cell in row[:MOST_COLUMNS]]


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        padding = re.match(r"#*(0+)(?:;|$)", cell.number_format or "")
        return str(int(value)).zfill(len(padding[1]) if padding else 0)
    return "" if value is None else str(value)
