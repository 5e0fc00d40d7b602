import io
import json
from typing import NamedTuple

import pytest
from django.core.management import call_command


class Run(NamedTuple):
    status: int
    text: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.text.splitlines()]


@pytest.fixture
def calc(tmp_path):
    """Runs the command. A dict or bytes among the arguments becomes a file. No database is allowed."""

    def run(*arguments):
        paths = []
        for number, argument in enumerate(arguments):
            if isinstance(argument, dict | bytes):
                path = tmp_path / f"{number}.json"
                path.write_bytes(json.dumps(argument).encode() if isinstance(argument, dict) else argument)
                argument = path
            paths.append(str(argument))
        output = io.StringIO()
        try:
            call_command("calc", *paths, stdout=output)
        except SystemExit as stop:
            return Run(stop.code, output.getvalue())
        return Run(0, output.getvalue())

    return run
