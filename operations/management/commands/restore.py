from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from operations.backups.restore import restore


class Command(BaseCommand):
    help = "Fill the database from a backup of this release or an older one. Stop the site first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a file that backup made")
        parser.add_argument("--replace", action="store_true", help="discard all that the database holds")

    def handle(self, *args: str, file: Path, replace: bool, **options: Any) -> None:
        manifest = restore(file, replace=replace)
        rows = sum(table["rows"] for table in manifest["tables"].values())
        self.stdout.write(f"Restored {rows} records as of {manifest['made_at']}.")
