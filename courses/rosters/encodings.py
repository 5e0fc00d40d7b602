"""Detect the encoding of a text file."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from charset_normalizer import from_bytes
from django.utils.translation import gettext as _

from .sheets import Unreadable

# If several code pages read equally well, the first is taken.
CODE_PAGES = {
    "cp1250": "Windows-1250",
    "iso8859-2": "ISO 8859-2",
    "cp1252": "Windows-1252",
    "cp852": "DOS 852",
}
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_POLISH = re.compile("[ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]")
_SIGN = r"[^\w\x00-\x7f\xa0\xad–—‘’„“”«»°…]|[ˇ¹²³¼½¾ªºµ]"
_MISREAD = re.compile(
    rf"""[\x80-\x9f]
    | (?<=\w)(?:{_SIGN}) | (?:{_SIGN})(?=\w)       # a sign in a word: B±k, ¦liwa
    | [a-zęółżćń][ĽĄŚŹŁŻŠŽ] | Ľ(?=[rdw])           # a capital in a word, or Ľ for Ź: KuĽma
    | (?i: [aeouy]ą | \bą | [ąń][aeiouy] )         # not Polish spelling: Miloą, Muńoz
    | [^\x00-\x7f]{{5}}                            # another alphabet
    """,
    re.VERBOSE,
)


class Decoded(NamedTuple):
    text: str
    """The text keeps its byte-order mark, so that encoding it gives the same file back."""
    encoding: str


def decode(content: bytes, code_page: str = "") -> Decoded:
    """Decode a file. `code_page` replaces the guess for a file that is not Unicode."""
    encoding = _unicode_encoding(content) or code_page or _guess_code_page(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise _damaged(content, error) from None
    if re.search("[\x00-\x08]", text.rstrip("\x00")):
        raise _not_text()
    return Decoded(text, encoding)


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[::2].count(0), content[1::2].count(0)
    if abs(even - odd) > len(content) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    # If the file has Polish letters in UTF-8, any stray bytes are damage and not another code page.
    text = content.decode(errors="replace")
    return "utf-8" if "\ufffd" not in text or _POLISH.search(text) else ""


def _guess_code_page(content: bytes) -> str:
    """Windows-1250 and ISO 8859-2 differ in Polish only in ą, ś and ź, too few for statistics in a short list.

    Spelling tells them apart: each reads the other's letters as signs, or as letters out of place.
    """
    sample = b"\n".join(re.findall(rb"[^\s;,]{0,30}[\x80-\xff][^\s;,]{0,30}", content[:500_000]))
    readings = {}
    for encoding in CODE_PAGES:
        with suppress(UnicodeDecodeError):
            text = sample.decode(encoding)
            readings[encoding] = (len(_MISREAD.findall(text)), -len(_POLISH.findall(text)))
    best = min(readings, key=readings.__getitem__)
    if readings[best][0] <= len(sample.split()) / 3:
        return best
    other = from_bytes(content).best()
    if other is None:
        raise _not_text()
    return other.encoding


def _not_text() -> Unreadable:
    return Unreadable(_("This is neither a text file nor a workbook. Save the list as CSV or xlsx."))


def _damaged(content: bytes, error: UnicodeDecodeError) -> Unreadable:
    message = _("Line {line} is damaged or in another encoding. Save the file as CSV in UTF-8.")
    return Unreadable(message.format(line=content.count(b"\n", 0, error.start) + 1))
