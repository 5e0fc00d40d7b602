"""Compare and sort people's names, issue usernames, and find an account by its sign-in name."""

import re
import unicodedata
from itertools import count
from typing import NamedTuple

from django.utils.text import slugify

from .models import User

# Unicode does not take these letters apart, so slugify would drop them.
STROKED = str.maketrans("łøđ", "lod")
# Each of these is a letter of its own, which follows every word that has the plain letter in its place.
_POLISH_LETTERS = str.maketrans(
    {letter: f"{plain}\U0010fffe" for letter, plain in zip("ąćęłńóśź", "acelnosz", strict=True)}
    | {"ż": "z\U0010ffff"}
)


def folded_name(name: str) -> str:
    """Return the name without case, accents or punctuation. Other alphabets are not transliterated."""
    lowered = name.casefold().translate(STROKED)
    return slugify(lowered) or slugify(lowered, allow_unicode=True)


class Name(NamedTuple):
    first_name: str
    last_name: str

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


def account_name(user: User) -> Name:
    return Name(user.first_name, user.last_name if user.get_full_name() else user.username)


def polish_order(text: str) -> str:
    """Return a key for sorting by the Polish alphabet, with "Gr. 2" before "Gr. 10".

    Case, punctuation and foreign accents do not count. Sort in Python, because each database has its own order.
    """
    letters = unicodedata.normalize("NFC", text.casefold()).translate(_POLISH_LETTERS).translate(STROKED)
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", letters))
    words = re.findall("[0-9]+|(?:[^\\W0-9_]|[\U0010fffe\U0010ffff])+", plain)
    return " ".join(word.zfill(12) if word.isdigit() else word for word in words)


def alphabetical(name: User | Name) -> tuple[str, str]:
    """Return a key for sorting people by surname, then by given name."""
    return polish_order(name.last_name), polish_order(name.first_name)


def album_key(number: str) -> str:
    """Return an album number for comparing, without the "s" of a login or the zeros that a spreadsheet drops."""
    return re.sub(r"^s ?(?=\d+$)", "", number.strip().casefold()).lstrip("0")


def issue_username(first_name: str, last_name: str) -> str:
    """Return a free username such as anna.zolkiewska, or anna.zolkiewska2 for her namesake."""
    stem = ".".join(filter(None, [folded_name(first_name), folded_name(last_name)]))[:60] or "user"
    similar = User.objects.filter(username__istartswith=stem).values_list("username", flat=True)
    taken = {name.lower() for name in similar}
    candidates = (stem if number == 1 else f"{stem}{number}" for number in count(1))
    return next(name for name in candidates if name not in taken)


def find_account(name: str) -> User | None:
    """Find an account by e-mail address or username. The address wins, so nobody can hijack it as a username."""
    for lookup in ("email__iexact", "username", "username__iexact") if name else ():
        if account := User.objects.filter(**{lookup: name}).first():
            return account
    return None
