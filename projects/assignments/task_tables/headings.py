"""Find the inputs that a heading may name, by label, symbol or key, and the unit that it gives."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from django.utils import translation

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Quantity, is_given
from calculations.presentation.inputs import inputs_of, plain_label
from courses.rosters.sheets import folded
from projects.assignments.inputs import full_plain_label

from .cells import LANGUAGES, has_words, is_unit, takes

_GREEK = {
    "alfa": "α",
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "mi": "μ",
    "sigma": "σ",
    "psi": "ψ",
}
_SYMBOL_LIKE = re.compile(r"\w{1,2}|\w*[\d_]\w*|[A-ZΑ-ω]\w{2,3}")


class Likeness(IntEnum):
    """How closely a heading names an input."""

    FAINT = 1
    """Only a letter of the symbol agrees."""
    SIMILAR_SYMBOL = 2
    SOME_WORDS = 3
    SYMBOL = 4
    LABEL_AND_OTHER_SYMBOL = 5
    LABEL = 6


class Match(NamedTuple):
    likeness: Likeness
    item: Quantity | Select
    unit: str


class _Names(NamedTuple):
    labels: dict[str, dict[str, Quantity | Select]]
    symbols: dict[str, dict[str, Quantity | Select]]
    givens: dict[Quantity | Select, list[str]]
    """Each given with its labels."""


def matches_of(worksheet: Worksheet, parts: Sequence[str]) -> list[Match]:
    """Return the inputs that the heading may name. Those that take its unit push out those that do not."""
    found = []
    below = next((_plain_unit(part) for part in reversed(parts[1:]) if is_unit(part)), "")
    for text in dict.fromkeys([" ".join(parts), *parts]):
        for name, own, is_marked in _splits(text[:200]):
            for likeness, item in _named(_names(worksheet), name):
                if own and not is_marked and not _may_be_unit(item, own):
                    continue
                unit = own or unit_in(parts) or (below if _may_be_unit(item, below) else "")
                found.append(Match(likeness, item, unit))
    fitting = [each for each in found if not each.unit or takes(each.item, each.unit)]
    return fitting or [each for each in found if each.likeness >= Likeness.SYMBOL]


def _may_be_unit(item: Quantity | Select, letter: str) -> bool:
    """The m of "Moduł m" is no metre."""
    return takes(item, letter) and letter != _symbol_of(item)[:1]


def _splits(heading: str) -> Iterator[tuple[str, str, bool]]:
    """Yield each way to read a heading as a name and a unit, and whether the unit is marked as one."""
    if found := re.fullmatch(r"(.*?)\[(.*)](.*)", heading):
        yield f"{found[1]} {found[3]}".strip(), _plain_unit(found[2]), True
        return
    # "Liczba stopni" counts stages, not degrees.
    for pattern in (
        r"(.+?) ?\((?:w |in )?(.+)\)",
        r"(.+?)(?:, ?| w | in | / | (?!stop))(\S+)",
        r"(.+?)/(\S+)",
    ):
        if (found := re.fullmatch(pattern, heading)) and is_unit(found[2]):
            yield found[1], _plain_unit(found[2]), len(found[2]) > 1
            if len(found[2]) > 1:
                return
    yield heading, "", False


def unit_in(parts: Sequence[str]) -> str:
    marked = (unit for part in parts for _name, unit, is_sure in _splits(part[:200]) if is_sure)
    return next(marked, "") or next(
        (_plain_unit(part) for part in parts[1:] if part[1:] and is_unit(part)), ""
    )


def _plain_unit(text: str) -> str:
    unit = re.sub(r"^\((.*)\)$|^(?:w|in) ", lambda found: found[1] or "", text.strip())
    return "" if folded(unit) in ("", "1", "szt", "pcs") and unit not in ("%", "°", '"') else unit


def _named(names: _Names, name: str) -> Iterator[tuple[Likeness, Quantity | Select]]:
    words = re.findall(r"[^\s,;:()=]+", name)
    if not words:
        return
    yield from ((Likeness.LABEL, item) for item in names.labels.get(_spelling(name), {}).values())
    yield from ((Likeness.SYMBOL, item) for item in names.symbols.get(_symbol(name), {}).values())
    readings = [(_symbol(name), ""), ("", name)]
    for symbol, rest in ((words[-1], words[:-1]), (words[0], words[1:])):
        if rest and (_SYMBOL_LIKE.fullmatch(symbol) or _symbol(symbol) in names.symbols):
            readings.append((_symbol(symbol), " ".join(rest)))
            for item in names.labels.get(_spelling(" ".join(rest)), {}).values():
                yield Likeness.LABEL_AND_OTHER_SYMBOL, item
    for item, labels in names.givens.items():
        own = _symbol_of(item)
        for symbol, text in readings:
            is_same = bool(symbol) and symbol == _symbol(own)
            is_similar = bool(symbol) and _symbol(own).lower().startswith(symbol.lower())
            if len(text) > 2 and any(has_words(label, text) for label in labels):
                yield Likeness.SYMBOL if is_same else Likeness.SOME_WORDS, item
            elif is_similar and (is_same or not text):
                yield Likeness.SIMILAR_SYMBOL, item
            elif is_similar or (len(own) == 1 and len(symbol) == 2 and symbol.startswith(own)):
                yield Likeness.FAINT, item


@cache
def _names(worksheet: Worksheet) -> _Names:
    names = _Names(defaultdict(dict), defaultdict(dict), defaultdict(list))
    for language in LANGUAGES:
        with translation.override(language):
            for key, item in inputs_of(worksheet).items():
                label, symbol, part = plain_label(item), _symbol_of(item), worksheet.step_of[key].group
                for text in (key, label, label + symbol, f"{part}{label}", full_plain_label(worksheet, item)):
                    names.labels[_spelling(text)][key] = item
                if symbol:
                    names.symbols[_symbol(symbol)][key] = item
                if is_given(item):
                    names.givens[item].append(label)
    return names


def _spelling(text: str) -> str:
    return folded(text).replace(" ", "")


def _symbol(text: str) -> str:
    plain = re.sub(r"[\s_{}$\\:.]", "", unicodedata.normalize("NFKC", text))
    return _GREEK.get(plain.lower(), plain)


def _symbol_of(item: Quantity | Select) -> str:
    return item.symbol if isinstance(item, Quantity) else ""
