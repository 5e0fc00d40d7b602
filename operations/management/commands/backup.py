import signal
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from operations.backups.backup import back_up


class Command(BaseCommand):
    help = "Write everything, as of one moment, to a file. The site may keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a ZIP file to make or replace")

    def handle(self, *args: str, file: Path, **options: Any) -> None:
        # By default SIGTERM would end Python at once and leave the partial file.
        earlier = signal.signal(signal.SIGTERM, lambda *_: sys.exit("Stopped. No backup was written."))
        try:
            manifest = back_up(file)
        except DatabaseError as error:
            raise CommandError(f"The database could not be read ({error}). No backup was written.") from error
        finally:
            signal.signal(signal.SIGTERM, earlier)
        rows = sum(table["rows"] for table in manifest["tables"].values())
        self.stdout.write(f"Backed up {rows} records to {file}.")
