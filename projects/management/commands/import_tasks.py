"""Print a table of task data as Pitchline reads it."""

import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.utils import translation

from calculations.engine import Worksheet
from calculations.engine.evaluation import Result, Status
from calculations.engine.reading import Entry, accept
from calculations.presentation.calc_output import plain_value
from calculations.presentation.inputs import inputs_of
from calculations.registry import get_worksheet, worksheet_names
from courses.rosters.encodings import CODE_PAGES
from courses.rosters.sheets import LARGEST_FILE, RosterSheet, Unreadable
from projects.assignments.inputs import usual_terms
from projects.assignments.task_tables.columns import Column
from projects.assignments.task_tables.layout import TableLayout, guess_layout
from projects.assignments.task_tables.reading import read_table
from projects.assignments.task_tables.text import likeliest_sheet, sheets_in
from projects.models import Terms

BAD_INPUT = 2


class Command(BaseCommand):
    help = "Print a table of task data as JSON, with each row's inputs as calc takes them."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("worksheet", choices=worksheet_names(), metavar="WORKSHEET")
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--preview", action="store_true", required=True, help="print the tasks")
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="HEADING=KEY[UNIT]",
            help="what a column holds, in place of the guess; without a key it is left out",
        )
        parser.add_argument("--yes", action="store_true", help="accept what is questioned, as it is read")
        parser.add_argument("--tasks-in", choices=["rows", "columns"], help="in place of the guess")
        parser.add_argument("--sheet", metavar="NAME", help="a workbook's sheet, in place of the guess")
        parser.add_argument("--encoding", choices=CODE_PAGES, default="", help="in place of the guess")
        parser.add_argument("--language", choices=dict(settings.LANGUAGES), default="en")

    def handle(self, *args: str, **options: Any) -> None:
        worksheet = get_worksheet(options["worksheet"])
        with translation.override(options["language"]):
            try:
                with options["file"].open("rb") as file:
                    sheets = sheets_in(file.read(LARGEST_FILE + 1), options["encoding"])
                sheet = self._choose(worksheet, sheets, options["sheet"])
            except (OSError, Unreadable) as error:
                raise CommandError(error, returncode=BAD_INPUT) from None
            layout = guess_layout(worksheet, sheet, options["tasks_in"] and options["tasks_in"] == "columns")
            for choice in options["column"]:
                _change_column(worksheet, layout, choice)
            # A given that a new assignment sets alike for all, such as the number of stages, is not missed.
            alike = {key: span for key, span in usual_terms(worksheet).ranges.items() if span[0] == span[1]}
            table = read_table(worksheet, layout, Terms(ranges=alike))
        for remark in table.notes + table.questions + table.doubts:
            self.stderr.write(remark)
        if table.problems:
            raise CommandError("\n".join(table.problems), returncode=BAD_INPUT)
        self.stdout.write(json.dumps([{"inputs": _plain(worksheet, row)} for row in table.rows], indent=2))
        if (table.questions or table.doubts) and not options["yes"]:
            message = (
                "The table needs an answer. Correct it, name a column with --column, or accept it with --yes."
            )
            raise CommandError(message, returncode=BAD_INPUT)

    def _choose(self, worksheet: Worksheet, sheets: list[RosterSheet], name: str | None) -> RosterSheet:
        by_name = {sheet.name: sheet for sheet in sheets}
        if name and name not in by_name:
            raise Unreadable(f"There is no sheet {name!r} with rows among {list(by_name)}.")
        sheet = by_name[name] if name else likeliest_sheet(worksheet, sheets)
        if not name and len(sheets) > 1:
            self.stderr.write(f"Read only the sheet {sheet.name!r} of {list(by_name)}. See --sheet.")
        return sheet


def _change_column(worksheet: Worksheet, layout: TableLayout, choice: str) -> None:
    heading, _equals, meaning = choice.rpartition("=")
    key, _bracket, unit = (part.strip(" ]") for part in meaning.partition("["))
    headings = [column.heading for column in layout.columns]
    if heading not in headings:
        raise CommandError(f"There is no column {heading!r} among {headings}.", returncode=BAD_INPUT)
    if key and key not in inputs_of(worksheet):
        raise CommandError(f"The worksheet has no input {key!r}.", returncode=BAD_INPUT)
    place = headings.index(heading)
    layout.columns[place] = Column(heading, key, unit or layout.columns[place].unit)


def _plain(worksheet: Worksheet, row: dict[str, str]) -> dict[str, str]:
    inputs = inputs_of(worksheet)
    return {
        key: plain_value(Result(inputs[key], Status.ENTERED, accept(inputs[key], Entry(text), "en")))
        for key, text in row.items()
    }
