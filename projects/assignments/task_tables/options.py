"""Apply the options of the command that previews a table, and say what is wrong with them."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.engine import Worksheet
from calculations.presentation.inputs import inputs_of
from courses.rosters.sheets import RosterSheet, Unreadable

from .columns import Column
from .layout import TableLayout
from .text import likeliest_sheet

NEEDS_AN_ANSWER = gettext_lazy(
    "The table needs an answer. Correct it, name a column with --column, or accept it with --yes."
)


def choose_sheet(
    worksheet: Worksheet, sheets: list[RosterSheet], name: str | None
) -> tuple[RosterSheet, str]:
    """Return the named or the likeliest sheet, with a remark if it was one guess among several."""
    by_name = {sheet.name: sheet for sheet in sheets}
    if name and name not in by_name:
        message = _("There is no sheet {name} with rows among {names}.")
        raise Unreadable(message.format(name=repr(name), names=list(by_name)))
    sheet = by_name[name] if name else likeliest_sheet(worksheet, sheets)
    remark = "" if name or len(sheets) == 1 else _("Read only the sheet {name} of {names}. See --sheet.")
    return sheet, remark.format(name=repr(sheet.name), names=list(by_name))


def change_column(worksheet: Worksheet, layout: TableLayout, choice: str) -> None:
    heading, _equals, meaning = choice.rpartition("=")
    key, _bracket, unit = (part.strip(" ]") for part in meaning.partition("["))
    headings = [column.heading for column in layout.columns]
    if heading not in headings:
        message = _("There is no column {name} among {names}.")
        raise Unreadable(message.format(name=repr(heading), names=headings))
    if key and key not in inputs_of(worksheet):
        raise Unreadable(_("The worksheet has no input {key}.").format(key=repr(key)))
    place = headings.index(heading)
    layout.columns[place] = Column(heading, key, unit or layout.columns[place].unit)
