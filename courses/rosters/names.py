"""Tell first names from surnames. These are guesses, which the preview lets the instructor reverse."""

import re
from collections.abc import Iterable

from .sheets import folded

_COMMON = """
    adam adrian adrianna agata agnieszka aleksander aleksandra alicja amelia andrzej aneta anna antoni arkadiusz
    artur barbara bartlomiej bartosz beata blazej cezary damian daniel daria dariusz david dawid dominik
    dominika dorota elzbieta emil emilia ewa ewelina filip franciszek gabriel gabriela grzegorz hanna hubert iga
    igor irena izabela jacek jakub james jan jane jaroslaw jerzy joanna john jozef julia justyna kacper kamil
    kamila karol karolina katarzyna kinga klaudia konrad krystian krzysztof laura lena lucja lukasz maciej
    magdalena maja maksymilian malgorzata marcin marek maria mariusz marta martyna mary mateusz michael michal
    mikolaj milosz monika natalia nikola norbert olga oliwia oskar patrycja patryk paulina pawel peter piotr
    przemyslaw radoslaw rafal robert sandra sebastian stanislaw sylwia szymon tomasz urszula weronika wiktor
    wiktoria witold wojciech zaneta zbigniew zofia zuzanna
"""
_FIRST_NAMES = frozenset(_COMMON.split())
_SURNAME_ENDING = re.compile(r"(sk[ia]|ck[ia]|dzk[ia]|icz|[yau]k|ek|ec|ow[ay]|enko)$")
# "Inż" and "mgr" are nobody's name, while "Lic" or "Hab" without a dot could be.
_TITLE = re.compile(r"(?<![\w-])(?:(?:in[żz]|mgr|dr|prof|[bm]sc|phd)\b(?!-)\.?|(?:hab|lic|arch|eng)\.)", re.I)
_PARTICLES = frozenset({"al", "da", "de", "del", "der", "di", "el", "la", "le", "van", "vel", "von"})


def without_titles(name: str) -> str:
    return " ".join(_TITLE.sub(" ", name).split()).strip(" ,")


def first_name_odds(name: str) -> int:
    """Return a positive number for what looks like a first name, and a negative one for a surname."""
    word = folded(name)
    if word.partition(" ")[0] in _FIRST_NAMES:
        return 2
    return -1 if "-" in name or _SURNAME_ENDING.search(word) else 0


def surname_leads(names: Iterable[str]) -> bool:
    """Return whether the surname comes first, which is the rule in Polish lists."""
    odds = 0
    for name in map(without_titles, names):
        if words := name.split():
            odds += -4 if "," in name else first_name_odds(words[0]) - first_name_odds(words[-1])
    return odds <= 0


def split_name(name: str, surname_first: bool) -> tuple[str, str]:
    """Split a full name into the surname and the first names."""
    if "," in name:
        surname, _comma, given = name.partition(",")
        return surname.strip(), given.strip()
    words = re.sub(" ?[-–] ?", "-", name).split()
    if len(words) < 2:
        return name, ""
    if surname_first:
        cut = 1
        while cut < len(words) - 1 and (words[cut - 1].lower() in _PARTICLES or _is_surname(words[cut])):
            cut += 1
        return " ".join(words[:cut]), " ".join(words[cut:])
    cut = len(words) - 1
    while cut > 1 and _is_surname(words[cut - 1]):
        cut -= 1
    return " ".join(words[cut:]), " ".join(words[:cut])


def name_key(last_name: str, first_name: str) -> str:
    """Return a key that is equal for one person in two lists, even if one lacks diacritics or a middle name."""
    return f"{folded(last_name) or last_name}, {folded(first_name).partition(' ')[0]}"


def _is_surname(word: str) -> bool:
    return word.lower() in _PARTICLES or first_name_odds(word) < 0
