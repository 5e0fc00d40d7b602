"""The gradebook as xlsx or CSV."""

from io import BytesIO

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from courses.csv_files import csv_for_excel
from courses.grades import NUMERIC, shown_grade

from .grades import StudentGrade

_GRADE_COLUMN = 6
_WIDEST = 45


def gradebook_csv(results: list[StudentGrade]) -> bytes:
    return csv_for_excel(_table(results))


def gradebook_xlsx(results: list[StudentGrade]) -> bytes:
    table, workbook, content = _table(results), Workbook(), BytesIO()
    sheet = workbook.worksheets[0]
    sheet.title = _("Gradebook")
    for row, texts in enumerate(table, 1):
        for column, text in enumerate(texts, 1):
            cell = sheet.cell(row, column)
            if column == _GRADE_COLUMN and NUMERIC.fullmatch(text):
                number = text.replace(",", ".")
                cell.value, cell.number_format = float(number), "0." + "0" * len(number.partition(".")[2])
            elif text:
                cell.value = ILLEGAL_CHARACTERS_RE.sub("", text)
                # openpyxl takes whatever starts with "=" for a formula.
                cell.data_type, cell.number_format = "s", "@"
    for column, cells in enumerate(zip(*table, strict=True), 1):
        sheet.cell(1, column).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = min(max(map(len, cells)) + 3, _WIDEST)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    workbook.save(content)
    return content.getvalue()


def _table(results: list[StudentGrade]) -> list[list[str]]:
    person = [_("Surname"), _("Given name"), _("Album number"), _("E-mail address"), _("Group")]
    work = [_("Grade"), _("Grade released"), _("Graded by"), _("State of the project"), _("Project number")]
    return [person + work, *map(_row, results)]


def _row(result: StudentGrade) -> list[str]:
    member, project, decision = result.member, result.project, result.decision
    return [
        member.name.last_name,
        member.name.first_name,
        result.student_number,
        result.email,
        member.group.name if member.group else "",
        shown_grade(result.grade),
        (_("yes") if decision.released_at else _("no")) if decision else "",
        decision.grader_name if decision else "",
        project.get_state_display() if project else "",
        str(project.pk) if project else "",
    ]
