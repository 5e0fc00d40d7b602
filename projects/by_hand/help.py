"""Take a rung of help, or pick a formula."""

from collections.abc import Iterable

from django.http import QueryDict

from calculations.marking.levels import LevelledEvaluation
from projects.models import Project

HELP = "help"
_MOST_AT_ONCE = 8


def read_help(posted: QueryDict) -> list[tuple[str, str]]:
    """Return each key with the rung or the option that a button asks for."""
    requests = (each.rpartition(":") for each in posted.getlist(HELP)[:_MOST_AT_ONCE])
    return [(key, wanted) for key, _colon, wanted in requests]


def take_help(project: Project, requests: Iterable[tuple[str, str]]) -> bool:
    """Record the help, in memory, and return whether anything changed.

    A request names its rung, so a double click or a teammate's click at the same time does not take two.
    """
    before = dict(project.help_taken)
    for key, wanted in requests:
        with project.evaluating() as work:
            if isinstance(work, LevelledEvaluation) and (taken := work.help_with(key, wanted)):
                project.help_taken[key] = taken
    return bool(project.help_taken != before)
