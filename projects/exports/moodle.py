"""A file for Moodle's grade import (Grades, Import, CSV file).

It follows Moodle's grade/import/csv/classes/load_data.php: one column identifies the user, an empty grade
erases the one that is there, and a decimal point is read in any language.
"""

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from accounts.names import album_key
from courses.csv_files import csv_text
from courses.grades import NUMERIC

from .grades import ListedGrade

# These are the fields that can identify a student, with Moodle's names for them.
MOODLE_KEYS = {"email": "Email address", "student_number": "ID number"}
_ALBUM_NUMBER = re.compile(r"([sS] ?)?([0-9]+)")
_PREFIXES = {"digits": "", "login": "s"}


class MoodleFile(NamedTuple):
    key: str
    included: list[ListedGrade]
    left_out: list[ListedGrade]
    """The graded students whose identifier is missing or shared."""

    @property
    def mixes_spellings(self) -> bool:
        """True if only some of the album numbers have the "s" of a login."""
        found = (_ALBUM_NUMBER.fullmatch(result.student_number) for result in self.included)
        return self.key == "student_number" and len({bool(each[1]) for each in found if each}) > 1

    def content(self, grade_item: str, spelling: str = "") -> bytes:
        """`spelling` is a key of `_PREFIXES`. Any other leaves album numbers as the class list has them."""

        def identifier(result: ListedGrade) -> str:
            text: str = getattr(result, self.key)
            found = _ALBUM_NUMBER.fullmatch(text)
            return _PREFIXES[spelling] + found[2] if found and spelling in _PREFIXES else text

        rows = [[identifier(result), _value(result.grade)] for result in self.included]
        return csv_text([[MOODLE_KEYS[self.key], grade_item], *rows], ",").encode()


def moodle_file(results: list[ListedGrade], key: str) -> MoodleFile:
    compared: Callable[[str], str] = album_key if key == "student_number" else str.lower
    holders = Counter(compared(getattr(result, key)) for result in results)
    file = MoodleFile(key, [], [])
    for result in results:
        identifier = compared(getattr(result, key))
        if result.grade:
            (file.included if identifier and holders[identifier] == 1 else file.left_out).append(result)
    return file


def _value(grade: str) -> str:
    return grade.replace(",", ".") if NUMERIC.fullmatch(grade) else grade
