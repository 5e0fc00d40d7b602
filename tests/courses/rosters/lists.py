from io import BytesIO
from pathlib import Path

from openpyxl import Workbook

from courses.rosters.columns import guess_layout, likeliest_sheet
from courses.rosters.files import read_sheets
from courses.rosters.students import read_roster

SAMPLES = Path(__file__).parent / "samples"


def roster_of(content):
    sheets = read_sheets(content.encode() if isinstance(content, str) else content)
    return read_roster(guess_layout(sheets[likeliest_sheet(sheets)]))


def workbook(number_format="General", **sheets):
    book, content = Workbook(), BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
            sheet.cell(sheet.max_row, len(row)).number_format = number_format
    book.save(content)
    return content.getvalue()
