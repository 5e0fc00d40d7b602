from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from config.settings.paths import ASSETS_DIR, INSTALLED


class Command(BaseCommand):
    help = "Add new messages to the Polish catalogues in locale/pl/ and drop those no longer used."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "areas",
            nargs="*",
            help="such as projects, projects/grading or elements/bolt; all if none is named",
        )

    def handle(self, *args: Any, areas: list[str], **options: Any) -> None:
        if INSTALLED:
            raise CommandError("Translations are edited in a checkout, not in an installed package.")
        # Only a checkout has `scripts`.
        from scripts.translations.update import update_areas

        try:
            untranslated = update_areas(ASSETS_DIR, areas)
        except LookupError as error:
            raise CommandError(error) from None
        for area, count in untranslated.items():
            self.stdout.write(f"locale/pl/{area}.po: {count} to translate")
