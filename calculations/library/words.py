"""Compare words whatever their case, accents and, roughly, their Polish or English endings."""

import re
import unicodedata

_ENDING = re.compile(
    r"(?<=\w{3})(?:iami|iach|iego|ami|ach|ego|emu|ych|ich|ymi|imi|owi|iem|iom|iow|ing|ies"
    r"|ow|om|em|ej|ym|im|ia|ie|iu|es|ed|[aeiouys])$"
)
# Polish endings drop or add this vowel: hamulec and hamulca, sprzęgieł and sprzęgło.
_FLEETING = re.compile(r"(?<=\w{3})i?e(?=[cklnw]$)")


def folded(text: object) -> str:
    apart = unicodedata.normalize("NFKD", str(text).casefold().replace("ł", "l"))
    return "".join(letter for letter in apart if not unicodedata.combining(letter))


def words_of(text: object) -> list[str]:
    return re.findall(r"[^\W_]+", folded(text))


def stem(word: str) -> str:
    return _FLEETING.sub("", _ENDING.sub("", word))
