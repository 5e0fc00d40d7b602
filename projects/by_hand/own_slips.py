"""Count the slips that a person is told of, and show them their commonest."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import F
from django.utils.safestring import SafeString

from accounts.models import User
from calculations.engine import Worksheet
from calculations.engine.typesetting import prose
from calculations.marking.levels import without_formula
from calculations.marking.mistakes import Cause, explanation
from calculations.registry import get_worksheet, worksheet_names
from projects.models import Project
from projects.models.slip import SlipCount

_MOST_SLIPS, _MOST_PLACES = 5, 3


class OwnSlip(NamedTuple):
    message: SafeString
    times: int
    places: list[tuple[Worksheet, SafeString]]
    """The worksheets and the labels of the results in which it was made most often."""


def slips_in(project: Project) -> Counter[tuple[str, str]]:
    """Count the wrong answers with a cause, and the wrong picks, by key and mistake."""
    answered = ((key, each["mistake"]) for key, tried in project.attempts.items() for each in tried)
    picked = (
        (key, Cause(*cause).name)
        for key, taken in project.help_taken.items()
        for pick in taken["picks"]
        for cause in pick["causes"]
    )
    return Counter((key, name) for key, name in (*answered, *picked) if name)


def count_slips(user: User, project: Project, slips: Counter[tuple[str, str]]) -> None:
    name = project.effective_assignment.worksheet_name
    for (key, mistake), times in sorted(slips.items()):
        row, _is_new = SlipCount.objects.get_or_create(
            user=user, worksheet_name=name, key=key, mistake=mistake
        )
        SlipCount.objects.filter(pk=row.pk).update(count=F("count") + times)


def commonest_own_slips(user: User) -> list[OwnSlip]:
    by_message: dict[str, list[tuple[int, Worksheet, SafeString]]] = defaultdict(list)
    for message, row, worksheet in _worded(user):
        by_message[message].append((row.count, worksheet, prose(worksheet.definitions[row.key][0].label)))
    slips = [
        OwnSlip(
            prose(message),
            sum(count for count, _worksheet, _label in made),
            list(dict.fromkeys((worksheet, label) for _count, worksheet, label in made))[:_MOST_PLACES],
        )
        for message, made in by_message.items()
    ]
    return sorted(slips, key=lambda each: -each.times)[:_MOST_SLIPS]


def forget_slips(user: User) -> None:
    SlipCount.objects.filter(user=user).delete()


def _worded(user: User) -> Iterator[tuple[str, SlipCount, Worksheet]]:
    """An open assignment may hide the formula, so no wording quotes one."""
    for row in SlipCount.objects.filter(user=user, worksheet_name__in=worksheet_names()).order_by(
        "-count", "-pk"
    ):
        worksheet = get_worksheet(row.worksheet_name)
        cause = without_formula(worksheet, row.key, Cause(row.mistake))
        if (
            cause
            and row.key in worksheet.definitions
            and (message := explanation(worksheet, row.key, [cause]))
        ):
            yield message, row, worksheet
