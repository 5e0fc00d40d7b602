from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from accounts.names import find_account
from accounts.password_reset import configured_site, reset_link


class Command(BaseCommand):
    help = "Print a link with which a person sets a new password. It works once, for three days."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("account", help="an e-mail address or a username")
        parser.add_argument("--site", default=configured_site(), help="the site's address (%(default)s)")

    def handle(self, *args: str, account: str, site: str, **options: Any) -> None:
        user = find_account(account)
        if user is None or not user.may_sign_in:
            raise CommandError(f"Nobody signs in as {account}.")
        self.stderr.write(f"Give this link only to {user}:", self.style.WARNING)
        self.stdout.write(reset_link(user, site))
