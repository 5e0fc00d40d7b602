from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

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


def ods(*rows, styles="", attributes=""):
    """Make an ods file of one sheet from its rows' XML, in which "t:" stands for "table:"."""
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in {"o": "office", "t": "table", "x": "text", "s": "style"}.items()
    )
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        sheet = f'<t:table t:name="Lista" {attributes}>{"".join(rows)}</t:table>'
        body = f"{styles}<o:body><o:spreadsheet>{sheet}</o:spreadsheet></o:body>"
        archive.writestr("content.xml", f"<o:document-content {spaces}>{body}</o:document-content>")
    return content.getvalue()


def ods_row(*texts, times=1, wide=1):
    cell = '<t:table-cell t:number-columns-repeated="{}"><x:p>{}</x:p></t:table-cell>'
    cells = "".join(cell.format(wide, text) for text in texts)
    return f'<t:table-row t:number-rows-repeated="{times}">{cells}</t:table-row>'
