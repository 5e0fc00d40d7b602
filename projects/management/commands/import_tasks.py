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
from courses.rosters.sheets import LARGEST_FILE, Unreadable
from projects.assignments.inputs import usual_terms
from projects.assignments.task_tables.layout import guess_layout
from projects.assignments.task_tables.options import NEEDS_AN_ANSWER, change_column, choose_sheet
from projects.assignments.task_tables.reading import read_table
from projects.assignments.task_tables.text import sheets_in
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
        with translation.override(options["language"]):
            self._print_tasks(get_worksheet(options["worksheet"]), options)

    def _print_tasks(self, worksheet: Worksheet, options: dict[str, Any]) -> None:
        try:
            with options["file"].open("rb") as file:
                sheets = sheets_in(file.read(LARGEST_FILE + 1), options["encoding"])
            sheet, remark = choose_sheet(worksheet, sheets, options["sheet"])
            if remark:
                self.stderr.write(remark)
            layout = guess_layout(worksheet, sheet, options["tasks_in"] and options["tasks_in"] == "columns")
            for choice in options["column"]:
                change_column(worksheet, layout, choice)
        except (OSError, Unreadable) as error:
            raise CommandError(error, returncode=BAD_INPUT) from None
        # A given that a new assignment sets alike for all, such as the number of stages, is not missed.
        alike = {key: span for key, span in usual_terms(worksheet).ranges.items() if span[0] == span[1]}
        table = read_table(worksheet, layout, Terms(ranges=alike))
        for remark in table.notes + table.questions + table.doubts:
            self.stderr.write(remark)
        if table.problems:
            raise CommandError("\n".join(table.problems), returncode=BAD_INPUT)
        self.stdout.write(json.dumps([{"inputs": _plain(worksheet, row)} for row in table.rows], indent=2))
        if (table.questions or table.doubts) and not options["yes"]:
            raise CommandError(str(NEEDS_AN_ANSWER), returncode=BAD_INPUT)


def _plain(worksheet: Worksheet, row: dict[str, str]) -> dict[str, str]:
    inputs = inputs_of(worksheet)
    return {
        key: plain_value(Result(inputs[key], Status.ENTERED, accept(inputs[key], Entry(text), "en")))
        for key, text in row.items()
    }
