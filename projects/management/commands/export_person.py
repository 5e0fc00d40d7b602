from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandParser
from django.utils import translation

from projects.personal_data.export import export_person
from projects.personal_data.records import find_person


class Command(BaseCommand):
    help = "Write one person's account, work, reviews, PDFs and drawings to a ZIP file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("person", help="an e-mail address, username or student number")
        parser.add_argument("file", type=Path, help="a ZIP file to make or replace")
        parser.add_argument("--language", choices=dict(settings.LANGUAGES), default=settings.LANGUAGE_CODE)

    def handle(self, *args: str, person: str, file: Path, language: str, **options: Any) -> None:
        user = find_person(person)
        with translation.override(language):
            export_person(user, file)
        self.stdout.write(f"Wrote the data of {user} to {file}.")
