from io import StringIO
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc, CompDocError

from courses.rosters.sheets import MOST_COLUMNS

from .cells import Sheets, shown


def sheets(content: bytes) -> Sheets:
    _refuse_endless_streams(content)
    # Without a log file of its own, xlrd prints its warnings among a command's results.
    book = xlrd.open_workbook(
        file_contents=content, logfile=StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        if not sheet.visibility:
            rows = sheet.get_rows()
            yield sheet.name, ([_text(book, cell) for cell in row[:MOST_COLUMNS]] for row in rows)
        book.unload_sheet(index)


def _refuse_endless_streams(content: bytes) -> None:
    """xlrd would follow a damaged chain of short sectors round and round, until memory ran out."""
    file = CompDoc(content, logfile=StringIO())
    for stream in file.dirlist:
        if stream.name.lower() in ("workbook", "book") and stream.tot_size < file.min_size_std_stream:
            sector, seen = stream.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise CompDocError("The chain of sectors has a loop.")
                seen.add(sector)
                sector = file.SSAT[sector]


def _text(book: Any, cell: Any) -> str:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return shown(cell.value, getattr(number_format, "format_str", None) or "")
        case xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return shown(moment.time() if cell.value < 1 else moment)
        case xlrd.XL_CELL_BOOLEAN:
            return shown(bool(cell.value))
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
    return str(cell.value)
