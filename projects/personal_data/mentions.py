"""Find a person's name in text that people have written."""

import re
from dataclasses import dataclass

from django.apps import apps
from django.utils.html import escape

from accounts.models import User
from accounts.names import folded_name
from projects.models import SubmissionAuthor

from .records import text_fields

ERASED = "[…]"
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
                *map(str, memberships),
                *(membership.listed_name.replace(",", "") for membership in memberships),
            },
            addresses={user.email, *(membership.email for membership in memberships)} - {""},
            numbers={user.student_number, *(membership.student_number for membership in memberships)} - {""},
            surname=user.last_name,
        )
        # A title page keeps the name and number that its author had then.
        for author in SubmissionAuthor.objects.filter(user=user):
            identity.names.add(author.name)
            identity.numbers.update(filter(None, [author.student_number]))
        return identity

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


def remaining_mentions(identity: Identity) -> list[str]:
    """A surname or number alone may be someone else's, so these are left for a person to judge."""
    marks = [re.escape(mark) for mark in (identity.surname, *identity.addresses, *identity.numbers) if mark]
    pattern = re.compile(rf"(?<![^\W_])(?<!\d[.,]){_any_of(marks)}(?![^\W_])", re.IGNORECASE)
    mentions = []
    for model in apps.get_models():
        fields = text_fields(model)
        for key, *values in model._base_manager.values_list("pk", *fields).iterator(chunk_size=20):
            if found := [field for field, value in zip(fields, values, strict=True) if _has(pattern, value)]:
                mentions.append(f"{model._meta.label} {key}: {', '.join(found)}")
    return mentions


def _has(pattern: re.Pattern[str], value: object) -> bool:
    if isinstance(value, dict | list):
        return any(_has(pattern, each) for each in (value.values() if isinstance(value, dict) else value))
    return isinstance(value, str) and bool(pattern.search(value))
