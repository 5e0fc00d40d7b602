"""Find a person's name in stored text, and take it out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.utils.html import escape

from accounts.models import User
from accounts.names import folded_name
from projects.models import Submission

from .records import Rows, text_fields

ERASED = "[…]"
_SIGNATURE = re.compile(r"(?P<name>.*?)(?: \((?P<number>[^()]*)\))?", re.DOTALL)
_NOTHING = "(?!)"


@dataclass
class Identity:
    names: set[str]
    addresses: set[str]
    numbers: set[str]
    surname: str

    @classmethod
    def of(cls, user: User) -> "Identity":
        memberships = list(user.memberships.all())
        identity = cls(
            names={
                str(user),
                f"{user.last_name} {user.first_name}",
                *(membership.listed_name.replace(",", "") for membership in memberships),
            },
            addresses={user.email, *(membership.email for membership in memberships)} - {""},
            numbers={user.student_number, *(membership.student_number for membership in memberships)} - {""},
            surname=user.last_name,
        )
        for submission in Submission.objects.filter(project__authors=user).iterator(chunk_size=1):
            identity._learn_from(submission, user)
        return identity

    def _learn_from(self, submission: Submission, user: User) -> None:
        """A report keeps the name and number that its author had then."""
        signed = {text for report in submission.reports.values() for text in report["authors"]}
        signatures = [match for text in signed if (match := _SIGNATURE.fullmatch(text))]
        teammates = set(map(str, submission.project.authors.exclude(pk=user.pk)))
        own = (
            [each for each in signatures if each["number"] in self.numbers]
            or [each for each in signatures if each["name"] in self.names]
            or [each for each in signatures if each["name"] not in teammates]
        )
        if len(own) == 1:
            self.names.add(own[0]["name"])
            self.numbers.update(filter(None, [own[0]["number"]]))

    def pattern(self, *, beside_namesake: bool = False) -> re.Pattern[str]:
        """A number counts only beside the name: alone, 210000 may be a student or a modulus."""
        surname_first = {" ".join(reversed(name.split(maxsplit=1))) for name in self.names}
        spellings = {
            form
            for name in self.names | surname_first
            for form in (name, escape(name), folded_name(name).replace("-", " "))
        }
        names = [
            r"[\s_.,-]+".join(map(re.escape, form.split())) for form in spellings if len(form.split()) > 1
        ]
        # A one-word name may be a common word too, so it must be all of a text or an element.
        names += [rf"(?<![^>]){re.escape(form)}(?=$|<| \()" for form in spellings if len(form.split()) == 1]
        number = _any_of([re.escape(number) for number in self.numbers])
        signature = rf"{_any_of(names)}(?: \({number}\)|[\s_,-]+{number}){'' if beside_namesake else '?'}"
        address = _any_of([rf"(?<![.+-]){re.escape(address)}" for address in self.addresses])
        return re.compile(rf"(?<![^\W_])(?:{address}|{signature})(?![^\W_])", re.IGNORECASE)


def _any_of(patterns: list[str]) -> str:
    return f"(?:{'|'.join(sorted(patterns, key=len, reverse=True)) or _NOTHING})"


def _without(pattern: re.Pattern[str], value: Any) -> Any:
    if isinstance(value, str):
        return pattern.sub(ERASED, value)
    if isinstance(value, list):
        return [_without(pattern, each) for each in value]
    if isinstance(value, dict):
        return {key: _without(pattern, each) for key, each in value.items()}
    return value


def mentioning(rows: Rows, pattern: re.Pattern[str]) -> Iterator[tuple[Any, dict[str, Any]]]:
    """The key of each row that matches, and what its matching fields would be without the matches."""
    if fields := text_fields(rows.model):
        for key, *values in rows.values_list("pk", *fields).iterator(chunk_size=20):
            cleaned = zip(fields, values, _without(pattern, values), strict=True)
            if changes := {field: new for field, old, new in cleaned if new != old}:
                yield key, changes


def strike_out(rows: Rows, pattern: re.Pattern[str]) -> bool:
    found = list(mentioning(rows, pattern))
    for key, changes in found:
        rows.filter(pk=key).update(**changes)
    return bool(found)


def remaining_mentions(identity: Identity) -> list[str]:
    """A surname or number alone may be someone else's, so these are left for a person to judge."""
    marks = [re.escape(mark) for mark in (identity.surname, *identity.addresses, *identity.numbers) if mark]
    pattern = re.compile(rf"(?<![^\W_])(?<!\d[.,]){_any_of(marks)}(?![^\W_])", re.IGNORECASE)
    return [
        f"{model._meta.label} {key}: {', '.join(changes)}"
        for model in apps.get_models()
        for key, changes in mentioning(model._base_manager.all(), pattern)
    ]
