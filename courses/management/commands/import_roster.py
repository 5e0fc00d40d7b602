"""Print the students of a class list, or import them into a course."""

import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import translation

from courses.models import Course
from courses.rosters.columns import guess_layout, likeliest_sheet
from courses.rosters.encodings import CODE_PAGES
from courses.rosters.files import read_sheets
from courses.rosters.importer import import_roster
from courses.rosters.sheets import LARGEST_FILE, RosterSheet, Unreadable
from courses.rosters.students import Remark, Roster, read_roster

BAD_INPUT = 2
PRINTED = ("last_name", "first_name", "email", "student_number")


class Command(BaseCommand):
    help = "Print the students of a class list as JSON, or import them into a course."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        action = parser.add_mutually_exclusive_group(required=True)
        action.add_argument("--preview", action="store_true", help="print the students and change nothing")
        action.add_argument("--course", type=int, metavar="ID", help="the number in the course's address")
        parser.add_argument("--sheet", metavar="NAME", help="a workbook's sheet, in place of the guess")
        parser.add_argument("--encoding", choices=CODE_PAGES, default="", help="in place of the guess")

    def handle(self, *args: str, **options: Any) -> None:
        with translation.override("en"):
            try:
                with options["file"].open("rb") as file:
                    sheets = read_sheets(file.read(LARGEST_FILE + 1), options["encoding"])
                roster = read_roster(guess_layout(self._choose(sheets, options["sheet"])))
            except (OSError, Unreadable) as error:
                raise CommandError(error, returncode=BAD_INPUT) from None
            if options["preview"]:
                self._report(roster.notes, roster.problems)
                students = [{name: getattr(student, name) for name in PRINTED} for student in roster.students]
                # Escapes keep the JSON whole on a terminal that lacks Polish letters.
                is_narrow = (self.stdout.encoding or "utf-8").lower() != "utf-8"
                self.stdout.write(json.dumps(students, ensure_ascii=is_narrow, indent=2))
            else:
                self._import(options["course"], roster)

    def _choose(self, sheets: list[RosterSheet], name: str | None) -> RosterSheet:
        by_name = {sheet.name: sheet for sheet in sheets}
        if name and name not in by_name:
            raise Unreadable(f"There is no sheet {name!r} with rows among {list(by_name)}.")
        sheet = by_name[name] if name else sheets[likeliest_sheet(sheets)]
        if not name and len(sheets) > 1:
            self.stderr.write(f"Read only the sheet {sheet.name!r} of {list(by_name)}. See --sheet.")
        return sheet

    def _import(self, course_id: int, roster: Roster) -> None:
        course = Course.objects.filter(pk=course_id).first()
        if course is None:
            raise CommandError(f"There is no course {course_id}.", returncode=BAD_INPUT)
        plan = import_roster(course, roster)
        self._report(plan.notes, plan.problems)
        self.stdout.write(plan.summary)

    def _report(self, notes: list[Remark], problems: list[Remark]) -> None:
        for note in notes:
            self.stderr.write(str(note))
        if problems:
            raise CommandError("\n".join(map(str, problems)), returncode=BAD_INPUT)
