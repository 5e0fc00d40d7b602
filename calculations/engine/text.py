"""Types for text that users read and text that they type."""

from typing import TYPE_CHECKING, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    Text: TypeAlias = StrOrPromise
else:
    Text = str


class Entry(NamedTuple):
    """Text as typed, with the language of the interface, which decides what "12,500" means."""

    text: str
    language: str = "en"
