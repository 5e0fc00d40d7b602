"""Frozen text. It is one string if it reads the same in every language, and otherwise a string by language."""

from collections.abc import Mapping
from typing import TypeAlias

from django.conf import settings
from django.utils import translation

from calculations.engine import Text

FrozenText: TypeAlias = str | Mapping[str, str]
LANGUAGES = [language for language, _name in settings.LANGUAGES]


def frozen_text(text: Text) -> FrozenText:
    if isinstance(text, str):
        return text
    wordings = {}
    for language in LANGUAGES:
        with translation.override(language):
            wordings[language] = str(text)
    return wordings


def wording(text: FrozenText, language: str) -> str:
    """Return the text in this language, or in English if it was frozen before the language was added."""
    return text if isinstance(text, str) else text.get(language, text["en"])
