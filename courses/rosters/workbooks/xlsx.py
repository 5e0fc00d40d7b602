import warnings
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from openpyxl import load_workbook

from courses.rosters.sheets import MOST_COLUMNS, too_many_rows

from .cells import LAST_ROW, Sheets, shown


def sheets(content: bytes) -> Sheets:
    with warnings.catch_warnings(action="ignore"):
        for sheet in load_workbook(BytesIO(content), read_only=True, data_only=True).worksheets:
            if sheet.sheet_state == "visible":
                yield sheet.title, _records(sheet)


def _records(sheet: Any) -> Iterator[list[str]]:
    # Some programs declare a wrong size, which would cut the list short.
    sheet.reset_dimensions()
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > LAST_ROW:
            raise too_many_rows()
        yield [shown(cell.value, cell.number_format or "") for cell in row[:MOST_COLUMNS]]
