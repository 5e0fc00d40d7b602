"""Write tables as xlsx or CSV. Numbers and dates keep their types, and all else stays text."""

import re
from datetime import datetime
from decimal import Decimal
from io import BytesIO
from typing import TypeAlias

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from courses.csv_files import csv_for_excel
from courses.grades import shown_grade

Value: TypeAlias = str | Decimal | datetime
Table: TypeAlias = list[list[Value]]

_WIDEST = 45
_LONGEST_SHEET_NAME = 28


def table_csv(table: Table) -> bytes:
    return csv_for_excel(map(_text, row) for row in table)


def tables_xlsx(tables: list[tuple[str, Table]]) -> bytes:
    workbook, content = Workbook(), BytesIO()
    workbook.remove(workbook.worksheets[0])
    for title, table in tables:
        # Excel takes 31 characters and few signs. openpyxl numbers the names that repeat.
        name = " ".join(re.sub(r"[^\w.,()-]", " ", title).split())[:_LONGEST_SHEET_NAME].strip()
        _fill(workbook.create_sheet(name or None), table)
    workbook.save(content)
    return content.getvalue()


def _fill(sheet: Worksheet, table: Table) -> None:
    for row, values in enumerate(table, 1):
        for column, value in enumerate(values, 1):
            if isinstance(value, Decimal):
                places = "0" * len(f"{value:f}".partition(".")[2])
                sheet.cell(row, column, float(value)).number_format = f"0.{places}".rstrip(".")
            elif isinstance(value, datetime):
                sheet.cell(row, column, value).number_format = "yyyy-mm-dd hh:mm"
            elif value:
                cell = sheet.cell(row, column, ILLEGAL_CHARACTERS_RE.sub("", value))
                # openpyxl takes whatever starts with "=" for a formula.
                cell.data_type, cell.number_format = "s", "@"
    for column, cells in enumerate(zip(*table, strict=True), 1):
        sheet.cell(1, column).font = Font(bold=True)
        width = max(len(_text(value)) for value in cells) + 3
        sheet.column_dimensions[get_column_letter(column)].width = min(width, _WIDEST)
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = sheet.dimensions


def _text(value: Value) -> str:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M}"
    return shown_grade(f"{value:f}") if isinstance(value, Decimal) else value
