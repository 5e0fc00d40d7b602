from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser

from accounts.models import User
from accounts.names import find_account, issue_username
from accounts.password_reset import configured_site, reset_link


class Command(BaseCommand):
    help = "Let a person create courses. For a new account, print the link that sets its password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", help="an e-mail address, or the username of an existing account")
        parser.add_argument("first_name", nargs="?", default="")
        parser.add_argument("last_name", nargs="?", default="")
        parser.add_argument("--site", default=configured_site(), help="the site's address (%(default)s)")

    def handle(
        self, *args: str, email: str, first_name: str, last_name: str, site: str, **options: Any
    ) -> None:
        if user := find_account(email):
            user.may_create_courses = True
            user.save(update_fields=["may_create_courses"])
            self.stdout.write(f"The existing account of {user} may create courses. Its password is the same.")
            return
        if not (email and first_name and last_name):
            raise CommandError("A new account needs an address and a name: EMAIL FIRST_NAME LAST_NAME.")
        user = User(email=email, first_name=first_name, last_name=last_name, may_create_courses=True)
        user.username = issue_username(first_name, last_name)
        user.set_unusable_password()
        try:
            user.full_clean()
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        user.save()
        self.stderr.write(f"{user} sets a password here, within three days:", self.style.SUCCESS)
        self.stdout.write(reset_link(user, site))
