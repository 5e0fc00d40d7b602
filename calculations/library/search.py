"""List worksheets by topic, and search them in both languages at once."""

from collections.abc import Iterator
from functools import cache

from django.conf import settings
from django.utils import translation

from calculations.engine import Text, Topic, Worksheet
from calculations.registry import get_worksheet, worksheet_names

from .words import folded, stem, words_of

LONGEST_QUERY = 100
_TITLE, _KEYWORD, _STEP, _LABEL = 27, 9, 3, 1
_SHORTEST_WORD = 3


def all_worksheets() -> list[Worksheet]:
    return sorted(map(get_worksheet, worksheet_names()), key=lambda worksheet: folded(worksheet.title))


def by_topic() -> list[tuple[Topic, list[Worksheet]]]:
    worksheets = all_worksheets()
    shelves = [(topic, [each for each in worksheets if each.topic is topic]) for topic in Topic]
    return [(topic, shelf) for topic, shelf in shelves if shelf]


def search(query: str) -> list[Worksheet]:
    """Return the worksheets that have every word, best first.

    Short words, such as "of" and "na", only affect the order.
    """
    words = set(words_of(query[:LONGEST_QUERY]))
    needed = {word for word in words if len(word) >= _SHORTEST_WORD} or words
    merits = {}
    for worksheet in all_worksheets():
        weights = {word: _weight(word, _index(worksheet.name)) for word in words}
        if needed and all(weights[word] for word in needed):
            merits[worksheet] = sum(weights.values())
    return sorted(merits, key=lambda worksheet: -merits[worksheet])


def _weight(word: str, index: dict[str, int]) -> float:
    """Return how well a word matches. A match with the beginning of a longer word counts half."""
    root = stem(word)
    longer = (weight for each, weight in index.items() if each.startswith(root))
    partly = max(longer, default=0) / 2 if len(root) >= _SHORTEST_WORD else 0
    return max(index.get(root, 0), index.get(word, 0), partly)


@cache
def _index(name: str) -> dict[str, int]:
    """Map each of a worksheet's words and stems to a weight. A word in the title weighs most."""
    index: dict[str, int] = {}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            texts = {(str(text), weight) for text, weight in _texts(get_worksheet(name))}
        for text, weight in texts:
            for word in words_of(text):
                for form in (word, stem(word)):
                    index[form] = max(weight, index.get(form, 0))
    return index


def _texts(worksheet: Worksheet) -> Iterator[tuple[Text, int]]:
    yield worksheet.title, _TITLE
    yield worksheet.name, _KEYWORD
    yield worksheet.keywords, _KEYWORD
    for step in worksheet.steps:
        yield from ((each.title, _STEP) for each in {step, *step.sections})
        yield from ((item.label, _LABEL) for item in step.slots)
