import errno
import socket
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser

from operations.database import migrate_if_needed
from operations.supervisor import Supervisor

HOST = "127.0.0.1"


class Command(BaseCommand):
    help = f"Prepare the database and serve Pitchline on {HOST}, with a worker for slow tasks."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="8000 by default; 0 takes any free one")

    def handle(self, *args: Any, port: int, **options: Any) -> None:
        with _listen(port) as listener:
            migrate_if_needed()
            if settings.LOCAL_MODE:
                call_command("load_demo")
            self._announce(listener.getsockname()[1])
            if not Supervisor(listener).run():
                raise CommandError("The web server ended unexpectedly.")

    def _announce(self, port: int) -> None:
        self.stdout.write(f"Pitchline is at http://{HOST}:{port}/")
        if settings.LOCAL_MODE:
            self.stdout.write(
                "Sign in with one click on that page, or as instructor or student1 to student4 "
                "with the password demo."
            )
        self.stdout.write("Press Ctrl-C to stop.")
        self.stdout.flush()


def _listen(port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise CommandError("The port must be between 0 and 65535.")
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        reason = "is already in use" if error.errno == errno.EADDRINUSE else f"is refused ({error.strerror})"
        raise CommandError(f"Port {port} {reason}. Choose another with: serve --port N") from error
