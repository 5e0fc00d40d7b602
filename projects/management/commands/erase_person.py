from typing import Any

from django.core.management.base import BaseCommand, CommandParser
from django.db import connection

from projects.personal_data.erasure import erase_person, own_projects
from projects.personal_data.mentions import remaining_mentions
from projects.personal_data.records import find_person, projects_of


class Command(BaseCommand):
    help = "Erase one person: their account, their own work, and their name in shared work and logs."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("person", help="an e-mail address, username or student number")
        parser.add_argument("--yes", action="store_true", help="erase; without it, only say who would go")

    def handle(self, *args: str, person: str, yes: bool, **options: Any) -> None:
        user = find_person(person)
        own = len(own_projects(user))
        self.stdout.write(f"{user} ({user.sign_in_name})")
        self.stdout.write(f"Own projects, deleted with their grades: {own}")
        self.stdout.write(f"Team projects, kept without the name: {projects_of(user).count() - own}")
        if not yes:
            self.stdout.write("Nothing was changed. Add --yes to erase; it cannot be undone.")
            return
        erasure = erase_person(user)
        if connection.vendor == "sqlite" and not connection.in_atomic_block:
            # Deleted text would otherwise stay readable in the file's free pages.
            with connection.cursor() as cursor:
                cursor.execute("VACUUM")
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        self.stdout.write("Erased. Earlier backups still hold the data.")
        for drawing in erasure.kept_drawings:
            self.stdout.write(
                f"A team's drawing is kept, and may show the name: {drawing.get_absolute_url()}"
            )
        for mention in remaining_mentions(erasure.identity):
            self.stdout.write(f"Has the same surname, address or number, and is kept: {mention}")
