import os
import socket
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from operations.models import Heartbeat
from operations.worker.loop import Worker

NICENESS = 19


class Command(BaseCommand):
    help = "Make PDFs and exports, check that tasks can be solved and send mail. Any number may run, on any hosts."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--check", action="store_true", help="only ask if a worker is alive on this host")

    def handle(self, *args: Any, check: bool, **options: Any) -> None:
        if not check:
            # A lower priority lets rechecks on the same host go before a PDF. A restart keeps the priority.
            os.nice(max(0, NICENESS - os.nice(0)))
            Worker().run()
        elif not Heartbeat.objects.alive().filter(host=socket.gethostname()).exists():
            raise CommandError("No worker is alive on this host.")
